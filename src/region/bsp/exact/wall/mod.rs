//! A hyperplane that is given exactly by points on it. Nothing here allocates but `exact`.

mod normal;
mod offset;

use num_bigint::BigInt;

use super::number::{Fine, Ring, Rough, complement};
use super::whole::whole_row;
use crate::predicates::Side;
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

    /// The coefficients to twice the digits.
    #[inline(never)]
    pub fn fine(&self) -> [Fine; 4] {
        coefficients_of::<K, _>(self.rows())
    }

    /// The coefficients as whole numbers.
    pub fn exact(&self) -> [BigInt; 4] {
        complement::<K, _>(&self.rows().map(whole_row))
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
