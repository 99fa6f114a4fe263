//! The rotation nearest to rough numbers.

use super::quaternion::UnitQuaternion;
use super::rotor::Rotor;
use super::{Quaternion, Rotatable, Rotation, Rotation3};
use crate::Error;
use crate::matrix::Square;
use crate::matrix::determinant::determinant;
use crate::matrix::scaling::near_one;
use crate::scalar::Real;
use crate::scalar::math::{real, times_power_of_two};
use crate::vector::{Dim, Frame, raw};

/// The least lead of the best rotation over the next, in epsilons of the input's size. With less,
/// rounding alone could turn the answer by degrees.
const LEAST_LEAD: f64 = 64.0;

impl<const D: usize, From: Frame, To: Frame, T: Real> Rotation<D, From, To, T>
where
    Dim<D>: Rotatable,
{
    /// The rotation whose matrix has the least sum of squared differences from `rows`, however far
    /// that is. [`from_matrix`](Self::from_matrix) refuses what is not nearly a rotation.
    ///
    /// # Errors
    ///
    /// [`Error::Reflection`] if the determinant is negative, [`Error::AmbiguousRotation`] or
    /// [`Error::NotFinite`].
    ///
    /// # Example
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// let turn = Rotation2::<Unframed, Unframed>::nearest_to_matrix([[0.7, -0.7], [0.7, 0.7]])?;
    /// assert_eq!(turn.angle(), degrees(45.0));
    /// # Ok::<(), trueframe::Error>(())
    /// ```
    #[doc(
        alias = "orthonormalize",
        alias = "from_matrix_eps",
        alias = "renormalize"
    )]
    pub fn nearest_to_matrix(rows: [[T; D]; D]) -> Result<Self, Error> {
        let (rows, _) = near_one(raw::all_finite(rows)?);
        if determinant(rows) < T::zero() {
            return Err(Error::Reflection);
        }
        Self::best_for(rows, T::one(), T::zero())
    }

    /// The rotation nearest to finite `rows`: a sum of terms whose sizes add up to `size`, and whose
    /// own errors to `doubt`.
    pub(crate) fn best_for(rows: Square<D, T>, size: T, doubt: T) -> Result<Self, Error> {
        let (rows, power) = near_one(rows);
        let doubt = doubt + size * (T::epsilon() * real(LEAST_LEAD));
        Rotor::best(rows, times_power_of_two(doubt, -power))
            .map(Self::from_rotor)
            .ok_or(Error::AmbiguousRotation)
    }
}

impl<From: Frame, To: Frame, T: Real> Rotation3<From, To, T> {
    /// The rotation of a quaternion of any length. [`from_quaternion`](Self::from_quaternion)
    /// refuses one that is not nearly unit.
    ///
    /// # Errors
    ///
    /// [`Error::ZeroLength`] or [`Error::NotFinite`].
    ///
    /// # Example
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// let rough = Quaternion { w: 0.9, x: 0.0, y: 0.0, z: 0.0 };
    /// assert_eq!(Rotation3::<Unframed, Unframed>::nearest_to_quaternion(rough), Ok(Rotation3::IDENTITY));
    /// ```
    #[doc(alias = "new_normalize", alias = "normalize")]
    pub fn nearest_to_quaternion(Quaternion { w, x, y, z }: Quaternion<T>) -> Result<Self, Error> {
        raw::normalize([x, y, z, w]).map(|unit| Self::from_rotor(UnitQuaternion(unit)))
    }
}
