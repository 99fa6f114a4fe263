//! No safe code makes a direction or a rotation that is not of unit length. The ways in that must
//! not compile are in `ui-tests`, and those of optional features are with their tests.

use crate::support::hostile::{Direction, Hostile};
use crate::support::{Rng, for_all};
use trueframe::prelude::*;
use trueframe::scalar::Ieee;
use trueframe::shape::GreatCircle;

type Turn<T> = Rotation3<Unframed, Unframed, T>;

#[track_caller]
fn assert_unit<const D: usize, T: Ieee>(numbers: [T; D]) {
    let length = numbers
        .iter()
        .map(|&x| x.into() * x.into())
        .sum::<f64>()
        .sqrt();
    assert!(
        (length - 1.0).abs() <= 4.0 * T::epsilon().into(),
        "{numbers:?}"
    );
}

#[track_caller]
fn assert_unit_turn<T: Ieee>(turn: Turn<T>) {
    let Quaternion { w, x, y, z } = turn.to_quaternion();
    assert_unit([w, x, y, z]);
}

/// One of the ways to a direction in space, from one that is already there.
fn next_direction<T: Ieee>(any: &mut Hostile, last: Direction<3, T>) -> Option<Direction<3, T>> {
    let plane = Plane::through(Point3::<_, Unitless, T>::ORIGIN, any.direction()).ok()?;
    match any.count(17) {
        0 => any.vector().direction().ok(),
        1 => any
            .vector()
            .length_and_direction()
            .ok()
            .map(|(_, direction)| direction),
        2 => any.point().direction_to(any.point()).ok(),
        3 => Direction::try_from_raw(any.numbers()).ok(),
        4 => Direction::try_from_raw(
            (last * (T::one() + any.number::<T>() * T::from(4e-4)?)).into_raw(),
        )
        .ok(),
        5 => Direction3::from_angles(AzimuthElevation {
            azimuth: any.angle(),
            elevation: any.angle(),
        })
        .ok(),
        6 => Direction::mean([last, any.direction()]).ok(),
        7 => last.interpolate(any.direction(), any.number()).ok(),
        8 => last.rotate_around(any.direction(), any.angle()).ok(),
        9 => Some(Isometry::new(any.rotation(), any.point::<3, T>()).apply(last)),
        10 => Some(plane.mirror(last)),
        11 => Some(-last.perpendicular()),
        12 => Some(last.orthonormal_basis()[any.count(1)]),
        13 => last.cast::<f32>().ok()?.cast().ok(),
        14 => Some(GreatCircle::from_pole(any.direction()).project(last)),
        15 => GreatCircle::from_pole(last)
            .move_to_offset(any.direction(), any.angle())
            .ok(),
        16 => Plane3::from_points(any.points()).ok().map(Plane::normal),
        _ => any.rotation::<3, T>().to_axis_angle().map(|(axis, _)| axis),
    }
}

fn next_turn<T: Ieee>(any: &mut Hostile, last: Turn<T>) -> Option<Turn<T>> {
    match any.count(9) {
        0 => Some(last.then(any.rotation::<3, T>())),
        1 => Some(last.then(last).inverse()),
        2 => last.interpolate(any.rotation(), any.number()).ok(),
        3 => Turn::from_axis_angle(any.direction(), any.angle()).ok(),
        4 => Turn::from_rotation_vector(Vector::from_raw(any.numbers())).ok(),
        5 => Turn::from_euler(YawPitchRoll {
            yaw: any.angle(),
            pitch: any.angle(),
            roll: any.angle(),
        })
        .ok(),
        6 => {
            let [w, x, y, z] = any.numbers();
            Turn::from_quaternion(Quaternion { w, x, y, z }).ok()
        }
        7 => Turn::from_matrix(
            last.to_matrix()
                .map(|row| row.map(|x| x + any.number::<T>() * T::from(1e-5).unwrap())),
        )
        .ok(),
        8 => Turn::between_pairs(
            [any.direction(), any.direction()],
            [any.direction(), any.direction()],
        )
        .ok(),
        _ => last.cast::<f32>().ok()?.cast().ok(),
    }
}

fn every_way_in<T: Ieee>() {
    let (mut direction, mut turn) = (Direction::<3, T>::X, Turn::<T>::identity());
    for_all(20_000, |rng| {
        let any = &mut Hostile::new(rng);
        direction = next_direction(any, direction).unwrap_or(direction);
        assert_unit(direction.into_raw());
        turn = next_turn(any, turn).unwrap_or(turn);
        assert_unit_turn(turn);
        assert_unit(
            Direction2::<Unframed, T>::from_angle(any.angle())
                .unwrap_or(Direction2::X)
                .into_raw(),
        );
    });
}

#[test]
fn every_way_in_gives_unit_length() {
    every_way_in::<f32>();
    every_way_in::<f64>();
}

/// The same step each time, so that rounding errors cannot average out.
fn a_million_steps<T: Ieee>() {
    let mut rng = Rng::with_seed(3);
    let mut draw =
        || Unframed::direction([(); 3].map(|()| T::from(rng.f64() - 0.5).unwrap())).unwrap();
    let (step, mirror) = (
        Turn::<T>::between(draw(), draw()),
        Plane3::<_, Length, T>::through(Point3::ORIGIN, draw()).unwrap(),
    );
    let flat_step =
        Rotation2::<Unframed, Unframed, T>::from_angle(radians(T::from(0.001).unwrap())).unwrap();
    let (mut turn, mut direction, mut flat_turn, mut flat_direction) =
        (step, draw(), flat_step, Direction::<2, T>::X);
    for _ in 0..1_000_000 {
        (turn, direction) = (turn.then(step), mirror.mirror(step.apply(direction)));
        (flat_turn, flat_direction) = (flat_turn.then(flat_step), flat_step.apply(flat_direction));
    }
    assert_unit_turn(turn);
    assert_unit(direction.into_raw());
    assert_unit(flat_turn.to_matrix()[0]);
    assert_unit(flat_direction.into_raw());
}

#[test]
fn a_million_chained_operations_keep_unit_length() {
    a_million_steps::<f32>();
    a_million_steps::<f64>();
}
