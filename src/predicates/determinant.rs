//! Determinants two ways: rounded with an error bound, and term by term for an exact sum.

use core::cmp::Ordering;

use super::Digits;
use super::exact_sum::Factor;
use crate::vector::raw;

/// A rounded value, with what the same formula gives when every term is made positive.
#[derive(Clone, Copy)]
pub(super) struct Rounded {
    value: f64,
    magnitude: f64,
}

impl Rounded {
    /// The minor of columns `i` and `j`.
    #[inline(always)]
    fn minor<const D: usize>(a: [f64; D], b: [f64; D], i: usize, j: usize) -> Self {
        let (left, right) = (raw::at(a, i) * raw::at(b, j), raw::at(a, j) * raw::at(b, i));
        Self {
            value: left - right,
            magnitude: left.abs() + right.abs(),
        }
    }

    #[inline(always)]
    pub(super) fn two_by_two(a: [f64; 2], b: [f64; 2]) -> Self {
        Self::minor(a, b, 0, 1)
    }

    /// Cheaper, but only for its own sign: terms of opposite signs, which cannot cancel, get too
    /// small a magnitude.
    #[inline(always)]
    pub(super) fn lone_two_by_two([ax, ay]: [f64; 2], [bx, by]: [f64; 2]) -> Self {
        let (left, right) = (ax * by, ay * bx);
        Self {
            value: left - right,
            magnitude: (left + right).abs(),
        }
    }

    #[inline(always)]
    pub(super) fn three_by_three(a: [f64; 3], b: [f64; 3], c: [f64; 3]) -> Self {
        Self::combination(
            a,
            [
                Self::minor(b, c, 1, 2),
                Self::minor(b, c, 2, 0),
                Self::minor(b, c, 0, 1),
            ],
        )
    }

    #[inline(always)]
    pub(super) fn combination<const N: usize>(weights: [f64; N], terms: [Self; N]) -> Self {
        Self {
            value: raw::dot(weights, raw::map(terms, |term| term.value)),
            magnitude: raw::dot(
                raw::map(weights, f64::abs),
                raw::map(terms, |term| term.magnitude),
            ),
        }
    }

    /// The sign, if rounding cannot have changed it. NaN and overflow give `None`.
    ///
    /// No term passes through more than 17 roundings, and the bound allows 32. What underflows in
    /// a minor is later multiplied by at most `amplification`.
    #[inline(always)]
    pub(super) fn sign(self, amplification: f64) -> Option<Ordering> {
        let bound = self.magnitude * (16.0 * f64::EPSILON) + f64::MIN_POSITIVE * amplification;
        (self.value.abs() > bound).then(|| sign_of(self.value))
    }
}

/// For a value that is not zero. Without a branch, because on real data the sign is a coin toss.
#[inline(always)]
pub(crate) fn sign_of(value: f64) -> Ordering {
    if value.is_sign_negative() {
        Ordering::Less
    } else {
        Ordering::Greater
    }
}

/// Each point less `last`, rounded once.
#[inline(always)]
pub(super) fn differences<const N: usize, const D: usize, T: Digits>(
    points: [[T; D]; N],
    last: [T; D],
) -> [[f64; D]; N] {
    raw::map(points, |point| raw::zip(point, last, T::minus))
}

/// 1 or more, and at least the size of each difference.
#[inline(always)]
pub(super) fn reach<const N: usize, const D: usize>(differences: [[f64; D]; N]) -> f64 {
    1.0 + raw::sum(raw::map(differences, |row| {
        raw::sum(raw::map(row, f64::abs))
    }))
}

#[inline]
pub(crate) fn factors<const N: usize, const D: usize, T: Digits>(
    rows: [[T; D]; N],
) -> [[Factor; D]; N] {
    raw::map(rows, |row| raw::map(row, T::factor))
}

/// Calls `term` with each order of the rows, and whether that order is odd (Heap's algorithm).
/// The determinant is the sum over those of ± the product of the diagonal.
#[inline]
pub(crate) fn for_each_order<const N: usize, Row: Copy>(
    mut rows: [Row; N],
    mut term: impl FnMut(bool, &[Row; N]),
) {
    let (mut counters, mut is_odd, mut level) = ([0_usize; N], false, 1);
    term(is_odd, &rows);
    while let Some(counter) = counters.get_mut(level) {
        if *counter < level {
            raw::swap(&mut rows, if level % 2 == 0 { 0 } else { *counter }, level);
            is_odd = !is_odd;
            term(is_odd, &rows);
            *counter += 1;
            level = 1;
        } else {
            *counter = 0;
            level += 1;
        }
    }
}

/// The diagonal, then `beyond` for the factors past its end.
#[inline]
pub(crate) fn diagonal<const D: usize, const DEGREE: usize>(
    rows: &[[Factor; D]],
    beyond: Factor,
) -> [Factor; DEGREE] {
    core::array::from_fn(|i| {
        rows.get(i)
            .and_then(|row| row.get(i))
            .copied()
            .unwrap_or(beyond)
    })
}

/// Stands where `diagonal` has nothing beyond its end.
pub(crate) const ONE: Factor = Factor::from_integer(1);
