//! The level plane, and its way into space.

use trueframe::prelude::*;
use trueframe::state::{constant, jacobian};

use crate::support::{all_close, close, for_all, uniform};

frame!(Base: Flu);
frame!(Map: Enu);
frame!(Body: Frd);
frame!(Field: Ned);

#[test]
fn law_an_extended_pose_moves_the_plane_as_before() {
    for_all(100, |rng| {
        let [angle, z, x, y] = uniform(rng, 4.0);
        let rotation = Rotation2::from_angle(radians(angle)).unwrap();
        let pose =
            Isometry2::<Base, Map>::new(rotation, Map::point(uniform::<2>(rng, 9.0).map(meters)));
        let point = Base::point([x, y].map(meters));
        all_close(
            pose.extend(meters(z))
                .apply(point.extend::<3>(meters(1.0)))
                .into_raw(),
            pose.apply(point).extend(meters(z + 1.0)).into_raw(),
            1e-13,
        );
    });
}

#[test]
fn an_extended_rotation_has_a_slope_at_a_half_turn_too() {
    for angle in [0.0, 70.0, 180.0] {
        let flat = Rotation2::<Body, Field>::from_angle(degrees(angle)).unwrap();
        let slope = jacobian(flat, |flat| Ok(flat.extend())).unwrap();
        all_close(slope.apply(radians(1.0)).into_raw(), [0.0, 0.0, 1.0], 1e-14);
        close(
            constant(flat)
                .extend()
                .cast::<f64>()
                .unwrap()
                .to_attitude()
                .heading
                .in_degrees(),
            angle,
            1e-12,
        );
    }
}

#[test]
fn the_named_directions_are_those_of_space() {
    macro_rules! check {
        ($frame:ident: $($name:ident)+) => {$(
            assert_eq!(Direction2::<$frame>::$name.to_vector(), Direction3::<$frame>::$name.truncate());
        )+};
    }
    check!(Map: NORTH SOUTH EAST WEST);
    check!(Field: NORTH SOUTH EAST WEST);
    check!(Base: FORWARD BACKWARD LEFT RIGHT);
    check!(Body: FORWARD BACKWARD LEFT RIGHT);

    // With no size named, it is still the direction in space.
    assert_eq!(DirectionN::<_, Map>::NORTH.into_raw().len(), 3);
}
