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
mod slab;
mod wholes;
mod winding;

pub use winding::Indexed;

use divider::Divider;
use slab::Slab;

use super::{Row, Table};

/// The most cuts above a bucket.
const MOST_CUTS: usize = 64;

#[derive(Clone, Copy, Debug)]
pub enum Cell {
    Bucket(u32),
    /// The plus child follows the minus child.
    Fork {
        divider: Divider,
        minus: u32,
        /// Past the end of the slabs if it has none.
        slab: u32,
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
    pub slabs: Table<Slab>,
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
                Cell::Fork { divider, minus, .. } => cell = minus + u32::from(is_plus(divider)),
            }
        }
    }
}
