//! On which side of a wall a point is: by a filter, by the plain ties, and at last exactly.

use super::Wall;
use crate::predicates::Side;
use crate::predicates::determinant::{ONE, diagonal, factors, for_each_order};
use crate::predicates::exact_sum::{ExactSum, Factor};
use crate::region::bsp::exact::number::{Fine, Rough, TINY, inner};
use crate::region::bsp::{Kind, Row};
use crate::vector::raw;

impl<K: Kind> Wall<K> {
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
    pub fn for_each_term(&self, point: Row, mut term: impl FnMut(bool, [Factor; 4])) {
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
}

#[inline(always)]
fn dot<K: Kind>([a0, a1, a2, a3]: Row, [b0, b1, b2, b3]: Row) -> f64 {
    match K::N {
        2 => a0 * b0 + a1 * b1,
        3 => a0 * b0 + (a1 * b1 + a2 * b2),
        _ => (a0 * b0 + a1 * b1) + (a2 * b2 + a3 * b3),
    }
}
