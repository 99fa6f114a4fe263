//! The order of points around a centre.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;
use core::cmp::Ordering;

use super::in_place::{heapsort, require_finite};
use crate::Error;
use crate::predicates::{Exact, turn};
use crate::units::Point2;
use crate::vector::{Frame, Unit, raw};

/// A total order on finite points.
#[derive(Clone, Copy)]
struct Sweep<T> {
    center: [T; 2],
    is_clockwise: bool,
}

impl<T: Exact> Sweep<T> {
    fn new<F: Frame, U: Unit>(center: Point2<F, U, T>, is_clockwise: bool) -> Result<Self, Error> {
        raw::finite(center.into_raw()).map(|center| Self {
            center,
            is_clockwise,
        })
    }

    /// 0 for the centre, 1 for the first half turn and 2 for the second.
    fn half(self, [x, y]: [T; 2]) -> u8 {
        let [center_x, center_y] = self.center;
        if y != center_y {
            1 + u8::from((y < center_y) != self.is_clockwise)
        } else {
            u8::from(x != center_x) + u8::from(x < center_x)
        }
    }

    fn order(self, a: [T; 2], b: [T; 2]) -> Ordering {
        let flipped_if = |flip: bool, order: Ordering| if flip { order.reverse() } else { order };
        (self.half(a).cmp(&self.half(b)))
            .then_with(|| flipped_if(self.is_clockwise, turn(self.center, b, a)))
            // On one ray, the lexicographic order runs outward or inward.
            .then_with(|| flipped_if(a < self.center, raw::lexicographic(a, b)))
    }

    fn sort<I>(self, items: &mut [I], key: impl Fn(&I) -> [T; 2]) -> Result<(), Error> {
        require_finite(items, &key)?;
        heapsort(items, |a, b| self.order(key(a), key(b)));
        Ok(())
    }
}

/// Compares two points by their counter-clockwise angle from +x around `center`. Exact.
///
/// Of two on one ray, the nearer comes first. The centre itself comes before all others, so the
/// order is total.
///
/// # Errors
///
/// [`Error::NotFinite`].
pub fn compare_around<T: Exact, F: Frame, U: Unit>(
    center: Point2<F, U, T>,
    a: Point2<F, U, T>,
    b: Point2<F, U, T>,
) -> Result<Ordering, Error> {
    Ok(Sweep::new(center, false)?.order(raw::finite(a.into_raw())?, raw::finite(b.into_raw())?))
}

/// Like [`compare_around`], by the clockwise angle from +x. The nearer point still comes first.
///
/// # Errors
///
/// [`Error::NotFinite`].
pub fn compare_around_clockwise<T: Exact, F: Frame, U: Unit>(
    center: Point2<F, U, T>,
    a: Point2<F, U, T>,
    b: Point2<F, U, T>,
) -> Result<Ordering, Error> {
    Ok(Sweep::new(center, true)?.order(raw::finite(a.into_raw())?, raw::finite(b.into_raw())?))
}

/// Sorts by [`compare_around`], in place, in O(n log n).
///
/// # Errors
///
/// [`Error::NotFinite`].
///
/// # Example
///
/// ```
/// # use trueframe::{points::sort_around, prelude::*};
/// let mut ring = [[0, -1], [0, 0], [0, 1], [1, 0]].map(point);
/// sort_around(point([0, 0]), &mut ring)?;
/// assert_eq!(ring, [[0, 0], [1, 0], [0, 1], [0, -1]].map(point));
/// # Ok::<(), trueframe::Error>(())
/// ```
pub fn sort_around<T: Exact, F: Frame, U: Unit>(
    center: Point2<F, U, T>,
    points: &mut [Point2<F, U, T>],
) -> Result<(), Error> {
    sort_around_by_key(center, points, |&point| point)
}

/// Sorts by [`compare_around_clockwise`], in place, in O(n log n).
///
/// # Errors
///
/// [`Error::NotFinite`].
pub fn sort_around_clockwise<T: Exact, F: Frame, U: Unit>(
    center: Point2<F, U, T>,
    points: &mut [Point2<F, U, T>],
) -> Result<(), Error> {
    sort_around_clockwise_by_key(center, points, |&point| point)
}

/// [`sort_around`] for items with a point. Items with equal points may change places.
///
/// # Errors
///
/// [`Error::NotFinite`].
pub fn sort_around_by_key<I, T: Exact, F: Frame, U: Unit>(
    center: Point2<F, U, T>,
    items: &mut [I],
    key: impl Fn(&I) -> Point2<F, U, T>,
) -> Result<(), Error> {
    Sweep::new(center, false)?.sort(items, |item| key(item).into_raw())
}

/// [`sort_around_clockwise`] for items with a point. Items with equal points may change places.
///
/// # Errors
///
/// [`Error::NotFinite`].
pub fn sort_around_clockwise_by_key<I, T: Exact, F: Frame, U: Unit>(
    center: Point2<F, U, T>,
    items: &mut [I],
    key: impl Fn(&I) -> Point2<F, U, T>,
) -> Result<(), Error> {
    Sweep::new(center, true)?.sort(items, |item| key(item).into_raw())
}

/// Where `point` belongs in a ring that runs counter-clockwise around `center`, in O(n).
///
/// The ring may start anywhere. A point that belongs between its last and first item gets the
/// ring's length.
///
/// # Errors
///
/// [`Error::Unsorted`] names an item at which the ring goes round a second time. Or
/// [`Error::NotFinite`].
pub fn insertion_index_around_by_key<I, T: Exact, F: Frame, U: Unit>(
    center: Point2<F, U, T>,
    ring: &[I],
    point: Point2<F, U, T>,
    key: impl Fn(&I) -> Point2<F, U, T>,
) -> Result<usize, Error> {
    let (sweep, point) = (Sweep::new(center, false)?, raw::finite(point.into_raw())?);
    let key = |item: &I| key(item).into_raw();
    require_finite(ring, key)?;
    let is_before = |a: [T; 2], b: [T; 2]| sweep.order(a, b).is_lt();

    let (mut has_wrapped, mut place) = (false, ring.len());
    let following = ring.iter().skip(1).chain(ring.first());
    for (index, (item, next)) in ring.iter().map(key).zip(following.map(key)).enumerate() {
        let wraps = is_before(next, item);
        if wraps && has_wrapped {
            return Err(Error::Unsorted { index });
        }
        has_wrapped |= wraps;
        let (is_past, is_short) = (!is_before(point, item), is_before(point, next));
        if (is_past && is_short) || (wraps && (is_past || is_short)) {
            place = index + 1;
        }
    }
    Ok(place)
}

/// Inserts `point` at its [`insertion_index_around_by_key`], and returns that index.
///
/// Needs the `alloc` feature.
///
/// # Errors
///
/// Those of [`insertion_index_around_by_key`].
///
/// # Example
///
/// ```
/// # use trueframe::{points::insert_around, prelude::*};
/// let mut ring = [[-1, 0], [0, -1], [0, 1]].map(point).to_vec();
/// assert_eq!(insert_around(point([0, 0]), &mut ring, point([1, 0])), Ok(2));
/// ```
#[cfg(feature = "alloc")]
pub fn insert_around<T: Exact, F: Frame, U: Unit>(
    center: Point2<F, U, T>,
    ring: &mut Vec<Point2<F, U, T>>,
    point: Point2<F, U, T>,
) -> Result<usize, Error> {
    let index = insertion_index_around_by_key(center, ring, point, |&point| point)?;
    ring.insert(index, point);
    Ok(index)
}
