//! The inverse and direct problems on WGS84, between places all over the Earth.

use geographiclib_rs::{DirectGeodesic, InverseGeodesic};
use trueframe::geodetic::{Bearing, Geodetic, Latitude, Longitude};
use trueframe::prelude::{degrees, meters};

use crate::contender::{Contender, OURS};
use crate::table::{Job, Table, Target};

const ROUTES: usize = 1024;
const PEER: &str = "geographiclib-rs";

fn place(latitude: f64, longitude: f64) -> Geodetic {
    Geodetic::new(
        Latitude(degrees(latitude)),
        Longitude(degrees(longitude)),
        meters(0.0),
    )
    .unwrap()
}

pub fn run(table: &mut Table) {
    let theirs = &geographiclib_rs::Geodesic::wgs84();
    let job = |name: &'static str, tolerance: f64| Job {
        name,
        items: ROUTES,
        tolerance,
        target: Target::Within(1.0),
    };
    let numbers = |index: usize| {
        let mut rng = fastrand::Rng::with_seed(index as u64);
        [89.0, 180.0, 89.0, 180.0].map(|limit| (2.0 * rng.f64() - 1.0) * limit)
    };
    for (name, share) in [
        ("Geodesic, inverse, anywhere", 1.0),
        ("Geodesic, inverse, within 30 km", 0.001),
    ] {
        let pair = |index: usize| {
            let [a, b, c, d] = numbers(index);
            [a, b, a + (c - a) * share, b + (d - b) * share]
        };
        let ours = |[a, b, c, d]: [f64; 4]| place(a, b).geodesic_to(place(c, d));
        let peer = |[a, b, c, d]: [f64; 4]| -> (f64, f64, f64, f64) { theirs.inverse(a, b, c, d) };
        table.race(
            job(name, 3e-8),
            [
                Contender::each::<ROUTES, _, _, f64, 1>(OURS, pair, ours, |route| {
                    [route.length().in_meters()]
                }),
                Contender::each::<ROUTES, _, _, f64, 1>(PEER, pair, peer, |(length, ..)| [length]),
            ],
        );
    }
    let ours = |[a, b, c, d]: [f64; 4]| {
        place(a, b)
            .travel(Bearing(degrees(d)), meters(c * 2e5))
            .unwrap()
    };
    let peer = |[a, b, c, d]: [f64; 4]| -> (f64, f64) { theirs.direct(a, b, d, c * 2e5) };
    table.race(
        job("Geodesic, direct", 1e-12),
        [
            Contender::each::<ROUTES, _, _, f64, 1>(OURS, numbers, ours, |end| {
                [end.latitude().in_degrees()]
            }),
            Contender::each::<ROUTES, _, _, f64, 1>(PEER, numbers, peer, |(latitude, _)| {
                [latitude]
            }),
        ],
    );
}
