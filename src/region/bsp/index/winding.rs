//! Reads winding numbers from an index. Nothing here allocates.

use super::divider::Divider;
use super::{Bucket, Cell, Index, MOST_CUTS};
use crate::predicates::{Location, Side};
use crate::region::bsp::exact::number::{Ring, Rough, complement, inner};
use crate::region::bsp::exact::probe::{Path, Probe};
use crate::region::bsp::{Facet, Kind, Pool, Row, Table, Wall};
use crate::vector::raw;

/// Facets that close up, with their index.
#[derive(Clone, Copy)]
pub struct Indexed<'a, K: Kind> {
    pub pool: &'a Pool<K>,
    pub facets: &'a Table<Facet>,
    pub index: &'a Index,
}

impl<K: Kind> Indexed<'_, K> {
    pub fn winding(self, probe: Probe<'_, K>) -> i32 {
        self.winding_among(probe, |_| false)
    }

    fn winding_among(self, probe: Probe<'_, K>, holds: impl Fn(u32) -> bool) -> i32 {
        let is_plus = |divider: Divider| probe.side(self.pool.stored(divider.wall)) == Side::Plus;
        self.walk_to(self.index.descend(0, is_plus), probe, holds).0
    }

    /// The winding number in front of a piece, if that is the same all over it. `holds` tells
    /// which facets of the index hold the piece.
    pub fn winding_before(self, pool: &Pool<K>, piece: Facet, holds: impl Fn(u32) -> bool) -> i32 {
        let probe = Probe::in_front_of(pool, piece);
        self.glance_at_middle(pool.middle(piece), probe, &holds)
            .unwrap_or_else(|| self.winding_among(probe, holds))
    }

    /// The probe starts at a corner, which lies on many walls. The middle seldom does, so rounded
    /// arithmetic nearly always serves there.
    #[inline]
    fn glance_at_middle(
        self,
        [middle, errors]: [Row; 2],
        probe: Probe<'_, K>,
        holds: impl Fn(u32) -> bool,
    ) -> Option<i32> {
        let offset = |wall: &Wall<K>| wall.rougher_offset(middle, errors);
        let mut is_certain = true;
        let bucket = self.index.descend(0, |divider| {
            let side = offset(self.pool.stored(divider.wall)).side();
            is_certain &= side.is_some();
            side == Some(Side::Plus)
        });
        is_certain.then_some(())?;
        let Bucket {
            reference,
            mut winding,
            ..
        } = *self.index.buckets.at(bucket);
        // In two dimensions, most facets are plainly to one side of the way.
        let ends = [
            raw::map(reference, Rough::from),
            Rough::row(middle, errors),
            [Rough::ZERO; 4],
        ];
        let line = complement::<K, _>(&ends);
        let misses = |facet: Facet| {
            let [first, second] = self
                .pool
                .ends(facet)
                .map(|end| inner::<K, _>(&line, &self.pool.rough(end)).side());
            first.is_some() && first == second
        };
        for &member in self.index.members(bucket) {
            let facet = *self.facets.at(member);
            let support = self.pool.stored(facet.support);
            let (from, to) = (support.rough_offset(reference), offset(support));
            let (start, end) = (from.side()?, to.side());
            if end == Some(start) {
                continue;
            }
            let crosses = if holds(member) {
                probe.side_of_own(support) != start
            } else if K::N == 3 && misses(facet) {
                false
            } else {
                let mut twists = self.pool.bounds(facet).map(|bound| {
                    from.times(&offset(&bound))
                        .minus(&to.times(&bound.rough_offset(reference)))
                        .side()
                });
                let is_outside = twists.any(|twist| {
                    is_certain &= twist.is_some();
                    twist == Some(start)
                });
                (is_outside || (is_certain && end.is_some())).then_some(!is_outside)?
            };
            is_certain = true;
            winding += i32::from(crosses) * facet.step_from(start);
        }
        Some(winding)
    }

    /// The winding number, and whether the probe may start on a facet.
    #[inline(always)]
    fn walk_to(self, bucket: u32, probe: Probe<'_, K>, holds: impl Fn(u32) -> bool) -> (i32, bool) {
        let Bucket {
            reference,
            mut winding,
            ..
        } = *self.index.buckets.at(bucket);
        let mut path = Path::new(reference, probe);
        for &member in self.index.members(bucket) {
            winding += path.winding_step(self.pool, *self.facets.at(member), holds(member));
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
            false => self.walk_to(bucket, probe, |_| false),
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
                Cell::Fork { divider, minus, .. } => {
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
