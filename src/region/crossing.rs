//! Where a path first meets a boundary.

use crate::Error;
use crate::error::require;
use crate::region::bsp::{Kind, Row};
use crate::region::spaces::{Adapter, measured, widen};
use crate::region::{Set, Space};
use crate::scalar::{Ieee, math};
use crate::shape::{Axis, Ray, Segment};
use crate::vector::{Component, Frame, PointN, Unit, raw};

/// The first point of a path that is on a boundary.
///
/// See [`Set::first_crossing`] for an example.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Crossing<P: Space> {
    /// The point, rounded.
    pub point: P,
    /// How far it is from the start.
    pub distance: P::Distance,
}

impl<const D: usize, F: Frame, U: Unit, T: Ieee> Set<PointN<D, F, U, T>>
where
    PointN<D, F, U, T>: Space,
{
    /// The first point of a segment that is on the boundary. Touching counts, and so does a start
    /// on the boundary. Whether there is one is decided exactly.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`] or [`Error::Overflow`].
    ///
    /// # Example
    ///
    /// ```
    /// use trueframe::prelude::*;
    /// use trueframe::region::PolygonSet;
    ///
    /// let fence = PolygonSet::from_ring([[0.0, 0.0], [8.0, 0.0], [0.0, 8.0]].map(point))?;
    /// let leg = Segment::new(point([1.0, 2.0]), point([9.0, 2.0]))?;
    /// let crossing = fence.first_crossing(leg)?;
    /// assert_eq!(crossing.map(|at| (at.point, at.distance)), Some((point([6.0, 2.0]), 5.0)));
    /// # Ok::<(), trueframe::Error>(())
    /// ```
    pub fn first_crossing(
        &self,
        segment: Segment<D, F, U, T>,
    ) -> Result<Option<Crossing<PointN<D, F, U, T>>>, Error> {
        self.cross(
            segment.start().to_finite_row()?,
            segment.end().to_finite_row()?,
        )
    }

    /// Like [`first_crossing`](Self::first_crossing), from the origin of `ray` onward. For a
    /// [`Ray`], see [`Ray::first_crossing`].
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`] or [`Error::Overflow`].
    #[doc(alias = "raycast")]
    pub fn first_ray_crossing(
        &self,
        ray: Axis<D, F, U, T>,
    ) -> Result<Option<Crossing<PointN<D, F, U, T>>>, Error> {
        self.cross(
            ray.origin().to_finite_row()?,
            raw::resize(widen(ray.direction().into_raw())),
        )
    }
}

impl<const D: usize, F: Frame, U: Unit, T: Ieee> Ray<D, F, U, T>
where
    PointN<D, F, U, T>: Space,
{
    /// The first point of the ray that is on a region's boundary, as by [`Set::first_crossing`].
    ///
    /// Needs the `alloc` feature.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`] or [`Error::Overflow`].
    pub fn first_crossing(
        self,
        region: &Set<PointN<D, F, U, T>>,
    ) -> Result<Option<Crossing<PointN<D, F, U, T>>>, Error> {
        region.first_ray_crossing(self.axis())
    }
}

impl<P: Space> Set<P> {
    /// `end` is a point or a direction.
    fn cross(&self, start: Row, end: Row) -> Result<Option<Crossing<P>>, Error> {
        let (from, to, weight) = (
            P::Kind::place(start),
            P::Kind::place(end),
            P::Kind::weight(end),
        );
        let step = raw::in_range(raw::sub(to, raw::scale(from, weight)))?;
        let crossing = |fraction: f64| {
            let place = if weight == 0.0 {
                raw::add(from, raw::scale(step, fraction))
            } else {
                raw::lerp(from, to, fraction)
            };
            let distance: P::Distance = measured(raw::length(raw::scale(step, fraction)));
            require(math::is_finite(distance.into_raw()), Error::Overflow)?;
            Ok(Crossing {
                point: P::from_row(P::Kind::row(place, 1.0))?,
                distance,
            })
        };
        self.solid
            .first_crossing(start, end, step)
            .map(crossing)
            .transpose()
    }
}
