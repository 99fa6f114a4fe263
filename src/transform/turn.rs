//! Turning a vector within its own frame.

use super::{Isometry2, Rotation2, Rotation3};
use crate::Error;
use crate::error::require;
use crate::scalar::Real;
use crate::scalar::math::{sin_cos, with_slope_of};
use crate::units::{Angle, Point2, Quantity};
use crate::vector::{
    Direction3, DirectionN, Frame, Linear, Tag, Unit, Vector, direction_rounding, raw,
};

impl<T: Real, A: Tag> Vector<2, T, A> {
    /// The exact quarter turn from x toward y, which is counter-clockwise where y points up.
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// assert_eq!(vector([3.0, 1.0]).rotate_counter_clockwise(), vector([-1.0, 3.0]));
    /// ```
    #[doc(alias = "perp")]
    #[inline]
    pub fn rotate_counter_clockwise(self) -> Self
    where
        A: Linear,
    {
        let [x, y] = self.into_raw();
        Self::tagged([-y, x])
    }

    /// The exact quarter turn from y toward x.
    #[inline]
    pub fn rotate_clockwise(self) -> Self
    where
        A: Linear,
    {
        -self.rotate_counter_clockwise()
    }

    /// Turns by `angle`, from x toward y. For a point, see [`Isometry2::rotation_around`].
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`] for the angle.
    pub fn rotate_by(self, angle: Quantity<Angle, T>) -> Result<Self, Error>
    where
        A: Linear,
    {
        Ok(Self::settled(
            Rotation2::<A::Frame, A::Frame, T>::from_angle(angle)?.turn(self.into_raw()),
        ))
    }
}

impl<T: Real, A: Tag> Vector<3, T, A> {
    /// The right-handed turn by `angle` about `axis`. For a point, see
    /// `Isometry3::rotation_around`.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`] for the angle.
    pub fn rotate_around(
        self,
        axis: Direction3<A::Frame, T>,
        angle: Quantity<Angle, T>,
    ) -> Result<Self, Error>
    where
        A: Linear,
    {
        Ok(Self::settled(
            Rotation3::<_, A::Frame, T>::from_axis_angle(axis, angle)?.turn(self.into_raw()),
        ))
    }
}

impl<T: Real, F: Frame, U: Unit> Isometry2<F, F, U, T> {
    /// The turn by `angle` that leaves `center` where it is.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`] or [`Error::Overflow`].
    pub fn rotation_around(
        center: Point2<F, U, T>,
        angle: Quantity<Angle, T>,
    ) -> Result<Self, Error> {
        Self::fixing(center, Rotation2::from_angle(angle)?)
    }
}

impl<T: Real, F: Frame> Direction3<F, T> {
    /// One of the directions at a right angle to this one.
    #[doc(alias = "orthogonal")]
    pub fn perpendicular(self) -> Self {
        Self::tagged(raw::perpendicular(self.into_raw()))
    }

    /// A right-handed orthonormal basis whose last direction is this one.
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// let [x, y, z] = Direction3::<Unframed>::Z.orthonormal_basis();
    /// assert_eq!(x.cross(y), z.to_vector());
    /// ```
    pub fn orthonormal_basis(self) -> [Self; 3] {
        let first = self.perpendicular();
        [first, Self::settled(self.cross(first).into_raw()), self]
    }
}

impl<const D: usize, T: Real, F: Frame> DirectionN<D, F, T> {
    /// The direction at `t` on the shorter arc from `self` (0) to `other` (1), at a steady rate.
    ///
    /// Both ends are returned exactly, and a `t` outside 0 to 1 extrapolates.
    ///
    /// # Errors
    ///
    /// [`Error::OppositeDirections`] if the two are opposite to within their rounding, and
    /// [`Error::NotFinite`] if `t`, or the angle that it asks for, is not finite.
    #[doc(alias = "slerp")]
    pub fn interpolate(self, other: Self, t: T) -> Result<Self, Error> {
        let angle = self.angle_to(other)?.in_radians();
        let (sin, cos) = sin_cos(angle * t);
        require(sin.is_finite(), Error::NotFinite)?;
        require(
            (self + other).length() > direction_rounding(),
            Error::OppositeDirections,
        )?;
        let start = self.into_raw();
        let smooth = match raw::normalize(raw::across(other.into_raw(), start)) {
            Ok(across) if angle > direction_rounding() => {
                raw::add(raw::scale(start, cos), raw::scale(across, sin))
            }
            // The arc is as good as straight, and its angle has no slope at zero.
            _ => raw::lerp(start, other.into_raw(), t),
        };
        let smooth = raw::normalize(smooth)?;
        let end = match t {
            t if t >= T::one() && t <= T::one() => other,
            t if t.abs() <= T::zero() || angle <= T::zero() => self,
            _ => return Ok(Self::tagged(smooth)),
        };
        Ok(Self::tagged(raw::zip(
            end.into_raw(),
            smooth,
            with_slope_of,
        )))
    }
}
