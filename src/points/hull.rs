//! The convex hull in the plane, by Andrew's monotone chain.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;

use super::in_place::{heapsort, partition, require_finite};
use crate::Error;
use crate::predicates::{Exact, turn};
use crate::units::Point2;
use crate::vector::{Frame, Unit, raw};

/// The corners of the convex hull, in O(n log n).
///
/// They run counter-clockwise from the lexicographically least point, without collinear points or
/// duplicates, and are the same for any order of the input. No points give none, equal points give
/// one, and points on a line give its two ends.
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
/// # use trueframe::{points::convex_hull, prelude::*};
/// let cloud = [[2, 2], [0, 0], [1, 1], [2, 0], [1, 0]].map(point);
/// assert_eq!(convex_hull(&cloud)?, [[0, 0], [2, 0], [2, 2]].map(point));
/// # Ok::<(), trueframe::Error>(())
/// ```
#[cfg(feature = "alloc")]
pub fn convex_hull<T: Exact, F: Frame, U: Unit>(
    points: &[Point2<F, U, T>],
) -> Result<Vec<Point2<F, U, T>>, Error> {
    let key = |point: &Point2<F, U, T>| point.into_raw();
    // Adding zero turns -0.0 into 0.0, so that not even the bits depend on the order.
    let tidy = |_, point: [T; 2]| Point2::from_raw(raw::add(point, [T::zero(); 2]));
    hull_of(candidates(points, key, tidy), key)
}

/// The indices of the items at the corners of the [`convex_hull`]. Of equal points, the first counts.
///
/// Needs the `alloc` feature.
///
/// # Errors
///
/// [`Error::NotFinite`].
#[cfg(feature = "alloc")]
pub fn convex_hull_indices<I, T: Exact, F: Frame, U: Unit>(
    items: &[I],
    key: impl Fn(&I) -> Point2<F, U, T>,
) -> Result<Vec<usize>, Error> {
    let mut indexed = candidates(
        items,
        |item| key(item).into_raw(),
        |index, point| (point, index),
    );
    require_finite(&indexed, |&(point, _)| point)?;
    indexed.sort_by(|a, b| raw::lexicographic(a.0, b.0));
    indexed.dedup_by_key(|&mut (point, _)| point);
    Ok(hull_of(indexed, |&(point, _)| point)?
        .into_iter()
        .map(|(_, index)| index)
        .collect())
}

/// Moves the corners of the convex hull to the front of the slice, and returns that part.
///
/// They run counter-clockwise from the lexicographically least point, without collinear points or
/// duplicates. The other items follow in no particular order. It takes O(n log n) and no heap.
///
/// The [module](super) has an example.
///
/// # Errors
///
/// [`Error::NotFinite`].
pub fn convex_hull_in_place<I, T: Exact, F: Frame, U: Unit>(
    items: &mut [I],
    key: impl Fn(&I) -> Point2<F, U, T>,
) -> Result<&mut [I], Error> {
    let key = |item: &I| key(item).into_raw();
    require_finite(items, key)?;
    let corners = wrap(items, key, |chain| {
        heapsort(chain, |a, b| raw::lexicographic(key(a), key(b)))
    });
    Ok(items.get_mut(..corners).unwrap_or_default())
}

#[cfg(feature = "alloc")]
fn hull_of<I, T: Exact>(
    mut items: Vec<I>,
    key: impl Fn(&I) -> [T; 2] + Copy,
) -> Result<Vec<I>, Error> {
    require_finite(&items, key)?;
    let corners = wrap(&mut items, key, |chain| {
        chain.sort_unstable_by(|a, b| raw::lexicographic(key(a), key(b)))
    });
    items.truncate(corners);
    items.shrink_to_fit();
    Ok(items)
}

/// Drops the points inside a box that the hull surely holds. Those that are not finite stay.
#[cfg(feature = "alloc")]
fn candidates<I, T: Exact, C>(
    items: &[I],
    key: impl Fn(&I) -> [T; 2],
    keep: impl Fn(usize, [T; 2]) -> C,
) -> Vec<C> {
    use crate::scalar::math::{max, min};

    let Some(first) = items.first().map(&key) else {
        return Vec::new();
    };
    // Any four points serve. Those farthest along the diagonals, in a sample, give a large box.
    let mut corners = [(f64::NEG_INFINITY, first); 4];
    for point in items.iter().step_by(1 + items.len() / 16_384).map(&key) {
        let [x, y] = raw::zip(point, first, T::minus);
        for (corner, reach) in corners.iter_mut().zip([-x - y, x - y, x + y, y - x]) {
            if reach > corner.0 {
                *corner = (reach, point);
            }
        }
    }
    // A point strictly inside has one of the four in each of its open quadrants.
    let [[x0, y0], [x1, y1], [x2, y2], [x3, y3]] = corners.map(|(_, point)| point);
    let (left, right, bottom, top) = (max(x0, x3), min(x1, x2), max(y0, y1), min(y2, y3));
    let is_inside = |[x, y]: [T; 2]| (left < x) & (x < right) & (bottom < y) & (y < top);
    let points = items.iter().map(&key).enumerate();
    points
        .filter(|&(_, point)| !is_inside(point))
        .map(|(index, point)| keep(index, point))
        .collect()
}

/// Moves the hull to the front, and counts its corners.
fn wrap<I, T: Exact>(
    items: &mut [I],
    key: impl Fn(&I) -> [T; 2],
    sort: impl Fn(&mut [I]),
) -> usize {
    let Some(first) = items.first().map(&key) else {
        return 0;
    };
    let widen = |(least, greatest): ([T; 2], [T; 2]), point: [T; 2]| {
        (
            if point < least { point } else { least },
            if point > greatest { point } else { greatest },
        )
    };
    let (least, greatest) = items.iter().map(&key).fold((first, first), widen);
    if least == greatest {
        return 1;
    }

    // The chain below the line from least to greatest runs out, and the one above it runs back.
    let is_beyond =
        |item: &I, from: [T; 2], to: [T; 2]| key(item) == from || turn(from, to, key(item)).is_lt();
    let lower = partition(items, |item| is_beyond(item, least, greatest));
    let Some((below, rest)) = items.split_at_mut_checked(lower) else {
        return 0;
    };
    let upper = partition(rest, |item| is_beyond(item, greatest, least));
    let above = rest.get_mut(..upper).unwrap_or_default();
    sort(below);
    sort(above);
    above.reverse();

    let corners_before = |items: &[I], mut corners: usize, next: [T; 2], floor: usize| {
        while let Some([.., before, last]) = items.get(..corners) {
            if corners <= floor || turn(key(before), key(last), next).is_gt() {
                break;
            }
            corners -= 1;
        }
        corners
    };
    let mut corners = 1;
    for index in 1..lower + upper {
        if let Some(next) = items.get(index).map(&key).filter(|&next| next != least) {
            corners = corners_before(items, corners, next, 1);
            raw::swap(items, corners, index);
            corners += 1;
        }
    }
    corners_before(items, corners, least, 2)
}
