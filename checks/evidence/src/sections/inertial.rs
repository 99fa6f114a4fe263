//! A 15-state inertial filter in `f32`, in a section of its own so that its stack is measured.

use trueframe::Error;
use trueframe::prelude::*;
use trueframe::state::{Covariance, Estimate, RandomWalk, constant};

use super::{Body, World};
use crate::Io;

trueframe::state! {
    struct Imu {
        gyro: Vector3<Body, AngularVelocity>,
        force: Vector3<Body, Acceleration>,
    }

    struct Fix {
        position: Point3<World>,
        velocity: Vector3<World, Velocity>,
    }

    struct Vehicle {
        fix: Fix,
        attitude: Rotation3<Body, World>,
        bias: Imu,
    }
}

type Filter = Estimate<Vehicle, f32>;

pub fn all(io: &mut Io<'_>) {
    let imu = Imu {
        gyro: io.draw(),
        force: io.draw(),
    };
    let fix = Fix {
        position: io.draw(),
        velocity: io.draw(),
    };
    let (attitude, dt): (_, f32) = io.draw();
    calls! { io;
        start(Vehicle { fix, attitude, bias: imu }).and_then(|mut filter| {
            for _ in 0..2 {
                predict(&mut filter, imu, seconds(dt.abs()))?;
                update(&mut filter, fix)?;
            }
            Ok((filter.mean().attitude, filter.covariance().part(Vehicle::attitude)))
        });
    }
}

fn imu_noise() -> Result<Covariance<Imu, f32>, Error> {
    Ok(Covariance::zero()
        .with(Imu::gyro, Covariance::isotropic(radians_per_second(0.01))?)
        .with(
            Imu::force,
            Covariance::isotropic(meters_per_second_squared(0.1))?,
        ))
}

#[inline(never)]
fn start(mean: Vehicle<f32>) -> Result<Filter, Error> {
    Estimate::new(mean, Covariance::zero().with(Vehicle::bias, imu_noise()?))
}

#[inline(never)]
fn predict(filter: &mut Filter, imu: Imu<f32>, dt: Quantity<Time, f32>) -> Result<(), Error> {
    filter.predict(Estimate::new(imu, imu_noise()?)?, |now, imu| {
        let (dt, gravity) = (constant(dt), Direction3::DOWN * constant(gees(1.0)));
        let gain = (now.attitude.apply(imu.force - now.bias.force) + gravity) * dt;
        let position = now.fix.position + (now.fix.velocity + gain * constant(0.5)) * dt;
        Ok(Vehicle {
            fix: Fix {
                position,
                velocity: now.fix.velocity + gain,
            },
            attitude: now.attitude.integrate(imu.gyro - now.bias.gyro, dt)?,
            ..now
        })
    })?;
    filter.add_noise_to(
        Vehicle::bias,
        RandomWalk::new(imu_noise()?, hours(1.0))?.over(dt)?,
    )
}

#[inline(never)]
fn update(filter: &mut Filter, fix: Fix<f32>) -> Result<bool, Error> {
    let noise = Covariance::zero()
        .with(Fix::position, Covariance::isotropic(meters(1.0))?)
        .with(
            Fix::velocity,
            Covariance::isotropic(meters_per_second(0.2))?,
        );
    Ok(filter
        .update_within(50.0, Estimate::new(fix, noise)?, |now| Ok(now.fix))?
        .is_accepted())
}
