//! Which way a wall faces.

use super::Wall;
use crate::predicates::Side;
use crate::predicates::determinant::sign_of;
use crate::region::bsp::exact::kind::longest_axis;
use crate::region::bsp::exact::whole::in_proportion;
use crate::region::bsp::{Kind, Row};
use crate::vector::raw;

impl<K: Kind> Wall<K> {
    /// A normal toward the plus side, of any length, and right to a few ulp of that length.
    fn scaled_normal(&self) -> [f64; 3] {
        if self.has_sharp_normal() {
            K::place(self.coefficients())
        } else {
            self.exact_normal()
        }
    }

    #[inline(always)]
    pub(super) fn has_sharp_normal(&self) -> bool {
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
}
