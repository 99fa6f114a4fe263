//! Conversions to and from `nalgebra`, checked against nalgebra's own results.
#![cfg(all(feature = "nalgebra", feature = "std"))]

use nalgebra as na;
use static_assertions::assert_not_impl_any;
use trueframe::Error;
use trueframe::prelude::*;

frame!(Body);
frame!(Map);

assert_not_impl_any!(Point3<Map>: From<na::Vector3<f64>>, Into<na::Vector3<f64>>);
assert_not_impl_any!(Vector3<Map>: From<na::Point3<f64>>, Into<na::Point3<f64>>);
assert_not_impl_any!(Direction3<Map>: From<na::Vector3<f64>>, From<na::UnitVector3<f64>>);

#[test]
fn points_vectors_and_directions_come_back() {
    let place = Map::point([1.0, 2.0, 3.0].map(kilometers));
    assert_eq!(na::Point3::from(place), na::Point3::new(1e3, 2e3, 3e3));
    assert_eq!(Point3::<Map>::from(na::Point3::from(place)), place);

    let step = Map::vector([1, 2, 3, 4, 5]);
    assert_eq!(na::Vector5::from(step), na::Vector5::new(1, 2, 3, 4, 5));
    assert_eq!(VectorN::from(na::Vector5::from(step)), step);

    let way = Map::direction([1.0_f32, 2.0]).unwrap();
    assert_eq!(Direction2::try_from(na::UnitVector2::from(way)), Ok(way));
}

#[test]
fn the_same_angles_make_the_same_motion() -> Result<(), Error> {
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..1000 {
        let [a, b, c, x, y, z] = [(); 6].map(|()| 6.0 * rng.f64() - 3.0);
        let [yaw, pitch, roll] = [a, b, c].map(radians);
        let ours = Rotation3::<Body, Map>::from_euler(YawPitchRoll { yaw, pitch, roll })?;
        let theirs = na::UnitQuaternion::from_euler_angles(c, b, a);
        let matrix = na::Rotation3::from_euler_angles(c, b, a);

        assert!(ours.angle_to(theirs.try_into()?) < radians(1e-14));
        assert!(ours.angle_to(matrix.try_into()?) < radians(1e-14));
        assert!((na::Rotation3::from(ours).matrix() - matrix.matrix()).norm() < 1e-14);

        let pose = Isometry3::new(ours, Map::point([x, y, z].map(meters)));
        let at = na::Point3::new(z, x, a);
        let expected = na::Isometry3::from_parts([x, y, z].into(), theirs) * at;
        let moved = [
            pose.apply(Point3::<Body>::from(at)).into(),
            na::Isometry3::from(pose) * at,
            na::IsometryMatrix3::from(pose) * at,
        ];
        assert!(moved.iter().all(|moved| (moved - expected).norm() < 1e-13));
        assert_eq!(na::Isometry3::from(pose).try_into(), Ok(pose));

        let flat =
            Isometry2::<Body, Map>::new(Rotation2::from_angle(yaw)?, Point2::from_raw([x, y]));
        let expected = na::Isometry2::new([x, y].into(), a).to_homogeneous();
        assert!((na::Isometry2::from(flat).to_homogeneous() - expected).norm() < 1e-14);
        assert_eq!(na::Isometry2::from(flat).try_into(), Ok(flat));
    }
    Ok(())
}

#[test]
fn matrices_and_affine_maps_act_alike_and_come_back() {
    let theirs = na::Matrix2x3::new(1.0, 2.0, 3.0, 4.0, 5.0, 6.0);
    let ours = Matrix::<2, 3, Body, Map>::from(theirs);
    assert_eq!(ours.into_raw(), [[1.0, 2.0, 3.0], [4.0, 5.0, 6.0]]);
    assert_eq!(na::Matrix2x3::from(ours), theirs);

    let homogeneous = na::Matrix3::new(1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 0.0, 0.0, 1.0);
    let theirs = na::Affine2::from_matrix_unchecked(homogeneous);
    let ours = Affine2::<Body, Map>::from(theirs);
    let moved = ours.apply(Body::point([7.0, 8.0].map(meters)));
    assert_eq!(na::Point2::from(moved), theirs * na::Point2::new(7.0, 8.0));
    assert_eq!(na::Affine2::from(ours), theirs);
}

#[test]
fn unit_values_are_checked() {
    let long = na::Unit::new_unchecked(na::Vector2::new(3.0, 4.0));
    assert_eq!(Direction2::<Map>::try_from(long), Err(Error::NotUnitLength));
    let lost = na::UnitComplex::new(f64::NAN);
    assert_eq!(
        Rotation2::<Body, Map>::try_from(lost),
        Err(Error::NotFinite)
    );
    let mirror = na::Rotation3::from_matrix_unchecked(-na::Matrix3::identity());
    assert_eq!(
        Rotation3::<Body, Map>::try_from(mirror),
        Err(Error::Reflection)
    );

    let zero = na::Unit::new_unchecked(na::Quaternion::new(0.0, 0.0, 0.0, 0.0));
    let pose = na::Isometry3::from_parts([0.0; 3].into(), zero);
    assert_eq!(
        Isometry3::<Body, Map>::try_from(pose),
        Err(Error::ZeroLength)
    );
}
