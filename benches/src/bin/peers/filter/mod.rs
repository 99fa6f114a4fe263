//! A 15-state inertial filter: position, velocity, attitude and two biases.

mod dense;
mod typed;

use std::hint::black_box;

use multicalc::estimation::{ErrorStateKalmanFilter, ImuNoise, NominalState, NominalStateFn};
use multicalc::linear_algebra::{Matrix, Vector};
use multicalc::spatial::SO3;

use crate::contender::{Contender, OURS};
use crate::table::{Job, Table, Target, time};

const STEP: f64 = 0.01;
const GRAVITY: [f64; 3] = [0.0, 0.0, 9.8];
const GYRO: [f64; 3] = [0.3, -0.2, 0.5];
const FORCE: [f64; 3] = [1.0, -0.5, -9.6];
const FIX: [f64; 3] = [0.4, -0.3, 0.2];
const GYRO_DEVIATION: f64 = 0.03;
const FORCE_DEVIATION: f64 = 0.5;
const FIX_DEVIATION: f64 = 1.5;
/// Steps before the timing, which fill the covariance and turn the body away from the axes.
const WARM_UP: usize = 100;

struct Position;

impl NominalStateFn<3> for Position {
    fn eval<S: multicalc::Numeric>(&self, state: &NominalState<S>) -> [S; 3] {
        [0, 1, 2].map(|axis| state.position()[axis])
    }
}

type Multicalc = ErrorStateKalmanFilter<3>;

fn multicalc() -> Multicalc {
    let noise = ImuNoise {
        gyroscope_noise_density: GYRO_DEVIATION,
        accelerometer_noise_density: FORCE_DEVIATION,
        gyroscope_bias_random_walk: 0.0,
        accelerometer_bias_random_walk: 0.0,
    };
    let (start, fix) = (
        NominalState::at_rest(SO3::identity()),
        Matrix::identity() * FIX_DEVIATION.powi(2),
    );
    Multicalc::new(start, Matrix::identity() * 0.01, noise, fix).with_gravity(Vector::new(GRAVITY))
}

/// One step from a filter that has run for a while. The copy that resets it is timed too.
fn contender<F: Copy + 'static>(
    name: &'static str,
    mut filter: F,
    [predict, update]: [fn(&mut F); 2],
    is_update: bool,
    read: fn(&F) -> Vec<f64>,
) -> Contender<'static> {
    for _ in 0..WARM_UP {
        update(&mut filter);
        predict(&mut filter);
    }
    let step = if is_update { update } else { predict };
    let work = move |copy: &mut F| {
        *copy = *black_box(&filter);
        step(copy);
    };
    Contender::new(name, filter, work, read)
}

pub fn run(table: &mut Table) {
    for (name, is_update, limit) in [
        ("Filter: predict, 6 noisy inputs", false, 2.0),
        ("Filter: update with a position", true, 0.5),
    ] {
        let steps: [fn(&mut Multicalc); 2] = [
            |filter| {
                filter
                    .predict(
                        Vector::new(black_box(GYRO)),
                        Vector::new(black_box(FORCE)),
                        black_box(STEP),
                    )
                    .unwrap()
            },
            |filter| {
                filter
                    .update(&Position, Vector::new(black_box(FIX)))
                    .unwrap()
            },
        ];
        let mut contenders = [
            contender(
                OURS,
                typed::start(),
                [typed::predict, typed::update],
                is_update,
                typed::read,
            ),
            contender(
                "nalgebra, dense",
                dense::start(),
                [dense::predict, dense::update],
                is_update,
                dense::read,
            ),
            contender("multicalc", multicalc(), steps, is_update, |_| Vec::new()),
        ];
        let job = Job {
            name,
            items: 1,
            tolerance: 1e-6,
            target: Target::Within(limit),
        };
        // multicalc keeps its attitude error in the body's axes, so its numbers are not comparable.
        table.check(job, &contenders[..2]);
        let timings = time(&mut contenders, 1);
        table.row(name, job.target, &timings[..2]);
        table.row(name, Target::None, &[timings[0], timings[2]]);
    }
}
