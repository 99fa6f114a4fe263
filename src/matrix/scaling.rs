//! Exact scaling of square arrays, which keeps factorisations clear of overflow and underflow.

use super::Square;
use crate::scalar::Real;
use crate::scalar::math::{exponent, times_power_of_two};
use crate::vector::raw;

/// Finite `rows` over the power of two that puts the largest entry between ½ and 1, and that power.
pub(crate) fn near_one<const D: usize, T: Real>(rows: Square<D, T>) -> (Square<D, T>, i32) {
    let largest = raw::largest(raw::map(rows, raw::largest));
    let power = if largest > T::zero() {
        exponent(largest)
    } else {
        0
    };
    (shifted(rows, [-power; D], [0; D]), power)
}

/// The powers of two, by row and by column, that bring each row and column of finite `rows` near 1.
pub(super) fn balance<const D: usize, T: Real>(rows: Square<D, T>) -> ([i32; D], [i32; D]) {
    let by_row = balancing_shifts(rows, [0; D]);
    (by_row, balancing_shifts(raw::transpose(rows), by_row))
}

/// The power of two that brings each row's largest entry near 1, once the columns are shifted.
fn balancing_shifts<const D: usize, T: Real>(
    rows: Square<D, T>,
    column_shifts: [i32; D],
) -> [i32; D] {
    raw::map(rows, |row| {
        let entries = row
            .into_iter()
            .zip(column_shifts)
            .filter(|(x, _)| !x.is_zero());
        entries
            .map(|(x, shift)| -exponent(x) - shift)
            .min()
            .unwrap_or(0)
    })
}

pub(super) fn shifted<const D: usize, T: Real>(
    rows: Square<D, T>,
    by_row: [i32; D],
    by_column: [i32; D],
) -> Square<D, T> {
    raw::zip(rows, by_row, |row, down| {
        raw::zip(row, by_column, |x, across| {
            times_power_of_two(x, down + across)
        })
    })
}
