//! Temperatures, which are points above absolute zero.

use super::{Point1, Temperature};
use crate::scalar::Real;
use crate::scalar::math::real;
use crate::vector::Unframed;

/// 0 °C, in kelvins above absolute zero.
pub(super) const ZERO_CELSIUS: f64 = 273.15;
/// 0 °F, in Fahrenheit degrees above absolute zero.
pub(super) const ZERO_FAHRENHEIT: f64 = 459.67;
pub(super) const FAHRENHEIT_PER_KELVIN: f64 = 1.8;

/// A temperature in degrees Celsius.
///
/// It is a point: two subtract to a difference in [`kelvins`](super::kelvins), and do not add.
/// A temperature in kelvins is `point([kelvins(300.0)])`.
///
/// ```
/// # use trueframe::prelude::*;
/// let warmer = celsius(20.0) + vector([kelvins(5.0)]);
/// assert_eq!(warmer.in_celsius(), 25.0);
/// ```
#[inline]
pub fn celsius<T: Real>(value: T) -> Point1<Unframed, Temperature, T> {
    Point1::from_raw([value + real(ZERO_CELSIUS)])
}

/// A temperature in degrees Fahrenheit. Like [`celsius`], it is a point.
#[inline]
pub fn fahrenheit<T: Real>(value: T) -> Point1<Unframed, Temperature, T> {
    Point1::from_raw([(value + real(ZERO_FAHRENHEIT)) / real(FAHRENHEIT_PER_KELVIN)])
}

impl<T: Real> Point1<Unframed, Temperature, T> {
    /// The temperature in kelvins above absolute zero.
    #[inline]
    #[must_use]
    pub fn in_kelvins(self) -> T {
        self.x().in_kelvins()
    }

    /// The temperature in degrees Celsius.
    #[inline]
    #[must_use]
    pub fn in_celsius(self) -> T {
        self.in_kelvins() - real(ZERO_CELSIUS)
    }

    /// The temperature in degrees Fahrenheit.
    #[inline]
    #[must_use]
    pub fn in_fahrenheit(self) -> T {
        self.in_kelvins() * real(FAHRENHEIT_PER_KELVIN) - real(ZERO_FAHRENHEIT)
    }
}
