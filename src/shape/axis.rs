//! A directed line.

use super::operand::{Projected, Within, mirrored, moves_by_fields, placed_at, seen_from};
use crate::Error;
use crate::scalar::Real;
use crate::transform::{Isometry3, Rotation3};
use crate::units::{Angle, Length, Quantity};
use crate::vector::{Component, DirectionN, Frame, PointN, Unit, Vector, raw, value_traits};

/// An endless line with an origin and a direction. It also meets what lies behind its origin; a line
/// of sight is a [`Ray`](super::Ray).
///
/// ```
/// use trueframe::prelude::*;
///
/// let runway = Axis2::through(point([0.0, 1.0]), Direction2::X)?;
/// assert_eq!(runway.coordinate_of(point([30.0, 5.0])), 30.0);
/// assert_eq!(runway.distance_to(point([30.0, 5.0])), 4.0);
/// # Ok::<(), trueframe::Error>(())
/// ```
#[doc(alias = "Line")]
#[must_use]
pub struct Axis<const D: usize, F, U = Length, T = f64> {
    origin: PointN<D, F, U, T>,
    direction: DirectionN<D, F, T>,
}

value_traits!([const D: usize, F: Frame, U: Unit, T: Real] Axis[D, F, U, T] { origin, direction });
moves_by_fields!(Axis { origin, direction });

/// An axis in the plane.
///
/// See [`Axis`] for an example.
pub type Axis2<F, U = Length, T = f64> = Axis<2, F, U, T>;
/// An axis in space.
///
/// See [`Axis`] for an example.
pub type Axis3<F, U = Length, T = f64> = Axis<3, F, U, T>;

impl<const D: usize, F: Frame, U: Unit, T: Real> Axis<D, F, U, T> {
    /// The axis from `origin` along `direction`.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`].
    pub fn through(
        origin: PointN<D, F, U, T>,
        direction: DirectionN<D, F, T>,
    ) -> Result<Self, Error> {
        raw::finite(origin.into_raw()).map(|_| Self { origin, direction })
    }

    pub(crate) const fn along(origin: PointN<D, F, U, T>, direction: DirectionN<D, F, T>) -> Self {
        Self { origin, direction }
    }

    /// The axis from the first point toward the second.
    ///
    /// # Errors
    ///
    /// [`Error::ZeroLength`] if the points are equal, or [`Error::NotFinite`].
    pub fn from_points([start, end]: [PointN<D, F, U, T>; 2]) -> Result<Self, Error> {
        Self::through(start, start.direction_to(end)?)
    }

    /// The point whose coordinate is zero.
    pub const fn origin(self) -> PointN<D, F, U, T> {
        self.origin
    }

    /// The direction in which the coordinate grows.
    pub const fn direction(self) -> DirectionN<D, F, T> {
        self.direction
    }

    /// The same line, run the other way.
    pub fn reverse(self) -> Self {
        Self {
            origin: self.origin,
            direction: -self.direction,
        }
    }

    /// The point at a signed distance from the origin.
    #[inline]
    pub fn point_at(self, coordinate: U::Of<T>) -> PointN<D, F, U, T> {
        self.origin + self.direction * coordinate
    }

    /// How far along the axis a point lies.
    #[inline]
    #[must_use]
    pub fn coordinate_of(self, point: PointN<D, F, U, T>) -> U::Of<T> {
        (point - self.origin).component_in(self.direction)
    }

    /// How far from the axis a point lies.
    #[must_use]
    pub fn distance_to(self, point: PointN<D, F, U, T>) -> U::Of<T> {
        Component::from_raw(raw::length(raw::across(
            (point - self.origin).into_raw(),
            self.direction.into_raw(),
        )))
    }

    /// The nearest point on the axis, or the part of a vector or direction that runs along it.
    #[inline]
    pub fn project<A: Within<F, U>>(self, value: Vector<D, T, A>) -> Projected<D, T, A> {
        let (origin, direction) = (self.origin.into_raw(), self.direction.into_raw());
        placed_at(
            origin,
            raw::scale(direction, raw::dot(seen_from(origin, value), direction)),
        )
    }
}

impl<F: Frame, U: Unit, T: Real> Axis2<F, U, T> {
    /// The mirror image of a point, vector or direction, as by [`Plane::mirror`](super::Plane::mirror).
    #[doc(alias = "reflect")]
    pub fn mirror<A: Within<F, U>>(self, value: Vector<2, T, A>) -> Vector<2, T, A> {
        let foot = self.project(value).into_raw();
        mirrored::<2, T, A, U>(raw::add(foot, raw::sub(foot, value.into_raw())))
    }
}

impl<F: Frame, U: Unit, T: Real> Isometry3<F, F, U, T> {
    /// The right-handed turn by `angle` about `axis`, as of a hinge.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`] or [`Error::Overflow`].
    pub fn rotation_around(axis: Axis3<F, U, T>, angle: Quantity<Angle, T>) -> Result<Self, Error> {
        Self::fixing(
            axis.origin,
            Rotation3::from_axis_angle(axis.direction, angle)?,
        )
    }
}
