//! Finds the corners that lie along an edge, with a k-d tree.

use alloc::vec;
use alloc::vec::Vec;
use core::cmp::Ordering;

use super::Place;
use crate::Error;
use crate::error::require;
use crate::predicates::turn;
use crate::region::MAX_NODES;
use crate::region::bsp::{TOO_LARGE, Table, longest_axis, union};
use crate::vector::raw;

/// Boxes that all searches together may look at. An edge of an ordinary mesh takes under a hundred.
const MOST_STEPS: usize = 32 * MAX_NODES;

/// Lengths are measured at this scale, at which no difference overflows.
const SHRINK: f64 = 0.125;

/// The middle of a run of nodes is its root. It has the box of the whole run, and parts the rest.
#[derive(Clone, Copy)]
struct Node {
    corner: u32,
    place: Place,
    extent: [Place; 2],
}

pub struct Nearby {
    nodes: Vec<Node>,
    reach: f64,
    steps: usize,
}

impl Nearby {
    #[inline]
    pub fn new(places: &Table<Place>, corners: &[u32], reach: f64) -> Self {
        let node = |&corner: &u32| Node {
            corner,
            place: *places.at(corner),
            extent: [raw::scale(*places.at(corner), SHRINK); 2],
        };
        let mut nodes: Vec<Node> = corners.iter().map(node).collect();
        let mut runs = vec![nodes.as_mut_slice()];
        while let Some(run) = runs.pop() {
            let Some(extent @ [low, high]) = run.iter().map(|node| node.extent).reduce(union)
            else {
                continue;
            };
            let axis = longest_axis(raw::sub(high, low));
            let along = |node: &Node| raw::at(node.place, axis);
            let (below, root, above) =
                run.select_nth_unstable_by(run.len() / 2, |a, b| along(a).total_cmp(&along(b)));
            root.extent = extent;
            runs.extend([below, above]);
        }
        Self {
            nodes,
            reach,
            steps: 0,
        }
    }

    /// The corners between two ends and within reach of their line, in order from the first end.
    #[inline]
    pub fn along(&mut self, ends: [Place; 2]) -> Result<Vec<u32>, Error> {
        let edge = Segment::new(ends, self.reach);
        let (mut runs, mut found) = (vec![self.nodes.as_slice()], Vec::<&Node>::new());
        while let Some(run) = runs.pop() {
            let Some((below, [root, above @ ..])) = run.split_at_checked(run.len() / 2) else {
                continue;
            };
            self.steps += 1;
            require(self.steps <= MOST_STEPS, TOO_LARGE)?;
            if !edge.misses(root.extent) {
                found.extend(edge.passes(root.place).then_some(root));
                runs.extend([below, above]);
            }
        }
        found.sort_by(|a, b| edge.order(a.place, b.place));
        Ok(found.iter().map(|node| node.corner).collect())
    }
}

/// All but `ends` is shrunk.
struct Segment {
    ends: [Place; 2],
    middle: Place,
    half: Place,
    direction: Place,
    reach: f64,
}

impl Segment {
    #[inline]
    fn new(ends: [Place; 2], reach: f64) -> Self {
        let (middle, half) = middle_and_half(ends.map(|end| raw::scale(end, SHRINK)));
        Self {
            ends,
            middle,
            half,
            direction: raw::normalize(half).unwrap_or_default(),
            reach: reach * SHRINK,
        }
    }

    /// Whether an axis parts the edge from a box, by more than the reach and all rounding.
    #[inline]
    fn misses(&self, extent: [Place; 2]) -> bool {
        let (middle, half) = middle_and_half(extent);
        let size = raw::largest([middle, half, self.middle, self.half].map(raw::largest));
        let margin = self.reach + 32.0 * f64::EPSILON * size + f64::MIN_POSITIVE;
        let (gap, half @ [x, y, z]) = (raw::sub(middle, self.middle), half.map(|x| x + margin));
        let exceeds = |gaps: Place, limits: Place| {
            (gaps.iter().zip(limits)).any(|(gap, limit)| gap.abs() > limit)
        };
        let [u, v, w] = self.direction.map(f64::abs);
        exceeds(gap, raw::add(half, self.half.map(f64::abs)))
            || exceeds(
                raw::cross(gap, self.direction),
                [y * w + z * v, z * u + x * w, x * v + y * u],
            )
    }

    /// From the first end, which keeps the digits of a small part that is far from the origin.
    #[inline]
    fn offset(&self, place: Place) -> Place {
        let [start, _] = self.ends;
        raw::sub(raw::scale(place, SHRINK), raw::scale(start, SHRINK))
    }

    /// Exact for places on the line: where rounding ties, their coordinates tell.
    #[inline]
    fn order(&self, a: Place, b: Place) -> Ordering {
        let [start, end] = self.ends;
        let progress = |place: Place| raw::dot(self.offset(place), self.direction) + 0.0;
        let tie = match raw::lexicographic(start, end) {
            Ordering::Less => raw::lexicographic(a, b),
            _ => raw::lexicographic(b, a),
        };
        progress(a).total_cmp(&progress(b)).then(tie)
    }

    #[inline]
    fn passes(&self, place: Place) -> bool {
        let [start, end] = self.ends;
        let is_near = || raw::length(raw::cross(self.offset(place), self.direction)) <= self.reach;
        let is_in_line_seen_in = |axes: [usize; 2]| {
            let [a, b, c] = [start, end, place].map(|at| axes.map(|axis| raw::at(at, axis)));
            turn(a, b, c).is_eq()
        };
        self.order(start, place).is_lt()
            && self.order(place, end).is_lt()
            && ((self.reach > 0.0 && is_near())
                || [[0, 1], [1, 2], [2, 0]].into_iter().all(is_in_line_seen_in))
    }
}

#[inline]
fn middle_and_half([from, to]: [Place; 2]) -> (Place, Place) {
    let half = raw::scale(raw::sub(to, from), 0.5);
    (raw::add(from, half), half)
}
