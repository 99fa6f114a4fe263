//! Chooses the cut for a cell of the index, on a sample of its fragments.

use alloc::vec::Vec;

use super::divider::{Divider, Level, Reach};
use super::extents::{NOTHING, union};
use super::wholes::{Candidate, Wholes};
use crate::predicates::Side;
use crate::region::bsp::exact::pool::WallRef;
use crate::region::bsp::exact::probe::Probe;
use crate::region::bsp::{Facet, Kind, Pool, Row, Wall, longest_axis};
use crate::vector::raw;

/// The most fragments on which a cut is judged.
const SAMPLE: usize = 24;

pub struct Choice {
    pub divider: Divider,
    /// A point for the child that lacks the cell's own, and which child that is.
    pub reference: Row,
    pub is_plus: bool,
}

/// Scratch space for choosing cuts.
#[derive(Default)]
pub struct Chooser {
    sample: Vec<Facet>,
    middles: Vec<[f64; 3]>,
}

impl Chooser {
    /// `None` if the cell is best left a bucket.
    /// The cell is the minus side of the walls `above`, and holds `reference`.
    pub fn choose<K: Kind>(
        &mut self,
        pool: &mut Pool<K>,
        wholes: Wholes<'_>,
        fragments: &[Facet],
        (reference, above): (Row, &[WallRef]),
    ) -> Option<Choice> {
        let bucket = if K::N == 4 { 16 } else { 12 };
        (fragments.len() > bucket).then_some(())?;
        self.draw(pool, wholes, fragments);
        let (cost, wall, level) = self.cheapest(pool, wholes, fragments.len() > 8 * bucket)?;
        // In a small cell, a cut that splits most facets only adds to the work.
        let (count, buckets) = (self.sample.len(), fragments.len().div_ceil(bucket));
        (cost <= count || (cost < 2 * count && buckets > 3) || buckets > 8).then_some(())?;

        let is_plus = Probe::beside(reference).side(&wall) == Side::Minus;
        let is_in_child = |&point: &Row| {
            let is_within = |bound: WallRef| {
                (Probe::beside(point).side(pool.stored(bound)) == Side::Plus) == bound.is_reversed()
            };
            raw::is_finite(point)
                && (Probe::beside(point).side(&wall) == Side::Plus) == is_plus
                && above.iter().copied().all(is_within)
        };
        let beyond = self.middles.iter().map(|&middle| K::row(middle, 1.0));
        let reference = beyond
            .filter(|&middle| (wall.rough_offset(middle).value > 0.0) == is_plus)
            .flat_map(|middle| just_past((&wall, level), [reference, middle]))
            .find(is_in_child)?;
        let divider = Divider {
            wall: pool.add_wall(wall),
            level,
        };
        Some(Choice {
            divider,
            reference,
            is_plus,
        })
    }

    #[inline]
    fn draw<K: Kind>(&mut self, pool: &Pool<K>, wholes: Wholes<'_>, fragments: &[Facet]) {
        let count = (fragments.len() / if K::N == 4 { 1 } else { 2 }).min(SAMPLE);
        let stride = fragments.len() as f32 / count as f32;
        // The jitter keeps the sample from locking on to a pattern in the input.
        let pick =
            |index: usize| ((index as f32 + (index * 7 % 11) as f32 / 11.0) * stride) as usize;
        self.sample.clear();
        self.sample
            .extend((0..count).filter_map(|index| fragments.get(pick(index))));
        self.middles.clear();
        let middles = self
            .sample
            .iter()
            .map(|&fragment| wholes.middle(pool, fragment));
        self.middles
            .extend(middles.filter(|&middle| raw::is_finite(middle)));
    }

    /// Tries the mean along each axis, then the median, then the fragments' own walls, which part
    /// long thin ones better than any axis.
    #[inline]
    fn cheapest<K: Kind>(
        &mut self,
        pool: &Pool<K>,
        wholes: Wholes<'_>,
        is_large: bool,
    ) -> Option<(usize, Wall<K>, Level)> {
        let [low, high] = self
            .middles
            .iter()
            .fold(NOTHING, |all, &middle| union(all, [middle; 2]));
        let (widest, count) = (longest_axis(raw::sub(high, low)), self.sample.len());
        let share = (self.middles.len() as f64).recip();
        let mean = self.middles.iter().fold([0.0; 3], |sum, &middle| {
            raw::add(sum, raw::scale(middle, share))
        });
        let mut best: Option<(usize, Wall<K>, Level)> = None;
        for attempt in 0..2 * K::AXES + 12 {
            let axis = (widest + attempt) % K::AXES;
            let candidate = match attempt.checked_sub(2 * K::AXES) {
                None if attempt < K::AXES => across(mean, axis),
                None => self.median(axis).and_then(|median| across(median, axis)),
                Some(turn) => self
                    .sample
                    .get((count / 2 + turn * 5) % count)
                    .map(|&fragment| {
                        let is_bound = K::N == 4 && turn % 4 != 3;
                        let own = if is_bound {
                            pool.corner(fragment, turn as u32).bound
                        } else {
                            fragment.support
                        };
                        (*pool.stored(own), Level::SLANTED)
                    }),
            };
            let Some((wall, level)) = candidate else {
                continue;
            };
            // A cut that gains nothing at once still makes the cells smaller.
            let cost = self.cost(pool, wholes, (&wall, level)).unwrap_or(2 * count);
            if best.is_none_or(|(least, ..)| cost < least) {
                best = Some((cost, wall, level));
            }
            if 4 * cost
                <= if is_large {
                    2 * count + 16
                } else {
                    3 * count + 8
                }
            {
                break;
            }
        }
        best
    }

    #[inline]
    fn median(&mut self, axis: usize) -> Option<[f64; 3]> {
        let middle = self.middles.len().checked_sub(1)?.div_ceil(2);
        let order = |a: &[f64; 3], b: &[f64; 3]| raw::at(*a, axis).total_cmp(&raw::at(*b, axis));
        Some(*self.middles.select_nth_unstable_by(middle, order).1)
    }

    /// The larger side, and twice the fragments that go to both. `None` if a side gains nothing.
    #[inline]
    fn cost<K: Kind>(
        &self,
        pool: &Pool<K>,
        wholes: Wholes<'_>,
        candidate: Candidate<'_, K>,
    ) -> Option<usize> {
        let (mut minus, mut plus) = (0, 0);
        for &fragment in &self.sample {
            if let Reach::One { is_plus, .. } = wholes.reach(pool, candidate, fragment) {
                minus += usize::from(!is_plus);
                plus += usize::from(is_plus);
            }
        }
        (minus.min(plus) > 0).then_some(minus.max(plus) + 2 * (self.sample.len() - minus - plus))
    }
}

/// A wall through `place` that is across `axis`, or as nearly as a round space allows.
#[inline]
fn across<K: Kind>(place: [f64; 3], axis: usize) -> Option<(Wall<K>, Level)> {
    let place = raw::finite(place).ok()?;
    if K::IS_FLAT {
        let value = raw::at(place, axis);
        return Some((
            Wall::across_axis(axis, value),
            Level {
                axis: axis as u32,
                value,
            },
        ));
    }
    let [next, last] = [1, 2].map(|step| (axis + step) % K::N);
    let along = if raw::at(place, next).abs() < raw::at(place, last).abs() {
        next
    } else {
        last
    };
    let wall = Wall::through([K::row(place, 1.0), raw::basis(along)]);
    wall.leading_axis().map(|_| (wall, Level::SLANTED))
}

/// Points a little past a wall that lies between `from` and `to`. The first is reached along an
/// axis if that can be, since such a path comes near few facets.
#[inline]
fn just_past<K: Kind>(
    (wall, level): Candidate<'_, K>,
    [from, to]: [Row; 2],
) -> impl Iterator<Item = Row> + use<K> {
    let [before, after] = [from, to].map(|end| wall.rough_offset(end).value);
    let share = 0.713 * before / (before - after) + 0.287;
    let toward = K::row(raw::lerp(K::place(from), K::place(to), share), 1.0);
    let along = core::array::from_fn(|axis| {
        raw::at(
            if axis == level.axis as usize {
                toward
            } else {
                from
            },
            axis,
        )
    });
    (!level.is_slanted())
        .then_some(along)
        .into_iter()
        .chain([toward, to])
}
