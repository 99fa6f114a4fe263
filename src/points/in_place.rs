//! Rearranging a slice. `core`'s sorts recurse and can panic; these do neither.

use core::cmp::Ordering;

use crate::Error;
use crate::error::require;
use crate::scalar::Scalar;
use crate::vector::raw;

/// Checked before anything moves, so that an error leaves the slice as it was.
pub(super) fn require_finite<const D: usize, I, T: Scalar>(
    items: &[I],
    key: impl Fn(&I) -> [T; D],
) -> Result<(), Error> {
    require(
        items.iter().all(|item| raw::is_finite(key(item))),
        Error::NotFinite,
    )
}

/// Moves the chosen items to the front, and counts them.
#[inline]
pub(super) fn partition<I>(items: &mut [I], mut is_chosen: impl FnMut(&I) -> bool) -> usize {
    let mut chosen = 0;
    for index in 0..items.len() {
        if items.get(index).is_some_and(&mut is_chosen) {
            raw::swap(items, chosen, index);
            chosen += 1;
        }
    }
    chosen
}

pub(super) fn heapsort<I>(items: &mut [I], order: impl Fn(&I, &I) -> Ordering) {
    let sift_down = |heap: &mut [I], mut parent: usize| {
        let is_less = |heap: &[I], i: usize, j: usize| {
            heap.get(i)
                .zip(heap.get(j))
                .is_some_and(|(a, b)| order(a, b).is_lt())
        };
        while parent < heap.len() / 2 {
            let left = 2 * parent + 1;
            let larger = left + usize::from(is_less(heap, left, left + 1));
            if !is_less(heap, parent, larger) {
                break;
            }
            raw::swap(heap, parent, larger);
            parent = larger;
        }
    };
    for parent in (0..items.len() / 2).rev() {
        sift_down(items, parent);
    }
    for end in (1..items.len()).rev() {
        raw::swap(items, 0, end);
        sift_down(items.get_mut(..end).unwrap_or_default(), 0);
    }
}
