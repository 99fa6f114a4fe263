//! The hyperplanes of the circle and the sphere.

use super::{Hyperplane, Sealed};
use crate::Error;
use crate::error::require;
use crate::scalar::math::{atan2, real, sin_cos};
use crate::scalar::{Real, compensated};
use crate::units::{Angle, Quantity, radians};
use crate::vector::{Direction2, Direction3, DirectionN, Frame, raw, value_traits};

/// The directions at a right angle to a pole. The pole is the middle of the plus side, and offsets
/// are latitudes, from −90° to 90°.
///
/// ```
/// use trueframe::prelude::*;
/// use trueframe::shape::LimitAngle;
///
/// let limit = LimitAngle::<Unframed>::new(degrees(0.0))?;
/// assert_eq!(limit.offset(Direction2::Y), degrees(90.0));
/// assert_eq!(limit.project(Direction2::from_angle(degrees(-20.0))?), Direction2::X);
/// # Ok::<(), trueframe::Error>(())
/// ```
#[must_use]
pub struct Equator<const D: usize, F, T = f64> {
    pole: DirectionN<D, F, T>,
}

value_traits!([const D: usize, F: Frame, T: Real] Equator[D, F, T] { pole });

/// A direction and its opposite, which cut the circle in two. One point alone would not.
///
/// See [`Equator`] for an example.
pub type LimitAngle<F, T = f64> = Equator<2, F, T>;

/// A circle that cuts the sphere in halves.
///
/// See [`Equator`] for an example.
#[doc(alias = "Circle")]
pub type GreatCircle<F, T = f64> = Equator<3, F, T>;

impl<const D: usize, F: Frame, T: Real> Equator<D, F, T> {
    /// The equator of `pole`.
    pub const fn from_pole(pole: DirectionN<D, F, T>) -> Self {
        Self { pole }
    }

    /// The middle of the plus side.
    pub const fn pole(self) -> DirectionN<D, F, T> {
        self.pole
    }
}

impl<F: Frame, T: Real> LimitAngle<F, T> {
    /// The limit at `angle`, whose plus side is the half turn counter-clockwise from there.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`].
    pub fn new(angle: Quantity<Angle, T>) -> Result<Self, Error> {
        Ok(Self::from_pole(
            Direction2::from_angle(angle)?.rotate_counter_clockwise(),
        ))
    }
}

impl<F: Frame, T: Real> GreatCircle<F, T> {
    /// The circle from the first direction to the second, with its minus side on the left as seen
    /// from outside the sphere.
    ///
    /// # Errors
    ///
    /// [`Error::Parallel`] if they are the same or opposite.
    pub fn from_points([start, end]: [Direction3<F, T>; 2]) -> Result<Self, Error> {
        super::meet::common_normal(end, start).map(Self::from_pole)
    }
}

/// The sizes in which an equator has points.
pub trait HasEquator<T> {
    fn perpendicular(self) -> Self;
}

impl<T: Real> HasEquator<T> for [T; 2] {
    fn perpendicular(self) -> Self {
        let [x, y] = self;
        [y, -x]
    }
}

impl<T: Real> HasEquator<T> for [T; 3] {
    fn perpendicular(self) -> Self {
        raw::perpendicular(self)
    }
}

impl<const D: usize, F, T> Sealed for Equator<D, F, T> {}

impl<const D: usize, F: Frame, T: Real> Hyperplane for Equator<D, F, T>
where
    [T; D]: HasEquator<T>,
{
    type Point = DirectionN<D, F, T>;
    type Offset = Quantity<Angle, T>;

    fn offset(self, point: Self::Point) -> Self::Offset {
        let (point, pole) = (point.into_raw(), self.pole.into_raw());
        radians(atan2(
            compensated::dot(point, pole),
            raw::length(raw::across(point, pole)),
        ))
    }

    fn project(self, point: Self::Point) -> Self::Point {
        let pole = self.pole.into_raw();
        let across = raw::across(point.into_raw(), pole);
        match raw::normalize(across) {
            Ok(unit) if raw::length(across) > T::epsilon() => DirectionN::tagged(unit),
            // From a pole every point is as near.
            _ => self.arbitrary_point(),
        }
    }

    fn move_to_offset(
        self,
        point: Self::Point,
        offset: Self::Offset,
    ) -> Result<Self::Point, Error> {
        let [angle] = raw::finite([offset.in_radians()])?;
        require(
            angle.abs() <= real(core::f64::consts::FRAC_PI_2),
            Error::LatitudeOutOfRange,
        )?;
        let (sin, cos) = sin_cos(angle);
        let [foot, pole] = [self.project(point), self.pole].map(DirectionN::into_raw);
        Ok(DirectionN::settled(raw::add(
            raw::scale(foot, cos),
            raw::scale(pole, sin),
        )))
    }

    fn arbitrary_point(self) -> Self::Point {
        DirectionN::tagged(self.pole.into_raw().perpendicular())
    }

    fn same_orientation_as(self, other: Self) -> bool {
        compensated::dot(self.pole.into_raw(), other.pole.into_raw()) > T::zero()
    }

    fn reverse(self) -> Self {
        Self::from_pole(-self.pole)
    }
}
