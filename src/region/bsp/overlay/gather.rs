//! Finds the facets of an index that come near some facet.

use alloc::vec;
use alloc::vec::Vec;

use crate::region::bsp::index::divider::Reach;
use crate::region::bsp::index::extents::{
    EVERYTHING, Extent, all_around, around, is_within, overlap,
};
use crate::region::bsp::index::{Cell, Indexed};
use crate::region::bsp::{Copies, Facet, Kind, Pool, Table};

/// A facet goes both ways so often before it is worth clipping.
const FREE_FORKS: u32 = 3;

pub struct Gatherer<'a, K: Kind> {
    among: Indexed<'a, K>,
    /// For each facet of the index: its box, and the last search that found it.
    extents: Table<Extent>,
    stamps: Table<u32>,
    search: u32,
    /// The cells that held all of the last facet, with their boxes. The next one is usually near.
    trail: Vec<(u32, Extent)>,
    /// Cells to visit, each with the fragment in `scratch` that reaches it, once there are any.
    waiting: Vec<(u32, Option<Facet>)>,
    scratch: Pool<K>,
    pub found: Vec<u32>,
}

impl<'a, K: Kind> Gatherer<'a, K> {
    pub fn new(among: Indexed<'a, K>) -> Self {
        Self {
            among,
            extents: all_around(among.pool, among.facets),
            stamps: Table(vec![0; among.facets.len()]),
            search: 0,
            trail: Vec::new(),
            waiting: Vec::new(),
            scratch: Pool::new(),
            found: Vec::new(),
        }
    }

    /// A deep cell that holds all of a box.
    #[inline(always)]
    fn cell_around(&mut self, extent: &Extent) -> u32 {
        let holder = self
            .trail
            .iter()
            .rposition(|(_, cell)| is_within::<K>(extent, cell));
        self.trail.truncate(holder.map_or(0, |place| place + 1));
        let (mut cell, mut bounds) = self.trail.last().copied().unwrap_or((0, EVERYTHING));
        while let Cell::Fork { divider, minus, .. } = *self.among.index.cells.at(cell) {
            let Some(is_plus) = divider.level.is_below(extent) else {
                break;
            };
            let face = bounds.get_mut(usize::from(!is_plus));
            if let Some(bound) = face.and_then(|face| face.get_mut(divider.level.axis as usize)) {
                *bound = divider.level.value;
            }
            cell = minus + u32::from(is_plus);
            self.trail.push((cell, bounds));
        }
        cell
    }

    /// Lists all that touch a facet away from its edges, and more. True if none that touch its
    /// edges can be missing either.
    #[inline]
    pub fn gather(&mut self, pool: &Pool<K>, facet: Facet) -> bool {
        let Indexed {
            pool: walls, index, ..
        } = self.among;
        let extent = around(pool, facet).unwrap_or(EVERYTHING);
        let (mut forks, mut is_complete, mut copy) = (0, true, None);
        self.search += 1;
        self.found.clear();
        let (mut cell, mut fragment) = (self.cell_around(&extent), None);
        loop {
            let own = fragment.map_or((pool, facet), |fragment| (&self.scratch, fragment));
            let misses = |slab: u32| {
                index
                    .slabs
                    .get(slab as usize)
                    .is_some_and(|slab| slab.misses(walls, own))
            };
            let (divider, minus) = match *index.cells.at(cell) {
                Cell::Fork {
                    divider,
                    minus,
                    slab,
                } if !misses(slab) => (divider, minus),
                last => {
                    let members = match last {
                        Cell::Bucket(bucket) => index.members(bucket),
                        Cell::Fork { .. } => &[],
                    };
                    for &member in members {
                        if overlap::<K>(self.extents.at(member), &extent)
                            && core::mem::replace(self.stamps.at_mut(member), self.search)
                                != self.search
                        {
                            self.found.push(member);
                        }
                    }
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
                None if forks < FREE_FORKS && !divider.level.is_slanted() => Reach::Both,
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
                        scratch.clear();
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
        is_complete
    }
}
