//! Limits, powers and the other functions of one or two quantities.

use super::Quantity;
use crate::Error;
use crate::scalar::{Real, Scalar, math};
use crate::vector::{Component, Product, Quotient, Unit, UnitDiv, UnitMul, Unitless, raw};

impl<U, T: Scalar> Quantity<U, T> {
    /// The nearest value from `low` to `high`. A limit may be infinite.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`] if the value is NaN or infinite, or a limit is NaN: a limit does not
    /// hide a failed sensor. [`Error::Reversed`] if `low` is above `high`.
    ///
    /// # Example
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// assert_eq!(degrees(50.0).clamp_to(degrees(-30.0), degrees(30.0)), Ok(degrees(30.0)));
    /// ```
    #[doc(alias = "clamp", alias = "saturate")]
    #[inline]
    pub fn clamp_to(self, low: Self, high: Self) -> Result<Self, Error> {
        raw::clamp([self.into_raw()], [low.into_raw()], [high.into_raw()])
            .map(|[value]| Self::from_raw(value))
    }

    /// 1 above zero and −1 below. Unlike `f64::signum`, zero gives zero. NaN gives NaN.
    #[doc(alias = "sign")]
    #[inline]
    #[must_use]
    pub fn signum(self) -> T {
        match self.into_raw() {
            x if math::is_nan(x) => x,
            x if x > T::zero() => T::one(),
            x if x < T::zero() => -T::one(),
            _ => T::zero(),
        }
    }
}

impl<U: Unit, T: Scalar> Quantity<U, T> {
    /// This quantity times itself.
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// assert_eq!((meters(2.0).squared(), meters(2.0).cubed()), (square_meters(4.0), cubic_meters(8.0)));
    /// ```
    #[doc(alias = "powi")]
    #[inline]
    #[must_use]
    pub fn squared(self) -> <Product<U, U> as Unit>::Of<T>
    where
        U: UnitMul<U>,
    {
        Component::from_raw(self.into_raw() * self.into_raw())
    }

    /// The third power.
    #[inline]
    #[must_use]
    pub fn cubed(self) -> <Product<Product<U, U>, U> as Unit>::Of<T>
    where
        U: UnitMul<U, Output: UnitMul<U>>,
    {
        Component::from_raw(self.into_raw() * self.into_raw() * self.into_raw())
    }
}

impl<U: Unit, T: Real> Quantity<U, T> {
    /// One over this quantity: the frequency of a period.
    #[inline]
    #[must_use]
    pub fn recip(self) -> <Quotient<Unitless, U> as Unit>::Of<T>
    where
        Unitless: UnitDiv<U>,
    {
        Component::from_raw(T::one() / self.into_raw())
    }

    /// √(self² + other²), which overflows or underflows only if the result does.
    #[inline]
    pub fn hypot(self, other: Self) -> Self {
        Self::from_raw(raw::length([self.into_raw(), other.into_raw()]))
    }

    /// The value at `t` from `self` (0) to `other` (1). Both ends are returned exactly, and a `t`
    /// outside 0 to 1 extrapolates. An angle goes straight, not the short way round.
    #[inline]
    pub fn lerp(self, other: Self, t: T) -> Self {
        let [value] = raw::lerp([self.into_raw()], [other.into_raw()], t);
        Self::from_raw(value)
    }
}
