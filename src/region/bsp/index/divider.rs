//! A cut of the index, and the sides of it that a facet is listed on.

use super::extents::Extent;
use crate::predicates::Side;
use crate::predicates::determinant::sign_of;
use crate::region::bsp::exact::pool::WallRef;
use crate::region::bsp::{Facet, Kind, Pool, Row, Wall};
use crate::vector::raw;

/// A wall, as it is stored, and what makes tests against it cheaper.
#[derive(Clone, Copy, Debug)]
pub struct Divider {
    pub wall: WallRef,
    pub level: Level,
}

/// A value of one coordinate of a flat space, or NaN for a wall at a slant.
#[derive(Clone, Copy, Debug)]
pub struct Level {
    pub axis: u32,
    pub value: f64,
}

impl Level {
    pub const SLANTED: Self = Self {
        axis: 0,
        value: f64::NAN,
    };

    #[inline(always)]
    pub fn is_slanted(self) -> bool {
        self.value.is_nan()
    }

    /// Whether a box is on the plus side, if it is plainly all on one.
    #[inline(always)]
    pub fn is_below(self, [low, high]: &Extent) -> Option<bool> {
        let is_below = self.value < *low.get(self.axis as usize)?;
        (is_below | (self.value > *high.get(self.axis as usize)?)).then_some(is_below)
    }
}

impl Divider {
    /// For a point, which is not at infinity. Exact.
    #[inline(always)]
    pub fn side<K: Kind>(self, pool: &Pool<K>, point: Row) -> Side {
        let Level { axis, value } = self.level;
        if self.level.is_slanted() {
            pool.stored(self.wall).side(point)
        } else {
            Side::of(sign_of(raw::at(point, axis as usize) - value))
        }
    }
}

/// Where a fragment of a facet goes. A fragment may be larger than the part of its facet that is in
/// the cell, but never smaller, so a doubt sends it both ways and needs no exact arithmetic.
#[derive(Clone, Copy, PartialEq)]
pub enum Reach {
    /// To one side, with a corner in the wall or not.
    One { is_plus: bool, touches: bool },
    /// It can be split.
    Across,
    /// To both sides as it is.
    Both,
}

impl<K: Kind> Pool<K> {
    /// A facet that crosses a wall, or lies in it, is listed on both sides. So it shares a bucket
    /// with each facet that touches it away from its edges.
    #[inline]
    pub fn reach(&self, wall: &Wall<K>, whole: Facet, fragment: Facet) -> Reach {
        let glance = self.glance(wall, fragment);
        let touches = glance.has_on;
        if glance.has_minus & glance.has_plus & !glance.has_unknown {
            Reach::Across
        } else if glance.is_one_sided()
            && (!touches
                || whole.start == fragment.start
                || self.glance(wall, whole).is_one_sided())
        {
            Reach::One {
                is_plus: glance.has_plus,
                touches,
            }
        } else {
            Reach::Both
        }
    }
}
