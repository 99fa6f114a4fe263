//! On which side of a wall a vertex or a facet lies: at a glance, or exactly.

use num_bigint::BigInt;

use super::number::{Fine, Ring, Rough, TINY, complement, inner};
use super::pool::{Meet, WallRef};
use super::whole::whole_row;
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
    #[inline(always)]
    pub fn reversed_if(self, reverse: bool) -> Self {
        let (has_minus, has_plus) = if reverse {
            (self.has_plus, self.has_minus)
        } else {
            (self.has_minus, self.has_plus)
        };
        Self {
            has_minus,
            has_plus,
            ..self
        }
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

    #[inline(always)]
    pub fn rough(&self, vertex: u32) -> [Rough; 4] {
        let errors = self
            .meet(vertex)
            .map_or([0.0; 4], |meet| raw::map(meet.errors, f64::abs));
        Rough::row(self.at(vertex), errors)
    }

    /// The sides of a segment's ends, where they are certain.
    #[inline(always)]
    pub fn clear_ends(&self, wall: &Wall<K>, facet: Facet) -> [Option<Side>; 2] {
        let [start, end] = self.ends(facet);
        [
            self.rough_offset(wall, start).side(),
            self.rough_offset(wall, end).side(),
        ]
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
            return Side::On;
        }
        self.spend(4);
        if self.is_input(vertex) {
            return wall.hard_side(self.at(vertex));
        }
        let fine = inner::<K, _>(&wall.fine(), &self.fine(vertex));
        fine.rough()
            .side()
            .unwrap_or_else(|| self.sign(&inner::<K, _>(&wall.exact(), &self.exact(vertex))))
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

    /// The sign of a result of big integers, which is charged for.
    pub(super) fn sign(&self, value: &BigInt) -> Side {
        self.spend(64 + value.bits() as usize / 4);
        Side::of(value.cmp(&BigInt::ZERO))
    }

    /// The homogeneous coordinates as whole numbers.
    pub fn exact(&self, vertex: u32) -> [BigInt; 4] {
        self.coordinates(vertex, whole_row, Wall::exact)
    }

    pub(super) fn fine(&self, vertex: u32) -> [Fine; 4] {
        self.coordinates(vertex, |row| raw::map(row, Fine::from), Wall::fine)
    }

    fn coordinates<R: Ring>(
        &self,
        vertex: u32,
        of_point: fn(Row) -> [R; 4],
        of_wall: fn(&Wall<K>) -> [R; 4],
    ) -> [R; 4] {
        let Some(&Meet {
            walls: [first, second, third],
            ..
        }) = self.meet(vertex)
        else {
            return of_point(self.at(vertex));
        };
        let of = |wall: WallRef| of_wall(&self.wall(wall));
        let third = if K::N == 4 { of(third) } else { [R::ZERO; 4] };
        complement::<K, _>(&[of(first), of(second), third])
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
