//! Conversions with `core::time::Duration`.

use core::time::Duration;

use super::{Quantity, Time, seconds};
use crate::Error;
use crate::error::require;
use crate::scalar::Ieee;
use crate::scalar::math::real;

impl<T: Ieee> From<Duration> for Quantity<Time, T> {
    #[inline]
    fn from(duration: Duration) -> Self {
        seconds(real(duration.as_secs_f64()))
    }
}

/// Rounds to a nanosecond. Fails with [`Error::NotFinite`], [`Error::Negative`] or
/// [`Error::Overflow`].
impl<T: Ieee> TryFrom<Quantity<Time, T>> for Duration {
    type Error = Error;

    #[inline]
    fn try_from(time: Quantity<Time, T>) -> Result<Self, Error> {
        let seconds: f64 = time.in_seconds().into();
        require(seconds.is_finite(), Error::NotFinite)?;
        require(seconds >= 0.0, Error::Negative)?;
        Self::try_from_secs_f64(seconds).map_err(|_| Error::Overflow)
    }
}
