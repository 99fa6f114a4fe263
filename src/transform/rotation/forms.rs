//! The forms of a rotation of space.

use super::quaternion::UnitQuaternion;
use super::rotor::Rotor;
use super::{Quaternion, Rotation3, without_slope};
use crate::Error;
use crate::frame::{Axes, Convention};
use crate::scalar::Real;
use crate::scalar::math::{max, real, sqrt};
use crate::units::{Angle, Quantity, Vector3, radians};
use crate::vector::rules::Operands;
use crate::vector::{Direction3, DirectionN, Frame, raw};

#[diagnostic::on_unimplemented(
    message = "no fixed rotation leads between compass axes and a vehicle's axes",
    note = "that rotation is the vehicle's attitude: use `Rotation3::from_attitude` or `from_quaternion`"
)]
pub trait SameFamily<A, B> {}

#[diagnostic::do_not_recommend]
impl<R> SameFamily<R, R> for Operands {}

pub(crate) type ReferenceOf<F> = <<F as Frame>::Convention as Axes>::Reference;

impl<From: Frame, To: Frame, T: Real> Rotation3<From, To, T> {
    /// The right-handed turn by `angle` about `axis`, which has the same components in both frames.
    ///
    /// It starts from [`identity`](Self::identity), so it is right within one frame or between frames
    /// whose x, y and z agree at a zero angle. Otherwise use [`from_attitude`](Self::from_attitude) or
    /// [`from_mounting`](Self::from_mounting).
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`].
    pub fn from_axis_angle(
        axis: Direction3<From, T>,
        angle: Quantity<Angle, T>,
    ) -> Result<Self, Error> {
        UnitQuaternion::from_axis_angle(axis.into_raw(), angle.in_radians()).map(Self::from_rotor)
    }

    /// The axis, and the angle from 0° to 180°. The identity has no axis, and gives `None`.
    #[must_use]
    pub fn to_axis_angle(self) -> Option<(Direction3<From, T>, Quantity<Angle, T>)> {
        Some((Direction3::tagged(self.rotor.axis()?), self.angle()))
    }

    /// The angle turned, from 0° to 180°.
    pub fn angle(self) -> Quantity<Angle, T> {
        radians(self.rotor.magnitude())
    }

    /// The turn about `vector` by its length. The zero vector gives the identity.
    ///
    /// It works on raw axes, as [`from_axis_angle`](Self::from_axis_angle) does.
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
    /// let gyro = Body::vector([0.0, 0.0, 0.5].map(radians_per_second));
    /// let step: Rotation3<Body, Body> = Rotation3::from_rotation_vector(gyro * seconds(0.5))?;
    /// assert_eq!(step.angle(), radians(0.25));
    /// # Ok::<(), trueframe::Error>(())
    /// ```
    #[doc(alias = "from_scaled_axis", alias = "exp")]
    pub fn from_rotation_vector(vector: Vector3<From, Angle, T>) -> Result<Self, Error> {
        UnitQuaternion::exp(vector.into_raw()).map(Self::from_rotor)
    }

    /// The axis times the angle, at most 180° long.
    #[doc(alias = "scaled_axis", alias = "to_scaled_axis", alias = "log")]
    pub fn to_rotation_vector(self) -> Vector3<From, Angle, T> {
        Vector3::from_raw(self.rotor.log())
    }

    /// The rotation of a unit quaternion. A length within 0.001 of 1 is corrected.
    ///
    /// For rougher numbers, use [`nearest_to_quaternion`](Self::nearest_to_quaternion).
    ///
    /// # Errors
    ///
    /// [`Error::NotUnitLength`], [`Error::ZeroLength`] or [`Error::NotFinite`].
    #[doc(alias = "from_quat", alias = "from_xyzw")]
    pub fn from_quaternion(Quaternion { w, x, y, z }: Quaternion<T>) -> Result<Self, Error> {
        let unit = DirectionN::<4, From, T>::try_from_raw([x, y, z, w])?.into_raw();
        // The factor is 1, so the bits are kept. It takes from a dual number the slope of the length.
        let square = raw::sum_of_squares(unit);
        let factor = T::one() + (without_slope(square) - square) * real(0.5);
        Ok(Self::from_rotor(UnitQuaternion(raw::scale(unit, factor))))
    }

    /// For parts that are finite and of length 1 up to rounding.
    #[inline]
    pub(crate) fn from_unit_quaternion(Quaternion { w, x, y, z }: Quaternion<T>) -> Self {
        Self::from_rotor(UnitQuaternion(raw::settle([x, y, z, w])))
    }

    /// The unit quaternion. Its negation is the same rotation, and either may be returned.
    #[inline]
    #[must_use]
    pub const fn to_quaternion(self) -> Quaternion<T> {
        self.rotor.to_parts()
    }

    /// The rotation that takes the first direction of `from` to the first of `to`, and the second
    /// as near to the second as that allows (the TRIAD method).
    ///
    /// Put the better-known direction first: gravity before the magnetic field. To weigh them
    /// instead, use [`weighted_best_fit`](Self::weighted_best_fit).
    ///
    /// # Errors
    ///
    /// [`Error::Parallel`] if the two directions of a pair are equal or opposite.
    pub fn between_pairs(
        from: [Direction3<From, T>; 2],
        to: [Direction3<To, T>; 2],
    ) -> Result<Self, Error> {
        let from = triad(from.map(Direction3::into_raw))?;
        let to = triad(to.map(Direction3::into_raw))?;
        Ok(Self::from_rotor(Rotor::nearest(raw::matrix_product(
            raw::transpose(to),
            from,
        ))))
    }

    /// The fixed rotation between two conventions for the same physical axes: NED and ENU, or
    /// any two of FRD, FLU and camera. Like every rotation, it is exact up to rounding.
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// frame!(Autopilot: Frd);
    /// frame!(BaseLink: Flu);
    ///
    /// let relabel = Rotation3::<Autopilot, BaseLink>::between_conventions();
    /// assert_eq!(relabel.apply(Autopilot::vector([1.0, 2.0, 3.0])), BaseLink::vector([1.0, -2.0, -3.0]));
    /// ```
    pub fn between_conventions() -> Self
    where
        From::Convention: Convention,
        To::Convention: Convention,
        Operands: SameFamily<ReferenceOf<From>, ReferenceOf<To>>,
    {
        let back = raw::transpose(To::Convention::TO_REFERENCE);
        let rows = raw::matrix_product(back, From::Convention::TO_REFERENCE);
        Self::from_rotor(Rotor::nearest(
            rows.map(|row| row.map(|sign| real(sign.into()))),
        ))
    }
}

/// Orthonormal rows: the first direction, the normal of the pair, and the third axis.
fn triad<T: Real>([first, second]: [[T; 3]; 2]) -> Result<[[T; 3]; 3], Error> {
    // Lifted, so that the normal of nearly parallel directions is not made of subnormals.
    // The second bound keeps a narrow float from overflowing.
    let lifted = raw::divide(
        second,
        max(T::epsilon() * T::epsilon(), sqrt(T::min_positive_value())),
    );
    let normal = raw::normalize(raw::cross_accurate(first, lifted)).map_err(|_| Error::Parallel)?;
    Ok([first, normal, raw::cross(first, normal)])
}
