//! The determinant of a square array.

use super::Square;
use super::scaling::{balance, shifted};
use crate::scalar::math::{max, times_power_of_two};
use crate::scalar::{Real, compensated};
use crate::vector::raw;

/// NaN if an entry is not finite.
pub(crate) fn determinant<const D: usize, T: Real>(rows: Square<D, T>) -> T {
    if raw::all_finite(rows).is_err() {
        return T::nan();
    }
    let (by_row, by_column) = balance(rows);
    let balanced = shifted(rows, by_row, by_column);
    let scaled = match D {
        2 => {
            let [first, second] = raw::resize_matrix(balanced);
            compensated::determinant(first, second)
        }
        3 => {
            let [first, second, third] = raw::resize_matrix(balanced);
            compensated::dot(first, raw::cross_accurate(second, third))
        }
        _ => product_of_pivots(balanced),
    };
    times_power_of_two(scaled, -raw::sum(by_row) - raw::sum(by_column))
}

/// Each pivot is the largest entry left. So a zero comes last, and keeps a dual number's slope.
fn product_of_pivots<const D: usize, T: Real>(mut rows: Square<D, T>) -> T {
    let mut product = T::one();
    for step in 0..D {
        // The row with the largest entry comes up. Then, transposed, so does that entry's column.
        for end in [D, step + 1] {
            let size = |row: &[T; D]| {
                (step..end).fold(T::zero(), |size, i| max(size, raw::at(*row, i).abs()))
            };
            if let Some([top, below @ ..]) = rows.get_mut(step..) {
                for row in below {
                    if size(row) > size(top) {
                        core::mem::swap(row, top);
                        product = -product;
                    }
                }
            }
            rows = raw::transpose(rows);
        }
        let Some([top, below @ ..]) = rows.get_mut(step..) else {
            break;
        };
        let pivot = raw::at(*top, step);
        product = product * pivot;
        if pivot.to_f64() != Some(0.0) {
            for row in below {
                *row = raw::sub(*row, raw::scale(*top, raw::at(*row, step) / pivot));
            }
        }
    }
    product
}
