//! Yaw, pitch and roll.

use super::{Quaternion, Rotation3};
use crate::Error;
use crate::scalar::Real;
use crate::scalar::compensated::determinant;
use crate::scalar::math::{atan2, hypot, real, sin_cos};
use crate::units::{Angle, Quantity, radians};
use crate::vector::{Frame, raw};

/// An attitude as three turns: yaw about z, then pitch about the new y, then roll about the new x.
///
/// This is the intrinsic Z-Y-X order of aviation and of ROS. From an FRD body to NED, positive yaw
/// turns right, positive pitch lifts the nose and positive roll lowers the right wing. From FLU to
/// ENU, positive yaw turns left and positive pitch lowers the nose.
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
    /// The attitude of the body `From` in the frame `To`.
    ///
    /// See [`YawPitchRoll`] for an example.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`].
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
    /// yaw and roll matters; within rounding of that, roll is zero.
    #[must_use]
    pub fn to_euler(self) -> YawPitchRoll<T> {
        let Quaternion { w, x, y, z } = self.rotor.shorter().to_parts();
        // These are the half-angle phasors of yaw − roll and yaw + roll. Each vanishes at one
        // pole, exactly where its angle stops mattering.
        let (difference_size, sum_size) = (hypot(w + y, z - x), hypot(w - y, z + x));
        let (mut difference, mut sum) = (atan2(z - x, w + y), atan2(z + x, w - y));
        let rounding = T::epsilon() * real(2.0);
        if difference_size <= rounding {
            difference = sum;
        } else if sum_size <= rounding {
            sum = difference;
        }
        let pitch_sine = determinant([w, x], [z, y]) * real(2.0);
        YawPitchRoll {
            yaw: radians(sum + difference).wrap_signed(),
            pitch: radians(atan2(pitch_sine, difference_size * sum_size)),
            roll: radians(sum - difference).wrap_signed(),
        }
    }
}
