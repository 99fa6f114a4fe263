//! Tests of `src/state`.

mod covariances;
mod filters;
mod published;
mod slopes;

use trueframe::prelude::*;

use crate::support::{Rng, uniform};

frame!(pub Map: Enu);
frame!(pub Body: Flu);

trueframe::state! {
    #[derive(Clone, Debug, Default)]
    struct Track {
        position: Point2<Map>,
        velocity: Vector2<Map, Velocity>,
    }

    /// One part of every kind, with 27 coordinates in all.
    struct Everything {
        scale: f64,
        heading: Quantity<Angle>,
        track: Track,
        pose: Isometry3<Body, Map>,
        flat: Isometry2<Body, Map>,
        turn: Rotation3<Body, Map>,
        dial: Rotation2<Body, Map>,
        spin: Vector3<Body, AngularVelocity>,
        joints: VectorN<5, Body, Angle>,
    }
}

fn everything(rng: &mut Rng) -> Everything {
    let mut turn =
        || Rotation3::from_rotation_vector(Vector3::from_raw(uniform(rng, 1.5))).unwrap();
    let turns = [turn(), turn()];
    let [scale, heading, flat, dial] = uniform(rng, 3.0);
    let dial_at = |angle| Rotation2::from_angle(radians(angle)).unwrap();
    Everything {
        scale,
        heading: radians(heading),
        track: Track {
            position: Point2::from_raw(uniform(rng, 5.0)),
            velocity: Vector2::from_raw(uniform(rng, 5.0)),
        },
        pose: Isometry3::new(turns[0], Point3::from_raw(uniform(rng, 5.0))),
        flat: Isometry2::new(dial_at(flat), Point2::from_raw(uniform(rng, 5.0))),
        turn: turns[1],
        dial: dial_at(dial),
        spin: Vector3::from_raw(uniform(rng, 2.0)),
        joints: VectorN::from_raw(uniform(rng, 2.0)),
    }
}

/// G·Gᵀ, by the textbook formula.
fn gram<const R: usize, const C: usize>(rows: [[f64; C]; R]) -> [[f64; R]; R] {
    rows.map(|a| rows.map(|b| a.iter().zip(b).map(|(a, b)| a * b).sum()))
}

#[track_caller]
fn rows_close<const R: usize, const C: usize>(
    actual: [[f64; C]; R],
    expected: [[f64; C]; R],
    tolerance: f64,
) {
    for (actual, expected) in actual.into_iter().zip(expected) {
        crate::support::all_close(actual, expected, tolerance);
    }
}
