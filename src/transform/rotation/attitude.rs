//! Angles that mean the same in every axis convention.

use super::quaternion::UnitQuaternion;
use super::rotor::Rotor;
use super::{Euler, ReferenceOf, Rotation3, Sequence, YawPitchRoll, without_slope};
use crate::Error;
use crate::frame::{Axes, Convention, Frd, Ned};
use crate::scalar::Real;
use crate::scalar::math::real;
use crate::units::{Angle, Quantity, radians};
use crate::vector::rules::Operands;
use crate::vector::{Frame, raw};

/// How a body lies in a compass frame, whatever the conventions of the two.
///
/// From level and facing north, the body turns to its heading, then pitches, then rolls.
///
/// ```
/// # use trueframe::prelude::*;
/// frame!(Base: Flu);
/// frame!(Map: Enu);
///
/// let climbing_east = Attitude { heading: degrees(90.0), pitch: degrees(30.0), roll: degrees(0.0) };
/// let nose = Rotation3::<Base, Map>::from_attitude(climbing_east)?.apply(Direction3::FORWARD);
/// assert!(nose.east() > 0.86 && (nose.up() - 0.5).abs() < 1e-15);
/// # Ok::<(), trueframe::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Attitude<T: Real = f64> {
    /// From true north toward east.
    pub heading: Quantity<Angle, T>,
    /// Positive with the nose up.
    pub pitch: Quantity<Angle, T>,
    /// Positive with the right side down.
    pub roll: Quantity<Angle, T>,
}

/// How one body is turned on another, such as a camera on a vehicle, whatever their conventions.
///
/// From looking straight ahead and upright, it pans, then tilts, then rolls.
///
/// ```
/// # use trueframe::prelude::*;
/// frame!(Lens: Camera);
/// frame!(Body: Frd);
///
/// let downward = Mounting { pan: degrees(0.0), tilt: degrees(-30.0), roll: degrees(0.0) };
/// let sight = Rotation3::<Lens, Body>::from_mounting(downward)?.apply(Direction3::FORWARD);
/// assert!(sight.forward() > 0.86 && (sight.down() - 0.5).abs() < 1e-15);
/// # Ok::<(), trueframe::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Mounting<T: Real = f64> {
    /// Positive toward the right.
    pub pan: Quantity<Angle, T>,
    /// Positive upward.
    pub tilt: Quantity<Angle, T>,
    /// Positive with the right side down.
    pub roll: Quantity<Angle, T>,
}

#[diagnostic::on_unimplemented(
    message = "an attitude leads from a body's frame to a compass frame, and this rotation does not",
    note = "name the frames, as in `Rotation3::<Body, World>::from_attitude(..)`, and use `.inverse()` to go from the world to the body",
    note = "for a body on another body, use `from_mounting`"
)]
pub trait BodyInWorld<From, To> {}

#[diagnostic::do_not_recommend]
impl BodyInWorld<Frd, Ned> for Operands {}
// A decoy: with one impl, the compiler would report a frame that it infers in its own words.
#[diagnostic::do_not_recommend]
impl BodyInWorld<(), ()> for Operands {}

#[diagnostic::on_unimplemented(
    message = "a mounting leads from one body's frame to another's, but this rotation has a compass frame",
    note = "for a body in a compass frame, use `from_attitude`"
)]
pub trait BodyOnBody<From, To> {}

#[diagnostic::do_not_recommend]
impl BodyOnBody<Frd, Frd> for Operands {}
// A decoy: with one impl, the compiler would report a frame that it infers in its own words.
#[diagnostic::do_not_recommend]
impl BodyOnBody<(), ()> for Operands {}

/// The rounding of an angle that has been through two changes of convention, in epsilons.
const ROUNDING: f64 = 8.0;

impl<From: Frame, To: Frame, T: Real> Rotation3<From, To, T> {
    /// The body `From` at this attitude in the compass frame `To`.
    ///
    /// See [`Attitude`] for an example.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`].
    pub fn from_attitude(
        Attitude {
            heading,
            pitch,
            roll,
        }: Attitude<T>,
    ) -> Result<Self, Error>
    where
        From::Convention: Convention,
        To::Convention: Convention,
        Operands: BodyInWorld<ReferenceOf<From>, ReferenceOf<To>>,
    {
        Self::from_reference_angles([heading, pitch, roll])
    }

    /// Heading in [0°, 360°), pitch from −90° to 90°, and roll in (−180°, 180°].
    ///
    /// Within rounding of the vertical, roll is zero. Within rounding of north, so is a heading that
    /// would be nearly 360°.
    #[must_use]
    pub fn to_attitude(self) -> Attitude<T>
    where
        From::Convention: Convention,
        To::Convention: Convention,
        Operands: BodyInWorld<ReferenceOf<From>, ReferenceOf<To>>,
    {
        let [yaw, pitch, roll] = self.to_reference_angles();
        let heading = if yaw > radians(T::zero()) || yaw < -radians(T::epsilon() * real(ROUNDING)) {
            yaw.wrap_positive()
        } else {
            yaw - radians(without_slope(yaw.in_radians()))
        };
        Attitude {
            heading,
            pitch,
            roll,
        }
    }

    /// The body `From`, mounted like this on the body `To`.
    ///
    /// See [`Mounting`] for an example.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`].
    pub fn from_mounting(Mounting { pan, tilt, roll }: Mounting<T>) -> Result<Self, Error>
    where
        From::Convention: Convention,
        To::Convention: Convention,
        Operands: BodyOnBody<ReferenceOf<From>, ReferenceOf<To>>,
    {
        Self::from_reference_angles([pan, tilt, roll])
    }

    /// Pan and roll in (−180°, 180°], and tilt from −90° to 90°. Within rounding of straight up or
    /// down, roll is zero.
    #[must_use]
    pub fn to_mounting(self) -> Mounting<T>
    where
        From::Convention: Convention,
        To::Convention: Convention,
        Operands: BodyOnBody<ReferenceOf<From>, ReferenceOf<To>>,
    {
        let [pan, tilt, roll] = self.to_reference_angles();
        Mounting { pan, tilt, roll }
    }

    /// From yaw, pitch and roll between the frames' reference axes, which are FRD and NED.
    fn from_reference_angles([yaw, pitch, roll]: [Quantity<Angle, T>; 3]) -> Result<Self, Error>
    where
        From::Convention: Convention,
        To::Convention: Convention,
    {
        let turn = Self::from_euler(YawPitchRoll { yaw, pitch, roll })?.rotor;
        let (from, to) = (
            to_reference::<From::Convention, T>(),
            to_reference::<To::Convention, T>(),
        );
        Ok(Self::from_rotor(to.inverse().times(turn).after(from)))
    }

    fn to_reference_angles(self) -> [Quantity<Angle, T>; 3]
    where
        From::Convention: Convention,
        To::Convention: Convention,
    {
        let (from, to) = (
            to_reference::<From::Convention, T>(),
            to_reference::<To::Convention, T>(),
        );
        Self::from_rotor(to.times(self.rotor).after(from.inverse())).angles_within(
            Euler::Intrinsic(Sequence::Zyx),
            T::epsilon() * real(ROUNDING),
        )
    }
}

/// Worked out in `f64`, where it is a constant, so that a dual number pays nothing for it.
#[inline]
fn to_reference<C: Axes, T: Real>() -> UnitQuaternion<T> {
    let rows = raw::map(C::TO_REFERENCE, |row| raw::map(row, f64::from));
    UnitQuaternion(raw::map(UnitQuaternion::nearest(rows).0, real))
}
