//! The four quarters of the plane around a centre, where x points right and y points up.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;

use crate::Error;
use crate::scalar::Scalar;
use crate::units::Point2;
use crate::vector::{Frame, Unit, raw};

/// A quarter of the plane, in counter-clockwise order from +x.
///
/// See [`quadrant()`] for an example.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Quadrant {
    /// From +x up to +y, and the centre.
    TopRight,
    /// From +y up to −x.
    TopLeft,
    /// From −x up to −y.
    BottomLeft,
    /// From −y up to +x.
    BottomRight,
}

/// The quadrant of `point` around `center`. Each holds the half axis at which it starts.
///
/// # Errors
///
/// [`Error::NotFinite`].
///
/// # Example
///
/// ```
/// # use trueframe::{points::{Quadrant, quadrant}, prelude::*};
/// assert_eq!(quadrant(point([0, 0]), point([0, 3])), Ok(Quadrant::TopLeft));
/// ```
pub fn quadrant<T: Scalar, F: Frame, U: Unit>(
    center: Point2<F, U, T>,
    point: Point2<F, U, T>,
) -> Result<Quadrant, Error> {
    let [[center_x, center_y], [x, y]] = raw::all_finite([center.into_raw(), point.into_raw()])?;
    Ok(if x <= center_x && y > center_y {
        Quadrant::TopLeft
    } else if x < center_x {
        Quadrant::BottomLeft
    } else if y < center_y {
        Quadrant::BottomRight
    } else {
        Quadrant::TopRight
    })
}

/// The indices of the items in each quarter, in ascending order.
///
/// Needs the `alloc` feature.
///
/// See [`partition_into_quadrants_by_key`] for an example.
#[cfg(feature = "alloc")]
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Quadrants {
    /// Left of the centre, and level with it or above.
    pub top_left: Vec<usize>,
    /// Neither left of the centre nor below it.
    pub top_right: Vec<usize>,
    /// Left of the centre and below it.
    pub bottom_left: Vec<usize>,
    /// Below the centre, and not left of it.
    pub bottom_right: Vec<usize>,
}

/// Splits items into four quarters, as a quadtree does.
///
/// A coordinate equal to the centre's counts as greater. So on the +y and −x half axes this differs
/// from [`quadrant`], which follows the angle.
///
/// Needs the `alloc` feature.
///
/// # Errors
///
/// [`Error::NotFinite`].
///
/// # Example
///
/// ```
/// # use trueframe::{points::partition_into_quadrants_by_key, prelude::*};
/// let quarters = partition_into_quadrants_by_key(point([0, 0]), &[[0, 3], [-1, -1], [2, 0]], |&xy| point(xy))?;
/// assert_eq!(quarters.top_right, [0, 2]);
/// # Ok::<(), trueframe::Error>(())
/// ```
#[cfg(feature = "alloc")]
pub fn partition_into_quadrants_by_key<I, T: Scalar, F: Frame, U: Unit>(
    center: Point2<F, U, T>,
    items: &[I],
    key: impl Fn(&I) -> Point2<F, U, T>,
) -> Result<Quadrants, Error> {
    let [center_x, center_y] = raw::finite(center.into_raw())?;
    let mut quadrants = Quadrants::default();
    for (index, item) in items.iter().enumerate() {
        let [x, y] = raw::finite(key(item).into_raw())?;
        match (y < center_y, x < center_x) {
            (false, true) => quadrants.top_left.push(index),
            (false, false) => quadrants.top_right.push(index),
            (true, true) => quadrants.bottom_left.push(index),
            (true, false) => quadrants.bottom_right.push(index),
        }
    }
    Ok(quadrants)
}
