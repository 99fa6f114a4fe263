//! Regions of the sphere.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;
use core::borrow::Borrow;
use core::f64::consts::TAU;

use crate::Error;
use crate::error::require;
use crate::region::bsp::{Arrangement, Round};
use crate::region::outline::rings;
use crate::region::spaces::Adapter;
use crate::region::{Set, measure};
use crate::scalar::Ieee;
use crate::vector::{Direction3, Frame};

/// A set of directions in space, such as a field of view or a fence across a continent. Its edges
/// are arcs of great circles.
///
/// ```
/// use trueframe::geodetic::{Geodetic, Latitude, Longitude};
/// use trueframe::prelude::*;
/// use trueframe::region::{Location, Region, SphericalPolygonSet};
///
/// let at = |north: f64, east: f64| {
///     Geodetic::new(Latitude(degrees(north)), Longitude(degrees(east)), meters(0.0)).map(Geodetic::direction)
/// };
/// let pacific = SphericalPolygonSet::from_ring([at(-20.0, 170.0)?, at(-20.0, -170.0)?, at(10.0, 180.0)?])?;
///
/// assert_eq!(pacific.locate(at(-10.0, -179.0)?)?, Location::Inside);
/// assert_eq!(pacific.locate(at(-10.0, 0.0)?)?, Location::Outside);
/// # Ok::<(), trueframe::Error>(())
/// ```
#[doc(alias = "SphericalPolygonsSet")]
pub type SphericalPolygonSet<F, T = f64> = Set<Direction3<F, T>>;

impl<F: Frame, T: Ieee> SphericalPolygonSet<F, T> {
    /// What is on the left of one ring, as [`from_rings`](Self::from_rings) reads it. If the ring
    /// may run either way, use [`smaller_side_of`](Self::smaller_side_of).
    ///
    /// # Errors
    ///
    /// [`Error::OppositeVertices`] or [`Error::TooLarge`].
    pub fn from_ring(
        ring: impl IntoIterator<Item: Borrow<Direction3<F, T>>>,
    ) -> Result<Self, Error> {
        Self::from_rings([ring])
    }

    /// What is on the left of rings, as seen from outside the sphere: a small ring that runs
    /// clockwise is a hole. A ring may repeat its first point or any other, and run out and back
    /// along a slit. With no ring that has an area, the region is empty.
    ///
    /// Rings that cross, or nest and run the same way, do not agree on what is on their left, and
    /// rounding does that to the sides of a slit. Their winding numbers then make several nested
    /// outlines, and the longest is the boundary.
    ///
    /// # Errors
    ///
    /// [`Error::OppositeVertices`] if the ends of an edge are opposite to within rounding, or
    /// [`Error::TooLarge`].
    pub fn from_rings(
        rings: impl IntoIterator<Item: IntoIterator<Item: Borrow<Direction3<F, T>>>>,
    ) -> Result<Self, Error> {
        let arrangement = arrange(rings)?;
        let least_inside = longest_outline(&arrangement);
        arrangement
            .solid(|winding| winding >= least_inside)
            .map(Self::of)
    }

    /// The smaller of the two parts into which a ring divides the sphere, whichever way it runs.
    ///
    /// If the ring crosses itself, each edge still has one part on either side, as in the even-odd
    /// rule: a bow tie gives both its wings. A ring that has no area gives the empty region.
    ///
    /// # Errors
    ///
    /// [`Error::NoSmallerSide`] if the ring halves the sphere, as the equator does: that is, if a part
    /// differs from 2π by at most 8 epsilon times the length of its boundary.
    /// [`Error::OppositeVertices`] or [`Error::TooLarge`].
    ///
    /// # Example
    ///
    /// ```
    /// use trueframe::prelude::*;
    /// use trueframe::region::SphericalPolygonSet;
    ///
    /// let [x, y, z] = [Direction3::<Unframed>::X, Direction3::Y, Direction3::Z];
    /// let octant = SphericalPolygonSet::from_ring([x, y, z])?;
    /// assert_eq!(SphericalPolygonSet::smaller_side_of([z, y, x])?, octant);
    /// # Ok::<(), trueframe::Error>(())
    /// ```
    pub fn smaller_side_of(
        ring: impl IntoIterator<Item: Borrow<Direction3<F, T>>>,
    ) -> Result<Self, Error> {
        let odd = arrange([ring])?.solid(|winding| winding % 2 != 0)?;
        let excess = measure::size(&odd) - TAU;
        let rounding = 8.0 * T::epsilon().into() * measure::facet_sizes(&odd.pool, &odd.facets);
        require(excess.abs() > rounding, Error::NoSmallerSide)?;
        Ok(Self::of(if excess > 0.0 { odd.complement() } else { odd }))
    }

    /// The boundary as rings with the inside on their left. No ring repeats a point, and one runs
    /// straight on at a point only to keep its edges under 180°. The whole sphere has no rings.
    ///
    /// # Errors
    ///
    /// None: the `Result` is there to match the plane.
    pub fn to_rings(&self) -> Result<Vec<Vec<Direction3<F, T>>>, Error> {
        rings::trace(&self.solid)
    }
}

fn arrange<F: Frame, T: Ieee>(
    rings: impl IntoIterator<Item: IntoIterator<Item: Borrow<Direction3<F, T>>>>,
) -> Result<Arrangement<Round<3>>, Error> {
    let rows = rings
        .into_iter()
        .map(|ring| ring.into_iter().map(|vertex| vertex.borrow().to_row()));
    rings::arrange(rows, 4.0 * T::epsilon().into())
}

/// The winding number just inside the longest outline.
#[inline]
fn longest_outline(arrangement: &Arrangement<Round<3>>) -> i32 {
    let (least, greatest) = arrangement.range();
    if greatest - least <= 1 {
        return least + 1;
    }
    let mut lengths: BTreeMap<i32, f64> = BTreeMap::new();
    for (facet, [behind, front]) in arrangement
        .steps()
        .filter(|(_, [behind, front])| behind != front)
    {
        // Edges that lie on each other part the levels between them.
        let length = measure::facet_sizes(&arrangement.pool, &[facet]);
        for level in [behind.min(front) + 1, behind.max(front)] {
            *lengths.entry(level).or_default() += length / f64::from(behind.abs_diff(front));
        }
    }
    lengths
        .into_iter()
        .rev()
        .max_by(|(_, a), (_, b)| a.total_cmp(b))
        .map_or(greatest, |(level, _)| level)
}
