//! The inverse of a square array, by Gauss-Jordan elimination.

use crate::Error;
use crate::error::require;
use crate::scalar::Real;
use crate::scalar::math::{exponent, real, times_power_of_two};
use crate::vector::raw;

/// The greatest condition number times epsilon that is accepted. Rounding moves a singular matrix
/// of up to 4 × 4 by less than 16 epsilon, so each of those lands above it.
const WORST_ERROR: f64 = 1.0 / 64.0;

type Square<const D: usize, T> = [[T; D]; D];

pub(crate) fn invert<const D: usize, T: Real>(rows: Square<D, T>) -> Result<Square<D, T>, Error> {
    raw::all_finite(rows)?;
    let row_shifts = balancing_shifts(rows, [0; D]);
    let column_shifts = balancing_shifts(raw::transpose(rows), row_shifts);
    let balanced = shifted(rows, row_shifts, column_shifts);

    let inverse = eliminate(balanced);
    let norm =
        |rows: Square<D, T>| raw::largest(raw::map(rows, |row| raw::sum(raw::map(row, T::abs))));
    // A zero pivot leaves NaN, which fails this test too.
    require(
        norm(balanced) * norm(inverse) * T::epsilon() < real(WORST_ERROR),
        Error::Singular,
    )?;

    let inverse = shifted(inverse, column_shifts, row_shifts);
    require(
        inverse.iter().all(|&row| raw::is_finite(row)),
        Error::Overflow,
    )
    .map(|()| inverse)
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

fn shifted<const D: usize, T: Real>(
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

fn eliminate<const D: usize, T: Real>(rows: Square<D, T>) -> Square<D, T> {
    let mut system = raw::zip(
        rows,
        core::array::from_fn(raw::basis::<D, T>),
        |left, right| (left, right),
    );
    for column in 0..D {
        let Some((above, [pivot, below @ ..])) = system.split_at_mut_checked(column) else {
            break;
        };
        for row in below.iter_mut() {
            if raw::at(row.0, column).abs() > raw::at(pivot.0, column).abs() {
                core::mem::swap(row, pivot);
            }
        }
        let divisor = raw::at(pivot.0, column);
        *pivot = (raw::divide(pivot.0, divisor), raw::divide(pivot.1, divisor));
        for (left, right) in above.iter_mut().chain(below) {
            let factor = raw::at(*left, column);
            *left = raw::sub(*left, raw::scale(pivot.0, factor));
            *right = raw::sub(*right, raw::scale(pivot.1, factor));
        }
    }
    raw::map(system, |(_, right)| right)
}
