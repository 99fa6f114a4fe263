//! Attitudes and mountings in every convention, and rotations chained with isometries.

use trueframe::Error;
use trueframe::frame::{BodyFixed, EarthFixed};
use trueframe::prelude::*;

use crate::support::{all_close, close, for_all, uniform};

frame!(Field: Ned);
frame!(Map: Enu);
frame!(Body: Frd);
frame!(Base: Flu);
frame!(Lens: Camera);

/// The nose and the right wing, along north, east and down, by the textbook's direction cosines.
fn nose_and_wing(angles: [f64; 3]) -> [[f64; 3]; 2] {
    let [(sy, cy), (sp, cp), (sr, cr)] = angles.map(|angle| angle.to_radians().sin_cos());
    [
        [cp * cy, cp * sy, -sp],
        [sr * sp * cy - cr * sy, sr * sp * sy + cr * cy, sr * cp],
    ]
}

#[test]
fn an_attitude_means_the_same_in_every_convention() {
    fn law<B: Frame<Convention: BodyFixed>, W: Frame<Convention: EarthFixed>>() {
        for_all(200, |rng| {
            let [heading, pitch, roll] = uniform(rng, 1.0);
            let angles = [
                if rng.bool() {
                    0.0
                } else {
                    180.0 + heading * 180.0
                },
                pitch * 60.0,
                roll * 180.0,
            ];
            let [heading, pitch, roll] = angles.map(degrees);
            let turn = Rotation3::<B, W>::from_attitude(Attitude {
                heading,
                pitch,
                roll,
            })
            .unwrap();
            for (axis, expected) in [Direction3::<B>::FORWARD, Direction3::RIGHT]
                .into_iter()
                .zip(nose_and_wing(angles))
            {
                let axis = turn.apply(axis);
                all_close([axis.north(), axis.east(), axis.down()], expected, 4e-15);
            }
            let back = turn.to_attitude();
            all_close(
                [back.heading, back.pitch, back.roll].map(Quantity::in_degrees),
                angles,
                1e-12,
            );
        });
    }
    law::<Body, Field>();
    law::<Body, Map>();
    law::<Base, Field>();
    law::<Base, Map>();
    law::<Lens, Field>();
    law::<Lens, Map>();
}

#[test]
fn a_mounting_means_the_same_in_every_convention() {
    fn law<A: Frame<Convention: BodyFixed>, B: Frame<Convention: BodyFixed>>() {
        for_all(200, |rng| {
            let [pan, tilt, roll] = uniform(rng, 180.0);
            let angles = if rng.bool() {
                [pan, tilt / 3.0, roll]
            } else {
                [pan, 90.0_f64.copysign(tilt), 0.0]
            };
            let [pan, tilt, roll] = angles.map(degrees);
            let turn = Rotation3::<A, B>::from_mounting(Mounting { pan, tilt, roll }).unwrap();
            for (axis, expected) in [Direction3::<A>::FORWARD, Direction3::RIGHT]
                .into_iter()
                .zip(nose_and_wing(angles))
            {
                let axis = turn.apply(axis);
                all_close([axis.forward(), axis.right(), axis.down()], expected, 4e-15);
            }
            let back = turn.to_mounting();
            all_close(
                [back.pan, back.tilt, back.roll].map(Quantity::in_degrees),
                angles,
                1e-12,
            );
        });
    }
    law::<Lens, Body>();
    law::<Lens, Base>();
    law::<Lens, Lens>();
    law::<Base, Body>();
    law::<Body, Lens>();
}

#[test]
fn angles_that_are_not_finite_are_refused() {
    let (zero, bad) = (degrees(0.0), degrees(f64::NAN));
    assert_eq!(
        Rotation3::<Base, Map>::from_attitude(Attitude {
            heading: zero,
            pitch: bad,
            roll: zero
        }),
        Err(Error::NotFinite)
    );
    assert_eq!(
        Rotation3::<Lens, Base>::from_mounting(Mounting {
            pan: zero,
            tilt: zero,
            roll: bad
        }),
        Err(Error::NotFinite)
    );
}

#[test]
fn an_aligned_lens_looks_ahead_and_is_upright() {
    let mount = Isometry3::<Lens, Base>::aligned_at(Base::point([1.0, 2.0, 3.0].map(meters)));
    let seen = mount.apply(Lens::point(Camera {
        right: meters(0.5),
        down: meters(0.25),
        forward: meters(10.0),
    }));
    all_close(seen.into_raw(), [11.0, 1.5, 2.75], 1e-14);
}

#[test]
fn a_rotation_chains_as_an_isometry_that_keeps_the_origin() {
    for_all(50, |rng| {
        let mut turn = || {
            Rotation3::<Body, Body>::from_rotation_vector(Vector::from_raw(uniform(rng, 3.0)))
                .unwrap()
        };
        let (before, after) = (
            turn().assume_frames::<Lens, Body>(),
            turn().assume_frames::<Field, Map>(),
        );
        let pose = Isometry3::<Body, Field>::new(
            turn().assume_frames(),
            Point3::from_raw(uniform(rng, 9.0)),
        );
        assert_eq!(
            before.then(pose),
            Isometry3::new(before, Point3::ORIGIN).then(pose)
        );
        assert_eq!(
            pose.then(after),
            pose.then(Isometry3::new(after, Point3::ORIGIN))
        );
    });
}

#[test]
fn constant_identities_change_nothing() {
    const START: Isometry3<Map, Map> = Isometry::IDENTITY;
    const LEVEL: Rotation2<Map, Map> = Rotation::IDENTITY;
    assert_eq!(START, Isometry::identity());
    close(LEVEL.angle().in_radians(), 0.0, 0.0);
}

#[test]
fn a_heading_that_rounds_to_just_west_of_north_is_north() -> Result<(), Error> {
    let turn =
        Rotation3::<Body, Field>::from_rotation_vector(Vector3::from_raw([0.0, 0.0, -3e-16]))?;
    assert_eq!(turn.to_attitude().heading, radians(0.0));
    Ok(())
}
