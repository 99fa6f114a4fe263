//! The flat hyperplane of any dimension.

use super::operand::{Projected, Within, mirrored, moves_by_fields, seen_from};
use super::{Hyperplane, Sealed};
use crate::Error;
use crate::scalar::{Real, compensated};
use crate::units::{Length, Point2, Point3};
use crate::vector::{Component, DirectionN, Frame, PointN, Unit, Vector, raw, value_traits};

/// A flat hyperplane: the points whose offset along a normal is zero. The normal points to the
/// plus side.
///
/// ```
/// use trueframe::prelude::*;
/// frame!(Field: Ned);
///
/// let ground: Plane3<Field> = Plane3::through(Point3::ORIGIN, Direction3::UP)?;
/// let drone = Field::point([5.0, 0.0, -30.0].map(meters));
///
/// assert_eq!(ground.offset(drone), meters(30.0));
/// assert_eq!(ground.mirror(Direction3::<Field>::DOWN), Direction3::UP);
/// # Ok::<(), trueframe::Error>(())
/// ```
#[must_use]
pub struct Plane<const D: usize, F, U = Length, T = f64> {
    pub(crate) origin: PointN<D, F, U, T>,
    pub(crate) normal: DirectionN<D, F, T>,
}

value_traits!([const D: usize, F: Frame, U: Unit, T: Real] Plane[D, F, U, T] { origin, normal });
moves_by_fields!(Plane { origin, normal });

/// A point that cuts a line in two.
///
/// See [`Plane`] for an example.
pub type OrientedPoint<F, U = Length, T = f64> = Plane<1, F, U, T>;
/// A line that cuts the plane in two.
///
/// See [`Plane`] for an example.
pub type Line2<F, U = Length, T = f64> = Plane<2, F, U, T>;
/// A plane in space.
///
/// See [`Plane`] for an example.
pub type Plane3<F, U = Length, T = f64> = Plane<3, F, U, T>;

impl<const D: usize, F: Frame, U: Unit, T: Real> Plane<D, F, U, T> {
    /// The hyperplane through `origin` at a right angle to `normal`.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`].
    pub fn through(origin: PointN<D, F, U, T>, normal: DirectionN<D, F, T>) -> Result<Self, Error> {
        raw::finite(origin.into_raw()).map(|_| Self { origin, normal })
    }

    /// The point that the hyperplane was made through.
    pub const fn origin(self) -> PointN<D, F, U, T> {
        self.origin
    }

    /// The direction in which the offset grows.
    pub const fn normal(self) -> DirectionN<D, F, T> {
        self.normal
    }

    /// The nearest point on the hyperplane, or the part of a vector or direction that lies in it.
    #[inline]
    pub fn project<A: Within<F, U>>(self, value: Vector<D, T, A>) -> Projected<D, T, A> {
        Vector::from_raw(raw::sub(value.into_raw(), self.normal_part(value)))
    }

    /// The mirror image of a point, vector or direction.
    ///
    /// A vector that stands for a turn is also reversed: one whose unit has an odd power of the
    /// radian, such as an angular velocity or a torque, or a magnetic field. A plain `cross` of two
    /// vectors has no such unit, so mirror its factors instead. Where the points themselves are
    /// angles, nothing is reversed.
    #[doc(alias = "reflect")]
    #[inline]
    pub fn mirror<A: Within<F, U>>(self, value: Vector<D, T, A>) -> Vector<D, T, A> {
        let across = self.normal_part(value);
        mirrored::<D, T, A, U>(raw::sub(raw::sub(value.into_raw(), across), across))
    }

    #[inline]
    fn normal_part<A: Within<F, U>>(self, value: Vector<D, T, A>) -> [T; D] {
        let normal = self.normal.into_raw();
        raw::scale(
            normal,
            raw::dot(seen_from(self.origin.into_raw(), value), normal),
        )
    }

    #[inline(always)]
    pub(crate) fn raw_offset(self, point: [T; D]) -> T {
        raw::dot(
            raw::sub(point, self.origin.into_raw()),
            self.normal.into_raw(),
        )
    }
}

impl<F: Frame, U: Unit, T: Real> Line2<F, U, T> {
    /// The line from the first point to the second, with its minus side on the left.
    ///
    /// # Errors
    ///
    /// [`Error::ZeroLength`] if the points are equal, or [`Error::NotFinite`].
    pub fn from_points([start, end]: [Point2<F, U, T>; 2]) -> Result<Self, Error> {
        Self::through(start, start.direction_to(end)?.rotate_clockwise())
    }
}

impl<F: Frame, U: Unit, T: Real> Plane3<F, U, T> {
    /// The plane through three points, which run counter-clockwise as seen from the plus side.
    ///
    /// # Errors
    ///
    /// [`Error::Parallel`] if they lie on a line, [`Error::ZeroLength`] if the first equals another,
    /// or [`Error::NotFinite`].
    pub fn from_points([first, second, third]: [Point3<F, U, T>; 3]) -> Result<Self, Error> {
        Self::through(
            first,
            super::meet::common_normal(first.direction_to(second)?, first.direction_to(third)?)?,
        )
    }
}

impl<const D: usize, F, U, T> Sealed for Plane<D, F, U, T> {}

impl<const D: usize, F: Frame, U: Unit, T: Real> Hyperplane for Plane<D, F, U, T> {
    type Point = PointN<D, F, U, T>;
    type Offset = U::Of<T>;

    #[inline]
    fn offset(self, point: Self::Point) -> U::Of<T> {
        Component::from_raw(self.raw_offset(point.into_raw()))
    }

    #[inline]
    fn project(self, point: Self::Point) -> Self::Point {
        Plane::project(self, point)
    }

    fn move_to_offset(self, point: Self::Point, offset: U::Of<T>) -> Result<Self::Point, Error> {
        let moved = point + self.normal * (offset - self.offset(point));
        raw::finite(moved.into_raw()).map(|_| moved)
    }

    fn arbitrary_point(self) -> Self::Point {
        self.origin
    }

    fn same_orientation_as(self, other: Self) -> bool {
        compensated::dot(self.normal.into_raw(), other.normal.into_raw()) > T::zero()
    }

    fn reverse(self) -> Self {
        Self {
            origin: self.origin,
            normal: -self.normal,
        }
    }
}
