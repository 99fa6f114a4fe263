//! Turning at a steady rate.

use super::{Rotation2, Rotation3};
use crate::Error;
use crate::error::require;
use crate::scalar::Real;
use crate::units::{AngularVelocity, Quantity, Time, Vector3, seconds};
use crate::vector::{Component, Frame, raw};

/// How fast `change` comes about in `time`.
pub(crate) fn per_time<const D: usize, T: Real>(change: [T; D], time: T) -> Result<[T; D], Error> {
    let [time] = raw::finite([time])?;
    require(time.abs() > T::zero(), Error::ZeroSpan)?;
    raw::in_range(raw::divide(raw::finite(change)?, time))
}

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
    pub fn integrate<C: Component<T, Unit = Time>>(
        self,
        rate: Vector3<From, AngularVelocity, T>,
        time: C,
    ) -> Result<Self, Error> {
        let time = seconds(time.into_raw());
        Ok(Rotation3::<From, From, T>::from_rotation_vector(rate * time)?.then(self))
    }

    /// The steady rate about the body's own axes that leads to `other` in `time`, by at most a half
    /// turn. It undoes [`integrate`](Self::integrate), and is what an attitude controller asks for.
    ///
    /// # Errors
    ///
    /// [`Error::ZeroSpan`], [`Error::NotFinite`] or [`Error::Overflow`].
    ///
    /// # Example
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// frame!(Body: Frd);
    /// frame!(Field: Ned);
    /// let east = Attitude { heading: degrees(90.0), pitch: degrees(0.0), roll: degrees(0.0) };
    /// let now = Rotation3::<Body, Field>::from_attitude(east)?;
    /// let banked = Rotation3::from_attitude(Attitude { roll: degrees(20.0), ..east })?;
    /// let rate = now.angular_velocity_to(banked, seconds(0.5))?;
    /// assert_eq!(rate.forward().in_degrees_per_second().round(), 40.0);
    /// # Ok::<(), trueframe::Error>(())
    /// ```
    #[doc(alias = "attitude_error", alias = "boxminus")]
    pub fn angular_velocity_to<C: Component<T, Unit = Time>>(
        self,
        other: Self,
        time: C,
    ) -> Result<Vector3<From, AngularVelocity, T>, Error> {
        let turn = other.then(self.inverse()).to_rotation_vector();
        per_time(turn.into_raw(), time.into_raw()).map(Vector3::from_raw)
    }
}

impl<From: Frame, To: Frame, T: Real> Rotation2<From, To, T> {
    /// The rotation after `From` has turned for `time` at a steady `rate`, from x toward y.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`].
    #[inline]
    pub fn integrate<C: Component<T, Unit = Time>>(
        self,
        rate: Quantity<AngularVelocity, T>,
        time: C,
    ) -> Result<Self, Error> {
        let time = seconds(time.into_raw());
        Ok(Rotation2::<From, From, T>::from_angle(rate * time)?.then(self))
    }

    /// The steady rate, from x toward y, that leads to `other` in `time`, by at most a half turn.
    ///
    /// # Errors
    ///
    /// [`Error::ZeroSpan`], [`Error::NotFinite`] or [`Error::Overflow`].
    ///
    /// # Example
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// frame!(Base: Flu);
    /// frame!(Map: Enu);
    /// let now = Rotation2::<Base, Map>::from_angle(degrees(170.0))?;
    /// let rate = now.angular_velocity_to(Rotation2::from_angle(degrees(-170.0))?, seconds(2.0))?;
    /// assert_eq!(format!("{:.0}", rate.in_degrees_per_second()), "10");
    /// # Ok::<(), trueframe::Error>(())
    /// ```
    pub fn angular_velocity_to<C: Component<T, Unit = Time>>(
        self,
        other: Self,
        time: C,
    ) -> Result<Quantity<AngularVelocity, T>, Error> {
        let turn = other.then(self.inverse()).angle();
        per_time([turn.into_raw()], time.into_raw()).map(|[rate]| Quantity::from_raw(rate))
    }
}
