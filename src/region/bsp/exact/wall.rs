//! A hyperplane that is given exactly by points on it. Nothing here allocates but `exact`.

use core::marker::PhantomData;
use core::ops::Mul;

use num_bigint::BigInt;

use crate::predicates::Side;
use crate::predicates::determinant::{ONE, diagonal, factors, for_each_order, sign_of};
use crate::predicates::exact_sum::{ExactSum, Factor};
use crate::region::bsp::exact::kind::longest_axis;
use crate::region::bsp::exact::number::{Ring, Rough, TINY, complement, in_proportion, whole_row};
use crate::region::bsp::{Kind, Row};
use crate::scalar::math;
use crate::vector::raw;

/// The hyperplane through N − 1 points. The offset of `x` is `−det[points; x]`: the plus side is
/// on the right of a line, and above a plane whose points run counter-clockwise.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Wall<K> {
    /// Rounded coefficients, and bounds that also cover the rounding of a dot product with them.
    pub coefficients: Row,
    pub errors: Row,
    points: [Row; 3],
    kind: PhantomData<K>,
}

impl<K: Kind> Wall<K> {
    /// The points must be finite. If they do not span a hyperplane, `leading_axis` is `None`.
    #[inline]
    pub fn through(points: impl IntoIterator<Item = Row>) -> Self {
        let mut given = points.into_iter().take(K::N - 1);
        let points: [Row; 3] = core::array::from_fn(|_| given.next().unwrap_or_default());
        let [first, second, third] = points;
        let exactly = |row: Row| Rough::row(row, [0.0; 4]);
        // Taking one row from another keeps the determinant, and the digits of near points.
        let from_first = |row: Row| {
            let is_near = if K::IS_FLAT {
                K::weight(row) != 0.0
            } else {
                raw::dot(row, first) > 0.75
            };
            let base = if is_near { first } else { [0.0; 4] };
            raw::zip(exactly(row), exactly(base), |a, b| a.minus(&b))
        };
        let rough = complement::<K, _>(&[exactly(first), from_first(second), from_first(third)]);
        Self {
            coefficients: raw::map(rough, |part| part.value),
            errors: raw::map(rough, |part| {
                part.error + part.value.abs() * (3.0 * f64::EPSILON)
            }),
            points,
            kind: PhantomData,
        }
    }

    /// Through `point` and along every axis but `across`.
    pub fn across_axis(point: Row, across: usize) -> Self {
        let along = (0..K::N).filter(|&axis| axis != across).map(raw::basis);
        Self::through(core::iter::once(point).chain(along))
    }

    /// Where one homogeneous coordinate is zero, with its positive values on the minus side.
    pub fn positive(coordinate: usize) -> Self {
        Self::through((0..K::N).filter(|&axis| axis != coordinate).map(raw::basis))
            .with_minus_side_at(raw::basis(coordinate))
    }

    /// In one dimension the point may be negated, weight and all.
    #[inline]
    pub fn points(&self) -> impl Iterator<Item = Row> + Clone + use<K> {
        self.points.into_iter().take(K::N - 1)
    }

    #[inline]
    pub fn reversed_if(self, reverse: bool) -> Self {
        if !reverse {
            return self;
        }
        let [a, b, c] = self.points;
        let points = if K::N == 2 {
            [raw::neg(a), b, c]
        } else {
            [b, a, c]
        };
        Self {
            coefficients: raw::neg(self.coefficients),
            points,
            ..self
        }
    }

    pub fn with_minus_side_at(self, point: Row) -> Self {
        self.reversed_if(self.side(point) == Side::Plus)
    }

    #[inline(always)]
    pub fn rough_offset(&self, point: Row) -> Rough {
        Rough {
            value: dot::<K>(self.coefficients, point),
            error: dot::<K>(self.errors, raw::map(point, f64::abs)) + TINY,
        }
    }

    /// Whether a box is on the plus side, if it is surely all on one.
    #[inline]
    pub fn is_plus_throughout(&self, low: Row, high: Row) -> Option<bool> {
        let (a, b) = (
            raw::zip(self.coefficients, low, f64::mul),
            raw::zip(self.coefficients, high, f64::mul),
        );
        let (least, greatest) = (
            raw::sum(raw::zip(a, b, math::min)),
            raw::sum(raw::zip(a, b, math::max)),
        );
        let error = dot::<K>(
            self.errors,
            raw::zip(low, high, |low, high| low.abs() + high.abs()),
        ) + TINY;
        ((least > error || greatest < -error) && (greatest - least).is_finite())
            .then_some(least > error)
    }

    /// Exact.
    #[inline(always)]
    pub fn side(&self, point: Row) -> Side {
        let offset = self.rough_offset(point);
        if offset.has_certain_sign() {
            Side::of(sign_of(offset.value))
        } else {
            self.close_side(point)
        }
    }

    #[inline(never)]
    pub fn close_side(&self, point: Row) -> Side {
        // Most ties are with a defining point, perhaps moved along a defining axis.
        let is_plainly_on = self.has_point(point)
            || self.points().any(|own| {
                (0..K::N).all(|axis| {
                    raw::at(own, axis) == raw::at(point, axis) || self.has_point(raw::basis(axis))
                })
            });
        if is_plainly_on {
            Side::On
        } else {
            Side::of(self.exact_offset(point).sign())
        }
    }

    /// Whether `point` or its negation is a defining point.
    #[inline]
    pub fn has_point(&self, point: Row) -> bool {
        self.points()
            .any(|own| own == point || own == raw::neg(point))
    }

    /// Calls `term` with each product in the offset of `point`, and whether it is subtracted.
    pub fn for_each_term(&self, point: Row, mut term: impl FnMut(bool, [Factor; 4])) {
        let ([a, b, c], [point]) = (factors(self.points), factors([point]));
        let mut add = |is_odd: bool, rows: &[[Factor; 4]]| term(!is_odd, diagonal(rows, ONE));
        match K::N {
            2 => for_each_order([a, point], |is_odd, rows| add(is_odd, rows)),
            3 => for_each_order([a, b, point], |is_odd, rows| add(is_odd, rows)),
            _ => for_each_order([a, b, c, point], |is_odd, rows| add(is_odd, rows)),
        }
    }

    pub fn exact_offset(&self, point: Row) -> ExactSum<4> {
        let mut sum = ExactSum::zero();
        self.for_each_term(point, |subtract, factors| sum.add(subtract, factors));
        sum
    }

    /// The coefficients as whole numbers.
    pub fn exact(&self) -> [BigInt; 4] {
        complement::<K, _>(&self.points.map(whole_row))
    }

    /// A normal toward the plus side, of any length, and right to a few ulp of that length.
    fn scaled_normal(&self) -> [f64; 3] {
        let normal = K::place(self.coefficients);
        let error = raw::largest(K::place(self.errors));
        if error < raw::largest(normal) * (16.0 * f64::EPSILON) {
            normal
        } else {
            self.exact_normal()
        }
    }

    #[cold]
    fn exact_normal(&self) -> [f64; 3] {
        let parts = [0, 1, 2].map(|axis| match axis < K::AXES {
            true => self.exact_offset(raw::basis(axis)).to_scaled(),
            false => (0.0, 0),
        });
        in_proportion(parts)
    }

    /// The unit normal toward the plus side.
    pub fn normal(&self) -> [f64; 3] {
        raw::normalize(self.scaled_normal()).unwrap_or_default()
    }

    /// The axis that is nearest to the normal, and the side that it points to.
    pub fn leading_axis(&self) -> Option<(usize, Side)> {
        let normal = self.scaled_normal();
        let axis = longest_axis(normal);
        let part = raw::at(normal, axis);
        (part != 0.0).then(|| (axis, Side::of(sign_of(part))))
    }

    /// For two walls that are the same hyperplane.
    pub fn faces_same_way(&self, other: &Self) -> bool {
        self.leading_axis()
            .is_some_and(|(axis, side)| other.side(raw::basis(axis)) == side)
    }

    /// A defining point that is not at infinity.
    pub fn anchor(&self) -> [f64; 3] {
        let point = self
            .points()
            .find(|&point| K::weight(point) != 0.0)
            .unwrap_or_default();
        raw::scale(K::place(point), K::weight(point))
    }
}

#[inline(always)]
pub fn dot<K: Kind>([a0, a1, a2, a3]: Row, [b0, b1, b2, b3]: Row) -> f64 {
    match K::N {
        2 => a0 * b0 + a1 * b1,
        3 => a0 * b0 + (a1 * b1 + a2 * b2),
        _ => (a0 * b0 + a1 * b1) + (a2 * b2 + a3 * b3),
    }
}

impl Side {
    #[inline(always)]
    pub(in crate::region) const fn reversed_if(self, reverse: bool) -> Self {
        match self {
            Self::Minus if reverse => Self::Plus,
            Self::Plus if reverse => Self::Minus,
            same => same,
        }
    }
}
