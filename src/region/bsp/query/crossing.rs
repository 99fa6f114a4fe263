//! Where a segment or a ray first touches the boundary. Which facet that is, is decided exactly.

use crate::predicates::Side;
use crate::region::bsp::exact::whole::in_proportion;
use crate::region::bsp::index::extents::Extent;
use crate::region::bsp::{Facet, Kind, Row, Solid, Wall};
use crate::vector::raw;

/// Covers the rounding of a few operations.
const SLACK: f64 = 16.0 * f64::EPSILON;

/// From a point to a point, or toward a direction.
#[derive(Clone, Copy)]
struct Path {
    start: Row,
    end: Row,
}

/// A point of a path: where it enters the minus side of a wall, or else its start.
type Entry<K> = Option<Wall<K>>;

impl<K: Kind> Solid<K> {
    /// How many times `step` the first point of the boundary lies from `start`. `step` is the
    /// difference of the ends, or `end` itself if that is a direction.
    pub fn first_crossing(&self, start: Row, end: Row, step: [f64; 3]) -> Option<f64> {
        let path = Path { start, end };
        let mut cutoff = if K::weight(end) == 0.0 {
            f64::INFINITY
        } else {
            1.0
        };
        let mut best: Option<(Entry<K>, f64)> = None;
        self.search(
            cutoff,
            |extent| enters(K::place(start), step, extent),
            |facet| {
                let is_earlier = |entry: &Entry<K>| {
                    best.is_none_or(|(known, _)| {
                        known.is_some_and(|known| path.side(&known, entry) == Side::Plus)
                    })
                };
                if let Some(entry) = self.touch(path, facet).filter(is_earlier) {
                    let fraction = path.fraction(&entry);
                    (best, cutoff) = (Some((entry, fraction)), fraction * (1.0 + SLACK));
                }
                cutoff
            },
        );
        best.map(|(_, fraction)| fraction)
    }

    /// A facet is the closed minus side of its bounds, its support and its reversed support.
    fn touch(&self, path: Path, facet: Facet) -> Option<Entry<K>> {
        let support = self.pool.wall(facet.support);
        let mut walls = [support, support.reversed_if(true)]
            .into_iter()
            .chain(self.pool.bounds(facet));
        let mut entry = None;
        for wall in walls.clone() {
            if path.side(&wall, &entry) == Side::Plus {
                let at_end = wall.side(path.end);
                let is_reached =
                    at_end == Side::Minus || (at_end == Side::On && K::weight(path.end) != 0.0);
                entry = Some(is_reached.then_some(wall)?);
            }
        }
        walls
            .all(|wall| path.side(&wall, &entry) != Side::Plus)
            .then_some(entry)
    }
}

impl Path {
    /// The entry point is `e(start)·end − e(end)·start`, where `e` is the offset from its wall.
    fn side<K: Kind>(self, wall: &Wall<K>, entry: &Entry<K>) -> Side {
        match entry {
            Some(entry) => entry.twist(wall, [self.start, self.end]),
            None => wall.side(self.start),
        }
    }

    fn fraction<K: Kind>(self, entry: &Entry<K>) -> f64 {
        let Some(wall) = entry else { return 0.0 };
        let offsets = [self.start, self.end].map(|point| wall.exact_offset(point).to_scaled());
        let [before, after] = in_proportion(offsets);
        before / (before * K::weight(self.end) - after)
    }
}

/// A lower bound on when the line enters a box, or `None` if it surely misses.
#[inline]
fn enters(start: [f64; 3], step: [f64; 3], [low, high]: Extent) -> Option<f64> {
    let (mut first, mut last) = (0.0_f64, f64::INFINITY);
    for axis in 0..3 {
        let [start, step, low, high] = [start, step, low, high].map(|values| raw::at(values, axis));
        if step == 0.0 {
            (low..=high).contains(&start).then_some(())?;
        } else {
            let (a, b) = ((low - start) / step, (high - start) / step);
            first = first.max(a.min(b) * (1.0 - SLACK) - f64::MIN_POSITIVE);
            last = last.min(a.max(b) * (1.0 + SLACK) + f64::MIN_POSITIVE);
        }
    }
    (first <= last).then_some(first)
}
