//! Finds the facets of an index that share a bucket with some facet.

use alloc::vec;
use alloc::vec::Vec;

use crate::region::bsp::index::divider::Reach;
use crate::region::bsp::index::extents::{EVERYTHING, around};
use crate::region::bsp::index::{Cell, Indexed};
use crate::region::bsp::{Copies, Facet, Kind, Pool, Table};

/// A facet goes both ways so often before it is worth clipping.
const FREE_FORKS: u32 = 3;

pub struct Gatherer<'a, K: Kind> {
    among: Indexed<'a, K>,
    /// For each facet of the index, the last search that found it.
    stamps: Table<u32>,
    search: u32,
    /// Cells to visit, each with the fragment in `scratch` that reaches it, once there are any.
    waiting: Vec<(u32, Option<Facet>)>,
    scratch: Pool<K>,
    pub found: Vec<u32>,
}

impl<'a, K: Kind> Gatherer<'a, K> {
    pub fn new(among: Indexed<'a, K>) -> Self {
        Self {
            among,
            stamps: Table(vec![0; among.facets.len()]),
            search: 0,
            waiting: Vec::new(),
            scratch: Pool::new(),
            found: Vec::new(),
        }
    }

    /// Lists all that touch a facet away from its edges, and more. True if none that touch its
    /// edges can be missing either.
    #[inline]
    pub fn gather(&mut self, pool: &Pool<K>, facet: Facet) -> bool {
        let Indexed {
            pool: walls, index, ..
        } = self.among;
        let (extent, empty) = (
            around(pool, facet).unwrap_or(EVERYTHING),
            self.scratch.scratch(),
        );
        let (mut forks, mut is_complete, mut copy) = (0, true, None);
        self.search += 1;
        self.found.clear();
        let (mut cell, mut fragment) = (0, None);
        loop {
            let (divider, minus) = match *index.cells.at(cell) {
                Cell::Fork { divider, minus } => (divider, minus),
                Cell::Bucket(bucket) => {
                    let is_new = |&&member: &&u32| {
                        core::mem::replace(self.stamps.at_mut(member), self.search) != self.search
                    };
                    self.found
                        .extend(index.members(bucket).iter().filter(is_new));
                    let Some(next) = self.waiting.pop() else {
                        break;
                    };
                    (cell, fragment) = next;
                    continue;
                }
            };
            if let Some(is_plus) = divider.level.is_below(&extent) {
                cell = minus + u32::from(is_plus);
                continue;
            }
            let wall = walls.stored(divider.wall);
            let reach = match copy.zip(fragment) {
                Some((whole, fragment)) => self.scratch.reach(wall, whole, fragment),
                None => pool.reach(wall, facet, facet),
            };
            let mut plus = fragment;
            match reach {
                Reach::One { is_plus, touches } => {
                    (cell, is_complete) = (minus + u32::from(is_plus), is_complete & !touches);
                    continue;
                }
                Reach::Across if forks >= FREE_FORKS => {
                    let scratch = &mut self.scratch;
                    let whole = *copy.get_or_insert_with(|| {
                        scratch.copy_facet(pool, facet, &mut Copies::default())
                    });
                    let wall = scratch.add_wall(*wall);
                    [fragment, plus] = scratch
                        .split_across(fragment.unwrap_or(whole), wall)
                        .map(Some);
                }
                _ => forks += 1,
            }
            self.waiting.push((minus + 1, plus));
            cell = minus;
        }
        self.scratch.drop_scratch(empty);
        is_complete
    }
}
