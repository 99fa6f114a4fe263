//! A covariance, kept as its triangular factor.

use core::fmt::{self, Debug};
use core::ops::Add;

use super::part::{Array, State, Table, Value, array_from, count, zero_table, zeros};
use super::walk::{difference, require_finite};
use crate::Error;
use crate::error::require;
use crate::matrix::triangular::{
    add_product, change, combine, entry, peel, row_length, set, triangularize, whiten,
};
use crate::scalar::Ieee;
use crate::scalar::math::{real, sqrt};
use crate::vector::{Dim, UNIT_TOLERANCE};

/// How many epsilons of its own size rounding may leave of what should cancel.
pub(super) const ROUNDING: f64 = 16.0;

/// How uncertain a [`State`] is. It is always finite, and never indefinite; a variance may be zero.
///
/// ```
/// use trueframe::prelude::*;
/// use trueframe::state::Covariance;
/// frame!(Map: Enu);
///
/// let fix = Covariance::<Point2<Map>>::from_deviations([3.0, 0.0].map(meters))?;
/// let both = fix + Covariance::isotropic(meters(4.0))?;
/// assert_eq!(both.deviations(), [5.0, 4.0].map(meters));
/// # Ok::<(), trueframe::Error>(())
/// ```
///
/// `+` and `apply` return no `Result`. If their result would not be finite, it is
/// [lost](Self::is_lost) instead, and whatever would decide by it or keep it gives an error.
#[must_use]
pub struct Covariance<S: State, T: Ieee = f64> {
    /// The tidy upper triangular U, column by column, whose U·Uᵀ is the covariance.
    pub(crate) factor: Table<S, S, T>,
}

/// The greatest variance. It leaves room for sums of them.
#[inline(always)]
fn greatest_variance<T: Ieee>() -> T {
    T::max_value() / real(1024.0)
}

impl<S: State, T: Ieee> Covariance<S, T> {
    /// No uncertainty. Add that of each part by [`with`](Self::with).
    #[inline]
    pub fn zero() -> Self {
        Self {
            factor: zero_table::<S, S, T>(),
        }
    }

    /// Accepts a matrix of bare numbers in SI base units, in the order of the state's fields.
    ///
    /// Mirrored entries whose correlations are within 0.001 are averaged. A matrix that is
    /// indefinite by no more than its own rounding counts as singular.
    ///
    /// # Errors
    ///
    /// [`Error::Indefinite`], [`Error::NotSymmetric`], [`Error::NotFinite`] or [`Error::Overflow`].
    pub fn try_from_raw<const N: usize>(rows: [[T; N]; N]) -> Result<Self, Error>
    where
        S: State<Size = Dim<N>>,
    {
        Self::from_rows(&rows)
    }

    pub(super) fn from_rows(rows: &Table<S, S, T>) -> Result<Self, Error> {
        let at = |row: usize, column: usize| {
            rows.as_ref()
                .get(row)
                .map_or(T::ZERO, |row| entry(row, column))
        };
        let pairs =
            || (0..count::<S>()).flat_map(|row| (0..count::<S>()).map(move |column| (row, column)));
        require(
            pairs().all(|(row, column)| at(row, column).is_finite()),
            Error::NotFinite,
        )?;
        require(
            (0..count::<S>()).all(|row| at(row, row) >= T::ZERO),
            Error::Indefinite,
        )?;

        // Correlations have no units, so one threshold serves them all.
        let deviations = array_from::<S, T>(|row| sqrt(at(row, row)));
        let correlation = |row: usize, column: usize| match at(row, column) {
            x if x.is_zero() => x,
            x => x / entry(&deviations, row) / entry(&deviations, column),
        };
        for (row, column) in pairs() {
            let [here, mirrored] = [correlation(row, column), correlation(column, row)];
            require(here.is_finite() && mirrored.is_finite(), Error::Indefinite)?;
            require(
                (here - mirrored).abs() <= real(UNIT_TOLERANCE),
                Error::NotSymmetric { row, column },
            )?;
        }
        let mut rest = array_from::<S, Array<S, T>>(|row| {
            array_from::<S, T>(|column| {
                (correlation(row, column) + correlation(column, row)) * real(0.5)
            })
        });

        let (mut columns, rounding) = (
            zero_table::<S, S, T>(),
            T::epsilon() * real(count::<S>() as f64),
        );
        peel(rest.as_mut(), columns.as_mut(), rounding);
        let is_spent = |row: &Array<S, T>| {
            row.as_ref()
                .iter()
                .all(|x| x.abs() <= rounding * real(ROUNDING))
        };
        require(rest.as_ref().iter().all(is_spent), Error::Indefinite)?;
        for column in columns.as_mut() {
            combine(column, &deviations, T::mul);
        }
        Self::from_columns(columns, &mut [])
    }

    /// The matrix as `[[T; N]; N]`, in SI base units and in the order of the state's fields.
    #[must_use]
    pub fn into_raw(self) -> Table<S, S, T> {
        array_from::<S, Array<S, T>>(|row| {
            let mut sum = zeros::<S, T>();
            add_product(&mut sum, self.factor.as_ref(), self.row(row).as_ref());
            sum
        })
    }

    /// The covariance of an error that is `factor` times as large.
    ///
    /// # Errors
    ///
    /// [`Error::Negative`], [`Error::NotFinite`] or [`Error::Overflow`].
    pub fn scaled(self, factor: T) -> Result<Self, Error> {
        let factor = crate::scalar::math::tolerance(factor)?;
        let mut columns = self.usable()?.factor;
        for column in columns.as_mut() {
            change(column, |x| x * factor);
        }
        Self::from_columns(columns, &mut [])
    }

    /// The square of the number of standard deviations between two values.
    ///
    /// # Errors
    ///
    /// [`Error::Singular`] if some direction has no variance, [`Error::NotFinite`] or [`Error::Overflow`].
    pub fn mahalanobis_squared<V>(&self, a: V, b: V) -> Result<T, Error>
    where
        S: State<With<T> = V>,
        V: Value<State = S, Number = T>,
    {
        require_finite::<S, T>(&a).and(require_finite::<S, T>(&b))?;
        for (row, column) in self.usable()?.factor.as_ref().iter().enumerate() {
            require(
                entry(column, row) > self.deviation(row) * T::epsilon() * real(4.0),
                Error::Singular,
            )?;
        }
        squared_length::<S, T>(&whiten(self.factor.as_ref(), difference::<S, T>(&a, &b)))
    }

    /// Whether this came from a sum or a transform that overflowed, or from a NaN. Every variance is
    /// then a quarter of the greatest number, and what decides by it gives [`Error::Overflow`].
    #[must_use]
    #[inline]
    pub fn is_lost(&self) -> bool {
        let first = self
            .factor
            .as_ref()
            .first()
            .map_or(T::ZERO, |column| entry(column, 0));
        first * first > greatest_variance()
    }

    #[inline]
    pub(crate) fn usable(&self) -> Result<&Self, Error> {
        require(!self.is_lost(), Error::Overflow).map(|()| self)
    }

    pub(super) fn or_lost(result: Result<Self, Error>) -> Self {
        result.unwrap_or_else(|_| {
            Self::diagonal(array_from::<S, T>(|_| sqrt(T::max_value()) * real(0.5)))
        })
    }

    pub(super) fn diagonal(deviations: Array<S, T>) -> Self {
        let mut factor = zero_table::<S, S, T>();
        for (row, column) in factor.as_mut().iter_mut().enumerate() {
            set(column, row, entry(&deviations, row));
        }
        Self { factor }
    }

    /// The sum of each column times itself.
    #[inline]
    pub(crate) fn from_columns(
        factor: Table<S, S, T>,
        extra: &mut [Array<S, T>],
    ) -> Result<Self, Error> {
        let mut covariance = Self { factor };
        covariance.absorb(extra).map(|()| covariance)
    }

    /// [`from_columns`](Self::from_columns) in place. After an error this is no covariance.
    #[inline]
    pub(super) fn absorb(&mut self, extra: &mut [Array<S, T>]) -> Result<(), Error> {
        triangularize(self.factor.as_mut(), extra);
        self.require_in_range()
    }

    #[inline]
    pub(super) fn require_in_range(&self) -> Result<(), Error> {
        let mut variances = zeros::<S, T>();
        for column in self.factor.as_ref() {
            combine(&mut variances, column, |sum, x| sum + x * x);
        }
        let fits = |all: bool, variance: &T| all & (*variance <= greatest_variance());
        require(variances.as_ref().iter().fold(true, fits), Error::Overflow)
    }

    pub(super) fn plus(&self, other: &Self) -> Result<Self, Error> {
        let mut extra = other.factor;
        Self::from_columns(self.factor, extra.as_mut())
    }

    /// One row of the factor.
    pub(super) fn row(&self, row: usize) -> Array<S, T> {
        let columns = self.factor.as_ref();
        array_from::<S, T>(|index| {
            columns
                .get(index)
                .map_or(T::ZERO, |column| entry(column, row))
        })
    }

    pub(super) fn deviation(&self, row: usize) -> T {
        row_length(self.factor.as_ref(), row)
    }

    pub(crate) fn raw_deviations(&self) -> Array<S, T> {
        array_from::<S, T>(|row| self.deviation(row))
    }
}

pub(super) fn squared_length<S: State, T: Ieee>(numbers: &Array<S, T>) -> Result<T, Error> {
    let squares = numbers.as_ref().iter().fold(T::ZERO, |sum, &x| sum + x * x);
    require(squares.is_finite(), Error::Overflow).map(|()| squares)
}

/// The covariance of the sum of two independent errors.
impl<S: State, T: Ieee> Add for Covariance<S, T> {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::or_lost(self.plus(&other))
    }
}

impl<S: State, T: Ieee> Copy for Covariance<S, T> {}

impl<S: State, T: Ieee> Clone for Covariance<S, T> {
    fn clone(&self) -> Self {
        *self
    }
}

/// Exact equality of the factors.
impl<S: State, T: Ieee> PartialEq for Covariance<S, T> {
    fn eq(&self, other: &Self) -> bool {
        let mut pairs = self.factor.as_ref().iter().zip(other.factor.as_ref());
        pairs.all(|(a, b)| a.as_ref() == b.as_ref())
    }
}

/// The standard deviations, with the names and units of the parts.
impl<S: State, T: Ieee> Debug for Covariance<S, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Covariance with deviations ")?;
        S::write(self.raw_deviations().as_ref(), f)
    }
}
