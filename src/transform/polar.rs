//! Polar and spherical forms.

use core::f64::consts::FRAC_PI_2;

use crate::Error;
use crate::error::require;
use crate::frame::Flu;
use crate::scalar::Real;
use crate::scalar::math::{atan2, real, sin_cos, sin_cos_of_turn};
use crate::units::{Angle, Quantity, Vector2, Vector3, radians};
use crate::vector::{
    Component, Direction2, Direction3, Frame, Linear, NoConvention, Tag, Unit, Vector, raw,
};

/// The conventions in which mathematical azimuth and elevation cannot be mistaken for others. Sealed.
#[diagnostic::on_unimplemented(
    message = "azimuth and elevation about the z axis would mislead in a frame with the convention `{Self}`",
    note = "for a compass bearing and the angle above the horizon, use `geodetic::LookAngles`",
    note = "for a sensor or vehicle, rotate into a frame declared with `Flu` by `Rotation3::between_conventions()`"
)]
pub trait HasAzimuth: Sealed {}

pub trait Sealed {}

impl Sealed for NoConvention {}
impl Sealed for Flu {}

#[diagnostic::do_not_recommend]
impl HasAzimuth for NoConvention {}
#[diagnostic::do_not_recommend]
impl HasAzimuth for Flu {}

/// The two angles of a direction in space.
///
/// They exist in frames with no convention or with [`Flu`], where z is up and x is ahead. For
/// compass bearings, see [`LookAngles`](crate::geodetic::LookAngles).
///
/// ```
/// # use trueframe::prelude::*;
/// frame!(Lidar: Flu);
/// let beam = AzimuthElevation { azimuth: degrees(90.0), elevation: degrees(0.0) };
/// assert_eq!(Vector3::<Lidar>::from_spherical(meters(5.0), beam)?.left(), meters(5.0));
/// # Ok::<(), trueframe::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct AzimuthElevation<T: Real = f64> {
    /// About the z axis, from x toward y.
    pub azimuth: Quantity<Angle, T>,
    /// From the xy plane toward z, between −90° and 90°.
    pub elevation: Quantity<Angle, T>,
}

fn polar_angle<T: Real>(components: [T; 2]) -> Result<Quantity<Angle, T>, Error> {
    let [x, y] = raw::finite(components)?;
    require(raw::largest([x, y]) > T::zero(), Error::ZeroLength)?;
    Ok(radians(atan2(y, x)).wrap_signed())
}

impl<T: Real, F: Frame> Direction2<F, T> {
    /// The direction at `angle` from the x axis toward the y axis. Quarter turns give the axes exactly.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`].
    pub fn from_angle(angle: Quantity<Angle, T>) -> Result<Self, Error> {
        let (sin, cos) = sin_cos_of_turn(angle.in_radians());
        raw::finite([cos, sin]).map(Self::tagged)
    }
}

impl<T: Real, F: Frame, U: Unit> Vector2<F, U, T> {
    /// The vector of this length at `angle` from the x axis toward the y axis.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`] for the angle.
    pub fn from_polar<C: Component<T, Unit = U>>(
        length: C,
        angle: Quantity<Angle, T>,
    ) -> Result<Self, Error> {
        Ok(Direction2::<F, T>::from_angle(angle)? * length)
    }

    /// The length and the [`polar_angle`](Self::polar_angle).
    ///
    /// # Errors
    ///
    /// [`Error::ZeroLength`] or [`Error::NotFinite`].
    pub fn to_polar(self) -> Result<(U::Of<T>, Quantity<Angle, T>), Error> {
        Ok((self.length(), self.polar_angle()?))
    }
}

impl<T: Real, A: Tag> Vector<2, T, A> {
    /// The angle in (−180°, 180°], from the x axis toward the y axis.
    ///
    /// # Errors
    ///
    /// [`Error::ZeroLength`] or [`Error::NotFinite`].
    ///
    /// # Example
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// assert_eq!(vector([0.5, 0.5]).polar_angle(), Ok(degrees(45.0)));
    /// ```
    pub fn polar_angle(self) -> Result<Quantity<Angle, T>, Error>
    where
        A: Linear,
    {
        polar_angle(self.into_raw())
    }
}

impl<T: Real, F: Frame> Direction3<F, T> {
    /// The direction with these angles.
    ///
    /// # Errors
    ///
    /// [`Error::ElevationOutOfRange`] or [`Error::NotFinite`].
    pub fn from_angles(
        AzimuthElevation { azimuth, elevation }: AzimuthElevation<T>,
    ) -> Result<Self, Error>
    where
        F::Convention: HasAzimuth,
    {
        let [azimuth, elevation] = raw::finite([azimuth.in_radians(), elevation.in_radians()])?;
        require(
            elevation.abs() <= real(FRAC_PI_2),
            Error::ElevationOutOfRange,
        )?;
        let ((sin, cos), (rise, run)) = (sin_cos(azimuth), sin_cos(elevation));
        Ok(Self::settled([run * cos, run * sin, rise]))
    }
}

impl<T: Real, F: Frame, U: Unit> Vector3<F, U, T> {
    /// The vector of this length with these angles.
    ///
    /// # Errors
    ///
    /// [`Error::ElevationOutOfRange`], or [`Error::NotFinite`] for an angle.
    pub fn from_spherical<C: Component<T, Unit = U>>(
        length: C,
        angles: AzimuthElevation<T>,
    ) -> Result<Self, Error>
    where
        F::Convention: HasAzimuth,
    {
        Ok(Direction3::<F, T>::from_angles(angles)? * length)
    }

    /// The length and both angles.
    ///
    /// # Errors
    ///
    /// [`Error::ZeroLength`] along the z axis, where there is no azimuth, or [`Error::NotFinite`].
    pub fn to_spherical(self) -> Result<(U::Of<T>, AzimuthElevation<T>), Error>
    where
        F::Convention: HasAzimuth,
    {
        Ok((
            self.length(),
            AzimuthElevation {
                azimuth: self.azimuth()?,
                elevation: self.elevation()?,
            },
        ))
    }
}

impl<T: Real, A: Tag> Vector<3, T, A> {
    /// The angle in (−180°, 180°] about the z axis, from x toward y.
    ///
    /// # Errors
    ///
    /// [`Error::ZeroLength`] along the z axis, or [`Error::NotFinite`].
    pub fn azimuth(self) -> Result<Quantity<Angle, T>, Error>
    where
        A: Linear,
        <A::Frame as Frame>::Convention: HasAzimuth,
    {
        polar_angle(raw::resize(raw::finite(self.into_raw())?))
    }

    /// The angle from −90° to 90°, from the xy plane toward z.
    ///
    /// # Errors
    ///
    /// [`Error::ZeroLength`] or [`Error::NotFinite`].
    pub fn elevation(self) -> Result<Quantity<Angle, T>, Error>
    where
        A: Linear,
        <A::Frame as Frame>::Convention: HasAzimuth,
    {
        let [x, y, z] = self.direction()?.into_raw();
        Ok(radians(atan2(z, raw::length([x, y]))))
    }
}
