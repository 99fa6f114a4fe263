//! What a region keeps to find its facets: a tree of cuts that ends at small buckets.
//!
//! A bucket is a convex cell. It lists the facets that reach into it, and has one point whose
//! winding number is known. The number anywhere else in the cell follows from the facets that the
//! way there crosses, so the facets may cross and overlap.

mod build;
mod choose;
pub mod divider;
pub mod extents;
pub mod shortcuts;

use divider::Divider;

use super::exact::probe::{Path, Probe};
use super::{Facet, Kind, Pool, Row, Table};
use crate::predicates::{Location, Side};

/// The most cuts above a bucket.
const MOST_CUTS: usize = 64;

#[derive(Clone, Copy, Debug)]
pub enum Cell {
    Bucket(u32),
    /// The plus child follows the minus child.
    Fork {
        divider: Divider,
        minus: u32,
    },
}

#[derive(Clone, Copy, Debug)]
pub struct Bucket {
    /// The cell holds the probe beside this point.
    reference: Row,
    pub winding: i32,
    start: u32,
    count: u32,
}

#[derive(Clone, Debug)]
pub struct Index {
    /// The first is the root.
    pub cells: Table<Cell>,
    pub buckets: Table<Bucket>,
    /// The facets of each bucket in turn, so that neighbours come together.
    members: Table<u32>,
    /// The most cuts and facets on the way to an answer.
    pub depth: u32,
}

impl Index {
    #[inline(always)]
    pub fn members(&self, bucket: u32) -> &[u32] {
        let Bucket { start, count, .. } = *self.buckets.at(bucket);
        let range = start as usize..(start + count) as usize;
        self.members.get(range).unwrap_or_default()
    }

    pub fn map_windings(&mut self, map: impl Fn(i32) -> i32) {
        for bucket in self.buckets.iter_mut() {
            bucket.winding = map(bucket.winding);
        }
    }

    /// The bucket that is reached from `cell`, where `is_plus` picks each side.
    #[inline(always)]
    pub fn descend(&self, mut cell: u32, mut is_plus: impl FnMut(Divider) -> bool) -> u32 {
        loop {
            match *self.cells.at(cell) {
                Cell::Bucket(bucket) => return bucket,
                Cell::Fork { divider, minus } => cell = minus + u32::from(is_plus(divider)),
            }
        }
    }
}

/// Facets that close up, with their index.
#[derive(Clone, Copy)]
pub struct Indexed<'a, K: Kind> {
    pub pool: &'a Pool<K>,
    pub facets: &'a Table<Facet>,
    pub index: &'a Index,
}

impl<K: Kind> Indexed<'_, K> {
    pub fn winding(self, probe: Probe<'_, K>) -> i32 {
        let is_plus = |divider: Divider| probe.side(self.pool.stored(divider.wall)) == Side::Plus;
        self.walk_to(self.index.descend(0, is_plus), probe).0
    }

    /// The winding number, and whether the probe may start on a facet.
    #[inline(always)]
    fn walk_to(self, bucket: u32, probe: Probe<'_, K>) -> (i32, bool) {
        let Bucket {
            reference,
            mut winding,
            ..
        } = *self.index.buckets.at(bucket);
        let mut path = Path::new(reference, probe);
        for &member in self.index.members(bucket) {
            winding += path.winding_step(self.pool, *self.facets.at(member));
        }
        (winding, path.may_touch)
    }

    /// For the boundary of a region, where the winding number is 1 inside. Exact.
    #[inline(never)]
    pub fn locate(self, point: Row) -> Location {
        let mut is_on_cut = false;
        let bucket = self.index.descend(0, |divider| {
            let side = divider.side(self.pool, point);
            is_on_cut |= side == Side::On;
            side == Side::Plus
        });
        let probe = Probe::beside(point);
        let (winding, may_touch) = match is_on_cut {
            true => (self.winding(probe), true),
            false => self.walk_to(bucket, probe),
        };
        if may_touch && self.touches(point) {
            Location::Boundary
        } else if winding > 0 {
            Location::Inside
        } else {
            Location::Outside
        }
    }

    /// Whether a facet holds the point. It looks in every bucket that the point touches.
    #[inline(never)]
    fn touches(self, point: Row) -> bool {
        let holds = |&member: &u32| {
            let facet = *self.facets.at(member);
            self.pool.stored(facet.support).side(point) == Side::On
                && self
                    .pool
                    .bounds(facet)
                    .all(|bound| bound.side(point) != Side::Plus)
        };
        let (mut waiting, mut count) = ([0; MOST_CUTS + 1], 1_usize);
        while let Some(&cell) = count.checked_sub(1).and_then(|top| waiting.get(top)) {
            count -= 1;
            match *self.index.cells.at(cell) {
                Cell::Bucket(bucket) if self.index.members(bucket).iter().any(holds) => {
                    return true;
                }
                Cell::Bucket(_) => {}
                Cell::Fork { divider, minus } => {
                    let side = divider.side(self.pool, point);
                    for (child, other) in [(minus, Side::Plus), (minus + 1, Side::Minus)] {
                        if let Some(slot) = waiting.get_mut(count).filter(|_| side != other) {
                            (*slot, count) = (child, count + 1);
                        }
                    }
                }
            }
        }
        false
    }
}
