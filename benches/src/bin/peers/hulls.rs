//! Convex hulls. Ours leaves its input alone, so geo's times include the copy that it reorders.

use geo::convex_hull::{graham_hull, quick_hull};
use geo::{Coord, LineString};
use trueframe::points::convex_hull;
use trueframe::prelude::*;
use trueframe_benches::{on_circle, scattered};

use crate::contender::{Contender, OURS, numbers};
use crate::table::{Job, Table, Target};

frame!(Map);

const POINTS: usize = 1_000_000;

/// In our form: from the least corner, which is not repeated.
fn corners(ring: LineString) -> Vec<f64> {
    let mut corners: Vec<[f64; 2]> = ring.0[1..].iter().map(|&corner| corner.into()).collect();
    let least = (0..corners.len()).min_by(|&a, &b| corners[a].partial_cmp(&corners[b]).unwrap());
    corners.rotate_left(least.unwrap());
    numbers(corners)
}

fn race(table: &mut Table, place: &str, target: Target, raw: &[[f64; 2]]) {
    let points: Vec<Point2<Map>> = raw.iter().copied().map(Point2::from_raw).collect();
    let coords: Vec<Coord> = raw.iter().copied().map(Coord::from).collect();
    let job = Job {
        name: &format!("Hull of a million points {place}"),
        items: 1,
        tolerance: 0.0,
        target,
    };
    let contenders = [
        Contender::returning(
            OURS,
            || convex_hull(&points).unwrap(),
            |hull| numbers(hull.into_iter().map(Point2::into_raw)),
        ),
        Contender::returning(
            "geo `quick_hull`",
            || quick_hull(&mut coords.clone()),
            corners,
        ),
        Contender::returning(
            "geo `graham_hull`",
            || graham_hull(&mut coords.clone(), false),
            corners,
        ),
    ];
    table.race(job, contenders);
}

pub fn run(table: &mut Table) {
    race(
        table,
        "in a square",
        Target::Faster(4.0),
        &scattered(POINTS, 1),
    );
    race(
        table,
        "on a circle",
        Target::Within(1.0),
        &on_circle(POINTS, 1),
    );
}
