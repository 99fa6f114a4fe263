//! Groups of nearby points, by repeated halving.

use alloc::vec;
use alloc::vec::Vec;

use super::bounding_box;
use crate::Error;
use crate::error::require;
use crate::predicates::{Exact, distance_order};
use crate::vector::{Frame, PointN, Unit, raw};

/// After this many splits, a group is halved by count. That bounds the time by O(n log n).
const DEEPEST_CORNER_SPLIT: u32 = 64;

/// Splits points into groups of at most `limit`, and returns each group's indices in ascending order.
///
/// A group that is too large is split by which corner of its bounding box is nearer, the least or
/// the greatest; ties go to the least, whose side comes first. Where that rule leaves a side empty,
/// or has been applied 64 times in a row, the group is halved along its widest axis instead.
///
/// Needs the `alloc` feature.
///
/// # Errors
///
/// [`Error::ZeroLimit`] or [`Error::NotFinite`].
///
/// # Example
///
/// ```
/// # use trueframe::{points::cluster, prelude::*};
/// let sites = [[0, 0], [9, 9], [1, 0], [8, 9]].map(point);
/// assert_eq!(cluster(&sites, 2)?, [[0, 2], [1, 3]]);
/// # Ok::<(), trueframe::Error>(())
/// ```
pub fn cluster<const D: usize, T: Exact, F: Frame, U: Unit>(
    points: &[PointN<D, F, U, T>],
    limit: usize,
) -> Result<Vec<Vec<usize>>, Error> {
    cluster_by_key(points, limit, |&point| point)
}

/// [`cluster`] for items with a point.
///
/// Needs the `alloc` feature.
///
/// # Errors
///
/// [`Error::ZeroLimit`] or [`Error::NotFinite`].
pub fn cluster_by_key<const D: usize, I, T: Exact, F: Frame, U: Unit>(
    items: &[I],
    limit: usize,
    key: impl Fn(&I) -> PointN<D, F, U, T>,
) -> Result<Vec<Vec<usize>>, Error> {
    require(limit > 0, Error::ZeroLimit)?;
    let mut groups = Vec::new();
    let mut pending = vec![(
        items.iter().map(key).zip(0..).collect::<Vec<(_, usize)>>(),
        0,
    )];
    while let Some((group, depth)) = pending.pop().filter(|(group, _)| !group.is_empty()) {
        let bounds = bounding_box::<D, T, F, U>(group.iter().map(|&(point, _)| point))?;
        if group.len() <= limit {
            let mut indices: Vec<usize> = group.into_iter().map(|(_, index)| index).collect();
            indices.sort_unstable();
            groups.push(indices);
            continue;
        }
        let (min, max) = (bounds.min().into_raw(), bounds.max().into_raw());
        let is_low = |point: [T; D]| {
            depth >= DEEPEST_CORNER_SPLIT || distance_order([point, min, point, max]).is_le()
        };
        let (mut low, mut high): (Vec<_>, Vec<_>) = group
            .into_iter()
            .partition(|(point, _)| is_low(point.into_raw()));
        if low.is_empty() || high.is_empty() {
            low.append(&mut high);
            let widths = raw::zip(max, min, T::minus);
            let axis = widths
                .iter()
                .position(|&width| width == raw::largest(widths))
                .unwrap_or(0);
            let along = |point: PointN<D, F, U, T>| [raw::at(point.into_raw(), axis)];
            let middle = low.len() / 2;
            low.select_nth_unstable_by(middle, |a, b| {
                raw::lexicographic(along(a.0), along(b.0)).then(a.1.cmp(&b.1))
            });
            high = low.split_off(middle);
        }
        pending.extend([(high, depth + 1), (low, depth + 1)]);
    }
    Ok(groups)
}
