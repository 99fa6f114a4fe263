//! Locating points in a simulated coast, and uniting two.

use geo::indexed::IntervalTreeMultiPolygon;
use geo::{Area, BooleanOps, Centroid, Contains, Coord, MultiPolygon, Polygon, unary_union};
use trueframe::prelude::*;
use trueframe::region::{Location, PolygonSet, Region};
use trueframe_benches::{coast, scattered};

use crate::contender::{Contender, OURS};
use crate::table::{Job, Table, Target};

frame!(Map);

const VERTICES: usize = 10_000;
/// Too many for the processor to learn their branches.
const QUERIES: usize = 20_000;

fn build(ring: &[[f64; 2]]) -> PolygonSet<Map> {
    PolygonSet::from_ring(ring.iter().copied().map(Point2::from_raw)).unwrap()
}

fn polygon(ring: &[[f64; 2]]) -> Polygon {
    Polygon::new(ring.to_vec().into(), Vec::new())
}

/// Both sides build their index beforehand.
fn locate(
    table: &mut Table,
    ring: &[[f64; 2]],
    queries: &[[f64; 2]],
    (name, target): (&str, Target),
) {
    let island = build(ring);
    let tree = IntervalTreeMultiPolygon::new(&polygon(ring).into());
    let ours = Contender::each::<QUERIES, _, _, _, _>(
        OURS,
        |index| Point2::from_raw(queries[index]),
        |query| island.locate(query).unwrap(),
        |location| [u8::from(location == Location::Inside)],
    );
    let geo = Contender::each::<QUERIES, _, _, _, _>(
        "geo interval tree",
        |index| Coord::from(queries[index]),
        |query| tree.contains(&query),
        |is_inside| [u8::from(is_inside)],
    );
    let job = Job {
        name,
        items: QUERIES,
        tolerance: 0.0,
        target,
    };
    table.race(job, [ours, geo]);
}

fn our_measures(union: PolygonSet<Map>) -> Vec<f64> {
    let [x, y] = union.centroid().unwrap().into_raw();
    vec![union.size().into_raw(), x, y]
}

fn geo_measures(union: MultiPolygon) -> Vec<f64> {
    let centroid = union.centroid().unwrap();
    vec![union.unsigned_area(), centroid.x(), centroid.y()]
}

fn unite(table: &mut Table, rings: [&[[f64; 2]]; 2]) {
    let ([first, second], polygons) = (rings.map(build), rings.map(polygon));
    let against_geo = |ours| {
        [
            ours,
            Contender::returning(
                "geo `union`",
                || polygons[0].union(&polygons[1]),
                geo_measures,
            ),
            Contender::returning("geo `unary_union`", || unary_union(&polygons), geo_measures),
        ]
    };
    let job = Job {
        name: "Union of two such coasts",
        items: 1,
        // geo snaps to a grid of 32-bit integers.
        tolerance: 1e-7,
        target: Target::Within(3.0),
    };
    let ours = Contender::returning(OURS, || first.union(&second).unwrap(), our_measures);
    table.race(job, against_geo(ours));

    // geo works on the rings themselves, while we build an index for each region.
    let job = Job {
        name: "The same, from rings to rings",
        ..job
    };
    let from_rings = || build(rings[0]).union(&build(rings[1]))?.to_rings();
    let measures = |rings: Result<Vec<Vec<Point2<Map>>>, trueframe::Error>| {
        our_measures(PolygonSet::from_rings(rings.unwrap()).unwrap())
    };
    table.race(
        job,
        against_geo(Contender::returning(OURS, from_rings, measures)),
    );
}

pub fn run(table: &mut Table) {
    let [first, second] = [1, 2].map(|seed| coast(VERTICES, seed));
    let anywhere = scattered::<2>(QUERIES, 3);
    locate(
        table,
        &first,
        &anywhere,
        ("`locate` in a 10,000-vertex coast", Target::Faster(10.0)),
    );
    let beside_vertex = |&[x, y]: &[f64; 2]| {
        first[(x.abs() * 1e9) as usize % VERTICES].map(|value| value + 1e-3 * y)
    };
    let near: Vec<[f64; 2]> = anywhere.iter().map(beside_vertex).collect();
    locate(
        table,
        &first,
        &near,
        ("The same, within an edge's length of it", Target::None),
    );
    unite(table, [&first, &second]);
}
