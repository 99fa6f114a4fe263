//! Rings of raw coordinates, and what exact fractions say about them.

use trueframe::prelude::*;
use trueframe::region::{FillRule, PolygonSet};

use super::exact::{Exact, dot, exact, root};

pub type Ring = Vec<[f64; 2]>;
pub type Spot = [Exact; 2];
pub type Polygons = PolygonSet<Unframed, Unitless>;

pub fn fill(rings: &[Ring], rule: FillRule) -> Polygons {
    let points = rings.iter().map(|ring| ring.iter().copied().map(point));
    Polygons::from_rings_with(points, rule).unwrap()
}

pub fn polygon(ring: &[[f64; 2]]) -> Polygons {
    fill(&[ring.to_vec()], FillRule::EvenOdd)
}

/// Counter-clockwise, from the lower left corner.
pub fn rectangle([left, bottom]: [f64; 2], [right, top]: [f64; 2]) -> Ring {
    vec![[left, bottom], [right, bottom], [right, top], [left, top]]
}

/// The rings of a set, each from its least vertex, in ascending order.
pub fn rings_of(set: &Polygons) -> Vec<Ring> {
    let mut rings = Vec::new();
    for ring in set.to_rings().unwrap() {
        let mut ring: Ring = ring.iter().map(|vertex| vertex.into_raw()).collect();
        let least = (0..ring.len()).min_by(|&i, &j| ring[i].partial_cmp(&ring[j]).unwrap());
        ring.rotate_left(least.unwrap());
        rings.push(ring);
    }
    rings.sort_by(|a, b| a.partial_cmp(b).unwrap());
    rings
}

/// The edges of a ring that have a length.
pub fn edges(ring: &[[f64; 2]]) -> impl Iterator<Item = [Spot; 2]> {
    (ring.iter().zip(ring.iter().cycle().skip(1)))
        .filter(|(a, b)| a != b)
        .map(|(a, b)| [a.map(exact), b.map(exact)])
}

pub fn minus(a: &Spot, b: &Spot) -> Spot {
    [&a[0] - &b[0], &a[1] - &b[1]]
}

pub fn cross(a: &Spot, b: &Spot) -> Exact {
    &a[0] * &b[1] - &a[1] * &b[0]
}

pub fn rounded(value: &Exact) -> f64 {
    value.to_f64().value()
}

/// The shoelace sum: positive for a counter-clockwise ring.
pub fn signed_area(ring: &[[f64; 2]]) -> Exact {
    edges(ring).fold(Exact::ZERO, |sum, [a, b]| sum + cross(&a, &b)) / exact(2.0)
}

/// How far along the first segment the second meets it, unless they are parallel or miss.
pub fn meeting([a, b]: &[Spot; 2], [c, d]: &[Spot; 2]) -> Option<Exact> {
    let (first, second, between) = (minus(b, a), minus(d, c), minus(c, a));
    let turn = cross(&first, &second);
    if turn.is_zero() {
        return None;
    }
    let [t, u] = [second, first].map(|along| cross(&between, &along) / &turn);
    let unit = Exact::ZERO..=Exact::ONE;
    (unit.contains(&t) && unit.contains(&u)).then_some(t)
}

pub fn lies_on([a, b]: &[Spot; 2], spot: &Spot) -> bool {
    let (to_a, to_b) = (minus(a, spot), minus(b, spot));
    cross(&to_a, &to_b).is_zero() && dot(&to_a, &to_b) <= Exact::ZERO
}

pub fn winding_count(edges: &[[Spot; 2]], spot: &Spot) -> i32 {
    let step = |[a, b]: &[Spot; 2]| {
        let is_left = || cross(&minus(b, a), &minus(spot, a)) > Exact::ZERO;
        match (a[1] <= spot[1], b[1] <= spot[1]) {
            (true, false) if is_left() => 1,
            (false, true) if !is_left() => -1,
            _ => 0,
        }
    };
    edges.iter().map(step).sum()
}

pub fn distance_to(edges: &[[Spot; 2]], probe: [f64; 2]) -> f64 {
    let squares = edges.iter().map(|[a, b]| {
        let (along, to) = (minus(b, a), minus(&probe.map(exact), a));
        let t = (dot(&to, &along) / dot(&along, &along)).clamp(Exact::ZERO, Exact::ONE);
        let gap = minus(&to, &along.map(|x| x * &t));
        dot(&gap, &gap)
    });
    rounded(&root(&squares.min().unwrap()))
}

/// The area of the points whose winding counts, one for each ring, pass `inside`.
///
/// No edges cross between the verticals through all vertices and crossings, so each such slab is a
/// stack of trapezoids.
pub fn exact_area(rings: &[Ring], inside: impl Fn(&[i32]) -> bool) -> Exact {
    let mut sloped = Vec::new();
    for (ring, vertices) in rings.iter().enumerate() {
        sloped.extend(edges(vertices).filter_map(|ends| Edge::new(ring, ends)));
    }
    sloped.sort_by(|a, b| a.ends[0][0].cmp(&b.ends[0][0]));

    let mut waiting = sloped.iter().peekable();
    let mut active = Vec::new();
    let mut counts = vec![0; rings.len()];
    let mut area = Exact::ZERO;
    for [left, right] in walls(&sloped).array_windows() {
        active.extend(std::iter::from_fn(|| {
            waiting.next_if(|edge| edge.ends[0][0] <= *left)
        }));
        active.retain(|edge| edge.ends[1][0] > *left);
        let middle = (left + right) / exact(2.0);
        let mut stack: Vec<_> = (active.iter())
            .map(|edge| (edge.height_at(&middle), edge))
            .collect();
        stack.sort_by(|a, b| a.0.cmp(&b.0));

        let (mut filled, mut was_inside) = (Exact::ZERO, false);
        for (height, edge) in stack {
            counts[edge.ring] += edge.winding;
            match (was_inside, inside(&counts)) {
                (false, true) => (filled, was_inside) = (filled - height, true),
                (true, false) => (filled, was_inside) = (filled + height, false),
                _ => {}
            }
        }
        area += filled * (right - left);
    }
    area
}

/// An edge that is not vertical, from left to right.
struct Edge {
    ends: [Spot; 2],
    slope: Exact,
    ring: usize,
    /// What crossing it upward adds to the ring's winding count.
    winding: i32,
}

impl Edge {
    fn new(ring: usize, mut ends: [Spot; 2]) -> Option<Self> {
        let [run, rise] = minus(&ends[1], &ends[0]);
        let winding = if run > Exact::ZERO { 1 } else { -1 };
        ends.sort();
        (!run.is_zero()).then(|| Self {
            ends,
            slope: rise / run,
            ring,
            winding,
        })
    }

    fn height_at(&self, x: &Exact) -> Exact {
        &self.ends[0][1] + &self.slope * (x - &self.ends[0][0])
    }
}

/// The x of every end and crossing, ascending. The edges are in order of their left ends.
fn walls(edges: &[Edge]) -> Vec<Exact> {
    let heights: Vec<_> = (edges.iter())
        .map(|edge| edge.ends.each_ref().map(|[_, y]| rounded(y)))
        .map(|[a, b]| (a.min(b), a.max(b)))
        .collect();
    let mut walls = Vec::new();
    for (i, edge) in edges.iter().enumerate() {
        let [[left, _], [right, _]] = &edge.ends;
        walls.extend([left.clone(), right.clone()]);
        let crossings = (i + 1..edges.len())
            .take_while(|&j| edges[j].ends[0][0] < *right)
            .filter(|&j| heights[j].0 <= heights[i].1 && heights[i].0 <= heights[j].1)
            .filter_map(|j| meeting(&edge.ends, &edges[j].ends));
        walls.extend(crossings.map(|t| left + t * (right - left)));
    }
    walls.sort();
    walls.dedup();
    walls
}
