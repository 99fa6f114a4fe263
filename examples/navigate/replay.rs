//! Starts the filter, and feeds it the logs in order of time.

use trueframe::Error;
use trueframe::prelude::*;
use trueframe::state::{Covariance, Estimate, RandomWalk};

use super::filter::{self, Field, Fix, Gravity, Imu, Nav};
use super::logs::{Logs, Motion};
use super::{Failure, Instant, Timed};

/// Roll and pitch start from the mean force over this time.
const LEVELLING: Quantity<Time> = seconds(1.0);
/// A fix or a heading serves as a start within this time of its instant.
pub const FRESH: Quantity<Time> = seconds(1.0);
/// A fix waits this long at most for the next IMU row. Otherwise the step is cut at the fix.
const LONGEST_WAIT: Quantity<Time> = seconds(0.05);
/// How much motion the search for a heading looks at.
const SEARCH: Quantity<Time> = seconds(120.0);

/// What the filter knew at one IMU row.
#[derive(Clone, Copy)]
pub struct Solution {
    pub motion: Motion,
    pub doubt: Covariance<Point2<Field>>,
}

impl Solution {
    pub fn of(filter: &Estimate<Nav>) -> Self {
        let nav = filter.mean();
        Self {
            motion: Motion {
                position: nav.position,
                velocity: nav.velocity,
                attitude: nav.attitude,
            },
            doubt: filter.covariance().part(Nav::position).truncate(),
        }
    }
}

/// IMU rows with no long gap, the fix that starts them, and the fixes after it.
#[derive(Clone, Copy)]
pub struct Stretch<'a> {
    pub imu: &'a [Timed<Imu>],
    pub first_fix: Timed<Fix>,
    pub fixes: &'a [Timed<Fix>],
    pub gravity: Gravity,
    /// A longer step has lost rows.
    pub longest_step: Quantity<Time>,
}

/// How well the fixes agreed with their predictions.
#[derive(Default)]
pub struct Fit {
    pub squared_distances: Vec<f64>,
    pub log_likelihood: f64,
}

impl<'a> Stretch<'a> {
    /// The rows from the first that has a fresh fix, if one has.
    pub fn new(
        imu: &'a [Timed<Imu>],
        logs: &'a Logs,
        longest_step: Quantity<Time>,
    ) -> Option<Self> {
        let fixes = &logs.fixes;
        let is_fresh = |fix: &Timed<Fix>, row: &Timed<Imu>| fix.time.distance_to(row.time) <= FRESH;
        imu.iter().enumerate().find_map(|(skipped, row)| {
            let next = fixes.partition_point(|fix| fix.time.x() <= row.time.x());
            let first = (next.saturating_sub(1)..=next)
                .find(|&at| fixes.get(at).is_some_and(|fix| is_fresh(fix, row)))?;
            Some(Self {
                imu: &imu[skipped..],
                first_fix: fixes[first],
                fixes: &fixes[first + 1..],
                gravity: logs.origin.gravity(),
                longest_step,
            })
        })
    }

    pub fn start_time(&self) -> Instant {
        self.imu[0].time
    }

    pub fn start(&self, heading: Quantity<Angle>) -> Result<Estimate<Nav>, Error> {
        let early = self
            .imu
            .iter()
            .take_while(|row| (row.time - self.start_time()).x() < LEVELLING);
        let up = early.fold(Vector3::ZERO, |sum, row| sum + row.value.force);
        let roll = Quantity::atan2(-up.y(), -up.z());
        let pitch = Quantity::atan2(up.x(), up.y().hypot(up.z()));
        let Timed { time, value: fix } = self.first_fix;
        let mean = Nav {
            position: fix.position + fix.velocity * (self.start_time() - time).x(),
            velocity: fix.velocity,
            attitude: Rotation3::from_attitude(Attitude {
                heading,
                pitch,
                roll,
            })?,
            gyro_bias: Vector3::ZERO,
            force_bias: Vector3::ZERO,
        };
        let position = Covariance::from_deviations([1.0, 1.0, 2.0].map(meters))?;
        let velocity = Covariance::isotropic(meters_per_second(0.5))?;
        let attitude = Covariance::from_deviations([5.0, 5.0, 20.0].map(degrees))?;
        let gyro_bias = Covariance::isotropic(radians_per_second(0.01))?;
        let force_bias = Covariance::isotropic(meters_per_second_squared(0.3))?;
        let doubt = Covariance::zero()
            .with(Nav::position, position)
            .with(Nav::velocity, velocity)
            .with(Nav::attitude, attitude)
            .with(Nav::gyro_bias, gyro_bias)
            .with(Nav::force_bias, force_bias);
        Estimate::new(mean, doubt)
    }

    /// Runs the filter, and shows it to `visit` at each row.
    pub fn replay(
        &self,
        heading: Quantity<Angle>,
        fit: &mut Fit,
        mut visit: impl FnMut(Instant, &Estimate<Nav>),
    ) -> Result<(), Failure> {
        let mut filter = self.start(heading)?;
        let mut fixes = self.fixes.iter().peekable();
        visit(self.start_time(), &filter);
        for [last, next] in self.imu.array_windows() {
            let imu = Imu {
                gyro: last.value.gyro.lerp(next.value.gyro, 0.5),
                force: last.value.force.lerp(next.value.force, 0.5),
            };
            let is_gap = (next.time - last.time).x() > self.longest_step;
            let mut now = last.time;
            let mut advance = |filter: &mut Estimate<Nav>, time: Instant| {
                let dt = (time - now).x();
                if dt <= seconds(0.0) {
                    return Ok(());
                }
                now = time;
                filter::predict(filter, imu, self.gravity, dt)?;
                if is_gap {
                    allow_for_unseen_motion(filter, dt)
                } else {
                    Ok(())
                }
            };
            let mut step = || -> Result<(), Error> {
                while let Some(fix) = fixes.next_if(|fix| fix.time.x() <= next.time.x()) {
                    let can_wait = (next.time - fix.time).x() <= LONGEST_WAIT;
                    advance(&mut filter, if can_wait { next.time } else { fix.time })?;
                    let innovation = filter::correct(&mut filter, fix.value)?;

                    fit.squared_distances.push(innovation.mahalanobis_squared());
                    fit.log_likelihood += innovation.log_likelihood();
                }
                advance(&mut filter, next.time)
            };
            step().map_err(|cause| format!("the filter fails at {}: {cause}", next.time.x()))?;
            visit(next.time, &filter);
        }
        Ok(())
    }

    /// The start heading that explains the fixes best, unless they cannot tell.
    ///
    /// The course will not do: a multicopter or a boat need not move the way it points.
    pub fn likeliest_heading(&self) -> Result<Option<Quantity<Angle>>, Failure> {
        let change =
            |fix: &Timed<Fix>| (fix.value.velocity - self.first_fix.value.velocity).truncate();
        let stirs = self
            .fixes
            .iter()
            .find(|fix| change(fix).length() > meters_per_second(1.0));
        let end = stirs.unwrap_or(&self.first_fix).time.x() + SEARCH;
        let imu = &self.imu[..self.imu.partition_point(|row| row.time.x() <= end)];

        let mut tries = Vec::new();
        for heading in (0..12).map(|step| degrees(f64::from(step * 30))) {
            let mut fit = Fit::default();
            Self { imu, ..*self }.replay(heading, &mut fit, |_, _| ())?;
            tries.push((fit.log_likelihood, heading));
        }
        tries.sort_by(|(a, _), (b, _)| b.total_cmp(a));
        // Odds of e⁵, about 150, to 1.
        Ok(match tries[..] {
            [(best, heading), .., (worst, _)] if best - worst > 5.0 => Some(heading),
            _ => None,
        })
    }
}

/// Where rows are missing, the vehicle may have turned or sped up unseen.
fn allow_for_unseen_motion(filter: &mut Estimate<Nav>, dt: Quantity<Time>) -> Result<(), Error> {
    let turn = RandomWalk::isotropic(degrees(15.0), seconds(1.0))?;
    let push = RandomWalk::isotropic(meters_per_second(2.0), seconds(1.0))?;
    filter.add_noise_to(Nav::attitude, turn.over(dt)?)?;
    filter.add_noise_to(Nav::velocity, push.over(dt)?)
}
