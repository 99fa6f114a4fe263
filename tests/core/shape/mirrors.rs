//! What a mirror does to vectors that stand for a turn.

use trueframe::prelude::*;

use crate::support::{all_close, for_all, uniform};

frame!(Body);

#[test]
fn a_mirror_reverses_spins_and_fields_but_no_other_vector() {
    let glass = Plane3::<Body>::through(Point3::ORIGIN, Direction3::X).unwrap();
    let flip = Matrix::from_diagonal([-1.0, 1.0, 1.0]);
    let map = Affine3::<Body, Body>::new(flip, Point3::ORIGIN);
    macro_rules! check {
        ($expected:expr; $($unit:expr),+) => {$(
            let v = Body::vector([1.0, 2.0, 3.0].map($unit));
            assert_eq!([glass.mirror(v).into_raw(), map.apply(v).into_raw()], [$expected; 2], "{v}");
        )+};
    }
    check!([1.0, -2.0, -3.0]; radians_per_second, newton_meters, newton_meter_seconds, teslas, |x| radians(x) * kilograms(1.0));
    check!([-1.0, 2.0, 3.0]; meters, newtons, steradians, |x| meters(x) * seconds(1.0), |x: f64| x);
}

#[test]
fn law_physics_holds_in_the_mirror() {
    for_all(200, |rng| {
        let normal = Body::direction(uniform::<3>(rng, 1.0)).unwrap();
        let glass =
            Plane3::through(Body::point(uniform::<3>(rng, 5.0).map(meters)), normal).unwrap();
        let axes = [Direction3::X, Direction3::Y, Direction3::Z]
            .map(|axis: Direction3<Body>| glass.mirror(axis).to_vector());
        let map =
            Affine3::<Body, Body>::new(Matrix::from_columns(axes), glass.mirror(Point3::ORIGIN));
        let arm = Body::vector(uniform::<3>(rng, 3.0).map(meters));
        let force = Body::vector(uniform::<3>(rng, 3.0).map(newtons));

        let moment = glass.mirror(force).moment_at(glass.mirror(arm)).into_raw();
        all_close(glass.mirror(force.moment_at(arm)).into_raw(), moment, 1e-13);
        all_close(map.apply(force.moment_at(arm)).into_raw(), moment, 1e-13);
        let twice = map.then(map).apply(force.moment_at(arm));
        all_close(twice.into_raw(), force.moment_at(arm).into_raw(), 1e-13);
    });
}

#[test]
fn the_level_part_of_a_spin_mirrors_as_the_whole_does() {
    let spin = Body::vector([1.0, 2.0].map(radians_per_second));
    let axis = Axis2::<Body>::through(Point2::ORIGIN, Direction2::Y).unwrap();
    assert_eq!(axis.mirror(spin).into_raw(), [1.0, -2.0]);
}

#[test]
fn steps_between_points_that_are_angles_follow_the_points() {
    let [a, b] = [[1.0, 2.0], [4.0, 8.0]].map(|xy| Body::point(xy.map(radians)));
    let line = Line2::through(a, Direction2::X).unwrap();
    assert_eq!(line.mirror(b - a), line.mirror(b) - line.mirror(a));
    let map = Affine2::<Body, Body, Angle>::new(Matrix::from_diagonal([-1.0, 1.0]), a);
    assert_eq!(map.apply(b - a), map.apply(b) - map.apply(a));
}

#[test]
fn a_map_from_or_to_a_space_of_angles_mirrors_its_vectors_as_it_does_its_points() {
    let per_meter = Matrix::from_diagonal([-1.0, 1.0].map(|x| radians(x) / meters(1.0)));
    let to_angles = Affine2::<Body, Body, Length, Angle>::new(per_meter, Point2::ORIGIN);
    let from_angles = to_angles.inverse().unwrap();
    let step = Body::vector([1.0, 2.0].map(radians));
    assert_eq!(from_angles.apply(step).into_raw(), [-1.0, 2.0]);
    assert_eq!(to_angles.apply(step).into_raw(), [-1.0, 2.0]);
}
