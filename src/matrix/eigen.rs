//! The eigenvalues and eigenvectors of a symmetric array, by Jacobi's method.

use super::Square;
use super::scaling::near_one;
use crate::scalar::Real;
use crate::scalar::math::{hypot, real, sqrt, times_power_of_two};
use crate::vector::raw;

/// Convergence is quadratic, so this is several times what a small matrix needs.
const MOST_SWEEPS: usize = 32;

/// Each eigenvalue with its unit eigenvector, the least first, for finite and symmetric `rows`.
///
/// The values are within a few epsilon of the largest entry, and may overflow.
pub(crate) fn symmetric_eigen<const D: usize, T: Real>(rows: Square<D, T>) -> [(T, [T; D]); D] {
    let (mut rows, power) = near_one(rows);
    let mut vectors: Square<D, T> = core::array::from_fn(raw::basis);
    let pairs = || (0..D).flat_map(|q| (0..q).map(move |p| (p, q)));
    for _ in 0..MOST_SWEEPS {
        // One more sweep once the values have settled brings the slopes of dual numbers along.
        let is_last = pairs().all(|(p, q)| entry(&rows, p, q).abs() <= T::epsilon());
        for (p, q) in pairs() {
            annul(&mut rows, &mut vectors, p, q);
        }
        if is_last {
            break;
        }
    }
    let found = raw::zip(core::array::from_fn(|i| i), vectors, |i, vector| {
        (
            times_power_of_two(entry(&rows, i, i), power),
            raw::settle(vector),
        )
    });
    least_first(found)
}

#[inline(always)]
fn entry<const D: usize, T: Real>(rows: &Square<D, T>, row: usize, column: usize) -> T {
    rows.get(row).map_or(T::zero(), |&row| raw::at(row, column))
}

/// Turns axes `p` and `q` so that their shared entry vanishes.
fn annul<const D: usize, T: Real>(
    rows: &mut Square<D, T>,
    vectors: &mut Square<D, T>,
    p: usize,
    q: usize,
) {
    let (first, shared, second) = (entry(rows, p, p), entry(rows, p, q), entry(rows, q, q));
    let half_gap = (second - first) * real(0.5);
    let radius = hypot(half_gap, shared);
    if radius <= T::epsilon() {
        // The two values are equal, and any axes serve.
        return;
    }
    let tan = if half_gap < T::zero() {
        shared / (half_gap - radius)
    } else {
        shared / (half_gap + radius)
    };
    let cos = sqrt(T::one() + tan * tan).recip();
    let sin = tan * cos;
    let turn = |a: T, b: T| (cos * a - sin * b, sin * a + cos * b);
    for matrix in [&mut *rows, vectors] {
        if let Some((a, b)) = two_of(matrix, p, q) {
            for (a, b) in a.iter_mut().zip(b) {
                (*a, *b) = turn(*a, *b);
            }
        }
    }
    for (index, row) in rows.iter_mut().enumerate() {
        if let Some((a, b)) = two_of(row, p, q) {
            (*a, *b) = if index == p {
                (first - tan * shared, T::zero())
            } else if index == q {
                (T::zero(), second + tan * shared)
            } else {
                turn(*a, *b)
            };
        }
    }
}

/// Items `p` and `q`, where `p < q`.
#[inline(always)]
fn two_of<X>(items: &mut [X], p: usize, q: usize) -> Option<(&mut X, &mut X)> {
    let (before, rest) = items.split_at_mut_checked(q)?;
    before.get_mut(p).zip(rest.first_mut())
}

/// The sorts of `core` have panic paths.
fn least_first<const D: usize, T: Real>(mut items: [(T, [T; D]); D]) -> [(T, [T; D]); D] {
    for end in 1..D {
        for q in (1..=end).rev() {
            if let Some((a, b)) = two_of(&mut items, q - 1, q).filter(|(a, b)| b.0 < a.0) {
                core::mem::swap(a, b);
            }
        }
    }
    items
}
