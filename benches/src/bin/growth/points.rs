//! Hulls and clusters. On a circle, no point can be ruled out early.

use trueframe::points::{cluster, convex_hull};
use trueframe::prelude::*;
use trueframe_benches::{on_circle, scattered};

use crate::{cost, report};

frame!(Map);

fn points(raw: Vec<[f64; 2]>) -> Vec<Point2<Map>> {
    raw.into_iter().map(Point2::from_raw).collect()
}

pub fn run() {
    report("Hull, simulated points in a square", 1_000_000, |count| {
        let points = points(scattered(count, 1));
        cost(|| convex_hull(&points).unwrap())
    });
    report("Hull, simulated points on a circle", 1_000_000, |count| {
        let points = points(on_circle(count, 1));
        cost(|| convex_hull(&points).unwrap())
    });
    report("Cluster simulated points, 16 at most", 100_000, |count| {
        let points = points(scattered(count, 1));
        cost(|| cluster(&points, 16).unwrap())
    });
}
