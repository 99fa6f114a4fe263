//! Where two shapes meet, or come nearest.

use super::{Axis, Axis2, Axis3, Bounds, Line2, Plane, Plane3, Segment, Segment2};
use crate::Error;
use crate::error::require;
use crate::predicates::{Contact, Exact, segment_contact, signed_area};
use crate::scalar::{Ieee, Real, compensated, math};
use crate::units::Point2;
use crate::vector::{
    Component, Direction3, Frame, PointN, Unit, Vector, direction_rounding, point, raw,
};

/// The direction at a right angle to both, by the right-hand rule.
pub(super) fn common_normal<F: Frame, T: Real>(
    a: Direction3<F, T>,
    b: Direction3<F, T>,
) -> Result<Direction3<F, T>, Error> {
    let normal = a.cross_accurate(b);
    require(normal.length() > direction_rounding(), Error::Parallel)?;
    normal.direction()
}

impl<const D: usize, F: Frame, U: Unit, T: Real> Axis<D, F, U, T> {
    /// The coordinate at which the axis passes through `plane`, for [`point_at`](Self::point_at).
    /// It is negative if the plane lies behind the origin.
    ///
    /// # Errors
    ///
    /// [`Error::Parallel`], [`Error::Overflow`] or [`Error::NotFinite`].
    pub fn coordinate_at_plane(self, plane: Plane<D, F, U, T>) -> Result<U::Of<T>, Error> {
        raw::finite(plane.origin().into_raw())?;
        let offset = plane.raw_offset(raw::finite(self.origin().into_raw())?);
        let rate = compensated::dot(self.direction().into_raw(), plane.normal().into_raw());
        require(rate.abs() > direction_rounding(), Error::Parallel)?;
        raw::in_range([-offset / rate]).map(|[coordinate]| Component::from_raw(coordinate))
    }

    /// The point at which the endless axis passes through `plane`.
    ///
    /// # Errors
    ///
    /// [`Error::Parallel`], [`Error::Overflow`] or [`Error::NotFinite`].
    ///
    /// # Example
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// let sight = Axis3::through(point([1.0, 2.0, 50.0]), -Direction3::Z)?;
    /// let ground = Plane3::through(Point3::ORIGIN, Direction3::Z)?;
    /// assert_eq!(sight.intersect_plane(ground)?, point([1.0, 2.0, 0.0]));
    /// # Ok::<(), trueframe::Error>(())
    /// ```
    pub fn intersect_plane(self, plane: Plane<D, F, U, T>) -> Result<PointN<D, F, U, T>, Error> {
        raw::in_range(self.point_at(self.coordinate_at_plane(plane)?).into_raw())
            .map(Vector::from_raw)
    }

    /// The part of the endless axis that lies in the box, in the axis's direction.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] or [`Error::NotFinite`].
    pub fn intersect_bounds(
        self,
        bounds: Bounds<D, F, U, T>,
    ) -> Result<Option<Segment<D, F, U, T>>, Error> {
        self.clip(bounds, T::neg_infinity())
    }

    /// The part in the box, from the coordinate `least` onward.
    pub(super) fn clip(
        self,
        bounds: Bounds<D, F, U, T>,
        least: T,
    ) -> Result<Option<Segment<D, F, U, T>>, Error> {
        let (origin, direction) = (
            raw::finite(self.origin().into_raw())?,
            self.direction().into_raw(),
        );
        let Some(range) = slab_range(origin, direction, bounds, [least, T::infinity()])? else {
            return Ok(None);
        };
        let [start, end] = raw::in_range(range)?
            .map(|at| bounds.closest_point(self.point_at(Component::from_raw(at))));
        Segment::new(start?, end?).map(Some)
    }

    /// The shortest segment from this axis to `other`. Where they cross, its ends are equal up to
    /// rounding.
    ///
    /// # Errors
    ///
    /// [`Error::Parallel`], [`Error::Overflow`] or [`Error::NotFinite`].
    #[doc(alias = "closest_points")]
    pub fn shortest_segment_to(self, other: Self) -> Result<Segment<D, F, U, T>, Error> {
        // The nearest point of `other` lies on the plane through this axis that `other` meets most squarely.
        let across = raw::across(other.direction().into_raw(), self.direction().into_raw());
        require(raw::length(across) > direction_rounding(), Error::Parallel)?;
        let there = other.intersect_plane(Plane::through(
            self.origin(),
            Vector::tagged(raw::normalize(across)?),
        )?)?;
        Segment::new(
            Vector::from_raw(raw::in_range(self.project(there).into_raw())?),
            there,
        )
    }
}

impl<F: Frame, U: Unit, T: Real> Axis2<F, U, T> {
    /// The point at which two endless axes cross.
    ///
    /// # Errors
    ///
    /// [`Error::Parallel`], [`Error::Overflow`] or [`Error::NotFinite`].
    pub fn intersect_axis(self, other: Self) -> Result<Point2<F, U, T>, Error> {
        self.intersect_plane(Line2::through(
            other.origin(),
            other.direction().rotate_clockwise(),
        )?)
    }
}

impl<F: Frame, U: Unit, T: Real> Line2<F, U, T> {
    /// The point at which two lines cross.
    ///
    /// # Errors
    ///
    /// [`Error::Parallel`], [`Error::Overflow`] or [`Error::NotFinite`].
    pub fn intersect_plane(self, other: Self) -> Result<Point2<F, U, T>, Error> {
        Axis::through(self.origin(), self.normal().rotate_counter_clockwise())?
            .intersect_plane(other)
    }
}

impl<F: Frame, U: Unit, T: Real> Plane3<F, U, T> {
    /// The axis that two planes share, along the cross product of their normals.
    ///
    /// # Errors
    ///
    /// [`Error::Parallel`], [`Error::Overflow`] or [`Error::NotFinite`].
    pub fn intersect_plane(self, other: Self) -> Result<Axis3<F, U, T>, Error> {
        let along = common_normal(self.normal(), other.normal())?;
        let toward = Axis::through(self.origin(), common_normal(along, self.normal())?)?;
        Axis::through(toward.intersect_plane(other)?, along)
    }
}

impl<const D: usize, F: Frame, U: Unit, T: Real> Segment<D, F, U, T> {
    /// The point at which the segment touches or crosses `plane`, if it does.
    ///
    /// # Errors
    ///
    /// [`Error::Parallel`] if it lies in the plane, [`Error::Overflow`] or [`Error::NotFinite`].
    pub fn intersect_plane(
        self,
        plane: Plane<D, F, U, T>,
    ) -> Result<Option<PointN<D, F, U, T>>, Error> {
        raw::finite(plane.origin().into_raw())?;
        let [first, last] = raw::in_range(self.checked_ends()?.map(|end| plane.raw_offset(end)))?;
        if first.is_zero() && last.is_zero() {
            return require(self.start() == self.end(), Error::Parallel)
                .map(|()| Some(self.start()));
        }
        let meets = math::min(first, last) <= T::zero() && math::max(first, last) >= T::zero();
        let [span] = raw::in_range([first - last])?;
        Ok(meets.then(|| self.start().lerp(self.end(), first / span)))
    }

    /// The part of the segment that lies in the box.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] or [`Error::NotFinite`].
    pub fn intersect_bounds(self, bounds: Bounds<D, F, U, T>) -> Result<Option<Self>, Error> {
        let [start, end] = self.checked_ends()?;
        let Some(range) = slab_range(
            start,
            raw::in_range(raw::sub(end, start))?,
            bounds,
            [T::zero(), T::one()],
        )?
        else {
            return Ok(None);
        };
        let [start, end] = range.map(|t| bounds.closest_point(self.start().lerp(self.end(), t)));
        Self::new(start?, end?).map(Some)
    }

    /// A shortest segment from this one to `other`. Parallel segments may have many.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] or [`Error::NotFinite`].
    #[doc(alias = "closest_points")]
    pub fn shortest_segment_to(self, other: Self) -> Result<Self, Error> {
        let from = |here: PointN<D, F, U, T>| Self::new(here, other.closest_point(here)?);
        let mut best = from(self.start())?;
        // The nearest points are inside both segments, or one of them is an end.
        let between_axes = self
            .axis()
            .and_then(|axis| axis.shortest_segment_to(other.axis()?))
            .ok();
        for near in [self.end(), other.start(), other.end()]
            .into_iter()
            .chain(between_axes.map(Self::start))
        {
            let candidate = from(self.closest_point(near)?)?;
            if candidate.length() < best.length() {
                best = candidate;
            }
        }
        Ok(best)
    }

    fn checked_ends(self) -> Result<[[T; D]; 2], Error> {
        Ok([
            raw::finite(self.start().into_raw())?,
            raw::finite(self.end().into_raw())?,
        ])
    }
}

impl<F: Frame, U: Unit, T: Ieee + Exact> Segment2<F, U, T> {
    /// The one point that two segments share, if any. Whether there is one is decided exactly.
    ///
    /// # Errors
    ///
    /// [`Error::Parallel`] if they share a stretch, [`Error::Overflow`] or [`Error::NotFinite`].
    ///
    /// # Example
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// let road = Segment::new(point([0.0, 0.0]), point([4.0, 0.0]))?;
    /// let track = Segment::new(point([1.0, -1.0]), point([1.0, 1.0]))?;
    /// assert_eq!(road.intersect_segment(track)?, Some(point([1.0, 0.0])));
    /// # Ok::<(), trueframe::Error>(())
    /// ```
    pub fn intersect_segment(self, other: Self) -> Result<Option<Point2<F, U, T>>, Error> {
        let (ends, others) = ([self.start(), self.end()], [other.start(), other.end()]);
        match segment_contact(ends, others)? {
            Contact::Apart => Ok(None),
            Contact::Overlapping => Err(Error::Parallel),
            Contact::Touching => {
                let lies_on = |end: Point2<F, U, T>, ends| {
                    segment_contact([end; 2], ends) == Ok(Contact::Touching)
                };
                Ok(ends
                    .into_iter()
                    .chain(others)
                    .find(|&end| lies_on(end, ends) && lies_on(end, others)))
            }
            Contact::Crossing => {
                // The ends divide the segment as the areas that they span with the other one do.
                let points =
                    [self.start(), self.end(), other.start(), other.end()].map(Vector::into_raw);
                let shift = math::exponent(raw::largest(points.map(raw::largest)));
                let [start, end, c, d] = points.map(|p| {
                    point(p.map(|x| math::times_power_of_two::<f64>(x.into(), 400 - shift)))
                });
                let (before, after) = (signed_area(c, d, start)?, signed_area(c, d, end)?);
                let [t] = raw::in_range([before / (before - after)])?;
                Ok(Some(self.start().lerp(self.end(), math::real(t))))
            }
        }
    }
}

/// The part of `range` over which `origin + t · step` is in the box.
fn slab_range<const D: usize, F: Frame, U: Unit, T: Real>(
    origin: [T; D],
    step: [T; D],
    bounds: Bounds<D, F, U, T>,
    [mut enter, mut leave]: [T; 2],
) -> Result<Option<[T; 2]>, Error> {
    let lows = raw::in_range(raw::sub(bounds.checked()?.min().into_raw(), origin))?;
    let highs = raw::in_range(raw::sub(bounds.max().into_raw(), origin))?;
    for ((low, high), rate) in lows.into_iter().zip(highs).zip(step) {
        if math::abs(rate) > T::zero() {
            enter = math::max(enter, math::min(low / rate, high / rate));
            leave = math::min(leave, math::max(low / rate, high / rate));
        } else if low > T::zero() || high < T::zero() {
            return Ok(None);
        }
    }
    Ok((enter <= leave).then_some([enter, leave]))
}
