//! The exact turn of three points, where rounded arithmetic decides it and where it cannot.

use robust::Coord;
use trueframe::predicates::orient2d;
use trueframe::prelude::*;
use trueframe_benches::scattered;

use crate::contender::{Contender, OURS};
use crate::table::{Job, Table, Target};

frame!(Map);

/// They fit in the second-level cache, and the processor learns every branch that they take.
const FEW: usize = 8192;
/// Too many to learn, as fresh data is.
const MANY: usize = 65_536;

type Triple = [[f64; 2]; 3];

fn random([a, b, c, d, e, f]: [f64; 6]) -> Triple {
    [[a, b], [c, d], [e, f]]
}

/// On a line but for rounding.
fn nearly_collinear([a, b, c, d, along, _]: [f64; 6]) -> Triple {
    [[a, b], [c, d], [a + along * (c - a), b + along * (d - b)]]
}

/// On a line of a grid, so that the differences are exact.
fn collinear_on_grid(raw: [f64; 6]) -> Triple {
    let [x, y, right, up, near, far] = raw.map(|value| (1000.0 * value).round());
    [0.0, near, far].map(|steps| [x + steps * right, y + steps * up])
}

/// On y = 2x at mixed scales, so that even the differences are rounded.
fn collinear_at_mixed_scales([a, b, c, ..]: [f64; 6]) -> Triple {
    [a / 7.0, b * 37.0, c * 1001.0].map(|x| [x, 2.0 * x])
}

fn race<const TRIPLES: usize>(
    table: &mut Table,
    kind: &str,
    target: Target,
    make: fn([f64; 6]) -> Triple,
) {
    let triples: Vec<Triple> = scattered(TRIPLES, 1).into_iter().map(make).collect();
    let ours = Contender::each::<TRIPLES, _, _, _, _>(
        OURS,
        |index| triples[index].map(Point2::<Map>::from_raw),
        |[a, b, c]| orient2d(a, b, c).unwrap(),
        |turn| [turn as i8],
    );
    // Its time leaves out taking the sign.
    let robust = Contender::each::<TRIPLES, _, _, _, _>(
        "robust",
        |index| triples[index].map(|[x, y]| Coord { x, y }),
        |[a, b, c]| robust::orient2d(a, b, c),
        |area| [i8::from(area > 0.0) - i8::from(area < 0.0)],
    );
    let job = Job {
        name: &format!("`orient2d`, {kind}"),
        items: TRIPLES,
        tolerance: 0.0,
        target,
    };
    table.race(job, [ours, robust]);
}

pub fn run(table: &mut Table) {
    let no_slower = Target::Within(1.0);
    race::<MANY>(table, "random", Target::Faster(3.0), random);
    race::<FEW>(table, "random, few enough to learn", Target::None, random);
    race::<FEW>(table, "nearly collinear", no_slower, nearly_collinear);
    race::<FEW>(table, "collinear on a grid", no_slower, collinear_on_grid);
    race::<FEW>(
        table,
        "collinear at mixed scales",
        no_slower,
        collinear_at_mixed_scales,
    );
}
