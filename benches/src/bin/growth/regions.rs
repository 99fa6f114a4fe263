//! Building and uniting polygons. A convex outline is the one that unbalances a naive tree.

use std::f64::consts::TAU;

use trueframe::prelude::*;
use trueframe::region::{Location, PolygonSet, Region};
use trueframe_benches::{coast, scattered};

use crate::{cost, report, report_per};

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

fn locate() {
    const QUERIES: usize = 100_000;
    let queries = scattered(QUERIES, 3).into_iter().map(Point2::from_raw);
    let queries: Vec<Point2<Map>> = queries.collect();
    let job = "Locate in a simulated coast, each of 100,000 queries";
    report_per(job, 10_000, QUERIES, |vertices| {
        let island = build(&coast(vertices, 1));
        let is_inside = |query: &&Point2<Map>| island.locate(**query) == Ok(Location::Inside);
        cost(|| queries.iter().filter(is_inside).count())
    });
}

/// On standard error. Each edge of this star crosses nearly all the others.
fn time_a_refusal() {
    let corners = regular(4001);
    let star = (0..4001).map(|step| Map::point(corners[step * 2000 % 4001].map(meters)));
    let refusing = cost(|| PolygonSet::from_ring(star.clone()).unwrap_err());
    eprintln!("Refusing 8 million crossings: {:.2} s", refusing.seconds);
}

pub fn run() {
    time_a_refusal();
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
    locate();
}
