//! On which side of a wall a vertex or a facet lies: at a glance, or exactly.

use num_bigint::BigInt;

use super::number::{Ring, Rough, TINY, complement, whole_row};
use super::pool::{Meet, WallRef};
use crate::predicates::Side;
use crate::region::bsp::{Facet, Kind, Pool, Row, Wall};
use crate::vector::raw;

/// What the filter and the plain ties tell of a facet's corners.
#[derive(Clone, Copy, Default)]
pub struct Glance {
    pub has_minus: bool,
    pub has_plus: bool,
    pub has_on: bool,
    pub has_unknown: bool,
}

impl Glance {
    /// No corner is on the minus side.
    #[inline(always)]
    pub fn is_beyond(self) -> bool {
        !self.has_minus & !self.has_unknown
    }

    /// Corners are on one side, and the rest in the wall.
    #[inline(always)]
    pub fn is_one_sided(self) -> bool {
        (self.has_minus != self.has_plus) & !self.has_unknown
    }
}

impl<K: Kind> Pool<K> {
    #[inline(always)]
    pub fn rough_offset(&self, wall: &Wall<K>, vertex: u32) -> Rough {
        match self.meet(vertex) {
            None => wall.rough_offset(self.at(vertex)),
            Some(meet) => wall.rougher_offset(self.at(vertex), meet.errors),
        }
    }

    /// A point within a facet, roughly its middle, and bounds on its errors.
    #[inline]
    pub fn middle(&self, facet: Facet) -> [Row; 2] {
        let (mut sum, mut errors) = ([0.0; 4], [0.0; 4]);
        let rounding = f64::from(facet.count + 1) * f64::EPSILON;
        for corner in self.corners(facet) {
            let at = self.at(corner.vertex);
            // Any positive share gives a point within.
            let share = match K::weight(at) {
                weight if K::IS_FLAT && weight > 0.0 => weight.recip(),
                _ => raw::largest(at).recip(),
            };
            let own = self
                .meet(corner.vertex)
                .map_or([0.0; 4], |meet| meet.errors);
            sum = raw::add(sum, raw::scale(at, share));
            let error = |at: f64, own: f64| (at.abs() * rounding + 2.0 * own.abs()) * share + TINY;
            errors = raw::add(errors, raw::zip(at, own, error));
        }
        [sum, errors]
    }

    /// The side of `wall` on which a vertex lies. Exact.
    #[inline(always)]
    pub fn side(&self, wall: &Wall<K>, vertex: u32) -> Side {
        self.rough_offset(wall, vertex)
            .side()
            .unwrap_or_else(|| self.close_side(wall, vertex))
    }

    #[inline(never)]
    fn close_side(&self, wall: &Wall<K>, vertex: u32) -> Side {
        if self.is_plainly_on(wall, vertex) {
            Side::On
        } else if self.is_input(vertex) {
            self.spend(4);
            Side::of(wall.exact_offset(self.at(vertex)).sign())
        } else {
            Side::of(
                self.exact_offset(wall, &self.exact(vertex))
                    .cmp(&BigInt::ZERO),
            )
        }
    }

    /// A meet is on its own walls, and on any that holds the line in which two of them meet.
    #[inline(never)]
    fn is_plainly_on(&self, wall: &Wall<K>, vertex: u32) -> bool {
        let Some(meet) = self.meet(vertex) else {
            return wall.plainly_holds(self.at(vertex));
        };
        let own = raw::map(meet.walls, |own| self.stored(own));
        let [a, b, c] = raw::map(own, |own| {
            wall.points().fold(0_u32, |shared, point| {
                shared << 1 | u32::from(own.has_point(point))
            })
        });
        let has_same_points = match K::N {
            3 => a == 0b11 || b == 0b11,
            _ => {
                [a, b, c].contains(&0b111)
                    || [a & b, b & c, c & a]
                        .iter()
                        .any(|both| both.count_ones() >= 2)
            }
        };
        let has_same_level = |(axis, &level): (usize, &f64)| {
            wall.is_level(axis, level) && own.iter().any(|own| own.is_level(axis, level))
        };
        has_same_points
            || (K::IS_FLAT
                && wall
                    .anchor()
                    .iter()
                    .take(K::AXES)
                    .enumerate()
                    .any(has_same_level))
    }

    pub fn exact_offset(&self, wall: &Wall<K>, point: &[BigInt; 4]) -> BigInt {
        let coefficients = wall.exact();
        let terms = coefficients.iter().zip(point).map(|(a, b)| a.times(b));
        let (offset, bits) = terms.fold((BigInt::ZERO, 0), |(sum, bits), term| {
            (sum + &term, bits.max(term.bits() as usize))
        });
        self.spend(64 + bits / 4);
        offset
    }

    /// The homogeneous coordinates as whole numbers.
    pub fn exact(&self, vertex: u32) -> [BigInt; 4] {
        let Some(&Meet {
            walls: [first, second, third],
            ..
        }) = self.meet(vertex)
        else {
            return whole_row(self.at(vertex));
        };
        let exact = |wall: WallRef| self.wall(wall).exact();
        let third = if K::N == 4 {
            exact(third)
        } else {
            Default::default()
        };
        complement::<K, _>(&[exact(first), exact(second), third])
    }

    /// The side of `wall` on which all of a facet lies, or `None` if it has parts on both. Exact.
    #[inline(always)]
    pub fn side_of_facet(&self, wall: &Wall<K>, facet: Facet) -> Option<Side> {
        let (mut has_minus, mut has_plus) = (false, false);
        for corner in self.corners(facet) {
            let side = self.side(wall, corner.vertex);
            has_minus |= side == Side::Minus;
            has_plus |= side == Side::Plus;
        }
        (!(has_minus & has_plus)).then(|| Side::of(has_plus.cmp(&has_minus)))
    }

    /// It takes no exact arithmetic, so it costs the same on a face that is almost flat.
    #[inline(always)]
    pub fn glance(&self, wall: &Wall<K>, facet: Facet) -> Glance {
        let mut glance = Glance::default();
        for corner in self.corners(facet) {
            match self.rough_offset(wall, corner.vertex).side() {
                Some(side) => {
                    glance.has_minus |= side == Side::Minus;
                    glance.has_plus |= side == Side::Plus;
                }
                None if self.is_plainly_on(wall, corner.vertex) => glance.has_on = true,
                None => glance.has_unknown = true,
            }
        }
        glance
    }
}
