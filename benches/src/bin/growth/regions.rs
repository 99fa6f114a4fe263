//! Building and uniting polygons. A convex outline is the one that unbalances a naive tree.

use std::f64::consts::TAU;

use trueframe::prelude::*;
use trueframe::region::{PolygonSet, Region};
use trueframe_benches::coast;

use crate::{cost, report};

frame!(Map);

fn build(ring: &[[f64; 2]]) -> PolygonSet<Map> {
    PolygonSet::from_ring(ring.iter().map(|vertex| Map::point(vertex.map(meters)))).unwrap()
}

fn regular(vertices: usize) -> Vec<[f64; 2]> {
    let angles = (0..vertices).map(|vertex| TAU * vertex as f64 / vertices as f64);
    angles.map(|angle| [angle.cos(), angle.sin()]).collect()
}

/// A row, and the tree's depths on standard error, where they stay out of the table.
fn row<Input>(job: &str, prepare: fn(usize) -> Input, make: fn(&Input) -> PolygonSet<Map>) {
    report(job, 10_000, |vertices| {
        let input = prepare(vertices);
        eprintln!(
            "{job}: depth {} at {vertices} vertices",
            make(&input).depth()
        );
        cost(|| make(&input))
    });
}

pub fn run() {
    row(
        "Build a polygon, simulated coast",
        |vertices| coast(vertices, 1),
        |ring| build(ring),
    );
    row(
        "Unite two polygons, simulated coasts",
        |vertices| [1, 2].map(|seed| build(&coast(vertices, seed))),
        |[first, second]| first.union(second).unwrap(),
    );
    row("Build a polygon, regular", regular, |ring| build(ring));
}
