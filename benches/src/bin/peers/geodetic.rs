//! WGS84 to Earth-centred coordinates and back, at heights where sguaba's fast form holds.

use std::f64::consts::PI;

use sguaba::Coordinate;
use sguaba::systems::{Ecef, Wgs84};
use trueframe::geodetic::{Geodetic, Latitude, Longitude};
use trueframe::prelude::{Point3, meters, radians};
use trueframe_benches::scattered;
use uom::si::angle::radian;
use uom::si::f64::{Angle, Length};
use uom::si::length::meter;

use crate::contender::{Contender, OURS};
use crate::table::{Job, Table, Target};

const PLACES: usize = 4096;
const EARTH_RADIUS: f64 = 6.371e6;

fn our_place([latitude, longitude, height]: [f64; 3]) -> Geodetic {
    let (latitude, longitude) = (Latitude(radians(latitude)), Longitude(radians(longitude)));
    Geodetic::new(latitude, longitude, meters(height)).unwrap()
}

fn their_place([latitude, longitude, height]: [f64; 3]) -> Wgs84 {
    Wgs84::builder()
        .latitude(Angle::new::<radian>(latitude))
        .unwrap()
        .longitude(Angle::new::<radian>(longitude))
        .altitude(Length::new::<meter>(height))
        .build()
}

/// Angles as arcs on the ground, so that one tolerance serves all three.
fn in_meters(latitude: f64, longitude: f64, height: f64) -> [f64; 3] {
    [latitude * EARTH_RADIUS, longitude * EARTH_RADIUS, height]
}

pub fn run(table: &mut Table) {
    let spread = |[a, b, c]: [f64; 3]| [a.asin(), PI * b, 6000.0 + 6400.0 * c];
    let places: Vec<[f64; 3]> = scattered(PLACES, 1).into_iter().map(spread).collect();

    let job = Job {
        name: "Geodetic to Earth-centred",
        items: PLACES,
        tolerance: 1e-6,
        target: Target::Within(1.0),
    };
    let ours = Contender::each::<PLACES, _, _, _, _>(
        OURS,
        |index| our_place(places[index]),
        Geodetic::to_ecef,
        Point3::into_raw,
    );
    let sguaba = Contender::each::<PLACES, _, _, _, _>(
        "sguaba",
        |index| their_place(places[index]),
        |place| Coordinate::<Ecef>::from_wgs84(&place),
        |point| point.to_cartesian().map(|length| length.value),
    );
    table.race(job, [ours, sguaba]);

    let job = Job {
        name: "Earth-centred to geodetic",
        ..job
    };
    let ours = Contender::each::<PLACES, _, _, _, _>(
        OURS,
        |index| our_place(places[index]).to_ecef(),
        |point| Geodetic::from_ecef(point).unwrap(),
        |at| {
            let [latitude, longitude] = [at.latitude(), at.longitude()].map(|a| a.into_raw());
            in_meters(latitude, longitude, at.height().into_raw())
        },
    );
    let sguaba = |name: &'static str, convert: fn(&Coordinate<Ecef>) -> Wgs84| {
        Contender::each::<PLACES, _, _, _, _>(
            name,
            |index| Coordinate::from_wgs84(&their_place(places[index])),
            move |point| convert(&point),
            |at| {
                in_meters(
                    at.latitude().value,
                    at.longitude().value,
                    at.altitude().value,
                )
            },
        )
    };
    let fast = sguaba("sguaba `to_wgs84_fast`", Coordinate::to_wgs84_fast);
    let extended = sguaba("sguaba `to_wgs84_extended`", Coordinate::to_wgs84_extended);
    table.race(job, [ours, fast, extended]);
}
