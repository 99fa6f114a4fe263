//! Which of two distances is longer.

use core::cmp::Ordering;

use super::Exact;
use super::determinant::{factors, sign_of};
use super::exact_sum::ExactSum;
use crate::Error;
use crate::vector::{Frame, PointN, Unit, Vector, raw};

/// Compares the distance within the first pair of points with that within the second. Exact.
///
/// # Errors
///
/// [`Error::NotFinite`].
///
/// # Example
///
/// ```
/// # use trueframe::{predicates::compare_distances, prelude::*};
/// let [here, near, far] = [[0.0, 0.0], [1e200, 0.0], [1e200, 1e-200]].map(point);
/// assert!(compare_distances([here, near], [here, far])?.is_lt());
/// # Ok::<(), trueframe::Error>(())
/// ```
#[inline]
pub fn compare_distances<const D: usize, T: Exact, F: Frame, U: Unit>(
    [a, b]: [PointN<D, F, U, T>; 2],
    [c, d]: [PointN<D, F, U, T>; 2],
) -> Result<Ordering, Error> {
    raw::all_finite([a, b, c, d].map(Vector::into_raw)).map(distance_order)
}

/// [`compare_distances`] for finite points.
#[inline]
pub(crate) fn distance_order<const D: usize, T: Exact>(points: [[T; D]; 4]) -> Ordering {
    rounded_order(points).unwrap_or_else(|| exact_order(points))
}

#[inline]
pub(super) fn rounded_order<const D: usize, T: Exact>(
    [a, b, c, d]: [[T; D]; 4],
) -> Option<Ordering> {
    let (first, second) = (
        raw::sum_of_squares(raw::zip(a, b, T::minus)),
        raw::sum_of_squares(raw::zip(c, d, T::minus)),
    );
    // A square passes through D + 3 roundings of half an epsilon.
    let bound = (first + second) * ((D as f64 + 3.0) * f64::EPSILON) + f64::MIN_POSITIVE;
    ((first - second).abs() > bound).then(|| sign_of(first - second))
}

#[cold]
#[inline(never)]
fn exact_order<const D: usize, T: Exact>(points: [[T; D]; 4]) -> Ordering {
    let [a, b, c, d] = factors(points);
    let mut sum = ExactSum::zero();
    for (subtract, starts, ends) in [(false, a, b), (true, c, d)] {
        for (start, end) in starts.into_iter().zip(ends) {
            sum.add(subtract, [start, start]);
            sum.add(subtract, [end, end]);
            sum.add(!subtract, [start, end]);
            sum.add(!subtract, [end, start]);
        }
    }
    sum.sign()
}
