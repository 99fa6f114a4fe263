//! Lengths, distances and the points between two points.

use super::{Component, Frame, Free, Linear, PointN, Tag, Unit, Vector, raw};
use crate::scalar::Real;
use crate::scalar::math::real;

impl<const D: usize, T: Real, A: Tag> Vector<D, T, A> {
    /// The Euclidean length, within 3 ulp for `D` up to 4. It overflows or underflows only if the
    /// true length does.
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// assert_eq!(vector([3.0, 4.0].map(meters)).length(), meters(5.0));
    /// ```
    #[doc(alias = "norm", alias = "magnitude")]
    #[inline]
    #[must_use]
    pub fn length(self) -> <A::Unit as Unit>::Of<T>
    where
        A: Linear,
    {
        Component::from_raw(raw::length(self.raw))
    }

    /// Whether no component is NaN or infinite.
    #[inline]
    #[must_use]
    pub fn is_finite(self) -> bool {
        raw::is_finite(self.raw)
    }

    /// The point or vector halfway to `other`, correctly rounded and without overflow.
    #[inline]
    pub fn midpoint(self, other: Self) -> Self
    where
        A: Free,
    {
        let half = real::<T>(0.5);
        Self::tagged(raw::zip(self.raw, other.raw, |a, b| {
            if (a + b).is_finite() {
                (a + b) * half
            } else {
                a * half + b * half
            }
        }))
    }

    /// The point or vector at `t` on the line from `self` (0) to `other` (1).
    ///
    /// Both ends are returned exactly, and a `t` outside 0 to 1 extrapolates.
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// assert_eq!(point([0.0, 0.0]).lerp(point([8.0, 12.0]), 1.25), point([10.0, 15.0]));
    /// ```
    #[inline]
    pub fn lerp(self, other: Self, t: T) -> Self
    where
        A: Free,
    {
        Self::tagged(raw::lerp(self.raw, other.raw, t))
    }
}

impl<const D: usize, T: Real, F: Frame, U: Unit> PointN<D, F, U, T> {
    /// The Euclidean distance, within 3 ulp for `D` up to 4. It overflows or underflows only if the
    /// true distance does.
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// assert_eq!(point([1.0, 1.0]).distance_to(point([4.0, 5.0])), 5.0);
    /// ```
    #[doc(alias = "distance", alias = "metric_distance")]
    #[inline]
    #[must_use]
    pub fn distance_to(self, other: Self) -> U::Of<T> {
        (other - self).length()
    }
}
