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

#[test]
fn shapes_and_maps_compare_by_every_part() {
    fn tells_apart<X: approx::AbsDiffEq<Epsilon = f64> + std::fmt::Debug>(make: impl Fn(f64) -> X) {
        assert_abs_diff_eq!(make(0.0), make(0.01), epsilon = 0.05);
        assert_abs_diff_ne!(make(0.0), make(0.1), epsilon = 0.05);
    }
    let at = |z: f64| Map::point([0.0, 0.0, z]);
    let toward = |z: f64| Map::direction([1.0, 0.0, z]).unwrap();
    let sketch = |origin, x, y| SketchPlane::<Unframed, _, _>::new(origin, x, y).unwrap();
    let shear = |n: f64| Matrix::<3, 3, Map, Map>::from_rows([[1.0; 3], [1.0; 3], [1.0, n, 1.0]]);

    tells_apart(|n| Segment::new(at(n), at(1.0)).unwrap());
    tells_apart(|n| Segment::new(at(1.0), at(n)).unwrap());
    tells_apart(|n| Bounds::new(at(n), at(1.0)).unwrap());
    tells_apart(|n| Bounds::new(at(0.0), at(n)).unwrap());
    tells_apart(|n| Axis::through(at(n), toward(0.0)).unwrap());
    tells_apart(|n| Axis::through(at(0.0), toward(n)).unwrap());
    tells_apart(|n| Plane::through(at(n), toward(0.0)).unwrap());
    tells_apart(|n| Plane::through(at(0.0), toward(n)).unwrap());
    tells_apart(|n| trueframe::shape::Equator::from_pole(toward(n)));
    tells_apart(|n| sketch(at(n), toward(0.0), Direction3::Y));
    tells_apart(|n| sketch(at(0.0), toward(n), Direction3::Y));
    tells_apart(|n| sketch(at(0.0), Direction3::Y, toward(n)));
    tells_apart(|n| Rotation2::<Map, Map>::from_angle(radians(n)).unwrap());
    tells_apart(shear);
    tells_apart(|n| Affine::new(shear(n), at(0.0)));
    tells_apart(|n| Affine::new(shear(0.0), at(n)));
}
