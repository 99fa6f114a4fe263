//! A 15-state inertial and GNSS filter. It states the physics; the Jacobians follow from that.

use trueframe::state::{Covariance, Estimate, Innovation, RandomWalk, WhiteNoise, constant};
use trueframe::{Error, prelude::*};

frame!(pub Field: Ned);
frame!(pub Body: Frd);

trueframe::state! {
    pub struct Nav {
        pub position: Point3<Field>,
        pub velocity: Vector3<Field, Velocity>,
        pub attitude: Rotation3<Body, Field>,
        pub gyro_bias: Vector3<Body, AngularVelocity>,
        pub force_bias: Vector3<Body, Acceleration>,
    }

    pub struct Imu {
        pub gyro: Vector3<Body, AngularVelocity>,
        pub force: Vector3<Body, Acceleration>,
    }

    pub struct Fix {
        pub position: Point3<Field>,
        pub velocity: Vector3<Field, Velocity>,
    }
}

pub type Gravity = Vector3<Field, Acceleration>;

/// Moves on by `dt`, in which the IMU read `imu` on average.
pub fn predict(
    filter: &mut Estimate<Nav>,
    imu: Imu,
    gravity: Gravity,
    dt: Quantity<Time>,
) -> Result<(), Error> {
    let gyro_noise = WhiteNoise::from_walk(radians(0.003), seconds(1.0))?;
    let force_noise = WhiteNoise::from_walk(meters_per_second(0.1), seconds(1.0))?;
    let noise = Covariance::zero()
        .with(Imu::gyro, gyro_noise.over(dt)?)
        .with(Imu::force, force_noise.over(dt)?);

    filter.predict(Estimate::new(imu, noise)?, |mut nav, imu| {
        let (dt, half_dt) = (constant(dt), constant(dt / 2.0));
        let rate = imu.gyro - nav.gyro_bias;
        let midway = nav.attitude.integrate(rate, half_dt)?;
        let acceleration = midway.apply(imu.force - nav.force_bias) + constant(gravity);
        nav.position += (nav.velocity + acceleration * half_dt) * dt;
        nav.velocity += acceleration * dt;
        nav.attitude = nav.attitude.integrate(rate, dt)?;
        Ok(nav)
    })?;

    let gyro_drift = RandomWalk::isotropic(radians_per_second(0.0001), seconds(1.0))?;
    let force_drift = RandomWalk::isotropic(meters_per_second_squared(0.005), seconds(1.0))?;
    filter.add_noise_to(Nav::gyro_bias, gyro_drift.over(dt)?)?;
    filter.add_noise_to(Nav::force_bias, force_drift.over(dt)?)
}

/// Corrects all 15 states by a fix of six.
pub fn correct(filter: &mut Estimate<Nav>, fix: Fix) -> Result<Innovation<Fix>, Error> {
    let position_noise = Covariance::from_deviations([1.0, 1.0, 2.0].map(meters))?;
    let velocity_noise = Covariance::from_deviations([0.2, 0.2, 0.3].map(meters_per_second))?;
    let noise = Covariance::zero()
        .with(Fix::position, position_noise)
        .with(Fix::velocity, velocity_noise);

    filter.update(Estimate::new(fix, noise)?, |nav| {
        let (position, velocity) = (nav.position, nav.velocity);
        Ok(Fix { position, velocity })
    })
}
