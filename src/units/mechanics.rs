//! The two products that absorb a radian, which `cross` alone would give the wrong unit.

use super::{AngularVelocity, Force, Length, Torque, Vector3, Velocity};
use crate::scalar::Real;
use crate::vector::{Frame, raw};

impl<T: Real, F: Frame> Vector3<F, Force, T> {
    /// The moment r × F of this force, where `arm` runs from the pivot to where the force acts.
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// let thrust = vector([0.0, 10.0, 0.0].map(newtons));
    /// let moment = thrust.moment_at(vector([1.0, 0.0, 0.0].map(meters)));
    /// assert_eq!(moment.z(), newton_meters(10.0));
    /// ```
    #[doc(alias = "torque")]
    #[inline]
    pub fn moment_at(self, arm: Vector3<F, Length, T>) -> Vector3<F, Torque, T> {
        Vector3::from_raw(raw::cross(arm.into_raw(), self.into_raw()))
    }
}

impl<T: Real, F: Frame> Vector3<F, AngularVelocity, T> {
    /// The velocity ω × r of a turning point, where `arm` runs from the axis to that point.
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// let spin = vector([0.0, 0.0, 2.0].map(radians_per_second));
    /// let tip = spin.velocity_at(vector([3.0, 0.0, 0.0].map(meters)));
    /// assert_eq!(tip.y(), meters_per_second(6.0));
    /// ```
    #[inline]
    pub fn velocity_at(self, arm: Vector3<F, Length, T>) -> Vector3<F, Velocity, T> {
        Vector3::from_raw(raw::cross(self.into_raw(), arm.into_raw()))
    }
}
