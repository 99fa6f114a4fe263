//! The straight path between two points.

use super::Axis;
use super::operand::moves_by_fields;
use crate::Error;
use crate::scalar::{Real, Scalar};
use crate::units::Length;
use crate::vector::{Component, Frame, PointN, Unit, raw, value_traits};

/// The points from a start to an end, both included. The two may be equal.
///
/// ```
/// use trueframe::prelude::*;
///
/// let leg = Segment2::new(point([0.0, 0.0]), point([10.0, 0.0]))?;
/// assert_eq!(leg.closest_point(point([14.0, 3.0]))?, leg.end());
/// assert_eq!(leg.distance_to(point([14.0, 3.0]))?, 5.0);
/// # Ok::<(), trueframe::Error>(())
/// ```
#[must_use]
pub struct Segment<const D: usize, F, U = Length, T = f64> {
    pub(crate) start: PointN<D, F, U, T>,
    pub(crate) end: PointN<D, F, U, T>,
}

value_traits!([const D: usize, F: Frame, U: Unit, T: Scalar] Segment[D, F, U, T] { start, end });
moves_by_fields!(Segment { start, end });

/// A segment in the plane.
///
/// See [`Segment`] for an example.
pub type Segment2<F, U = Length, T = f64> = Segment<2, F, U, T>;
/// A segment in space.
///
/// See [`Segment`] for an example.
pub type Segment3<F, U = Length, T = f64> = Segment<3, F, U, T>;

impl<const D: usize, F: Frame, U: Unit, T: Scalar> Segment<D, F, U, T> {
    /// The segment from `start` to `end`.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`].
    pub fn new(start: PointN<D, F, U, T>, end: PointN<D, F, U, T>) -> Result<Self, Error> {
        raw::finite(start.into_raw())?;
        raw::finite(end.into_raw()).map(|_| Self { start, end })
    }

    /// Where it starts.
    pub const fn start(self) -> PointN<D, F, U, T> {
        self.start
    }

    /// Where it ends.
    pub const fn end(self) -> PointN<D, F, U, T> {
        self.end
    }

    /// The same points, from the end to the start.
    pub const fn reverse(self) -> Self {
        Self {
            start: self.end,
            end: self.start,
        }
    }
}

impl<const D: usize, F: Frame, U: Unit, T: Real> Segment<D, F, U, T> {
    /// The distance between the ends.
    #[must_use]
    pub fn length(self) -> U::Of<T> {
        self.start.distance_to(self.end)
    }

    /// The axis from the start through the end.
    ///
    /// # Errors
    ///
    /// [`Error::ZeroLength`] if the ends are equal.
    pub fn axis(self) -> Result<Axis<D, F, U, T>, Error> {
        Axis::from_points([self.start, self.end])
    }

    /// The point of the segment that is nearest to `point`. An end is returned exactly.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`], or [`Error::Overflow`] if a distance between the points overflows.
    pub fn closest_point(self, point: PointN<D, F, U, T>) -> Result<PointN<D, F, U, T>, Error> {
        raw::finite(point.into_raw())?;
        if self.start == self.end {
            return Ok(self.start);
        }
        let axis = self.axis()?;
        let [along, length] = raw::in_range([
            axis.coordinate_of(point).into_raw(),
            self.length().into_raw(),
        ])?;
        Ok(if along <= T::zero() {
            self.start
        } else if along >= length {
            self.end
        } else {
            axis.project(point)
        })
    }

    /// The distance to the [`closest_point`](Self::closest_point).
    ///
    /// # Errors
    ///
    /// Those of [`closest_point`](Self::closest_point).
    pub fn distance_to(self, point: PointN<D, F, U, T>) -> Result<U::Of<T>, Error> {
        Ok(self.closest_point(point)?.distance_to(point))
    }
}
