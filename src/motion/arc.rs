//! Moving with a steady twist: the exponential of a rigid motion, and its logarithm.

use super::{Twist, Twist2};
use crate::Error;
use crate::scalar::Real;
use crate::scalar::math::{real, sin_cos, sqrt};
use crate::transform::{Isometry2, Isometry3, per_time};
use crate::units::{Length, Quantity, Time, seconds};
use crate::vector::{Component, Frame, Vector, raw};

/// Below this square of an angle, six terms of a series are right to rounding, and the closed forms
/// begin to cancel.
const SERIES_BELOW: f64 = 1.0 / 16.0;

#[inline]
fn series<T: Real>(x: T, terms: [f64; 6]) -> T {
    terms
        .iter()
        .rev()
        .fold(T::zero(), |sum, &term| sum * x + real(term))
}

/// `step` + `once` · θ × `step` + `twice` · θ × (θ × `step`).
#[inline]
fn bent<T: Real>(turn: [T; 3], step: [T; 3], [once, twice]: [T; 2]) -> [T; 3] {
    let across = raw::cross(turn, step);
    raw::add(
        step,
        raw::add(
            raw::scale(across, once),
            raw::scale(raw::cross(turn, across), twice),
        ),
    )
}

/// The chord of the arc that starts along `step` and bends by `turn`.
fn chord<T: Real>(turn: [T; 3], step: [T; 3]) -> [T; 3] {
    let square = raw::sum_of_squares(turn);
    if square < real(SERIES_BELOW) {
        let once = [
            1.0 / 2.0,
            -1.0 / 24.0,
            1.0 / 720.0,
            -1.0 / 40_320.0,
            1.0 / 3_628_800.0,
            -1.0 / 479_001_600.0,
        ];
        let twice = [
            1.0 / 6.0,
            -1.0 / 120.0,
            1.0 / 5040.0,
            -1.0 / 362_880.0,
            1.0 / 39_916_800.0,
            -1.0 / 6_227_020_800.0,
        ];
        return bent(turn, step, [series(square, once), series(square, twice)]);
    }
    let angle = raw::length(turn);
    let (sin, cos) = sin_cos(angle * real(0.5));
    let ratio = (sin + sin) / angle;
    bent(
        raw::divide(turn, angle),
        step,
        [ratio * sin, T::one() - ratio * cos],
    )
}

/// The opposite of [`chord`], for a turn of at most a half.
fn tangent<T: Real>(turn: [T; 3], chord: [T; 3]) -> [T; 3] {
    let square = raw::sum_of_squares(turn);
    let twice = if square < real(SERIES_BELOW) {
        series(
            square,
            [
                1.0 / 12.0,
                1.0 / 720.0,
                1.0 / 30_240.0,
                1.0 / 1_209_600.0,
                1.0 / 47_900_160.0,
                691.0 / 1_307_674_368_000.0,
            ],
        )
    } else {
        let half = sqrt(square) * real(0.5);
        let (sin, cos) = sin_cos(half);
        (T::one() - half * cos / sin) / square
    };
    bent(turn, chord, [real(-0.5), twice])
}

/// Where the origin of `From` gets to.
fn arrival<const D: usize, T: Real>(
    origin: [T; D],
    step: [T; D],
    turned: impl FnOnce([T; D]) -> [T; D],
) -> Result<[T; D], Error> {
    raw::in_range(raw::add(raw::finite(origin)?, turned(raw::finite(step)?)))
}

/// The linear and angular parts of the twist that leads by `chord` and `turn` in `time`.
fn rates<T: Real>(turn: [T; 3], chord: [T; 3], time: T) -> Result<[[T; 3]; 2], Error> {
    let angular = per_time(turn, time)?;
    let step = raw::in_range(tangent(turn, raw::finite(chord)?))?;
    Ok([per_time(step, time)?, angular])
}

impl<From: Frame, To: Frame, T: Real> Isometry3<From, To, Length, T> {
    /// The pose after the body `From` has moved for `time` with a steady `twist`, along a helix.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`] or [`Error::Overflow`].
    #[doc(alias = "exp")]
    pub fn integrate<C: Component<T, Unit = Time>>(
        self,
        twist: Twist<From, T>,
        time: C,
    ) -> Result<Self, Error> {
        let time = seconds(time.into_raw());
        let (rotation, turn) = (
            self.rotation().integrate(twist.angular, time)?,
            (twist.angular * time).into_raw(),
        );
        let origin = arrival(
            self.origin().into_raw(),
            (twist.linear * time).into_raw(),
            |step| self.rotation().turn(chord(turn, step)),
        )?;
        Ok(Self::new(rotation, Vector::from_raw(origin)))
    }

    /// The steady twist of the body that leads to `other` in `time`, by at most a half turn.
    ///
    /// # Errors
    ///
    /// [`Error::ZeroSpan`], [`Error::NotFinite`] or [`Error::Overflow`].
    #[doc(alias = "log")]
    pub fn twist_to<C: Component<T, Unit = Time>>(
        self,
        other: Self,
        time: C,
    ) -> Result<Twist<From, T>, Error> {
        let back = self.rotation().inverse();
        let turn = other.rotation().then(back).to_rotation_vector().into_raw();
        let [linear, angular] = rates(
            turn,
            back.apply(other.origin() - self.origin()).into_raw(),
            time.into_raw(),
        )?;
        Ok(Twist {
            linear: Vector::from_raw(linear),
            angular: Vector::from_raw(angular),
        })
    }
}

impl<From: Frame, To: Frame, T: Real> Isometry2<From, To, Length, T> {
    /// The pose after the body `From` has moved for `time` with a steady `twist`, along an arc.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`] or [`Error::Overflow`].
    ///
    /// # Example
    ///
    /// ```
    /// use trueframe::{motion::Twist2, prelude::*};
    /// frame!(Base: Flu);
    ///
    /// let wheels = Twist2 { linear: Direction2::FORWARD * meters_per_second(1.0), angular: radians_per_second(0.5) };
    /// let half_circle = Isometry2::<Base, Base>::IDENTITY.integrate(wheels, turns(0.5) / wheels.angular)?;
    /// assert_eq!(format!("{:.1}", half_circle.origin().y()), "4.0 m");
    /// # Ok::<(), trueframe::Error>(())
    /// ```
    #[doc(alias = "exp", alias = "odometry")]
    pub fn integrate<C: Component<T, Unit = Time>>(
        self,
        twist: Twist2<From, T>,
        time: C,
    ) -> Result<Self, Error> {
        let time = seconds(time.into_raw());
        let rotation = self.rotation().integrate(twist.angular, time)?;
        let turn = [T::zero(), T::zero(), (twist.angular * time).in_radians()];
        let origin = arrival(
            self.origin().into_raw(),
            (twist.linear * time).into_raw(),
            |step| {
                self.rotation()
                    .turn(raw::resize(chord(turn, raw::resize(step))))
            },
        )?;
        Ok(Self::new(rotation, Vector::from_raw(origin)))
    }

    /// The steady twist of the body that leads to `other` in `time`, by at most a half turn.
    ///
    /// # Errors
    ///
    /// [`Error::ZeroSpan`], [`Error::NotFinite`] or [`Error::Overflow`].
    #[doc(alias = "log")]
    pub fn twist_to<C: Component<T, Unit = Time>>(
        self,
        other: Self,
        time: C,
    ) -> Result<Twist2<From, T>, Error> {
        let back = self.rotation().inverse();
        let turn = [
            T::zero(),
            T::zero(),
            other.rotation().then(back).angle().in_radians(),
        ];
        let [linear, [.., angular]] = rates(
            turn,
            raw::resize(back.apply(other.origin() - self.origin()).into_raw()),
            time.into_raw(),
        )?;
        Ok(Twist2 {
            linear: Vector::from_raw(raw::resize(linear)),
            angular: Quantity::from_raw(angular),
        })
    }
}
