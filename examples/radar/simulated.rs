//! A simulated ship that turns and rolls, an aircraft, and a radar with noise and false echoes.

use trueframe::Error;
use trueframe::motion::{Motion, MovingPoint, Twist};
use trueframe::prelude::*;
use trueframe::state::{Covariance, Estimate};

use super::noise::normal;
use super::tracker::{Echo, Radar, Sea, echo_of};

frame!(Ship: Frd);

pub const STEP: Quantity<Time> = seconds(1.0);

pub struct Scan {
    pub radar: Motion<Radar, Sea>,
    pub echo: Estimate<Echo>,
    pub truth: MovingPoint<Sea>,
}

/// 100 scans. Each 25th has a false echo, from 500 m beyond the aircraft.
pub fn scans(seed: u64) -> Result<Vec<Scan>, Error> {
    let mut random = fastrand::Rng::with_seed(seed);
    let (range, angle, rate) = (meters(10.0), degrees(0.2), meters_per_second(0.5));
    let doubt = Covariance::zero()
        .with(Echo::range, Covariance::isotropic(range)?)
        .with(Echo::azimuth, Covariance::isotropic(angle)?)
        .with(Echo::elevation, Covariance::isotropic(angle)?)
        .with(Echo::range_rate, Covariance::isotropic(rate)?);

    let mast = Isometry3::<Radar, Ship>::aligned_at(Ship::point([10.0, 0.0, -20.0].map(meters)));
    let level = Attitude {
        heading: degrees(40.0),
        pitch: degrees(0.0),
        roll: degrees(0.0),
    };
    let mut ship = Isometry3::<Ship, Sea>::new(Rotation3::from_attitude(level)?, Point3::ORIGIN);
    let mut truth = MovingPoint {
        position: Sea::point([8000.0, 3000.0, -500.0].map(meters)),
        velocity: Sea::vector([-60.0, 20.0, 0.0].map(meters_per_second)),
    };

    let mut scans = Vec::new();
    for count in 1..=100 {
        let rolling = 6.0 * turns(f64::from(count) / 10.0).cos();
        let twist = Twist {
            linear: Direction3::FORWARD * knots(15.0),
            angular: Ship::vector([rolling, 0.0, 0.5].map(degrees_per_second)),
        };
        ship = ship.integrate(twist, STEP)?;
        truth.position += truth.velocity * STEP;
        let radar = Motion::fixed(mast).then(Motion::from_twist(ship, twist));

        let mut echo = echo_of(truth, radar)?;
        echo.range += range * normal(&mut random);
        echo.azimuth += angle * normal(&mut random);
        echo.elevation += angle * normal(&mut random);
        echo.range_rate += rate * normal(&mut random);
        if count % 25 == 0 {
            echo.range += meters(500.0);
        }
        let echo = Estimate::new(echo, doubt)?;
        scans.push(Scan { radar, echo, truth });
    }
    Ok(scans)
}
