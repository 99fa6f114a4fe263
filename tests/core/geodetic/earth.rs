//! Geodesics, UTM and gravity, against GeographicLib and 60-digit results.

use geographiclib_rs::{InverseGeodesic, PolygonArea, Winding};
use trueframe::Error;
use trueframe::geodetic::{
    Bearing, Ecef, Geodetic, Hemisphere, Latitude, Longitude, Utm, UtmGrid, ring_area,
};
use trueframe::prelude::*;

use crate::support::{Rng, all_close, close, for_all, read_json, read_table, uniform};

frame!(Map: Enu);
frame!(Field: Ned);

pub fn place(latitude: f64, longitude: f64) -> Geodetic {
    Geodetic::new(
        Latitude(degrees(latitude)),
        Longitude(degrees(longitude)),
        meters(0.0),
    )
    .unwrap()
}

fn apart(a: Geodetic, b: Geodetic) -> f64 {
    a.to_ecef().distance_to(b.to_ecef()).in_meters()
}

#[test]
#[ignore = "needs the data sets at TRUEFRAME_DATA"]
fn the_published_geodesics_agree_both_ways() {
    let (rows, mut worst) = (read_table("earth/geodesics.csv"), [0.0_f64; 3]);
    assert_eq!(rows.len(), 1200);
    for row in rows {
        let [
            lat1,
            lon1,
            lat2,
            lon2,
            first,
            last,
            distance,
            reduced,
            unique,
        ] = row.numbers(1);
        let (start, end) = (place(lat1, lon1), place(lat2, lon2));
        let route = start.geodesic_to(end);
        let miss = |found: Option<Quantity<Angle>>, expected| {
            (found.unwrap() - degrees(expected))
                .wrap_signed()
                .in_radians()
                .abs()
                * reduced.abs()
        };
        let errors = [
            (route.length().in_meters() - distance).abs(),
            if unique == 1.0 {
                miss(route.initial_bearing(), first).max(miss(route.final_bearing(), last))
            } else {
                0.0
            },
            apart(
                start
                    .travel(Bearing(degrees(first)), meters(distance))
                    .unwrap(),
                end,
            ),
        ];
        assert!(
            errors.iter().all(|&error| error < 30e-9),
            "{row:?}: {errors:?}"
        );
        worst = std::array::from_fn(|i| worst[i].max(errors[i]));
    }
    println!("worst distance, bearing and arrival: {worst:?} m");
}

/// Any place, but often on or beside the equator, a pole or a chosen meridian.
fn awkward(rng: &mut Rng, latitude: f64, longitude: f64) -> [f64; 2] {
    let mut nudge = || {
        if rng.u8(..4) == 0 {
            0.0
        } else {
            (2.0 * rng.f64() - 1.0) * 10_f64.powi(rng.i32(-16..3))
        }
    };
    [(latitude + nudge()).clamp(-90.0, 90.0), longitude + nudge()]
}

#[test]
fn law_every_route_agrees_with_geographiclib_and_leads_to_its_end() {
    let theirs = geographiclib_rs::Geodesic::wgs84();
    for_all(30_000, |rng| {
        let [latitude, longitude] = uniform(rng, 90.0);
        let latitude = [0.0, 90.0, -90.0, latitude, latitude, latitude][rng.usize(..6)];
        let [lat1, lon1] = awkward(rng, latitude, 2.0 * longitude);
        let (sign, around) = (
            if rng.bool() { 1.0 } else { -1.0 },
            [0.0, 180.0, 180.0, 179.4, 90.0][rng.usize(..5)],
        );
        let [lat2, lon2] = awkward(rng, sign * lat1, lon1 + around);

        let (start, end) = (place(lat1, lon1), place(lat2, lon2));
        let (route, expected): (_, f64) = (
            start.geodesic_to(end),
            theirs.inverse(lat1, lon1, lat2, lon2),
        );
        let arrival = route.initial_bearing().map_or(start, |bearing| {
            start.travel(Bearing(bearing), route.length()).unwrap()
        });
        let errors = [
            (route.length().in_meters() - expected).abs(),
            apart(arrival, end),
        ];
        assert!(
            errors.iter().all(|&error| error < 30e-9),
            "{lat1} {lon1} {lat2} {lon2}: {errors:?}"
        );
    });
}

#[test]
fn law_no_point_of_a_leg_is_nearer_than_its_distance() {
    for_all(100, |rng| {
        let size = 10_f64.powi(rng.i32(-3..2)) * 8.0;
        let [a, b, c] = [(); 3]
            .map(|()| uniform(rng, size))
            .map(|[north, east]| place(north, 179.0 + 2.0 * east));
        let leg = a.geodesic_to(b);
        let step = leg.length() / 49.5;
        let points: Vec<_> = leg.points(step).unwrap().collect();
        assert_eq!((points.len(), points[0], points[50]), (51, a, b));
        let sampled = points
            .iter()
            .map(|point| point.geodesic_to(c).length())
            .reduce(Quantity::min)
            .unwrap();
        assert!(
            leg.distance_to(c) <= sampled + nanometers(30.0) && leg.distance_to(c) > sampled - step
        );

        // Square to the leg at a known place.
        let (foot, aside) = (
            leg.point_at(leg.length() * 0.3).unwrap(),
            meters(size * 1e3),
        );
        let beside = foot
            .travel(
                Bearing(foot.geodesic_to(b).initial_bearing().unwrap() + degrees(90.0)),
                aside,
            )
            .unwrap();
        all_close(
            [leg.distance_to(beside), leg.coordinate_of(beside)].map(Quantity::in_meters),
            [aside, leg.length() * 0.3].map(Quantity::in_meters),
            1e-6,
        );
    });
    let leg = place(0.0, 0.0).geodesic_to(place(0.0, 1.0));
    assert_eq!(leg.point_at(kilometers(112.0)), Err(Error::BeyondEnd));
    assert!(matches!(
        leg.points(meters(0.0)),
        Err(Error::TooLarge { .. })
    ));
    assert_eq!(
        place(90.0, 0.0)
            .geodesic_to(place(90.0, 70.0))
            .initial_bearing(),
        None
    );
}

#[test]
fn the_map_keeps_distance_and_bearing_at_any_height() -> Result<(), Error> {
    let high = Geodetic::new(
        Latitude(degrees(47.0)),
        Longitude(degrees(8.0)),
        meters(3400.0),
    )?;
    let there = place(47.0, 8.0).travel(Bearing(degrees(210.0)), kilometers(50.0))?;
    let expected = [-25e3, -50e3 * 0.75_f64.sqrt()];
    all_close(high.on_map::<Map>(there).into_raw(), expected, 1e-7);
    all_close(
        high.on_map::<Field>(there).into_raw(),
        [expected[1], expected[0]],
        1e-7,
    );
    Ok(())
}

#[test]
#[ignore = "needs the data sets at TRUEFRAME_DATA"]
fn the_published_rings_have_their_areas() {
    let file = read_json("earth/areas.json");
    assert_eq!(file["polygons"].as_array().unwrap().len(), 12);
    for ring in file["polygons"].as_array().unwrap() {
        let corners = ring["lat_lon_deg"]
            .as_array()
            .unwrap()
            .iter()
            .map(|at| place(at[0].as_f64().unwrap(), at[1].as_f64().unwrap()));
        let expected = ring["area_m2"].as_f64().unwrap();
        let tolerance = if expected.abs() < 1e9 { 0.001 } else { 0.1 };
        close(
            ring_area(corners.clone()).in_square_meters(),
            expected,
            tolerance,
        );
        close(
            ring_area(corners.rev()).in_square_meters(),
            -expected,
            tolerance,
        );
    }
}

#[track_caller]
fn area_agrees_with_geographiclib(corners: [[f64; 2]; 3]) {
    let theirs = geographiclib_rs::Geodesic::wgs84();
    let mut polygon = PolygonArea::new(&theirs, Winding::CounterClockwise);
    for [north, east] in corners {
        polygon.add_point(north, east);
    }
    let (found, expected) = (
        ring_area(corners.map(|[north, east]| place(north, east))).in_square_meters(),
        polygon.compute(true).1,
    );
    // Half the Earth has either sign.
    assert!(
        (found - expected).abs() < 1.0
            || (expected.abs() > 2.55e14 && (found + expected).abs() < 1.0),
        "{corners:?}: {found}, not {expected}"
    );
}

#[test]
fn an_edge_that_just_misses_a_pole_or_joins_the_two_keeps_its_area() {
    area_agrees_with_geographiclib([[80.0, 0.0], [80.0, 179.999_999], [10.0, 90.0]]);
    area_agrees_with_geographiclib([[-89.9, 0.0], [89.9, 20.0], [10.0, 90.0]]);
}

#[test]
fn law_areas_agree_with_geographiclib() {
    for_all(2000, |rng| {
        // Multiples of 15° put corners on the poles and the equator, and edges over the poles.
        let corners = [(); 3].map(|()| {
            [
                15.0 * f64::from(rng.i8(-6..=6)),
                15.0 * f64::from(rng.i8(-12..=12)),
            ]
        });
        let is_ambiguous = |[a, b]: [f64; 2], [c, d]: [f64; 2]| {
            a == -c && ((b - d).abs() == 180.0 || a.abs() == 90.0)
        };
        if !(0..3).any(|i| is_ambiguous(corners[i], corners[(i + 1) % 3])) {
            area_agrees_with_geographiclib(corners);
        }
    });
}

#[test]
#[ignore = "needs the data sets at TRUEFRAME_DATA"]
fn the_published_utm_points_agree_both_ways() -> Result<(), Error> {
    let (rows, mut worst) = (read_table("earth/utm.csv"), 0.0_f64);
    assert_eq!(rows.len(), 501);
    for row in rows {
        let ([latitude, longitude, zone], [easting, northing, convergence, scale]) =
            (row.numbers(1), row.numbers(5));
        let (here, hemisphere) = (
            place(latitude, longitude),
            if row.0[4] == "N" {
                Hemisphere::North
            } else {
                Hemisphere::South
            },
        );
        let expected = Utm::new(
            zone as u8,
            hemisphere,
            UtmGrid::vector([easting, northing].map(meters)),
            meters(0.0),
        )?;
        let found = if row.0[0] == "forced_zone" {
            Utm::from_geodetic_in(here, zone as u8, hemisphere)?
        } else {
            Utm::from_geodetic(here)?
        };
        assert_eq!(found.hemisphere(), hemisphere);
        worst = worst
            .max(found.offset_to(expected)?.length().in_meters())
            .max(apart(expected.to_geodetic(), here));
        assert!(worst < 20e-9, "{row:?}: {worst}");
        all_close(
            [found.convergence().in_degrees(), found.scale()],
            [convergence, scale],
            1e-12,
        );
    }
    println!("worst UTM error: {worst} m");
    Ok(())
}

#[test]
fn zones_do_not_mix_and_the_grid_has_an_edge() -> Result<(), Error> {
    let [west, east, south] =
        [place(0.0, 5.9), place(0.0, 6.0), place(-0.001, 5.9)].map(Utm::from_geodetic);
    assert_eq!(
        west?.offset_to(east?),
        Err(Error::DifferentZones { zones: [31, 32] })
    );
    let step = west?.offset_to(south?)?;
    close(step.y().in_meters(), -110.7, 0.1);
    assert!(apart(west?.offset_by(step)?.to_geodetic(), place(-0.001, 5.9)) < 20e-9);
    for longitude in [30.0, 93.0, -177.0] {
        assert_eq!(
            Utm::from_geodetic_in(place(1.0, longitude), 31, Hemisphere::North),
            Err(Error::OffTheGrid)
        );
    }
    assert_eq!(
        [-80.001, -80.0, 84.0, 84.001].map(|north| Utm::from_geodetic(place(north, 3.0)).err()),
        [Some(Error::OffTheGrid), None, None, Some(Error::OffTheGrid)]
    );
    assert_eq!(
        Utm::from_geodetic_in(place(1.0, 1.0), 61, Hemisphere::North),
        Err(Error::NoSuchZone)
    );
    Ok(())
}

#[test]
#[ignore = "needs the data sets at TRUEFRAME_DATA"]
fn normal_gravity_agrees_up_to_100_km() -> Result<(), Error> {
    let rows = read_table("earth/gravity.csv");
    assert_eq!(rows.len(), 250);
    for row in rows {
        let [latitude, height, north, up] = row.numbers(0);
        let here = Geodetic::new(
            Latitude(degrees(latitude)),
            Longitude(degrees(77.0)),
            meters(height),
        )?;
        all_close(here.gravity::<Map>().into_raw(), [0.0, north, up], 1e-12);
        all_close(here.gravity::<Field>().into_raw(), [north, 0.0, -up], 1e-12);
    }
    Ok(())
}

/// A potential's gradient has no curl. Attraction has no divergence, and the centrifugal part has 2ω².
#[test]
fn law_gravity_keeps_poissons_equation_at_any_depth() {
    for_all(100, |rng| {
        let toward = Ecef::direction(uniform::<3>(rng, 1.0)).unwrap();
        let here = Point3::<Ecef>::ORIGIN + toward * meters(1e6 + 6e6 * rng.f64());
        let gravity = |step: Vector3<Ecef>| {
            let there = Geodetic::from_ecef(here + step).unwrap();
            there.local_frame::<Field>().apply(there.gravity::<Field>())
        };
        let [x, y, z] = [Direction3::X, Direction3::Y, Direction3::Z].map(|axis| {
            ((gravity(axis * meters(10.0)) - gravity(axis * meters(-10.0))) / 20.0).into_raw()
        });
        close(x[0] + y[1] + z[2], 2.0 * 7.292_115e-5_f64.powi(2), 2e-12);
        all_close([x[1], y[2], z[0]], [y[0], z[1], x[2]], 2e-12);
    });
}

#[test]
fn gravity_on_the_disc_between_the_foci_is_that_just_north_of_it() -> Result<(), Error> {
    let at = |latitude| {
        Geodetic::new(
            Latitude(degrees(latitude)),
            Longitude(degrees(0.0)),
            meters(-6.1e6),
        )
        .map(|place| place.gravity::<Field>().into_raw())
    };
    let (on, above) = (at(0.0)?, at(1e-3)?);
    all_close(on, above, 1e-3 * vector(above).length());
    Ok(())
}

#[test]
fn law_the_direction_of_a_place_is_the_way_that_height_grows() {
    for_all(50, |rng| {
        let [north, east] = [uniform::<1>(rng, 90.0)[0], uniform::<1>(rng, 180.0)[0]];
        let ground = place(north, east);
        let above = Geodetic::new(
            Latitude(degrees(north)),
            Longitude(degrees(east)),
            meters(1e6),
        );
        let climb = above.unwrap().to_ecef() - ground.to_ecef();
        all_close(
            ground.direction().into_raw(),
            (climb / 1e6).into_raw(),
            1e-14,
        );
    });
}

#[test]
fn law_the_earth_turns_about_its_axis() {
    for_all(50, |rng| {
        let [north, east] = uniform(rng, 90.0);
        let here = place(north, east);
        all_close(
            here.local_frame::<Field>()
                .apply(here.earth_rate::<Field>())
                .into_raw(),
            [0.0, 0.0, 7.292_115e-5],
            1e-19,
        );
    });
}
