//! The inverse of a square array, by Gauss-Jordan elimination.

use super::Square;
use super::scaling::{balance, shifted};
use crate::Error;
use crate::error::require;
use crate::scalar::math::real;
use crate::scalar::{Real, compensated};
use crate::vector::raw;

/// The greatest condition number times epsilon that is accepted. Rounding moves a singular matrix
/// of up to 4 × 4 by less than 16 epsilon, so each of those lands above it.
const WORST_ERROR: f64 = 1.0 / 64.0;

pub(crate) fn invert<const D: usize, T: Real>(rows: Square<D, T>) -> Result<Square<D, T>, Error> {
    raw::all_finite(rows)?;
    let (row_shifts, column_shifts) = balance(rows);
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

/// The `x` that `rows` takes to `right`.
pub(crate) fn solve<const D: usize, T: Real>(
    rows: Square<D, T>,
    right: [T; D],
) -> Result<[T; D], Error> {
    let (right, inverse) = (raw::finite(right)?, invert(rows)?);
    let rough = raw::in_range(raw::matrix_times(inverse, right))?;
    // A product with an inverse leaves a larger residual than elimination does. One step mends that.
    let residual = raw::sub(right, raw::map(rows, |row| compensated::dot(row, rough)));
    Ok(raw::in_range(raw::add(rough, raw::matrix_times(inverse, residual))).unwrap_or(rough))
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
