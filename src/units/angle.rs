//! Trigonometry and wrapping.

use core::f64::consts::{PI, TAU};

use super::{Angle, Quantity, radians};
use crate::scalar::Real;
use crate::scalar::math::{self, real};
use crate::vector::Component;

impl<T: Real> Quantity<Angle, T> {
    /// The sine.
    #[inline]
    #[must_use]
    pub fn sin(self) -> T {
        math::sin(self.in_radians())
    }

    /// The cosine.
    #[inline]
    #[must_use]
    pub fn cos(self) -> T {
        math::cos(self.in_radians())
    }

    /// The tangent.
    #[inline]
    #[must_use]
    pub fn tan(self) -> T {
        math::tan(self.in_radians())
    }

    /// The sine and the cosine.
    #[inline]
    #[must_use]
    pub fn sin_cos(self) -> (T, T) {
        math::sin_cos(self.in_radians())
    }

    /// The angle from −90° to 90° with this sine. NaN beyond ±1.
    #[inline]
    pub fn asin(sine: T) -> Self {
        radians(math::asin(sine))
    }

    /// The angle from 0° to 180° with this cosine. NaN beyond ±1.
    #[inline]
    pub fn acos(cosine: T) -> Self {
        radians(math::acos(cosine))
    }

    /// The angle from −90° to 90° with this tangent.
    #[inline]
    pub fn atan(tangent: T) -> Self {
        radians(math::atan(tangent))
    }

    /// The angle from −180° to 180° of the point (`x`, `y`), given in any one unit.
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// assert_eq!(Quantity::atan2(meters(1.0), meters(1.0)), degrees(45.0));
    /// ```
    #[inline]
    pub fn atan2<C: Component<T>>(y: C, x: C) -> Self {
        radians(math::atan2(y.into_raw(), x.into_raw()))
    }

    /// The same angle in [0°, 360°). A full turn is never returned.
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// assert_eq!(degrees(-90.0).wrap_positive(), degrees(270.0));
    /// ```
    #[inline]
    pub fn wrap_positive(self) -> Self {
        let turn = real::<T>(TAU);
        let rest = self.in_radians() % turn;
        let wrapped = if rest < T::zero() {
            rest + turn
        } else {
            // Adding zero turns -0.0 into 0.0.
            rest + T::zero()
        };
        // A tiny negative angle rounds up to the full turn.
        radians(if wrapped >= turn {
            wrapped - turn
        } else {
            wrapped
        })
    }

    /// The same angle in (−180°, 180°]. An angle already there is returned exactly.
    #[inline]
    pub fn wrap_signed(self) -> Self {
        let (half, turn) = (real::<T>(PI), real::<T>(TAU));
        let angle = self.in_radians();
        let rest = if angle.abs() < turn {
            angle
        } else {
            angle % turn
        };
        radians(if rest > half {
            rest - turn
        } else if rest <= -half {
            rest + turn
        } else {
            rest
        })
    }
}
