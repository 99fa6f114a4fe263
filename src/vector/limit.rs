//! Holding a vector within limits.

use super::{Component, Frame, Free, Unit, Vector, VectorN, raw};
use crate::Error;
use crate::error::require;
use crate::scalar::{Real, Scalar, math};

impl<const D: usize, T: Scalar, A: Free> Vector<D, T, A> {
    /// Holds each component between those of `low` and `high`, which may be infinite.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`] if a component is NaN or infinite, or a limit is NaN.
    /// [`Error::Reversed`] names the first axis on which `low` is above `high`.
    #[doc(alias = "clamp")]
    #[inline]
    pub fn clamp_to(self, low: Self, high: Self) -> Result<Self, Error> {
        raw::clamp(self.raw, low.raw, high.raw).map(Self::tagged)
    }
}

impl<const D: usize, T: Real, F: Frame, U: Unit> VectorN<D, F, U, T> {
    /// This vector, shortened to `limit` (up to rounding) if it is longer. The limit may be infinite.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`] if a component is NaN or infinite or the limit is NaN, and
    /// [`Error::Negative`] for the limit.
    ///
    /// # Example
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// let wanted = vector([0.0, -9.0].map(newtons));
    /// assert_eq!(wanted.clamp_length(newtons(5.0))?.y(), newtons(-5.0));
    /// # Ok::<(), trueframe::Error>(())
    /// ```
    #[doc(alias = "clamp_length_max", alias = "cap_magnitude")]
    #[inline]
    pub fn clamp_length(self, limit: U::Of<T>) -> Result<Self, Error> {
        let (numbers, limit) = (raw::finite(self.raw)?, limit.into_raw());
        require(!math::is_nan(limit), Error::NotFinite)?;
        require(limit >= T::zero(), Error::Negative)?;
        if raw::length(numbers) <= limit {
            return Ok(self);
        }
        Ok(Self::tagged(raw::scale(raw::normalize(numbers)?, limit)))
    }
}
