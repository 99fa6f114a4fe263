//! What everything that cuts a space in two has in common.

use crate::Error;

pub trait Sealed {}

/// Cuts its space into a minus side and a plus side: a point on a line, a line in the plane, a
/// plane in space, or their likes on the circle and the sphere. Sealed.
///
/// ```
/// use trueframe::prelude::*;
///
/// fn height_above<H: Hyperplane>(floor: H, point: H::Point) -> H::Offset {
///     floor.offset(point)
/// }
/// let shore = Line2::through(point([0.0, 1.0]), Direction2::Y)?;
/// assert_eq!(height_above(shore, point([7.0, 3.0])), 2.0);
/// # Ok::<(), trueframe::Error>(())
/// ```
pub trait Hyperplane: Copy + Sealed {
    /// A place in the space.
    type Point;
    /// A signed distance.
    type Offset;

    /// The distance to `point`, positive on the plus side.
    #[must_use]
    fn offset(self, point: Self::Point) -> Self::Offset;

    /// A nearest point on the hyperplane.
    #[must_use]
    fn project(self, point: Self::Point) -> Self::Point;

    /// Moves `point` at a right angle to the hyperplane until it has this offset.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`], or [`Error::LatitudeOutOfRange`] for an angle beyond a pole.
    fn move_to_offset(self, point: Self::Point, offset: Self::Offset)
    -> Result<Self::Point, Error>;

    /// Some point on the hyperplane.
    #[must_use]
    fn arbitrary_point(self) -> Self::Point;

    /// Whether the two plus sides face the same way, which is meant for parallel hyperplanes.
    #[must_use]
    fn same_orientation_as(self, other: Self) -> bool;

    /// The same hyperplane with its sides swapped.
    #[must_use]
    fn reverse(self) -> Self;
}
