//! Yaw, pitch and roll.

use super::{Euler, Quaternion, Rotation3, Sequence};
use crate::Error;
use crate::scalar::Real;
use crate::scalar::math::{real, sin_cos};
use crate::units::{Angle, Quantity};
use crate::vector::{Frame, raw};

/// An attitude as three turns: yaw about z, then pitch about the new y, then roll about the new x.
///
/// This is the intrinsic Z-Y-X order of aviation and of ROS. From an FRD body to NED, positive yaw
/// turns right, positive pitch lifts the nose and positive roll lowers the right wing. From FLU to
/// ENU, positive yaw turns left and positive pitch lowers the nose. [`Attitude`](super::Attitude) and
/// [`Mounting`](super::Mounting) mean the same in every convention.
///
/// ```
/// # use trueframe::prelude::*;
/// frame!(Body: Frd);
/// frame!(Field: Ned);
///
/// let climbing = YawPitchRoll { yaw: degrees(0.0), pitch: degrees(30.0), roll: degrees(0.0) };
/// let nose = Rotation3::<Body, Field>::from_euler(climbing)?.apply(Direction3::FORWARD);
/// assert!((nose.up() - 0.5).abs() < 1e-15);
/// # Ok::<(), trueframe::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct YawPitchRoll<T: Real = f64> {
    /// The first turn, about z.
    pub yaw: Quantity<Angle, T>,
    /// The second turn, about the new y.
    pub pitch: Quantity<Angle, T>,
    /// The last turn, about the new x.
    pub roll: Quantity<Angle, T>,
}

impl<From: Frame, To: Frame, T: Real> Rotation3<From, To, T> {
    /// The three turns, about the raw z, y and x axes, that take the axes of `To` onto those of `From`.
    ///
    /// That is right for angles recorded between these very conventions, such as a ROS message's from
    /// `Flu` to `Enu`. Zero angles from `Flu` to `Ned` are a vehicle upside down, and nothing checks
    /// which frame is the body. Prefer [`from_attitude`](Self::from_attitude) and
    /// [`from_mounting`](Self::from_mounting).
    ///
    /// See [`YawPitchRoll`] for an example.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`].
    #[doc(alias = "from_euler_angles")]
    pub fn from_euler(YawPitchRoll { yaw, pitch, roll }: YawPitchRoll<T>) -> Result<Self, Error> {
        let angles = raw::finite([yaw, pitch, roll].map(Quantity::in_radians))?;
        let [(sy, cy), (sp, cp), (sr, cr)] = angles.map(|angle| sin_cos(angle * real(0.5)));
        Ok(Self::from_unit_quaternion(Quaternion {
            w: cy * cp * cr + sy * sp * sr,
            x: cy * cp * sr - sy * sp * cr,
            y: cy * sp * cr + sy * cp * sr,
            z: sy * cp * cr - cy * sp * sr,
        }))
    }

    /// Yaw and roll in (−180°, 180°], and pitch from −90° to 90°.
    ///
    /// The angles give this rotation back at every pitch. At ±90° only the sum or difference of
    /// yaw and roll matters; within rounding of that, roll is zero. They are about raw axes:
    /// for a compass heading, use [`to_attitude`](Self::to_attitude).
    #[doc(alias = "euler_angles")]
    #[must_use]
    pub fn to_euler(self) -> YawPitchRoll<T> {
        let [yaw, pitch, roll] = self.to_angles(Euler::Intrinsic(Sequence::Zyx));
        YawPitchRoll { yaw, pitch, roll }
    }
}
