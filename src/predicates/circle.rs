//! Whether a point lies in the circle or sphere through others.

use core::cmp::Ordering;

use super::determinant::{Rounded, diagonal, differences, factors, for_each_order, reach};
use super::exact_sum::ExactSum;
use super::orientation::handedness;
use super::{Exact, turn};
use crate::Error;
use crate::error::require;
use crate::units::{Point2, Point3};
use crate::vector::{Frame, Unit, Vector, raw};

/// Where a point lies against a region.
///
/// See [`in_circle`] for an example.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Location {
    /// In the region, and not on its boundary.
    Inside,
    /// On the boundary.
    Boundary,
    /// Neither in the region nor on its boundary.
    Outside,
}

/// Where `d` lies against the circle through `a`, `b` and `c`, in whatever order those run. Exact.
///
/// # Errors
///
/// [`Error::Parallel`] if the three lie on a line, so that there is no circle, or
/// [`Error::NotFinite`].
///
/// # Example
///
/// ```
/// # use trueframe::{predicates::{Location, in_circle}, prelude::*};
/// let [a, b, c, d] = [[5, 0], [0, 5], [-5, 0], [3, -4]].map(point);
/// assert_eq!(in_circle(a, b, c, d), Ok(Location::Boundary));
/// ```
pub fn in_circle<T: Exact, F: Frame, U: Unit>(
    a: Point2<F, U, T>,
    b: Point2<F, U, T>,
    c: Point2<F, U, T>,
    d: Point2<F, U, T>,
) -> Result<Location, Error> {
    let points @ [a, b, c, d] = raw::all_finite([a, b, c, d].map(Vector::into_raw))?;
    let rows @ [p, q, r] = differences([a, b, c], d);
    let minors = [(q, r), (r, p), (p, q)].map(|(first, second)| Rounded::two_by_two(first, second));
    let (lifted, reach) = (
        Rounded::combination(raw::map(rows, raw::sum_of_squares), minors),
        reach(rows),
    );
    locate(
        turn(a, b, c),
        lifted
            .sign(reach * reach)
            .unwrap_or_else(|| exact_lifted::<4, 2, T>(points)),
    )
}

/// Where `e` lies against the sphere through `a`, `b`, `c` and `d`, in whatever order. Exact.
///
/// # Errors
///
/// [`Error::Parallel`] if the four lie in a plane, so that there is no sphere, or
/// [`Error::NotFinite`].
///
/// # Example
///
/// ```
/// # use trueframe::{predicates::{Location, in_sphere}, prelude::*};
/// let [a, b, c, d, e] = [[3, 0, 0], [0, 3, 0], [0, 0, 3], [-3, 0, 0], [2, 2, 0]].map(point);
/// assert_eq!(in_sphere(a, b, c, d, e), Ok(Location::Inside));
/// ```
pub fn in_sphere<T: Exact, F: Frame, U: Unit>(
    a: Point3<F, U, T>,
    b: Point3<F, U, T>,
    c: Point3<F, U, T>,
    d: Point3<F, U, T>,
    e: Point3<F, U, T>,
) -> Result<Location, Error> {
    let points @ [a, b, c, d, e] = raw::all_finite([a, b, c, d, e].map(Vector::into_raw))?;
    let rows @ [p, q, r, s] = differences([a, b, c, d], e);
    let minors = [(r, q, s), (p, r, s), (q, p, s), (p, q, r)]
        .map(|(i, j, k)| Rounded::three_by_three(i, j, k));
    let (lifted, reach) = (
        Rounded::combination(raw::map(rows, raw::sum_of_squares), minors),
        reach(rows),
    );
    let lifted = lifted
        .sign(reach * reach * reach)
        .unwrap_or_else(|| exact_lifted::<5, 3, T>(points));
    locate(handedness([a, b, c, d])?, lifted)
}

fn locate(orientation: Ordering, lifted: Ordering) -> Result<Location, Error> {
    require(orientation.is_ne(), Error::Parallel)?;
    Ok(match lifted {
        Ordering::Equal => Location::Boundary,
        _ if lifted == orientation => Location::Inside,
        _ => Location::Outside,
    })
}

/// The sign of the determinant of `N = D + 2` points, each with its squared length and a 1 appended.
#[cold]
#[inline(never)]
fn exact_lifted<const N: usize, const D: usize, T: Exact>(points: [[T; D]; N]) -> Ordering {
    let mut sum = ExactSum::<N>::zero();
    for_each_order(factors(points), |is_odd, rows| {
        for &squared in rows.get(D).into_iter().flatten() {
            sum.add(is_odd, diagonal(rows, squared));
        }
    });
    sum.sign()
}
