//! The box around a set of points, and their mean.

use core::borrow::Borrow;

use crate::Error;
use crate::scalar::math::{self, real};
use crate::scalar::{Ieee, Scalar};
use crate::shape::Bounds;
use crate::vector::{Frame, PointN, Unit, Vector, raw};

/// Point `i` joins partial sum `i mod LANES`, so that vector units can follow the same order.
pub(crate) const LANES: usize = 16;

/// The least box that holds the points.
///
/// # Errors
///
/// [`Error::Empty`] or [`Error::NotFinite`].
///
/// # Example
///
/// ```
/// # use trueframe::{points::bounding_box, prelude::*};
/// let bounds = bounding_box([[1, 5], [3, 2]].map(point))?;
/// assert_eq!([bounds.min(), bounds.max()], [[1, 2], [3, 5]].map(point));
/// # Ok::<(), trueframe::Error>(())
/// ```
pub fn bounding_box<const D: usize, T: Scalar, F: Frame, U: Unit>(
    points: impl IntoIterator<Item: Borrow<PointN<D, F, U, T>>>,
) -> Result<Bounds<D, F, U, T>, Error> {
    let points = points.into_iter().map(|point| point.borrow().into_raw());
    let (min, max) = (points.map(|point| (point, point)))
        .reduce(|(min, max), (point, _)| {
            (
                raw::zip(min, point, math::min),
                raw::zip(max, point, math::max),
            )
        })
        .ok_or(Error::Empty)?;
    bounds_between(min, max)
}

/// Adding zero turns -0.0 into 0.0, so that the bits do not depend on the order of the points.
pub(crate) fn bounds_between<const D: usize, T: Scalar, F: Frame, U: Unit>(
    min: [T; D],
    max: [T; D],
) -> Result<Bounds<D, F, U, T>, Error> {
    Bounds::spanning(raw::add(min, [T::zero(); D]), raw::add(max, [T::zero(); D])).checked()
}

/// The mean of the points.
///
/// Offsets from the first point are summed in `f64`, in one fixed order, so that a cloud far from
/// the origin loses nothing. For other number types, see [`Vector::weighted_mean`].
///
/// # Errors
///
/// [`Error::Empty`], [`Error::NotFinite`], or [`Error::Overflow`] if the offsets' sum overflows.
///
/// # Example
///
/// ```
/// # use trueframe::{points::centroid, prelude::*};
/// assert_eq!(centroid([[0.0, 0.0], [4.0, 2.0]].map(point)), Ok(point([2.0, 1.0])));
/// ```
pub fn centroid<const D: usize, T: Ieee, F: Frame, U: Unit>(
    points: impl IntoIterator<Item: Borrow<PointN<D, F, U, T>>>,
) -> Result<PointN<D, F, U, T>, Error> {
    let (mut first, mut sums, mut count) = (None, [[0.0; D]; LANES], 0_usize);
    for point in points {
        let point = raw::map(raw::finite(point.borrow().into_raw())?, T::into);
        if let Some(sum) = sums.get_mut(count % LANES) {
            *sum = raw::add(*sum, raw::sub(point, *first.get_or_insert(point)));
        }
        count = count.saturating_add(1);
    }
    mean_of_lanes(first.ok_or(Error::Empty)?, raw::transpose(sums), count).map(Vector::from_raw)
}

pub(crate) fn mean_of_lanes<const D: usize, T: Ieee>(
    first: [f64; D],
    sums: [[f64; LANES]; D],
    count: usize,
) -> Result<[T; D], Error> {
    raw::in_range(raw::zip(first, sums, |first, lanes| {
        real(first + raw::sum(lanes) / count as f64)
    }))
}
