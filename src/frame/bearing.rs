//! The compass bearing of a vector.

use super::{Axes, EarthFixed};
use crate::Error;
use crate::error::require;
use crate::scalar::Real;
use crate::scalar::math::{atan2, real, sin_cos_of_turn};
use crate::units::{Angle, Quantity, radians};
use crate::vector::{Component, Dim, DirectionN, Frame, Linear, Vector, raw};

/// The sizes that hold the level plane of a compass frame.
#[diagnostic::on_unimplemented(message = "a bearing needs 2 or 3 dimensions, not `{Self}`")]
pub trait HasBearing {}

impl HasBearing for Dim<2> {}
impl HasBearing for Dim<3> {}

impl<const D: usize, T: Real, A: Linear> Vector<D, T, A> {
    /// The angle in [0°, 360°) from true north toward east: the course of a velocity.
    ///
    /// # Errors
    ///
    /// [`Error::ZeroLength`] if there is no level part, or [`Error::NotFinite`].
    ///
    /// # Example
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// frame!(Map: Enu);
    /// assert_eq!(Map::vector([-4.0, 0.0, 1.0].map(knots)).bearing(), Ok(degrees(270.0)));
    /// ```
    #[doc(alias = "course", alias = "track", alias = "heading")]
    pub fn bearing(self) -> Result<Quantity<Angle, T>, Error>
    where
        <A::Frame as Frame>::Convention: EarthFixed,
        Dim<D>: HasBearing,
    {
        raw::finite(self.into_raw())?;
        let level = self.resize::<3>();
        let (north, east) = (level.north().into_raw(), level.east().into_raw());
        require(raw::largest([north, east]) > T::zero(), Error::ZeroLength)?;
        Ok(radians(atan2(east, north)).wrap_positive())
    }
}

impl<const D: usize, T: Real, F: Frame> DirectionN<D, F, T> {
    /// The level direction at `bearing` from true north toward east.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`].
    pub fn from_bearing(bearing: Quantity<Angle, T>) -> Result<Self, Error>
    where
        F::Convention: EarthFixed,
        Dim<D>: HasBearing,
    {
        let (east, north) = sin_cos_of_turn(bearing.in_radians());
        let ned = raw::finite([north, east, T::zero()])?;
        let from_ned = raw::transpose(F::Convention::TO_REFERENCE);
        let rows = raw::map(from_ned, |row| raw::map(row, |sign| real(sign.into())));
        Ok(Self::tagged(raw::resize(raw::matrix_times(rows, ned))))
    }
}
