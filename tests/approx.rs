//! The `approx` comparisons.
#![cfg(feature = "approx")]

use approx::{
    assert_abs_diff_eq, assert_abs_diff_ne, assert_relative_eq, assert_relative_ne, assert_ulps_eq,
    assert_ulps_ne,
};
use trueframe::prelude::*;

frame!(Map);

#[test]
fn every_component_must_be_near() {
    assert_abs_diff_eq!(point([1.0, 2.0]), point([1.0, 2.05]), epsilon = 0.1);
    assert_abs_diff_ne!(point([1.0, 2.0]), point([1.0, 2.2]), epsilon = 0.1);
    assert_relative_eq!(kilometers(1.0), meters(1001.0), max_relative = 0.01);
    assert_relative_ne!(kilometers(1.0), meters(1001.0));
    assert_ulps_eq!(vector([0.1 + 0.2]), vector([0.3]));
    assert_ulps_ne!(vector([f64::NAN]), vector([f64::NAN]));
}

#[test]
fn poses_compare_as_the_motions_that_they_are() {
    let turn =
        |angle| Rotation3::<Map, Map>::from_axis_angle(Direction3::Z, degrees(angle)).unwrap();
    let pose = |angle, x| Isometry3::new(turn(angle), Map::point([x, 0.0, 0.0]));

    assert_abs_diff_eq!(turn(10.0), turn(370.0), epsilon = 1e-14);
    assert_abs_diff_eq!(pose(10.0, 1.0), pose(370.0, 1.0), epsilon = 1e-14);
    assert_abs_diff_ne!(pose(10.0, 1.0), pose(11.0, 1.0), epsilon = 1e-3);
    assert_abs_diff_ne!(pose(10.0, 1.0), pose(10.0, 1.1), epsilon = 1e-3);
}
