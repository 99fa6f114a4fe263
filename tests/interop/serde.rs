//! Serde: valid values keep their bits, and others meet the constructors' checks.
#![cfg(all(feature = "serde", feature = "alloc"))]

use std::fmt::Debug;

use fastrand::Rng;
use serde::Serialize;
use serde::de::DeserializeOwned;
use trueframe::Error;
use trueframe::batch::PointCloud;
use trueframe::geodetic::{Bearing, Ecef, Elevation, Geodetic, Latitude, Longitude, LookAngles};
use trueframe::grid::{Grid, GridBox, GridView, MAX_CELLS, Placement};
use trueframe::motion::Inertia;
use trueframe::prelude::*;
use trueframe::scalar::Ieee;
use trueframe::shape::{GreatCircle, LimitAngle};
use trueframe::timeline::History;

frame!(Sketch);
frame!(Map: Enu);

/// Compares by `Debug`, which unlike `==` tells −0 from 0 and q from −q.
#[track_caller]
fn comes_back<X: Serialize + DeserializeOwned + Debug>(value: X) {
    let text: X = serde_json::from_str(&serde_json::to_string(&value).unwrap()).unwrap();
    let binary: X = postcard::from_bytes(&postcard::to_allocvec(&value).unwrap()).unwrap();
    assert_eq!(format!("{text:?}"), format!("{value:?}"));
    assert_eq!(format!("{binary:?}"), format!("{value:?}"));
}

#[track_caller]
fn refused<X: DeserializeOwned + Debug>(json: &str, reason: impl ToString) {
    let message = serde_json::from_str::<X>(json).unwrap_err().to_string();
    assert!(message.contains(&reason.to_string()), "{message}");
}

/// Mostly between −1 and 1; sometimes tiny, or a zero of either sign.
fn number<T: Ieee>(rng: &mut Rng) -> T {
    let scale = [1.0, 1.0, 1.0, 1.0, 1.0, 1e-4, 1e-20, 0.0][rng.usize(..8)];
    T::from((2.0 * rng.f64() - 1.0) * scale).unwrap()
}

fn numbers<const D: usize, T: Ieee>(rng: &mut Rng) -> [T; D] {
    [(); D].map(|()| number(rng))
}

/// Some are as far from length 1 as a direction can be.
fn direction<const D: usize, T: Ieee>(rng: &mut Rng) -> DirectionN<D, Map, T> {
    let unit = std::iter::repeat_with(|| Map::direction(numbers::<D, T>(rng)))
        .flatten()
        .next()
        .unwrap();
    let stretch = T::one() + T::epsilon() * T::from(rng.i8(-5..=5)).unwrap();
    DirectionN::try_from_raw((unit * stretch).into_raw()).unwrap()
}

fn geometry_comes_back<T: Ieee + Serialize + DeserializeOwned>(rng: &mut Rng) -> Result<(), Error> {
    let origin = Point3::<Map, Length, T>::from_raw(numbers(rng));
    let flat_origin = Point2::<Map, Length, T>::from_raw(numbers(rng));
    let [a, b, c] = [(); 3].map(|()| direction::<3, T>(rng));
    let flat = direction::<2, T>(rng);
    let [yaw, pitch, roll] = numbers::<3, T>(rng).map(|n| radians(n + n + n));

    comes_back((
        yaw,
        origin,
        a,
        flat,
        direction::<1, T>(rng),
        direction::<40, T>(rng),
    ));
    comes_back((
        flat.rotate_clockwise(),
        Direction2::<Map, T>::from_angle(yaw)?,
    ));

    let turn = Rotation2::<Map, Map, T>::from_angle(yaw)?;
    let other = Rotation2::between(flat, direction(rng));
    comes_back([
        turn,
        other,
        turn.then(other).inverse(),
        Rotation2::from_matrix(other.to_matrix())?,
    ]);
    comes_back(Isometry2::new(turn, flat_origin));

    let attitude = Rotation3::<Map, Map, T>::from_euler(YawPitchRoll { yaw, pitch, roll })?;
    let other = Rotation3::between(a, b);
    comes_back([
        attitude,
        other,
        attitude.then(other).inverse(),
        attitude.interpolate(other, number(rng))?,
        Rotation3::from_axis_angle(c, yaw)?,
        Rotation3::from_matrix(attitude.to_matrix())?,
        attitude.cast::<f32>()?.cast()?,
    ]);
    comes_back((attitude.apply(c), attitude.to_axis_angle()));

    let pose = Isometry3::new(attitude, origin);
    comes_back((pose, Affine3::from(pose), Matrix::from(attitude)));

    let (axis, plane) = (Axis3::through(origin, a)?, Plane3::through(origin, b)?);
    comes_back((
        axis,
        pose.apply(axis),
        plane,
        pose.apply(plane),
        plane.mirror(c),
    ));
    comes_back(Segment3::new(origin, pose.apply(origin))?);
    comes_back(pose.apply(Bounds3::new(origin, origin)?));

    let equator = GreatCircle::from_pole(a);
    comes_back((equator, equator.project(b), LimitAngle::<Map, T>::new(yaw)?));

    // A y axis that is kept, and one that is corrected.
    let across = equator.project(c);
    for lean in [0.0, 9e-4].map(|lean| T::from(lean).unwrap()) {
        let y = (across + a * (lean * number(rng))).direction()?;
        let sketch = SketchPlane::<Sketch, Map, Length, T>::new(origin, a, y)?;
        comes_back([sketch, pose.apply(sketch), pose.apply(pose.apply(sketch))]);
        comes_back(sketch.place(flat.assume_frame::<Sketch>()));
    }
    Ok(())
}

#[test]
fn geometry_comes_back_bit_for_bit() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..5000 {
        geometry_comes_back::<f32>(&mut rng).unwrap();
        geometry_comes_back::<f64>(&mut rng).unwrap();
    }
}

#[test]
fn places_and_looks_come_back_bit_for_bit() -> Result<(), Error> {
    let mut rng = Rng::with_seed(2);
    for _ in 0..20_000 {
        let [around, up, far] = numbers::<3, f64>(&mut rng);
        let (around, up, far) = (
            degrees(720.0 * around),
            degrees(90.0 * up),
            meters(1e6 * far),
        );
        let place = Geodetic::new(Latitude(up), Longitude(around), far)?;
        comes_back((place, place.direction(), place.local_frame::<Map>()));
        comes_back(LookAngles::new(Bearing(around), Elevation(up), far.abs())?);

        let point = Point3::<Ecef>::from_raw(numbers(&mut rng).map(|n: f64| n * 1e7));
        comes_back(Geodetic::from_ecef(point)?);
        comes_back(LookAngles::from_vector(point.to_vector().assume_frame::<Map>()).ok());
    }
    Ok(())
}

#[test]
fn every_finite_number_comes_back() {
    let mut rng = Rng::with_seed(3);
    comes_back(point([f64::MAX, f64::MIN_POSITIVE, 5e-324, -0.0]));
    comes_back(point([f32::MAX, f32::MIN_POSITIVE, 1e-45, -0.0]));
    for _ in 0..20_000 {
        comes_back(Some(meters(f64::from_bits(rng.u64(..)))).filter(|n| n.is_finite()));
        comes_back(Some(meters(f32::from_bits(rng.u32(..)))).filter(|n| n.is_finite()));
    }
}

#[test]
fn nan_survives_postcard_and_is_refused_from_json() {
    let lost = Map::point([f64::NAN, f64::INFINITY].map(meters));
    let back: Point2<Map> = postcard::from_bytes(&postcard::to_allocvec(&lost).unwrap()).unwrap();
    assert_eq!(
        back.into_raw().map(f64::to_bits),
        lost.into_raw().map(f64::to_bits)
    );

    assert_eq!(serde_json::to_string(&lost).unwrap(), "[null,null]");
    refused::<Point2<Map>>("[null,null]", "invalid type: null");
}

#[test]
fn nan_makes_no_direction_rotation_shape_or_place() {
    fn reads<X: DeserializeOwned>(numbers: impl Serialize) -> bool {
        postcard::from_bytes::<X>(&postcard::to_allocvec(&numbers).unwrap()).is_ok()
    }
    for n in [0.0, f64::NAN, f64::INFINITY] {
        let read = [
            reads::<Direction2<Map>>([1.0, n]),
            reads::<Rotation2<Map, Map>>([1.0, n]),
            reads::<Rotation3<Map, Map>>([1.0, 0.0, 0.0, n]),
            reads::<Segment2<Map>>([0.0, 0.0, 1.0, n]),
            reads::<Bounds2<Map>>([0.0, 0.0, 1.0, n]),
            reads::<Axis2<Map>>([n, 0.0, 1.0, 0.0]),
            reads::<Line2<Map>>([n, 0.0, 1.0, 0.0]),
            reads::<SketchPlane<Sketch, Map>>([n, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 1.0, 0.0]),
            reads::<Geodetic>([0.0, 0.0, n]),
            reads::<LookAngles>((Some(n), 0.0, 1.0)),
        ];
        assert_eq!(read, [n == 0.0; 10]);
    }
}

#[test]
fn recorded_numbers_are_corrected() {
    assert_eq!(
        serde_json::from_str(" [1.0001, 0]").ok(),
        Some(Direction2::<Map>::X)
    );
    assert_eq!(
        serde_json::from_str(r#"{"x": 0, "y": 0, "z": 0, "w": 0.9999}"#).ok(),
        Some(Rotation3::<Map, Map>::identity())
    );
}

#[test]
fn reading_makes_the_checks_of_the_constructors() {
    refused::<Direction2<Map>>("[3, 4]", Error::NotUnitLength);
    refused::<Direction2<Map>>("[0, 0]", Error::ZeroLength);
    refused::<Rotation2<Map, Map>>(r#"{"cos": 1, "sin": 1}"#, Error::NotUnitLength);
    refused::<Isometry3<Map, Map>>(
        r#"{"rotation": {"w": 2, "x": 0, "y": 0, "z": 0}, "origin": [0, 0, 0]}"#,
        Error::NotUnitLength,
    );
    refused::<LimitAngle<Map>>(r#"{"pole": [0, 2]}"#, Error::NotUnitLength);
    refused::<Bounds2<Map>>(
        r#"{"min": [0, 1], "max": [1, 0]}"#,
        Error::Reversed { axis: 1 },
    );
    refused::<SketchPlane<Sketch, Map>>(
        r#"{"origin": [0, 0, 0], "x": [1, 0, 0], "y": [0.6, 0.8, 0]}"#,
        Error::NotPerpendicular,
    );
    refused::<Geodetic>(
        r#"{"latitude": 48, "longitude": 11, "height": 0}"#,
        Error::LatitudeOutOfRange,
    );
    refused::<LookAngles>(
        r#"{"bearing": 0, "elevation": 2, "range": 1}"#,
        Error::ElevationOutOfRange,
    );
    refused::<LookAngles>(
        r#"{"bearing": 0, "elevation": 0, "range": -1}"#,
        Error::Negative,
    );
    refused::<LookAngles>(
        r#"{"bearing": null, "elevation": 1, "range": 1}"#,
        "straight up or down",
    );

    let cells = |row: i32| {
        format!(
            r#"{{"top_left": {{"row": {row}, "column": 0}}, "bottom_right": {{"row": 1, "column": 1}}}}"#
        )
    };
    refused::<GridBox>(&cells(2), Error::Reversed { axis: 0 });
    refused::<Placement<Map>>(
        &format!(
            r#"{{"bottom_left": [1, 1], "cell_size": 0, "cells": {}}}"#,
            cells(0)
        ),
        Error::CellTooSmall,
    );

    let grid = |size: u32| format!(r#"{{"height": {size}, "width": {size}, "values": [1]}}"#);
    refused::<Grid<u8>>(&grid(0), Error::Empty);
    refused::<Grid<u8>>(&grid(2), "expected 4 items, found 1");
    refused::<Grid<u8>>(&grid(u32::MAX), Error::TooLarge { limit: MAX_CELLS });
}

#[test]
fn arrays_have_their_exact_size() {
    refused::<Point3<Map>>("[1, 2]", "invalid length 2, expected an array of 3 items");
    refused::<Point3<Map>>("[1, 2, 3, 4]", "expected an array of 3 items, found more");
    refused::<Matrix<2, 2, Map, Map>>(r#"{"rows": [[1, 2], [3]]}"#, "invalid length 1");
    for surplus in ["null", "[]", "[4]", "[[]]", "[], []", "{}", "\"\""] {
        let text = format!("[1, 2, 3, {surplus}]");
        refused::<Point3<Map>>(&text, "found more");
        let value: serde_json::Value = serde_json::from_str(&text).unwrap();
        assert!(serde_json::from_value::<Point3<Map>>(value).is_err());
    }
    refused::<Matrix<1, 2, Map, Map>>(r#"{"rows": [[1, 2], [3, 4]]}"#, "found more");
}

#[test]
fn a_claimed_length_costs_no_memory() {
    let grid = postcard::to_allocvec(&(1_u64 << 14, 1_u64 << 14, 1_u64 << 28, [0.0; 4])).unwrap();
    let cloud = postcard::to_allocvec(&(u32::MAX, [0.0; 4])).unwrap();
    let used = allocation_counter::measure(|| {
        assert!(postcard::from_bytes::<Grid<f64>>(&grid).is_err());
        assert!(postcard::from_bytes::<PointCloud<2, f64, Map>>(&cloud).is_err());
    });
    assert!(used.bytes_max < 1000, "{used:?}");
}

#[test]
fn values_that_take_no_bytes_stop_at_the_limit() {
    let endless = postcard::to_allocvec(&(1_u64, 1_u64, usize::MAX)).unwrap();
    assert!(postcard::from_bytes::<Grid<()>>(&endless).is_err());
}

#[test]
fn a_view_is_stored_as_a_grid_and_a_cloud_as_its_points() {
    let view = GridView::from_slice(1, 2, &[true, false]).unwrap();
    let grid: Grid<bool> = serde_json::from_str(&serde_json::to_string(&view).unwrap()).unwrap();
    assert_eq!(grid.view(), view);

    let points = vec![Map::point([1.0_f32, 2.0].map(meters)); 3];
    let cloud: PointCloud<2, f32, Map> = points.iter().copied().collect();
    assert_eq!(
        postcard::to_allocvec(&cloud),
        postcard::to_allocvec(&points)
    );
    comes_back((cloud, PointCloud::<3, f64, Map>::new()));
}

#[test]
fn a_history_that_would_lose_a_sample_is_refused() {
    type Pair = History<f64, Sketch, 2>;
    let stored = |samples: &str| format!(r#"{{"longest_gap":9,"samples":[{samples}]}}"#);
    let full: Pair = serde_json::from_str(&stored("[1,0.5],[2,1.5]")).unwrap();
    assert_eq!(full.len(), 2);
    refused::<Pair>(
        &stored("[1,0.5],[2,1.5],[3,2.5]"),
        Error::TooLarge { limit: 2 },
    );
    refused::<Pair>(&stored("[1,0.5],[1,1.5]"), "the same instant");
}

#[test]
fn an_inertia_that_no_body_has_is_refused() {
    let stored = |mass: f64, about_z: f64| {
        format!(
            r#"{{"mass":{mass},"center_of_mass":[0,0,0],"tensor":{{"rows":[[1,0,0],[0,1,0],[0,0,{about_z}]]}}}}"#
        )
    };
    let plate: Inertia<Map> = serde_json::from_str(&stored(3.0, 2.0)).unwrap();
    assert_eq!(plate.mass(), kilograms(3.0));
    refused::<Inertia<Map>>(&stored(3.0, 2.5), Error::ImpossibleInertia);
    refused::<Inertia<Map>>(&stored(-3.0, 2.0), Error::Negative);
}
