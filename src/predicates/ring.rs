//! Whether a point is inside a ring, with no heap.

use core::cmp::Ordering;

use super::{Exact, Location, turn};
use crate::Error;
use crate::units::Point2;
use crate::vector::{Frame, Unit, raw};

/// Where `point` lies against a ring, by the even-odd rule. Exact. The ring may run either way,
/// repeat its first point, and cross itself. Every edge counts as boundary.
///
/// It tests each edge. For many edges, holes or Boolean operations, use a `region::PolygonSet`.
///
/// # Errors
///
/// [`Error::NotFinite`] for the point, or [`Error::NotFiniteItem`] for a vertex.
///
/// # Example
///
/// ```
/// # use trueframe::{predicates::{Location, in_ring}, prelude::*};
/// let fence = [[0, 0], [8, 0], [8, 8], [4, 2], [0, 8]].map(point);
/// assert_eq!(in_ring(&fence, point([4, 1])), Ok(Location::Inside));
/// assert_eq!(in_ring(&fence, point([4, 3])), Ok(Location::Outside));
/// ```
#[doc(alias = "point_in_polygon")]
pub fn in_ring<T: Exact, F: Frame, U: Unit>(
    ring: &[Point2<F, U, T>],
    point: Point2<F, U, T>,
) -> Result<Location, Error> {
    let point = raw::finite(point.into_raw())?;
    let vertices = ring.iter().map(|vertex| vertex.into_raw());
    if let Some(index) = vertices.clone().position(|vertex| !raw::is_finite(vertex)) {
        return Err(Error::NotFiniteItem { index });
    }
    let mut is_inside = false;
    for (a, b) in vertices.clone().zip(vertices.cycle().skip(1)) {
        // Counts the edges above the point, in a lexicographic order that leaves no ties.
        let (first, last) = if a <= b { (a, b) } else { (b, a) };
        if first <= point && point <= last {
            match turn(first, last, point) {
                Ordering::Equal => return Ok(Location::Boundary),
                Ordering::Less => is_inside = !is_inside,
                Ordering::Greater => {}
            }
        }
    }
    Ok(if is_inside {
        Location::Inside
    } else {
        Location::Outside
    })
}
