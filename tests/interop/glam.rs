//! Conversions to and from `glam`, checked against glam's own results.
#![cfg(feature = "glam")]

use glam::{
    Affine3A, DAffine2, DAffine3, DMat2, DMat3, DQuat, DVec2, DVec3, EulerRot, Mat4, Quat, Vec3,
    Vec3A, Vec4,
};
use trueframe::Error;
use trueframe::prelude::*;

frame!(Body);
frame!(Map);

static_assertions::assert_not_impl_any!(Direction3<Map>: From<DVec3>);

#[test]
fn points_vectors_and_directions_come_back() {
    let place = Map::point([1.0_f32, 2.0, 3.0].map(kilometers));
    assert_eq!(Vec3::from(place), Vec3::new(1e3, 2e3, 3e3));
    assert_eq!(Point3::from(Vec3A::from(place)), place);

    let speed = Map::vector([1.0, 2.0].map(knots));
    assert_eq!(Vector2::from(DVec2::from(speed)), speed);

    let way = Map::direction([1.0, 2.0, 3.0]).unwrap();
    assert_eq!(Direction3::try_from(DVec3::from(way)), Ok(way));
}

#[test]
fn the_same_angles_make_the_same_motion() -> Result<(), Error> {
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..1000 {
        let [a, b, c, x, y, z] = [(); 6].map(|()| 6.0 * rng.f64() - 3.0);
        let [yaw, pitch, roll] = [a, b, c].map(radians);
        let ours = Rotation3::<Body, Map>::from_euler(YawPitchRoll { yaw, pitch, roll })?;
        let theirs = DQuat::from_euler(EulerRot::ZYX, a, b, c);

        assert!(DQuat::from(ours).abs_diff_eq(theirs, 1e-14));
        assert!(DMat3::from(ours).abs_diff_eq(DMat3::from_quat(theirs), 1e-14));
        assert!(ours.angle_to(DMat3::from_quat(theirs).try_into()?) < radians(1e-14));
        assert_eq!(DQuat::from(ours).try_into(), Ok(ours));

        let (shift, at) = (DVec3::new(x, y, z), DVec3::new(z, x, a));
        let pose = Isometry3::<Body, Map>::new(ours, shift.into());
        let map = DAffine3::from_rotation_translation(theirs, shift);
        assert!(DAffine3::from(pose).abs_diff_eq(map, 1e-14));
        for pose in [pose, map.try_into()?] {
            let moved = pose.apply(Point3::<Body>::from(at));
            assert!(DVec3::from(moved).abs_diff_eq(map.transform_point3(at), 1e-13));
        }

        let narrow = pose.cast::<f32>()?;
        assert!(Affine3A::from(narrow).abs_diff_eq(map.as_affine3a(), 1e-5));
        assert_eq!(
            Quat::from(narrow.rotation()).try_into(),
            Ok(narrow.rotation())
        );

        let turn = Rotation2::<Body, Map>::from_angle(yaw)?;
        assert!(DMat2::from(turn).abs_diff_eq(DMat2::from_angle(a), 1e-15));
    }
    Ok(())
}

#[test]
fn matrices_and_affine_maps_act_alike_and_come_back() {
    let theirs = Mat4::from_cols_array(&std::array::from_fn(|i| i as f32));
    let ours = Matrix::<4, 4, Body, Map, Unitless, f32>::from(theirs);
    let moved = ours.apply(Body::vector([1.0_f32, 2.0, 3.0, 4.0]));
    assert_eq!(Vec4::from(moved), theirs * Vec4::new(1.0, 2.0, 3.0, 4.0));
    assert_eq!(Mat4::from(ours), theirs);

    let theirs = DAffine2::from_cols_array(&[1.0, 2.0, 3.0, 4.0, 5.0, 6.0]);
    let ours = Affine2::<Body, Map>::from(theirs);
    let moved = ours.apply(Body::point([7.0, 8.0].map(meters)));
    assert_eq!(
        DVec2::from(moved),
        theirs.transform_point2(DVec2::new(7.0, 8.0))
    );
    assert_eq!(DAffine2::from(ours), theirs);
}

#[test]
fn unit_values_are_checked() {
    assert_eq!(
        Direction3::<Map>::try_from(DVec3::ONE),
        Err(Error::NotUnitLength)
    );
    assert_eq!(
        Rotation3::<Body, Map>::try_from(DQuat::NAN),
        Err(Error::NotFinite)
    );
    assert_eq!(
        Rotation3::<Body, Map>::try_from(-DMat3::IDENTITY),
        Err(Error::Reflection)
    );
    let scaled = DAffine3::from_scale(DVec3::splat(2.0));
    assert_eq!(
        Isometry3::<Body, Map>::try_from(scaled),
        Err(Error::NotARotation)
    );
}
