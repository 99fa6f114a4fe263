//! The parts and blocks of a covariance.

use super::Covariance;
use super::part::{Array, Part, Simple, State, array_from, count, zero_table};
use crate::Error;
use crate::matrix::Matrix;
use crate::matrix::triangular::{entry, set};
use crate::scalar::{Ieee, math};
use crate::vector::{Dim, Product, UnitMul, Unitless};

/// The covariance of the part `A` with the part `B`.
type Block<const R: usize, const C: usize, A, B, T> = Matrix<
    R,
    C,
    <B as Simple>::Frame,
    <A as Simple>::Frame,
    Product<<A as Simple>::Unit, <B as Simple>::Unit>,
    T,
>;

/// A column of a part, as one of the whole state.
fn placed<S: State, P: State, T: Ieee>(part: Part<S, P>, column: &Array<P, T>) -> Array<S, T> {
    array_from::<S, T>(|row| entry(column, row.wrapping_sub(part.offset)))
}

impl<S: State, T: Ieee> Covariance<S, T> {
    /// A copy in which one part has this covariance, and is independent of the others.
    ///
    /// See [`state!`](crate::state!) for an example.
    pub fn with<P: State>(self, part: Part<S, P>, covariance: Covariance<P, T>) -> Self {
        Self::or_lost(self.usable().and_then(|&(mut rest)| {
            for column in rest.factor.as_mut() {
                for row in 0..count::<P>() {
                    set(column, part.offset + row, T::ZERO);
                }
            }
            rest.plus_part(part, &covariance)
        }))
    }

    pub(super) fn plus_part<P: State>(
        &self,
        part: Part<S, P>,
        covariance: &Covariance<P, T>,
    ) -> Result<Self, Error> {
        let mut extra = zero_table::<P, S, T>();
        for (slot, column) in extra.as_mut().iter_mut().zip(covariance.factor.as_ref()) {
            *slot = placed(part, column);
        }
        Self::from_columns(self.factor, extra.as_mut())
    }

    /// The covariance of one part by itself.
    pub fn part<P: State>(&self, part: Part<S, P>) -> Covariance<P, T> {
        let mut rows = zero_table::<S, P, T>();
        for (slot, column) in rows.as_mut().iter_mut().zip(self.factor.as_ref()) {
            *slot = array_from::<P, T>(|row| entry(column, part.offset + row));
        }
        Covariance::or_lost(Covariance::from_columns(
            zero_table::<P, P, T>(),
            rows.as_mut(),
        ))
    }

    /// The mean of the error of `rows` times the transposed error of `columns`.
    pub fn block<const R: usize, const C: usize, A, B>(
        &self,
        rows: Part<S, A>,
        columns: Part<S, B>,
    ) -> Block<R, C, A, B, T>
    where
        A: Simple<Size = Dim<R>, Unit: UnitMul<B::Unit>>,
        B: Simple<Size = Dim<C>>,
    {
        Matrix::from_raw(self.products([rows.offset, columns.offset], |_| T::ONE))
    }

    /// The [`block`](Self::block) over the standard deviations, from −1 to 1. A coordinate with no
    /// variance has a correlation of zero with every other, and with itself.
    pub fn correlations<const R: usize, const C: usize, A, B>(
        &self,
        rows: Part<S, A>,
        columns: Part<S, B>,
    ) -> Matrix<R, C, B::Frame, A::Frame, Unitless, T>
    where
        A: Simple<Size = Dim<R>>,
        B: Simple<Size = Dim<C>>,
    {
        let unit = |row: usize| {
            Some(self.deviation(row))
                .filter(|size| !size.is_zero())
                .unwrap_or(T::ONE)
        };
        let rows: [[T; C]; R] = self.products([rows.offset, columns.offset], unit);
        Matrix::from_raw(rows.map(|row| row.map(|x| math::min(math::max(x, -T::ONE), T::ONE))))
    }

    /// The products of rows of the factor, each over its `unit`.
    fn products<const R: usize, const C: usize>(
        &self,
        [top, left]: [usize; 2],
        unit: impl Fn(usize) -> T,
    ) -> [[T; C]; R] {
        let product = |a: usize, b: usize| {
            let (a_unit, b_unit) = (unit(a), unit(b));
            let columns = self.factor.as_ref().iter();
            columns.fold(T::ZERO, |sum, column| {
                sum + (entry(column, a) / a_unit) * (entry(column, b) / b_unit)
            })
        };
        core::array::from_fn(|row| core::array::from_fn(|column| product(top + row, left + column)))
    }

    /// A copy with one [`block`](Self::block) replaced, and its mirror image with it.
    ///
    /// # Errors
    ///
    /// Those of [`try_from_raw`](Self::try_from_raw). Set the two parts' own covariances first.
    pub fn with_block<const R: usize, const C: usize, A, B>(
        self,
        rows: Part<S, A>,
        columns: Part<S, B>,
        block: Block<R, C, A, B, T>,
    ) -> Result<Self, Error>
    where
        A: Simple<Size = Dim<R>, Unit: UnitMul<B::Unit>>,
        B: Simple<Size = Dim<C>>,
    {
        let mut all = self.usable()?.into_raw();
        let mut write = |top: usize, left: usize, rows: &mut dyn Iterator<Item = &[T]>| {
            for (row, numbers) in all.as_mut().iter_mut().skip(top).zip(rows) {
                for (column, &number) in numbers.iter().enumerate() {
                    set(row, left + column, number);
                }
            }
        };
        // The block comes last, so that one on the diagonal is checked for symmetry as it was given.
        write(
            columns.offset,
            rows.offset,
            &mut block.transpose().into_raw().iter().map(<[T; R]>::as_slice),
        );
        write(
            rows.offset,
            columns.offset,
            &mut block.into_raw().iter().map(<[T; C]>::as_slice),
        );
        Self::from_rows(&all)
    }
}
