//! A simulated flight: a figure of eight, with noisy and biased sensors.

use std::f64::consts::TAU;

use trueframe::geodetic::{Geodetic, Latitude, Longitude};
use trueframe::prelude::*;

use super::filter::{Body, Field, Fix, Imu};
use super::logs::{Logs, Motion};
use super::noise::normal;
use super::{Clock, Failure, Timed};

pub const OUTAGE_START: Quantity<Time> = seconds(48.0);

/// The truth after `time` seconds, and its acceleration. It gathers speed from rest.
fn truth(time: f64) -> Result<(Motion, Vector3<Field, Acceleration>), Failure> {
    let place = |time: f64| {
        let phase = TAU / 70.0 * (time - 8.0 * (time / 8.0).tanh());
        let (north, east) = (35.0 * (2.0 * phase).sin(), 60.0 * phase.sin());
        Field::point([north, east, 10.0 * (phase.cos() - 1.0)].map(meters))
    };
    let (before, position, after) = (place(time - 0.01), place(time), place(time + 0.01));
    let acceleration = ((after - position) - (position - before)) / seconds(0.01) / seconds(0.01);
    let motion = Motion {
        position,
        velocity: (after - before) / seconds(0.02),
        attitude: Rotation3::from_attitude(Attitude {
            heading: degrees(40.0 + 3.0 * time),
            pitch: degrees(8.0 * (0.3 * time).sin()),
            roll: degrees(15.0 * (0.2 * time).sin()),
        })?,
    };
    Ok((motion, acceleration))
}

/// 75 s of an IMU at 50 Hz and fixes at 5 Hz, with the truth as the reference.
pub fn flight() -> Result<Logs, Failure> {
    let mut random = fastrand::Rng::with_seed(1);
    let mut noise = |deviation: f64| [(); 3].map(|()| deviation * normal(&mut random));
    let gyro_bias = Body::vector([0.004, -0.003, 0.002].map(radians_per_second));
    let force_bias = Body::vector([0.1, -0.15, 0.2].map(meters_per_second_squared));
    let home = Geodetic::new(
        Latitude(degrees(47.2)),
        Longitude(degrees(8.6)),
        meters(500.0),
    )?;

    let (mut imu, mut fixes, mut reference) = (Vec::new(), Vec::new(), Vec::new());
    for row in 0..=3750 {
        let elapsed = f64::from(row) / 50.0;
        let time = Clock::point([seconds(elapsed)]);
        let ((now, acceleration), (soon, _)) = (truth(elapsed)?, truth(elapsed + 1e-4)?);
        let field_to_body = now.attitude.inverse();
        let rate = now
            .attitude
            .angular_velocity_to(soon.attitude, seconds(1e-4))?;
        let force = field_to_body.apply(acceleration - home.gravity());
        let value = Imu {
            gyro: rate + gyro_bias + Body::vector(noise(0.02).map(radians_per_second)),
            force: force + force_bias + Body::vector(noise(0.7).map(meters_per_second_squared)),
        };
        imu.push(Timed { time, value });
        if row % 10 == 0 {
            let value = Fix {
                position: now.position + Field::vector(noise(1.0).map(meters)),
                velocity: now.velocity + Field::vector(noise(0.2).map(meters_per_second)),
            };
            fixes.push(Timed { time, value });
            reference.push(Timed { time, value: now });
        }
    }
    Ok(Logs {
        origin: home,
        imu,
        fixes,
        reference,
    })
}
