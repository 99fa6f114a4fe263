//! A half line.

use super::operand::moves_by_fields;
use super::{Axis, Bounds, Plane, Segment};
use crate::Error;
use crate::error::require;
use crate::scalar::{Real, math};
use crate::transform::{Affine, Transformable};
use crate::units::Length;
use crate::vector::rules::{Operands, SameFrame};
use crate::vector::{Component, DirectionN, Frame, PointN, Unit, Vector, raw, value_traits};

/// The points from an origin onward in one direction: a line of sight, a beam. Unlike an [`Axis`],
/// it meets nothing that lies behind it.
///
/// ```
/// use trueframe::prelude::*;
/// frame!(Map: Enu);
///
/// let eye = Map::point([0.0, 0.0, 10.0].map(meters));
/// let ground = Plane3::through(Point3::ORIGIN, Direction3::UP)?;
///
/// assert_eq!(Ray::new(eye, Direction3::DOWN)?.intersect_plane(ground)?, Some(Point3::ORIGIN));
/// assert_eq!(Ray::new(eye, Direction3::UP)?.intersect_plane(ground)?, None);
/// # Ok::<(), trueframe::Error>(())
/// ```
#[must_use]
pub struct Ray<const D: usize, F, U = Length, T = f64> {
    pub(crate) origin: PointN<D, F, U, T>,
    pub(crate) direction: DirectionN<D, F, T>,
}

value_traits!([const D: usize, F: Frame, U: Unit, T: Real] Ray[D, F, U, T] { origin, direction });
moves_by_fields!(Ray { origin, direction });

/// A ray in the plane.
///
/// See [`Ray`] for an example.
pub type Ray2<F, U = Length, T = f64> = Ray<2, F, U, T>;
/// A ray in space.
///
/// See [`Ray`] for an example.
pub type Ray3<F, U = Length, T = f64> = Ray<3, F, U, T>;

impl<const D: usize, F: Frame, U: Unit, T: Real> Ray<D, F, U, T> {
    /// The ray from `origin` along `direction`.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`].
    pub fn new(origin: PointN<D, F, U, T>, direction: DirectionN<D, F, T>) -> Result<Self, Error> {
        raw::finite(origin.into_raw()).map(|_| Self { origin, direction })
    }

    /// The ray from the first point through the second.
    ///
    /// # Errors
    ///
    /// [`Error::ZeroLength`] if the points are equal, or [`Error::NotFinite`].
    pub fn from_points([start, through]: [PointN<D, F, U, T>; 2]) -> Result<Self, Error> {
        Self::new(start, start.direction_to(through)?)
    }

    /// Where it starts.
    pub const fn origin(self) -> PointN<D, F, U, T> {
        self.origin
    }

    /// Where it heads.
    pub const fn direction(self) -> DirectionN<D, F, T> {
        self.direction
    }

    /// The endless line that it lies on.
    pub const fn axis(self) -> Axis<D, F, U, T> {
        Axis::along(self.origin, self.direction)
    }

    /// The point at `distance` from the origin.
    ///
    /// # Errors
    ///
    /// [`Error::Negative`], [`Error::NotFinite`] or [`Error::Overflow`].
    pub fn point_at(self, distance: U::Of<T>) -> Result<PointN<D, F, U, T>, Error> {
        raw::finite(self.origin.into_raw())?;
        math::tolerance(distance.into_raw())?;
        raw::in_range(self.axis().point_at(distance).into_raw()).map(Vector::from_raw)
    }

    /// The point of the ray that is nearest to `point`: the origin, for what lies behind.
    pub fn closest_point(self, point: PointN<D, F, U, T>) -> PointN<D, F, U, T> {
        if self.has_behind(point) {
            self.origin
        } else {
            self.axis().point_at(self.axis().coordinate_of(point))
        }
    }

    /// The distance to the [`closest_point`](Self::closest_point).
    #[must_use]
    pub fn distance_to(self, point: PointN<D, F, U, T>) -> U::Of<T> {
        if self.has_behind(point) {
            self.origin.distance_to(point)
        } else {
            self.axis().distance_to(point)
        }
    }

    fn has_behind(self, point: PointN<D, F, U, T>) -> bool {
        self.axis().coordinate_of(point) < U::zero()
    }

    /// How far the ray runs before it meets `plane`, if it does.
    ///
    /// # Errors
    ///
    /// [`Error::Parallel`] if it lies in the plane, [`Error::Overflow`] or [`Error::NotFinite`].
    pub fn distance_to_plane(self, plane: Plane<D, F, U, T>) -> Result<Option<U::Of<T>>, Error> {
        match self.axis().coordinate_at_plane(plane) {
            Ok(distance) => Ok((distance >= U::zero()).then(|| distance + U::zero())),
            Err(Error::Parallel) => {
                let [offset] = raw::in_range([plane.raw_offset(self.origin.into_raw())])?;
                require(math::abs(offset) > T::zero(), Error::Parallel).map(|()| None)
            }
            Err(error) => Err(error),
        }
    }

    /// The point at which the ray meets `plane`, if it does.
    ///
    /// # Errors
    ///
    /// Those of [`distance_to_plane`](Self::distance_to_plane).
    #[doc(alias = "raycast")]
    pub fn intersect_plane(
        self,
        plane: Plane<D, F, U, T>,
    ) -> Result<Option<PointN<D, F, U, T>>, Error> {
        let distance = self.distance_to_plane(plane)?;
        distance.map(|distance| self.point_at(distance)).transpose()
    }

    /// The part of the ray that lies in the box. It starts at the origin if that is inside.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] or [`Error::NotFinite`].
    pub fn intersect_bounds(
        self,
        bounds: Bounds<D, F, U, T>,
    ) -> Result<Option<Segment<D, F, U, T>>, Error> {
        self.axis().clip(bounds, T::zero())
    }
}

/// The image of the ray. It fails with [`Error::ZeroLength`] if the map flattens the direction, and
/// with [`Error::NotFinite`] if it overflows.
impl<const D: usize, F: Frame, From: Frame, To: Frame, U: Unit, V: Unit, T: Real>
    Transformable<Affine<D, From, To, U, V, T>> for Ray<D, F, U, T>
where
    Operands: SameFrame<From, F>,
{
    type Output = Result<Ray<D, To, V, T>, Error>;

    fn transformed_by(self, map: Affine<D, From, To, U, V, T>) -> Self::Output {
        let direction = raw::normalize(raw::matrix_times(map.rows, self.direction.into_raw()))?;
        Ray::new(
            Vector::from_raw(map.move_point(self.origin.into_raw())),
            Vector::tagged(direction),
        )
    }
}
