//! Upper triangular factors U of matrices U·Uᵀ, stored column by column.
//!
//! A factor is *tidy* if its diagonal is not negative, and a column whose diagonal entry is zero is
//! all zero. Loops run over whole columns, whose length the optimiser knows, and skip exact zeros.

use crate::scalar::Real;
use crate::scalar::math::{max, sqrt};
use crate::vector::raw;

/// An array of numbers.
pub(crate) trait Column<T>: Copy + AsRef<[T]> + AsMut<[T]> {}

impl<T, C: Copy + AsRef<[T]> + AsMut<[T]>> Column<T> for C {}

/// Entry `row`, or zero beyond the last.
#[inline(always)]
pub(crate) fn entry<T: Real>(column: &impl Column<T>, row: usize) -> T {
    column.as_ref().get(row).copied().unwrap_or_else(T::zero)
}

#[inline(always)]
pub(crate) fn set<T: Real>(column: &mut impl Column<T>, row: usize, value: T) {
    if let Some(slot) = column.as_mut().get_mut(row) {
        *slot = value;
    }
}

/// Replaces each entry of `column` by a function of it and the matching one of `other`.
#[inline(always)]
pub(crate) fn combine<T: Real, C: Column<T>>(column: &mut C, other: &C, join: impl Fn(T, T) -> T) {
    for (own, &other) in column.as_mut().iter_mut().zip(other.as_ref()) {
        *own = join(*own, other);
    }
}

#[inline(always)]
pub(crate) fn change<T: Real>(column: &mut impl Column<T>, function: impl Fn(T) -> T) {
    for own in column.as_mut() {
        *own = function(*own);
    }
}

/// Adds to `sum` the matrix of `columns` times `weights`.
#[inline(always)]
pub(crate) fn add_product<T: Real, C: Column<T>>(sum: &mut C, columns: &[C], weights: &[T]) {
    let mut total = *sum;
    for (column, &weight) in columns.iter().zip(weights) {
        if !weight.is_zero() {
            combine(&mut total, column, |total, x| total + x * weight);
        }
    }
    *sum = total;
}

/// The length of a list of numbers whose squares add up to `squares`, whatever their scale.
#[inline(always)]
pub(crate) fn root_of<T: Real>(squares: T, numbers: impl Iterator<Item = T> + Clone) -> T {
    if raw::is_well_scaled(squares) {
        sqrt(squares)
    } else {
        rescaled_length(numbers)
    }
}

#[cold]
fn rescaled_length<T: Real>(numbers: impl Iterator<Item = T> + Clone) -> T {
    let unit = numbers
        .clone()
        .fold(T::zero(), |largest, x| max(largest, x.abs()));
    if unit.is_zero() {
        return unit;
    }
    sqrt(numbers.fold(T::zero(), |sum, x| sum + (x / unit) * (x / unit))) * unit
}

/// The length of one row.
pub(crate) fn row_length<T: Real>(columns: &[impl Column<T>], row: usize) -> T {
    let numbers = columns.iter().map(|column| entry(column, row));
    root_of(
        numbers.clone().fold(T::zero(), |sum, x| sum + x * x),
        numbers,
    )
}

/// Turns any square `columns` into the tidy factor of their own product plus that of `extra`.
pub(crate) fn triangularize<T: Real, C: Column<T>>(columns: &mut [C], extra: &mut [C]) {
    reflect_rows(columns, extra);
    for index in (1..columns.len()).rev() {
        let Some((left, [column, ..])) = columns.split_at_mut_checked(index) else {
            continue;
        };
        if entry(column, index).is_zero() && column.as_ref().iter().any(|x| !x.is_zero()) {
            reflect_rows(left, core::slice::from_mut(column));
        }
    }
}

/// Where the upper part of a column ends. Half of a triangle's columns are zero from there down.
#[inline(always)]
fn upper_rows<T>(column: &impl Column<T>) -> usize {
    column.as_ref().len().div_ceil(4) * 2
}

/// From the last row up, a Householder reflection gathers each row in its diagonal entry.
fn reflect_rows<T: Real, C: Column<T>>(columns: &mut [C], extra: &mut [C]) {
    for row in (0..columns.len()).rev() {
        let Some((left, [pivot, ..])) = columns.split_at_mut_checked(row) else {
            continue;
        };
        if entry(pivot, row) < T::zero() {
            change(pivot, |x| T::zero() - x);
        }
        let own = entry(pivot, row);
        let (mut squares, mut has_others) = (own * own, false);
        for group in [&*left, &*extra] {
            for x in group.iter().map(|column| entry(column, row)) {
                if !x.is_zero() {
                    (squares, has_others) = (squares + x * x, true);
                }
            }
        }
        if has_others {
            let others = left.iter().chain(&*extra).map(|column| entry(column, row));
            let length = root_of(squares, others.chain([own]));
            if row < upper_rows(pivot) {
                reflect(row, upper_rows(pivot), length, pivot, [left, extra]);
            } else {
                reflect(row, usize::MAX, length, pivot, [left, extra]);
            }
        }
    }
}

/// Moves all of a row, whose `length` is known, into `pivot`. Only the first `rows` are not zero.
#[inline(always)]
fn reflect<T: Real, C: Column<T>>(
    row: usize,
    rows: usize,
    length: T,
    pivot: &mut C,
    others: [&mut [C]; 2],
) {
    let add_multiple = |sum: &mut C, term: &C, factor: T| {
        for (sum, &x) in sum.as_mut().iter_mut().zip(term.as_ref()).take(rows) {
            *sum = *sum + x * factor;
        }
    };
    let (own, mut gathered) = (entry(pivot, row), *pivot);
    let share = own / length;
    change(&mut gathered, |x| x * share);
    for group in &others {
        for column in group.iter().filter(|&column| !entry(column, row).is_zero()) {
            add_multiple(&mut gathered, column, entry(column, row) / length);
        }
    }
    let mut normal = gathered;
    combine(&mut normal, pivot, T::add);
    for group in others {
        for column in group
            .iter_mut()
            .filter(|column| !entry(*column, row).is_zero())
        {
            add_multiple(column, &normal, -entry(column, row) / (length + own));
            set(column, row, T::zero());
        }
    }
    *pivot = gathered;
    set(pivot, row, length);
}

/// Takes in row `row` of a measurement, by Givens rotations that keep `factor` triangular (Carlson's
/// update). `seen` is what the measurement sees of each column of `factor`. `noise` is column `row`
/// of the noise's factor and becomes that of the innovation's; `gain` starts at zero.
#[inline]
pub(crate) fn rotate_in<T: Real, C: Column<T>, M: Column<T>>(
    row: usize,
    (noise, gain): (&mut M, &mut C),
    (seen, factor): (&mut [M], &mut [C]),
) {
    let (mut cosines, mut sines) = (*gain, *gain);
    for (sine, seen) in sines.as_mut().iter_mut().zip(&*seen) {
        *sine = entry(seen, row);
    }
    let (lengths, mut length) = (
        running_lengths(entry(noise, row), &sines),
        entry(noise, row),
    );
    for (cosine, &longer) in cosines.as_mut().iter_mut().zip(lengths.as_ref()) {
        *cosine = core::mem::replace(&mut length, longer);
    }
    // All the divisions at once, since one at a time each would hold up its rotation.
    combine(&mut cosines, &lengths, T::div);
    combine(&mut sines, &lengths, T::div);

    let (mut own_noise, mut own_gain, upper) = (*noise, *gain, upper_rows(gain));
    let turns = cosines.as_ref().iter().zip(sines.as_ref());
    for (index, ((seen, column), (&cos, &sin))) in
        seen.iter_mut().zip(factor).zip(turns).enumerate()
    {
        if entry(seen, row).is_zero() {
            continue;
        }
        rotate(&mut own_noise, seen, usize::MAX, [cos, sin]);
        if index < upper {
            rotate(&mut own_gain, column, upper, [cos, sin]);
        } else {
            rotate(&mut own_gain, column, usize::MAX, [cos, sin]);
        }
    }
    (*noise, *gain) = (own_noise, own_gain);
    set(noise, row, length);
}

/// For each of `numbers`, the length of `first` and those up to it.
#[inline(always)]
fn running_lengths<T: Real, C: Column<T>>(first: T, numbers: &C) -> C {
    let (mut lengths, mut squares) = (*numbers, first * first);
    for x in lengths.as_mut() {
        squares = squares + *x * *x;
        *x = squares;
    }
    if raw::is_well_scaled(first * first) && raw::is_well_scaled(squares) {
        change(&mut lengths, sqrt);
        return lengths;
    }
    let mut length = first;
    for (slot, &x) in lengths.as_mut().iter_mut().zip(numbers.as_ref()) {
        length = raw::length([length, x]);
        *slot = length;
    }
    lengths
}

#[inline(always)]
fn rotate<T: Real, C: Column<T>>(first: &mut C, second: &mut C, rows: usize, [cos, sin]: [T; 2]) {
    for (a, b) in first.as_mut().iter_mut().zip(second.as_mut()).take(rows) {
        (*a, *b) = (cos * *a + sin * *b, cos * *b - sin * *a);
    }
}

/// Solves U·x = `vector` for a tidy factor. Where the diagonal is zero, so is x.
pub(crate) fn whiten<T: Real, C: Column<T>>(factor: &[C], mut vector: C) -> C {
    let mut solution = vector;
    for (row, column) in factor.iter().enumerate().rev() {
        let diagonal = entry(column, row);
        let x = if diagonal.is_zero() {
            T::zero()
        } else {
            entry(&vector, row) / diagonal
        };
        combine(&mut vector, column, |rest, u| rest - u * x);
        set(&mut solution, row, x);
    }
    solution
}

/// Takes from symmetric `rest`, whose diagonal is at most 1, the product of `columns`, by Cholesky's
/// method with the largest pivot first. It stops at a pivot of at most `least`.
pub(crate) fn peel<T: Real, C: Column<T>>(rest: &mut [C], columns: &mut [C], least: T) {
    for column in columns {
        let diagonal = rest
            .iter()
            .enumerate()
            .map(|(row, own)| (entry(own, row), *own));
        match diagonal.reduce(|best, next| if next.0 > best.0 { next } else { best }) {
            Some((pivot, own)) if pivot > least => {
                *column = own;
                change(column, |x| x / sqrt(pivot));
            }
            _ => return,
        }
        for (own, &weight) in rest.iter_mut().zip(column.as_ref()) {
            combine(own, column, |x, c| x - c * weight);
        }
    }
}
