//! WGS84 conversions, local frames and look angles.

use std::collections::HashMap;
use std::f64::consts::{FRAC_PI_2, PI, TAU};

use crate::support::{Rng, all_close, close, for_all, read_text, uniform};
use trueframe::Error;
use trueframe::geodetic::{Bearing, Ecef, Elevation, Geodetic, Latitude, Longitude, LookAngles};
use trueframe::prelude::*;

frame!(Field: Ned);
frame!(Map: Enu);

const A: f64 = 6_378_137.0;
const B: f64 = 6_356_752.314_245_179;
const NOT_FINITE: [f64; 3] = [f64::NAN, f64::INFINITY, f64::NEG_INFINITY];

fn try_place([latitude, longitude, height]: [f64; 3]) -> Result<Geodetic, Error> {
    Geodetic::new(
        Latitude(degrees(latitude)),
        Longitude(degrees(longitude)),
        meters(height),
    )
}

fn place(parts: [f64; 3]) -> Geodetic {
    try_place(parts).unwrap()
}

fn from_ecef(point: [f64; 3]) -> Geodetic {
    Geodetic::from_ecef(Point3::from_raw(point)).unwrap()
}

fn parts(place: Geodetic) -> [f64; 3] {
    [
        place.latitude().in_degrees(),
        place.longitude().in_degrees(),
        place.height().in_meters(),
    ]
}

fn look([bearing, elevation, range]: [f64; 3]) -> Result<LookAngles, Error> {
    LookAngles::new(
        Bearing(degrees(bearing)),
        Elevation(degrees(elevation)),
        meters(range),
    )
}

fn look_parts(look: LookAngles) -> [f64; 3] {
    [
        look.bearing().unwrap().in_degrees(),
        look.elevation().in_degrees(),
        look.range().in_meters(),
    ]
}

/// A place within 5,000 km of the surface, often near a pole, the equator or the antimeridian.
fn any_place(rng: &mut Rng) -> Geodetic {
    let [latitude, longitude, height] = uniform(rng, 1.0).map(|x| match rng.u8(0..8) {
        0 => x.signum() * (1.0 - x.abs().powi(30)),
        1 => x.powi(31),
        _ => x,
    });
    place([90.0 * latitude, 180.0 * longitude, 5e6 * height])
}

/// The distance between two nearby places, from the differences of their coordinates.
fn apart(a: Geodetic, b: Geodetic) -> f64 {
    let radius = A + a.height().in_meters();
    let north = (a.latitude() - b.latitude()).in_radians() * radius;
    let east =
        (a.longitude() - b.longitude()).wrap_signed().in_radians() * radius * a.latitude().cos();
    north
        .hypot(east)
        .hypot((a.height() - b.height()).in_meters())
}

struct Row(HashMap<String, String>);

impl Row {
    fn get(&self, names: [&str; 3]) -> [f64; 3] {
        names.map(|name| self.0[name].parse().unwrap())
    }
}

fn rows(file: &str, count: usize) -> Vec<Row> {
    let text = read_text(&format!("geodesy/{file}"));
    let mut reader = csv::Reader::from_reader(text.as_bytes());
    let rows: Vec<Row> = reader.deserialize().map(|row| Row(row.unwrap())).collect();
    assert_eq!(rows.len(), count);
    rows
}

const PLACE: [&str; 3] = ["lat_deg", "lon_deg", "h_m"];
const ORIGIN: [&str; 3] = ["lat0_deg", "lon0_deg", "h0_m"];
const XYZ: [&str; 3] = ["x_m", "y_m", "z_m"];
const ENU: [&str; 3] = ["east_m", "north_m", "up_m"];

#[test]
#[ignore = "needs the data sets at TRUEFRAME_DATA"]
fn gigs_5201_passes_both_ways() {
    for row in rows("gigs5201.csv", 54) {
        let published = place(row.get(PLACE));
        all_close(published.to_ecef().into_raw(), row.get(XYZ), 0.01);
        close(apart(from_ecef(row.get(XYZ)), published), 0.0, 0.01);
    }
}

#[test]
#[ignore = "needs the data sets at TRUEFRAME_DATA"]
fn published_earth_centred_points_agree() {
    for row in rows("ecef.csv", 5) {
        let (published, found) = (place(row.get(PLACE)), from_ecef(row.get(XYZ)));
        if row.0["source"].ends_with("inverse_only") {
            close(parts(found)[0], parts(published)[0], 0.0005);
            all_close(parts(found), parts(published), 0.005);
        } else {
            let tolerance = if row.0["source"] == "geographiclib" {
                0.01
            } else {
                0.001
            };
            all_close(published.to_ecef().into_raw(), row.get(XYZ), tolerance);
            close(apart(found, published), 0.0, tolerance);
        }
    }
}

#[test]
#[ignore = "needs the data sets at TRUEFRAME_DATA"]
fn published_local_coordinates_agree() {
    for row in rows("enu.csv", 2) {
        let (origin, target) = (place(row.get(ORIGIN)), place(row.get(PLACE)).to_ecef());
        let tolerance = if row.0["source"] == "iogp" {
            0.001
        } else {
            0.01
        };
        let [east, north, up] = row.get(ENU);
        let in_enu = origin.local_frame::<Map>().inverse().apply(target);
        let in_ned = origin.local_frame::<Field>().inverse().apply(target);
        all_close(in_enu.into_raw(), [east, north, up], tolerance);
        all_close(in_ned.into_raw(), [north, east, -up], tolerance);
    }
    for row in rows("enu_vector.csv", 1) {
        let [latitude, longitude, _] = row.get(["lat0_deg", "lon0_deg", "vx"]);
        let to_map = place([latitude, longitude, 0.0])
            .local_frame::<Map>()
            .inverse();
        let velocity = Ecef::vector(row.get(["vx", "vy", "vz"]).map(meters_per_second));
        all_close(
            to_map.apply(velocity).into_raw(),
            row.get(["ve", "vn", "vu"]),
            1e-14,
        );
    }
}

#[test]
#[ignore = "needs the data sets at TRUEFRAME_DATA"]
fn published_look_angles_agree() {
    for row in rows("aer.csv", 1) {
        let published = row.get(["az_deg", "el_deg", "range_m"]);
        let offset = look(published).unwrap().to_vector::<Map>();
        let target = place(row.get(ORIGIN))
            .local_frame()
            .apply(Point3::ORIGIN + offset);
        let found = LookAngles::from_vector(Map::vector(row.get(ENU).map(meters))).unwrap();
        all_close(offset.into_raw(), row.get(ENU), 1e-4);
        all_close(target.into_raw(), row.get(XYZ), 1e-5);
        all_close(look_parts(found), published, 1e-4);
    }
}

#[test]
fn round_trips_stay_within_20_nm_up_to_5000_km_from_the_surface() {
    let mut worst = 0.0_f64;
    for_all(300_000, |rng| {
        let start = any_place(rng);
        worst = worst.max(apart(start, Geodetic::from_ecef(start.to_ecef()).unwrap()));
        let point = start.to_ecef() + Vector3::from_raw(uniform(rng, 1.0));
        let back = Geodetic::from_ecef(point).unwrap().to_ecef();
        worst = worst.max(point.distance_to(back).in_meters());
    });
    println!("worst round trip: {:.1} nm", worst * 1e9);
    assert!(worst < 20e-9, "{worst:e} m");
}

#[test]
fn the_poles_are_exact() {
    for (sign, zero) in [(1.0, 0.0), (1.0, -0.0), (-1.0, 0.0), (-1.0, -0.0)] {
        for z in [1e-300, 1.0, 42_841.0, 5e5, 1e6, B, 2.0 * B] {
            let found = from_ecef([zero, zero, sign * z]);
            assert_eq!(found.latitude(), radians(sign * FRAC_PI_2));
            assert_eq!(found.longitude(), radians(0.0));
            close(found.height().in_meters(), z - B, 4e-9);
        }
        let pole = place([sign * 90.0, 123.0, 0.0]).to_ecef();
        all_close(pole.into_raw(), [0.0, 0.0, sign * B], 2e-9);
    }
}

#[test]
fn the_centre_is_below_the_north_pole() {
    all_close(parts(from_ecef([0.0; 3])), [90.0, 0.0, -B], 1e-9);
    all_close(parts(from_ecef([-0.0; 3])), [90.0, 0.0, -B], 1e-9);
    all_close(
        parts(from_ecef([0.0, 0.0, 1.0])),
        [90.0, 0.0, -6_356_751.314_245_179],
        1e-9,
    );
}

#[test]
fn longitude_wraps_and_the_antimeridian_is_east() {
    close(parts(place([0.0, 190.55, 0.0]))[1], -169.45, 1e-13);
    assert_eq!(place([10.0, -180.0, 0.0]), place([10.0, 180.0, 0.0]));
    for y in [0.0, -0.0, 1e-300, -1e-300] {
        assert_eq!(from_ecef([-A, y, 0.0]).longitude(), radians(PI));
    }
    let to_field = place([0.0, 179.9999, 0.0]).local_frame::<Field>().inverse();
    let across = to_field.apply(place([0.0, -179.9999, 0.0]).to_ecef());
    close(
        across.east().in_meters(),
        A * 0.0002_f64.to_radians().sin(),
        1e-8,
    );
}

#[test]
fn deep_inside_the_height_is_to_the_nearest_point_of_the_surface() {
    let surface: Vec<_> = (0..=2000)
        .map(|i| (f64::from(i) / 2000.0 * FRAC_PI_2).sin_cos())
        .collect();
    for_all(3000, |rng| {
        let limit = [1e-3, 5e4, 5e4, 8e5, 1.5e6][rng.usize(0..5)];
        let [x, y, z] = uniform(rng, limit);
        let z = z * [1.0, 1.0, 1e-9, 0.0][rng.usize(0..4)];
        let found = from_ecef([x, y, z]);
        let distances = surface
            .iter()
            .map(|(sin, cos)| (A * cos - x.hypot(y)).hypot(B * sin - z.abs()));
        assert!(-found.height().in_meters() <= distances.fold(f64::MAX, f64::min) + 1e-8);
        all_close(found.to_ecef().into_raw(), [x, y, z], 1e-8);
    });
}

#[test]
fn points_of_any_size_come_back() {
    for_all(20_000, |rng| {
        let size = 10_f64.powi(rng.i32(-320..308));
        let point = uniform(rng, size);
        all_close(
            from_ecef(point).to_ecef().into_raw(),
            point,
            1e-8 + 2e-15 * size,
        );
    });
    assert_eq!(
        parts(from_ecef([0.0, f64::MAX, 0.0])),
        [0.0, 90.0, f64::MAX]
    );
    assert_eq!(
        Geodetic::from_ecef(Point3::from_raw([f64::MAX; 3])),
        Err(Error::Overflow)
    );
    assert!(place([45.0, 45.0, f64::MAX]).to_ecef().is_finite());
}

#[test]
fn bad_parts_are_errors_that_name_the_cause() {
    for (bad, index) in NOT_FINITE
        .into_iter()
        .flat_map(|bad| [(bad, 0), (bad, 1), (bad, 2)])
    {
        let mut parts = [1.0; 3];
        parts[index] = bad;
        assert_eq!(try_place(parts), Err(Error::NotFinite));
        assert_eq!(look(parts), Err(Error::NotFinite));
        assert_eq!(
            Geodetic::from_ecef(Point3::from_raw(parts)),
            Err(Error::NotFinite)
        );
        assert_eq!(
            LookAngles::from_vector(Map::vector(parts.map(meters))),
            Err(Error::NotFinite)
        );
    }
    for angle in [90.000_000_000_001, -90.000_000_000_001, 360.0] {
        assert_eq!(try_place([angle, 0.0, 0.0]), Err(Error::LatitudeOutOfRange));
        assert_eq!(look([0.0, angle, 1.0]), Err(Error::ElevationOutOfRange));
    }
    assert_eq!(look([0.0, 0.0, -1e-300]), Err(Error::Negative));
    let all = |length| LookAngles::from_vector(Field::vector([meters(length); 3]));
    assert_eq!(all(0.0), Err(Error::ZeroLength));
    assert_eq!(all(f64::MAX), Err(Error::Overflow));
}

#[test]
fn local_axes_point_north_east_and_along_the_normal() {
    let check = |origin: Geodetic| {
        let (sin_lat, cos_lat) = origin.latitude().in_radians().sin_cos();
        let (sin_lon, cos_lon) = origin.longitude().in_radians().sin_cos();
        let north = [-sin_lat * cos_lon, -sin_lat * sin_lon, cos_lat];
        let east = [-sin_lon, cos_lon, 0.0];
        let up = [cos_lat * cos_lon, cos_lat * sin_lon, sin_lat];
        let (ned, enu) = (origin.local_frame::<Field>(), origin.local_frame::<Map>());
        all_close(ned.apply(Direction3::<Field>::X).to_array(), north, 2e-15);
        all_close(ned.apply(Direction3::<Field>::Y).to_array(), east, 2e-15);
        all_close(enu.apply(Direction3::<Map>::X).to_array(), east, 2e-15);
        all_close(enu.apply(Direction3::<Map>::Z).to_array(), up, 2e-15);
        assert_eq!(ned.origin(), origin.to_ecef());
    };
    for_all(2000, |rng| check(any_place(rng)));
    check(place([90.0, 30.0, 0.0]));
    check(place([-90.0, 180.0, 0.0]));
}

#[test]
fn bearings_run_clockwise_from_north_in_both_conventions() {
    for ([north, east, up], expected) in [
        ([2.0, 0.0, 0.0], [0.0, 0.0, 2.0]),
        ([0.0, 1.0, 1.0], [90.0, 45.0, 2_f64.sqrt()]),
        ([-1.0, -0.0, -1.0], [180.0, -45.0, 2_f64.sqrt()]),
        ([0.0, -3.0, 0.0], [270.0, 0.0, 3.0]),
    ] {
        let found = LookAngles::from_vector(Field::vector([north, east, -up].map(meters))).unwrap();
        assert_eq!(
            LookAngles::from_vector(Map::vector([east, north, up].map(meters))),
            Ok(found)
        );
        all_close(look_parts(found), expected, 1e-13);
        all_close(
            found.to_vector::<Field>().into_raw(),
            [north, east, -up],
            1e-15,
        );
        all_close(
            found.to_vector::<Map>().into_raw(),
            [east, north, up],
            1e-15,
        );
    }
    close(
        look_parts(look([-90.0, 0.0, 1.0]).unwrap())[0],
        270.0,
        1e-13,
    );
    let barely_west = LookAngles::from_vector(Field::vector([1.0, -1e-17, 0.0].map(meters)));
    assert!(barely_west.unwrap().bearing().unwrap() < radians(TAU));
}

#[test]
fn a_vertical_vector_has_no_bearing() {
    for up in [5.0_f64, -1e-310] {
        let vertical = Map::vector([0.0, -0.0, up].map(meters));
        let found = LookAngles::from_vector(vertical).unwrap();
        assert_eq!(found.bearing(), None);
        assert_eq!(found.elevation(), degrees(90.0 * up.signum()));
        assert_eq!(found.to_vector(), vertical);
    }
}

#[test]
fn look_angles_give_back_a_vector_of_any_size() {
    for_all(5000, |rng| {
        let size = 10_f64.powi(rng.i32(-300..300));
        let offset = uniform(rng, size);
        let found = LookAngles::from_vector(Map::vector(offset.map(meters))).unwrap();
        all_close(found.to_vector::<Map>().into_raw(), offset, 2e-15 * size);
    });
}
