//! A hyperplane that is given exactly by points on it. Nothing here allocates but `exact`.

use num_bigint::BigInt;

use crate::predicates::Side;
use crate::predicates::determinant::{ONE, diagonal, factors, for_each_order, sign_of};
use crate::predicates::exact_sum::{ExactSum, Factor};
use crate::region::bsp::exact::kind::longest_axis;
use crate::region::bsp::exact::number::{
    Fine, Ring, Rough, TINY, complement, in_proportion, inner, twist, whole_row,
};
use crate::region::bsp::{Kind, Row};
use crate::vector::raw;

/// The hyperplane through N − 1 points. The offset of `x` is `−det[points; x]`: the plus side is
/// on the right of a line, and above a plane whose points run counter-clockwise.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Wall<K: Kind> {
    /// Rounded coefficients, and bounds that also cover the rounding of a dot product with them.
    coefficients: K::Packed,
    errors: K::Packed,
    points: K::Points,
}

impl<K: Kind> Wall<K> {
    /// The points must be finite. If they do not span a hyperplane, `leading_axis` is `None`.
    #[inline]
    pub fn through(points: impl IntoIterator<Item = Row>) -> Self {
        let mut given = points.into_iter().take(K::N - 1);
        let points: [Row; 3] = core::array::from_fn(|_| given.next().unwrap_or_default());
        let wall = Self::with(points, coefficients_of::<K, _>(points));
        // The digits of a thin triangle cancel, and every test against it would pay for that.
        if K::N == 4 && !wall.has_sharp_normal() {
            return Self::with(points, raw::map(wall.fine(), Fine::rough));
        }
        wall
    }

    #[inline(always)]
    fn with(points: [Row; 3], rough: [Rough; 4]) -> Self {
        Self {
            coefficients: K::pack(raw::map(rough, |part| part.value)),
            errors: K::pack(raw::map(rough, |part| {
                part.error + part.value.abs() * (3.0 * f64::EPSILON)
            })),
            points: K::pack_points(points),
        }
    }

    /// Where a coordinate of a flat space is `level`, with its greater values on the plus side.
    #[inline]
    pub fn across_axis(axis: usize, level: f64) -> Self {
        let point = K::row(
            raw::map(
                raw::basis(axis),
                |unit: f64| if unit == 0.0 { 0.0 } else { level },
            ),
            1.0,
        );
        let along = (0..K::AXES).filter(|&other| other != axis).map(raw::basis);
        let wall = Self::through(core::iter::once(point).chain(along));
        wall.reversed_if(raw::at(wall.coefficients(), axis) < 0.0)
    }

    /// Where one homogeneous coordinate is zero, with its positive values on the minus side.
    pub fn positive(coordinate: usize) -> Self {
        Self::through((0..K::N).filter(|&axis| axis != coordinate).map(raw::basis))
            .with_minus_side_at(raw::basis(coordinate))
    }

    /// In one dimension the point may be negated, weight and all.
    #[inline]
    pub fn points(&self) -> impl Iterator<Item = Row> + Clone + use<K> {
        self.rows().into_iter().take(K::N - 1)
    }

    #[inline(always)]
    fn rows(&self) -> [Row; 3] {
        let points = self.points.as_ref();
        core::array::from_fn(|index| points.get(index).copied().map_or([0.0; 4], K::unpack))
    }

    #[inline(always)]
    pub fn coefficients(&self) -> Row {
        K::unpack(self.coefficients)
    }

    #[inline(always)]
    pub fn errors(&self) -> Row {
        K::unpack(self.errors)
    }

    #[inline]
    pub fn reversed_if(self, reverse: bool) -> Self {
        if !reverse {
            return self;
        }
        let [a, b, c] = self.rows();
        let points = if K::N == 2 {
            [raw::neg(a), b, c]
        } else {
            [b, a, c]
        };
        Self {
            coefficients: K::pack(raw::neg(self.coefficients())),
            points: K::pack_points(points),
            ..self
        }
    }

    pub fn with_minus_side_at(self, point: Row) -> Self {
        self.reversed_if(self.side(point) == Side::Plus)
    }

    #[inline(always)]
    pub fn rough_offset(&self, point: Row) -> Rough {
        Rough {
            value: dot::<K>(self.coefficients(), point),
            error: dot::<K>(self.errors(), raw::map(point, f64::abs)) + TINY,
        }
    }

    /// For a point that is known only to within `errors`.
    #[inline(always)]
    pub fn rougher_offset(&self, point: Row, errors: Row) -> Rough {
        let sizes = raw::add(raw::map(self.coefficients(), f64::abs), self.errors());
        let mut offset = self.rough_offset(point);
        offset.error += dot::<K>(sizes, raw::map(errors, f64::abs));
        offset
    }

    /// Exact.
    #[inline(always)]
    pub fn side(&self, point: Row) -> Side {
        self.rough_offset(point)
            .side()
            .unwrap_or_else(|| self.close_side(point))
    }

    #[inline(never)]
    fn close_side(&self, point: Row) -> Side {
        if self.plainly_holds(point) {
            Side::On
        } else {
            self.hard_side(point)
        }
    }

    pub fn hard_side(&self, point: Row) -> Side {
        // Below three dimensions the exact sum is as quick.
        let fine = (K::N == 4).then(|| inner::<K, _>(&self.fine(), &raw::map(point, Fine::from)));
        fine.and_then(|offset| offset.rough().side())
            .unwrap_or_else(|| Side::of(self.exact_offset(point).sign()))
    }

    /// The usual ties, which need no arithmetic: a defining point, perhaps moved along a defining
    /// axis, or a point that shares a coordinate with all of them.
    #[inline]
    pub fn plainly_holds(&self, point: Row) -> bool {
        let is_moved = |own: Row| {
            (0..K::N).all(|axis| {
                raw::at(own, axis) == raw::at(point, axis) || self.has_point(raw::basis(axis))
            })
        };
        self.has_point(point)
            || (K::IS_FLAT
                && K::weight(point) == 1.0
                && (0..K::AXES).any(|axis| self.is_level(axis, raw::at(point, axis))))
            || self.points().any(is_moved)
    }

    /// Whether this is the wall of a flat space where a coordinate is `level`.
    #[inline]
    pub fn is_level(&self, axis: usize, level: f64) -> bool {
        self.points()
            .all(|own| raw::at(own, axis) == level * K::weight(own))
    }

    /// The sign of `self(from)·other(to) − self(to)·other(from)`: which of the two walls a path
    /// between the points meets first. Exact.
    pub fn twist(&self, other: &Self, [from, to]: [Row; 2]) -> Side {
        let product = |a: Row, b: Row| self.rough_offset(a).times(&other.rough_offset(b));
        if let Some(side) = product(from, to).minus(&product(to, from)).side() {
            return side;
        }
        let signs = [[from, to], [to, from]].map(|[a, b]| [self.side(a), other.side(b)]);
        if let Some(side) = Side::of_difference(signs) {
            return side;
        }
        if other.points().all(|point| self.has_point(point)) {
            return Side::On;
        }
        let ends = [from, to].map(|end| raw::map(end, Fine::from));
        if let Some(side) = twist::<K, _>([&self.fine(), &other.fine()], ends.each_ref())
            .rough()
            .side()
        {
            return side;
        }
        let mut sum = ExactSum::<8>::zero();
        for (subtract, first, second) in [(false, from, to), (true, to, from)] {
            self.for_each_term(first, |negate, [a, b, c, d]| {
                other.for_each_term(second, |again, [e, f, g, h]| {
                    sum.add(subtract ^ negate ^ again, [a, b, c, d, e, f, g, h])
                });
            });
        }
        Side::of(sum.sign())
    }

    /// Whether `point` or its negation is a defining point.
    #[inline]
    pub fn has_point(&self, point: Row) -> bool {
        let is_own = |point: Row| {
            let differs = |own: Row| {
                (0..K::N).fold(false, |any, axis| {
                    any | (raw::at(own, axis) != raw::at(point, axis))
                })
            };
            self.points
                .as_ref()
                .iter()
                .take(K::N - 1)
                .fold(false, |any, &own| any | !differs(K::unpack(own)))
        };
        let may_be_negated = !K::IS_FLAT || K::N == 2 || K::weight(point) == 0.0;
        is_own(point) || (may_be_negated && is_own(raw::neg(point)))
    }

    /// Calls `term` with each product in the offset of `point`, and whether it is subtracted.
    fn for_each_term(&self, point: Row, mut term: impl FnMut(bool, [Factor; 4])) {
        let ([a, b, c], [point]) = (factors(self.rows()), factors([point]));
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

    /// The coefficients to twice the digits.
    #[inline(never)]
    pub fn fine(&self) -> [Fine; 4] {
        coefficients_of::<K, _>(self.rows())
    }

    /// The coefficients as whole numbers.
    pub fn exact(&self) -> [BigInt; 4] {
        complement::<K, _>(&self.rows().map(whole_row))
    }

    /// A normal toward the plus side, of any length, and right to a few ulp of that length.
    fn scaled_normal(&self) -> [f64; 3] {
        if self.has_sharp_normal() {
            K::place(self.coefficients())
        } else {
            self.exact_normal()
        }
    }

    #[inline(always)]
    fn has_sharp_normal(&self) -> bool {
        let largest = |row: Row| {
            K::place(row)
                .into_iter()
                .map(f64::abs)
                .fold(0.0, |a, b| if a > b { a } else { b })
        };
        let errors = K::place(self.errors());
        errors
            .iter()
            .all(|&error| error < largest(self.coefficients()) * (16.0 * f64::EPSILON))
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
fn coefficients_of<K: Kind, R: Ring + From<f64> + Copy>(
    [first, second, third]: [Row; 3],
) -> [R; 4] {
    // Taking one row from another keeps the determinant, and the digits of near points.
    let from_first = |row: Row| {
        let is_near = if K::IS_FLAT {
            K::weight(row) != 0.0
        } else {
            raw::dot(row, first) > 0.75
        };
        let base = if is_near { first } else { [0.0; 4] };
        raw::zip(row, base, |a, b| R::from(a).minus(&R::from(b)))
    };
    complement::<K, _>(&[
        raw::map(first, R::from),
        from_first(second),
        from_first(third),
    ])
}

#[inline(always)]
fn dot<K: Kind>([a0, a1, a2, a3]: Row, [b0, b1, b2, b3]: Row) -> f64 {
    match K::N {
        2 => a0 * b0 + a1 * b1,
        3 => a0 * b0 + (a1 * b1 + a2 * b2),
        _ => (a0 * b0 + a1 * b1) + (a2 * b2 + a3 * b3),
    }
}

impl Side {
    /// The sign of one product less another, if the signs of the factors settle it.
    #[inline]
    pub(in crate::region) fn of_difference(products: [[Self; 2]; 2]) -> Option<Self> {
        let [first, second] = products.map(|[a, b]| match a {
            Self::On => Self::On,
            _ => b.reversed_if(a == Self::Minus),
        });
        (first != second || first == Self::On).then(|| Self::of((first as i8).cmp(&(second as i8))))
    }

    #[inline(always)]
    pub(in crate::region) const fn reversed_if(self, reverse: bool) -> Self {
        match self {
            Self::Minus if reverse => Self::Plus,
            Self::Plus if reverse => Self::Minus,
            same => same,
        }
    }
}
