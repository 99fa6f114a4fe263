//! Builds the index from the top down, and carries a known winding number into each cell.

use alloc::vec;
use alloc::vec::Vec;

use super::choose::{Choice, Chooser};
use super::divider::{Divider, Reach};
use super::extents::{EVERYTHING, Extent, NOTHING, all_around, overlap, union};
use super::slab::Slab;
use super::wholes::Wholes;
use super::{Bucket, Cell, Index, MOST_CUTS};
use crate::region::bsp::exact::pool::{Mark, WallRef};
use crate::region::bsp::exact::probe::{Path, Probe};
use crate::region::bsp::{Facet, Kind, Pool, Row, Table};
use crate::vector::raw;

/// How often, on average, a facet may be listed again before cutting stops.
const REPEATS: f64 = 24.0;

/// A cell that is still to be cut. Its fragments are the top of the list, from `start`.
#[derive(Clone, Copy)]
struct Job {
    cell: u32,
    start: usize,
    mark: Mark,
    /// The cuts above it, and the last of them, which has the cell on its minus side.
    depth: usize,
    entered_by: Option<WallRef>,
    reference: Row,
    winding: i32,
    repeats: f64,
}

impl Index {
    /// The facets must close up. The winding numbers are right but for a constant.
    pub fn new<K: Kind>(pool: &mut Pool<K>, facets: &Table<Facet>) -> Self {
        let wholes = Wholes {
            facets,
            extents: &all_around(pool, facets),
        };
        let mut index = Self {
            cells: Table(vec![Cell::Bucket(0)]),
            buckets: Table::new(),
            slabs: Table::new(),
            members: Table::new(),
            depth: 0,
        };
        let mut list: Vec<Facet> = facets
            .iter()
            .zip(0..)
            .map(|(facet, whole)| facet.numbered(whole))
            .collect();
        let (mut chooser, mut minus_list, mut above) = (Chooser::default(), Vec::new(), Vec::new());
        let mark = pool.mark();
        let mut jobs = vec![Job {
            cell: 0,
            start: 0,
            mark,
            depth: 0,
            entered_by: None,
            reference: first_reference::<K>(wholes.extents.iter().copied().fold(NOTHING, union)),
            winding: 0,
            repeats: REPEATS,
        }];
        while let Some(job) = jobs.pop() {
            pool.rewind(job.mark);
            above.truncate(job.depth.saturating_sub(1));
            above.extend(job.entered_by);
            let own = list.get_mut(job.start..).unwrap_or_default();
            let may_cut = job.depth < MOST_CUTS && job.repeats > 0.0;
            let choice =
                may_cut.then(|| chooser.choose(pool, wholes, own, (job.reference, &above)));
            let Some(Choice {
                divider,
                reference,
                is_plus,
            }) = choice.flatten()
            else {
                index.add_bucket(job, own);
                list.truncate(job.start);
                continue;
            };
            let winding =
                job.winding + winding_between(pool, wholes, own, [job.reference, reference]);
            let slab = divider.level.is_slanted().then(|| Slab::around(pool, own));
            let slab = slab
                .flatten()
                .map_or(u32::MAX, |slab| index.slabs.add(slab));
            let (count, kept) = (
                own.len(),
                divide(pool, wholes, own, divider, &mut minus_list),
            );
            let growth = (kept + minus_list.len()) as f64 / count as f64;

            let minus = index.cells.count();
            index.cells.extend([Cell::Bucket(0); 2]);
            *index.cells.at_mut(job.cell) = Cell::Fork {
                divider,
                minus,
                slab,
            };
            for (child_is_plus, start) in [(true, job.start), (false, job.start + kept)] {
                let child = Job {
                    cell: minus + u32::from(child_is_plus),
                    start,
                    mark: pool.mark(),
                    depth: job.depth + 1,
                    entered_by: Some(divider.wall.reversed_if(child_is_plus)),
                    repeats: (job.repeats + 1.0) / growth - 1.0,
                    ..job
                };
                jobs.push(if child_is_plus == is_plus {
                    Job {
                        reference,
                        winding,
                        ..child
                    }
                } else {
                    child
                });
            }
            list.truncate(job.start + kept);
            list.append(&mut minus_list);
        }
        pool.rewind(mark);
        index
    }

    #[inline]
    fn add_bucket(&mut self, job: Job, fragments: &[Facet]) {
        let (start, count) = (self.members.count(), fragments.len() as u32);
        self.members
            .extend(fragments.iter().map(|fragment| fragment.source));
        let bucket = Bucket {
            reference: job.reference,
            winding: job.winding,
            start,
            count,
        };
        *self.cells.at_mut(job.cell) = Cell::Bucket(self.buckets.add(bucket));
        self.depth = self.depth.max(job.depth as u32 + count);
    }
}

/// Any point serves. This one is among the facets, and unlikely to be in line with them.
fn first_reference<K: Kind>([low, high]: Extent) -> Row {
    let odd = [0.431_7, 0.573_1, 0.537_3];
    let within = raw::add(
        low,
        raw::zip(raw::sub(high, low), odd, |size, part| size * part),
    );
    K::row(
        if K::IS_FLAT && raw::is_finite(within) {
            within
        } else {
            odd
        },
        1.0,
    )
}

/// How the winding number changes between two points of the cell that has these fragments.
#[inline]
fn winding_between<K: Kind>(
    pool: &Pool<K>,
    wholes: Wholes<'_>,
    fragments: &[Facet],
    [from, to]: [Row; 2],
) -> i32 {
    let swept = if K::IS_FLAT {
        union([K::place(from); 2], [K::place(to); 2])
    } else {
        EVERYTHING
    };
    let mut path = Path::new(from, Probe::beside(to));
    fragments
        .iter()
        .filter(|fragment| overlap::<K>(wholes.extents.at(fragment.source), &swept))
        .map(|fragment| path.winding_step(pool, *wholes.facets.at(fragment.source), false))
        .sum()
}

/// Moves the plus parts to the front of `fragments` and counts them. The minus parts go to the list.
#[inline]
fn divide<K: Kind>(
    pool: &mut Pool<K>,
    wholes: Wholes<'_>,
    fragments: &mut [Facet],
    divider: Divider,
    minus_list: &mut Vec<Facet>,
) -> usize {
    let (wall, mut kept) = (*pool.stored(divider.wall), 0);
    for index in 0..fragments.len() {
        let Some(&fragment) = fragments.get(index) else {
            break;
        };
        let plus = match wholes.reach(pool, (&wall, divider.level), fragment) {
            Reach::One { is_plus: true, .. } => fragment,
            Reach::One { is_plus: false, .. } => {
                minus_list.push(fragment);
                continue;
            }
            Reach::Both => {
                minus_list.push(fragment);
                fragment
            }
            Reach::Across => {
                let [minus, plus] = pool.split_across(fragment, divider.wall);
                minus_list.push(minus);
                plus
            }
        };
        if let Some(slot) = fragments.get_mut(kept) {
            *slot = plus;
        }
        kept += 1;
    }
    kept
}
