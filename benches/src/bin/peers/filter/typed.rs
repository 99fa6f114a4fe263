//! The filter as a user of ours writes it.

use std::hint::black_box;

use trueframe::prelude::*;
use trueframe::state::{Covariance, Estimate, constant};

use super::{FIX, FIX_DEVIATION, FORCE, FORCE_DEVIATION, GRAVITY, GYRO, GYRO_DEVIATION, STEP};

frame!(pub Field: Ned);
frame!(pub Body: Frd);

trueframe::state! {
    struct Imu {
        gyro: Vector3<Body, AngularVelocity>,
        force: Vector3<Body, Acceleration>,
    }

    pub struct Vehicle {
        position: Point3<Field>,
        velocity: Vector3<Field, Velocity>,
        attitude: Rotation3<Body, Field>,
        gyro_bias: Vector3<Body, AngularVelocity>,
        force_bias: Vector3<Body, Acceleration>,
    }
}

/// The state, and the noises that a user works out once.
#[derive(Clone, Copy)]
pub struct Filter {
    state: Estimate<Vehicle>,
    imu_noise: Covariance<Imu>,
    fix_noise: Covariance<Point3<Field>>,
}

pub fn start() -> Filter {
    let mean = Vehicle {
        position: Point3::ORIGIN,
        velocity: Vector3::ZERO,
        attitude: Rotation3::identity(),
        gyro_bias: Vector3::ZERO,
        force_bias: Vector3::ZERO,
    };
    let diagonal = nalgebra::SMatrix::<f64, 15, 15>::identity() * 0.01;
    Filter {
        state: Estimate::new(mean, Covariance::try_from_raw(diagonal.into()).unwrap()).unwrap(),
        imu_noise: Covariance::zero()
            .with(
                Imu::gyro,
                Covariance::isotropic(radians_per_second(GYRO_DEVIATION)).unwrap(),
            )
            .with(
                Imu::force,
                Covariance::isotropic(meters_per_second_squared(FORCE_DEVIATION)).unwrap(),
            ),
        fix_noise: Covariance::isotropic(meters(FIX_DEVIATION)).unwrap(),
    }
}

pub fn predict(filter: &mut Filter) {
    let reading = Imu {
        gyro: Vector3::from_raw(black_box(GYRO)),
        force: Vector3::from_raw(black_box(FORCE)),
    };
    let (dt, gravity) = (
        seconds(black_box(STEP)),
        Vector3::<Field, Acceleration>::from_raw(GRAVITY),
    );
    let imu = Estimate::new(reading, filter.imu_noise).unwrap();
    let done = filter.state.predict(imu, |now, imu| {
        let dt = constant(dt);
        let gain = (now.attitude.apply(imu.force - now.force_bias) + constant(gravity)) * dt;
        Ok(Vehicle {
            position: now.position + (now.velocity + gain * constant(0.5)) * dt,
            velocity: now.velocity + gain,
            attitude: now.attitude.integrate(imu.gyro - now.gyro_bias, dt)?,
            ..now
        })
    });
    done.unwrap();
}

pub fn update(filter: &mut Filter) {
    let fix = Estimate::new(Point3::from_raw(black_box(FIX)), filter.fix_noise).unwrap();
    filter.state.update(fix, |now| Ok(now.position)).unwrap();
}

pub fn read(filter: &Filter) -> Vec<f64> {
    let mean = filter.state.mean();
    let covariance = filter.state.covariance().into_raw();
    [
        &mean.position.into_raw()[..],
        &mean.velocity.into_raw(),
        covariance.as_flattened(),
    ]
    .concat()
}
