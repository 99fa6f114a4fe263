//! Turning at a steady rate.

use super::{Rotation2, Rotation3};
use crate::Error;
use crate::scalar::Real;
use crate::units::{AngularVelocity, Quantity, Time, Vector3};
use crate::vector::Frame;

impl<From: Frame, To: Frame, T: Real> Rotation3<From, To, T> {
    /// The attitude after the body `From` has turned for `time` at a steady `rate`, as its gyro reads it.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`].
    ///
    /// # Example
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// frame!(Body: Frd);
    /// frame!(Field: Ned);
    /// let level = Attitude { heading: degrees(0.0), pitch: degrees(0.0), roll: degrees(0.0) };
    /// let gyro = Body::vector([0.0, 0.0, 3.0].map(degrees_per_second));
    /// let later = Rotation3::<Body, Field>::from_attitude(level)?.integrate(gyro, seconds(10.0))?;
    /// assert_eq!(later.to_attitude().heading.in_degrees().round(), 30.0);
    /// # Ok::<(), trueframe::Error>(())
    /// ```
    #[inline]
    pub fn integrate(
        self,
        rate: Vector3<From, AngularVelocity, T>,
        time: Quantity<Time, T>,
    ) -> Result<Self, Error> {
        Ok(Rotation3::<From, From, T>::from_rotation_vector(rate * time)?.then(self))
    }
}

impl<From: Frame, To: Frame, T: Real> Rotation2<From, To, T> {
    /// The rotation after `From` has turned for `time` at a steady `rate`, from x toward y.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`].
    #[inline]
    pub fn integrate(
        self,
        rate: Quantity<AngularVelocity, T>,
        time: Quantity<Time, T>,
    ) -> Result<Self, Error> {
        Ok(Rotation2::<From, From, T>::from_angle(rate * time)?.then(self))
    }
}
