//! Noise as data sheets give it, for each root of time or of frequency.

use super::Covariance;
use super::part::{InUnit, Simple, State, array_from};
use crate::Error;
use crate::error::require;
use crate::scalar::Ieee;
use crate::scalar::math::{sqrt, tolerance};
use crate::units::{Frequency, Quantity, Time};
use crate::vector::rules::{Operands, SameUnit};
use crate::vector::{Component, Product, UnitMul, value_traits};

/// The root of a time or frequency that must be above zero.
fn root_of_span<T: Ieee>(span: T) -> Result<T, Error> {
    require(tolerance(span)? > T::ZERO, Error::ZeroSpan).map(|()| sqrt(span))
}

/// A drift whose standard deviation grows with the root of time, such as that of a gyro's bias.
///
/// It gives a [`Covariance`] only for a stated time step.
///
/// ```
/// # use trueframe::{prelude::*, state::RandomWalk};
/// // 0.3° per root hour.
/// let walk = RandomWalk::<Quantity<Angle>>::isotropic(degrees(0.3), hours(1.0))?;
/// let [after_four_hours] = walk.over(hours(4.0))?.deviations();
/// assert_eq!(format!("{:.2}", after_four_hours.in_degrees()), "0.60");
/// # Ok::<(), trueframe::Error>(())
/// ```
#[must_use]
pub struct RandomWalk<S: State, T: Ieee = f64> {
    pub(crate) in_a_second: Covariance<S, T>,
}

value_traits!([S: State, T: Ieee] RandomWalk[S, T] { in_a_second });

impl<S: State, T: Ieee> RandomWalk<S, T> {
    /// The walk that spreads by `spread` in `time`.
    ///
    /// # Errors
    ///
    /// [`Error::ZeroSpan`], [`Error::Negative`] or [`Error::NotFinite`] for the time, or [`Error::Overflow`].
    pub fn new(spread: Covariance<S, T>, time: Quantity<Time, T>) -> Result<Self, Error> {
        spread
            .scaled(root_of_span(time.in_seconds())?.recip())
            .map(|in_a_second| Self { in_a_second })
    }

    /// The walk that spreads by one standard `deviation` on every axis in `time`.
    ///
    /// # Errors
    ///
    /// Those of [`new`](Self::new) and [`Covariance::isotropic`].
    pub fn isotropic<C: Component<T>>(deviation: C, time: Quantity<Time, T>) -> Result<Self, Error>
    where
        S: Simple + InUnit<C::Unit>,
    {
        Self::new(Covariance::isotropic(deviation)?, time)
    }

    /// The process noise of one `step`.
    ///
    /// # Errors
    ///
    /// [`Error::Negative`], [`Error::NotFinite`] or [`Error::Overflow`].
    pub fn over(&self, step: Quantity<Time, T>) -> Result<Covariance<S, T>, Error> {
        self.in_a_second.scaled(sqrt(tolerance(step.in_seconds())?))
    }
}

/// The noise of a rate sensor, whose mean over a longer time is better known.
///
/// A density of n for each root hertz gives a sample over the time t a standard deviation of n / √t.
///
/// ```
/// # use trueframe::{prelude::*, state::WhiteNoise};
/// type Gyro = WhiteNoise<Quantity<AngularVelocity>>;
///
/// // 0.005 °/s per root hertz, which is an angle random walk of 0.3° per root hour.
/// for noise in [Gyro::isotropic(degrees_per_second(0.005), hertz(1.0))?, Gyro::from_walk(degrees(0.3), hours(1.0))?] {
///     let [sample] = noise.over(milliseconds(10.0))?.deviations();
///     assert_eq!(format!("{:.3}", sample.in_degrees_per_second()), "0.050");
/// }
/// # Ok::<(), trueframe::Error>(())
/// ```
#[doc(alias = "NoiseDensity")]
#[must_use]
pub struct WhiteNoise<S: State, T: Ieee = f64> {
    pub(crate) at_one_hertz: Covariance<S, T>,
}

value_traits!([S: State, T: Ieee] WhiteNoise[S, T] { at_one_hertz });

impl<S: State, T: Ieee> WhiteNoise<S, T> {
    /// The noise whose samples have the covariance `spread` when they come at `rate`.
    ///
    /// # Errors
    ///
    /// [`Error::ZeroSpan`], [`Error::Negative`] or [`Error::NotFinite`] for the rate, or [`Error::Overflow`].
    pub fn new(spread: Covariance<S, T>, rate: Quantity<Frequency, T>) -> Result<Self, Error> {
        spread
            .scaled(root_of_span(rate.in_hertz())?.recip())
            .map(|at_one_hertz| Self { at_one_hertz })
    }

    /// The noise with a density of `deviation` for each root of `rate`, on every axis.
    ///
    /// # Errors
    ///
    /// Those of [`new`](Self::new) and [`Covariance::isotropic`].
    pub fn isotropic<C: Component<T>>(
        deviation: C,
        rate: Quantity<Frequency, T>,
    ) -> Result<Self, Error>
    where
        S: Simple + InUnit<C::Unit>,
    {
        Self::new(Covariance::isotropic(deviation)?, rate)
    }

    /// The noise whose integral walks by `deviation` in `time`: a gyro's angle random walk, or an
    /// accelerometer's velocity random walk.
    ///
    /// # Errors
    ///
    /// Those of [`RandomWalk::isotropic`].
    pub fn from_walk<C: Component<T>>(deviation: C, time: Quantity<Time, T>) -> Result<Self, Error>
    where
        S: Simple<Unit: UnitMul<Time>>,
        Operands: SameUnit<Product<S::Unit, Time>, C::Unit>,
    {
        let density = deviation.into_raw() / root_of_span(time.in_seconds())?;
        Covariance::independent(array_from::<S, T>(|_| density))
            .map(|at_one_hertz| Self { at_one_hertz })
    }

    /// The covariance of a sample that stands for one `step`.
    ///
    /// # Errors
    ///
    /// [`Error::ZeroSpan`], [`Error::Negative`], [`Error::NotFinite`] or [`Error::Overflow`].
    pub fn over(&self, step: Quantity<Time, T>) -> Result<Covariance<S, T>, Error> {
        self.at_one_hertz
            .scaled(root_of_span(step.in_seconds())?.recip())
    }
}
