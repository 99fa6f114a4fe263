//! Accurate vector operations, planes, exact predicates and point-set algorithms.

use trueframe::Error;
use trueframe::prelude::*;

frame!(World);

#[test]
fn lengths_and_angles_survive_hard_inputs() -> Result<(), Error> {
    let tiny_angle = vector([1.0_f64, 0.0, 0.0]).angle_to(vector([1.0, 1e-9, 0.0]))?;

    assert!((vector([3e200_f64, 4e200]).length() / 5e200 - 1.0).abs() < 1e-15);
    assert!((vector([3e-200_f64, 4e-200]).direction()?.x() - 0.6).abs() < 1e-15);
    assert!((tiny_angle.in_radians() / 1e-9 - 1.0).abs() < 1e-15);
    assert_eq!(
        vector([1e16, 1.0, -1e16]).dot_accurate(vector([1.0; 3])),
        1.0
    );
    Ok(())
}

#[test]
fn a_plane_measures_projects_and_mirrors() -> Result<(), Error> {
    let deck: Plane3<World> =
        Plane3::through(World::point([0.0, 0.0, 2.0].map(meters)), Direction3::Z)?;
    let lamp = World::point([1.0, 1.0, 5.0].map(meters));

    assert_eq!(deck.offset(lamp), meters(3.0));
    assert_eq!(deck.project(lamp).into_raw(), [1.0, 1.0, 2.0]);
    assert_eq!(deck.mirror(lamp).into_raw(), [1.0, 1.0, -1.0]);
    Ok(())
}
