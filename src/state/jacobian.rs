//! How the errors of one state carry into another.

use core::fmt::{self, Debug};

use super::Covariance;
use super::part::{Array, Part, Simple, State, Table, array_from, count, zero_table, zeros};
use crate::Error;
use crate::error::require;
use crate::matrix::Matrix;
use crate::matrix::triangular::{add_product, combine, entry, set};
use crate::scalar::Ieee;
use crate::transform::{Follows, Transformable};
use crate::units::Quantity;
use crate::vector::apply::ActsOn;
use crate::vector::rules::{Operands, SameFrame, SameUnit};
use crate::vector::{Dim, Frame, Quotient, Unframed, Unit, UnitDiv, VectorN};

/// The slopes of the part `A` against the part `B`.
type Block<const R: usize, const C: usize, A, B, T> = Matrix<
    R,
    C,
    <B as Simple>::Frame,
    <A as Simple>::Frame,
    Quotient<<A as Simple>::Unit, <B as Simple>::Unit>,
    T,
>;

/// The linear map from a small error of `Input` to the error of `Output` that it causes.
///
/// [`jacobian`](super::jacobian()) works one out from a model. Or write it block by block:
///
/// ```
/// use trueframe::prelude::*;
/// use trueframe::state::{Covariance, Jacobian};
/// frame!(Map);
/// trueframe::state! {
///     struct Track { position: Point2<Map>, velocity: Vector2<Map, Velocity> }
/// }
///
/// let step = Jacobian::identity().with(Track::position, Track::velocity, Matrix::from_diagonal([seconds(3.0); 2]));
/// let now = Covariance::zero().with(Track::velocity, Covariance::isotropic(meters_per_second(2.0))?);
/// assert_eq!(step.apply(now).part(Track::position).deviations(), [meters(6.0); 2]);
/// # Ok::<(), trueframe::Error>(())
/// ```
#[must_use]
pub struct Jacobian<Input: State, Output: State, T: Ieee = f64> {
    pub(crate) columns: Table<Input, Output, T>,
}

impl<S: State, T: Ieee> Jacobian<S, S, T> {
    /// Each error stays as it is.
    pub fn identity() -> Self {
        Self {
            columns: Covariance::<S, T>::diagonal(array_from::<S, T>(|_| T::ONE)).factor,
        }
    }
}

impl<Input: State, Output: State, T: Ieee> Jacobian<Input, Output, T> {
    /// No error carries over. Add each block by [`with`](Self::with).
    #[inline]
    pub fn zero() -> Self {
        Self {
            columns: zero_table::<Input, Output, T>(),
        }
    }

    /// Takes rows of bare numbers to be in SI base units, and in the order of the states' fields.
    pub fn from_raw<const R: usize, const C: usize>(rows: [[T; C]; R]) -> Self
    where
        Input: State<Size = Dim<C>>,
        Output: State<Size = Dim<R>>,
    {
        Self {
            columns: crate::vector::raw::transpose(rows),
        }
    }

    /// The rows as `[[T; INPUTS]; OUTPUTS]`, in SI base units.
    #[must_use]
    pub fn into_raw(self) -> Table<Output, Input, T> {
        array_from::<Output, Array<Input, T>>(|row| {
            array_from::<Input, T>(|column| self.entry(row, column))
        })
    }

    fn entry(&self, row: usize, column: usize) -> T {
        self.columns
            .as_ref()
            .get(column)
            .map_or(T::ZERO, |column| entry(column, row))
    }

    /// The slopes of one part of the output against one part of the input.
    pub fn block<const R: usize, const C: usize, A, B>(
        &self,
        output: Part<Output, A>,
        input: Part<Input, B>,
    ) -> Block<R, C, A, B, T>
    where
        A: Simple<Size = Dim<R>, Unit: UnitDiv<B::Unit>>,
        B: Simple<Size = Dim<C>>,
    {
        Matrix::from_raw(core::array::from_fn(|row| {
            core::array::from_fn(|column| self.entry(output.offset + row, input.offset + column))
        }))
    }

    /// A copy with one [`block`](Self::block) replaced.
    #[doc(alias = "with_block")]
    #[inline]
    pub fn with<const R: usize, const C: usize, A, B>(
        mut self,
        output: Part<Output, A>,
        input: Part<Input, B>,
        block: Block<R, C, A, B, T>,
    ) -> Self
    where
        A: Simple<Size = Dim<R>, Unit: UnitDiv<B::Unit>>,
        B: Simple<Size = Dim<C>>,
    {
        for (column, numbers) in self
            .columns
            .as_mut()
            .iter_mut()
            .skip(input.offset)
            .zip(block.transpose().into_raw())
        {
            for (row, number) in numbers.into_iter().enumerate() {
                set(column, output.offset + row, number);
            }
        }
        self
    }

    /// From a small error of the input, the error of the output that it causes. From the covariance
    /// of the input, that of the output, which is [lost](Covariance::is_lost) if a slope is not finite
    /// or it overflows.
    #[inline]
    #[must_use]
    pub fn apply<X: Transformable<Self>>(self, value: X) -> X::Output {
        value.transformed_by(self)
    }

    /// The chain rule: this map, then `next`, whose input is this one's output.
    #[inline]
    #[must_use]
    pub fn then<Next: Follows<Self>>(self, next: Next) -> Next::Output {
        next.after(self)
    }

    /// Unlike the products with a factor, it skips no zero, so that it passes NaN on.
    fn times(&self, error: &Array<Input, T>) -> Array<Output, T> {
        let mut sum = zeros::<Output, T>();
        for (column, &weight) in self.columns.as_ref().iter().zip(error.as_ref()) {
            combine(&mut sum, column, |sum, x| sum + x * weight);
        }
        sum
    }

    pub(super) fn finite(&self) -> Result<&Self, Error> {
        let is_finite = |column: &Array<Output, T>| {
            column
                .as_ref()
                .iter()
                .fold(true, |all, x| all & x.is_finite())
        };
        require(self.columns.as_ref().iter().all(is_finite), Error::NoSlope).map(|()| self)
    }

    /// Adds to each of `results` this map of a column of the covariance's factor.
    #[inline]
    pub(super) fn spread_into(
        &self,
        covariance: &Covariance<Input, T>,
        results: &mut [Array<Output, T>],
    ) {
        for (index, (result, column)) in results
            .iter_mut()
            .zip(covariance.factor.as_ref())
            .enumerate()
        {
            add_product(
                result,
                self.columns.as_ref(),
                column.as_ref().get(..=index).unwrap_or_default(),
            );
        }
    }

    #[inline]
    pub(super) fn spread(&self, covariance: &Covariance<Input, T>) -> Table<Input, Output, T> {
        let mut results = zero_table::<Input, Output, T>();
        self.spread_into(covariance, results.as_mut());
        results
    }

    pub(super) fn carry(
        &self,
        covariance: &Covariance<Input, T>,
    ) -> Result<Covariance<Output, T>, Error> {
        let mut spread = self.finite()?.spread(covariance.usable()?);
        let mut square = zero_table::<Output, Output, T>();
        // Columns that are already triangular need no work if they keep their places.
        let (own, extra) = spread
            .as_mut()
            .split_at_mut_checked(count::<Output>().min(count::<Input>()))
            .unwrap_or_default();
        for (slot, column) in square.as_mut().iter_mut().zip(own) {
            *slot = *column;
        }
        Covariance::from_columns(square, extra)
    }
}

impl<Input: State, Output: State, T: Ieee> Transformable<Jacobian<Input, Output, T>>
    for Covariance<Input, T>
{
    type Output = Covariance<Output, T>;

    fn transformed_by(self, jacobian: Jacobian<Input, Output, T>) -> Self::Output {
        Covariance::or_lost(jacobian.carry(&self))
    }
}

impl<Input: Simple, Output: Simple, T: Ieee> Jacobian<Input, Output, T> {
    fn effect_of<const D: usize>(&self, error: [T; D]) -> Output::Error<T>
    where
        Input: State<Size = Dim<D>>,
    {
        Output::error_from(self.times(&error).as_ref())
    }
}

impl<const D: usize, Input, Output: Simple, F: Frame, U: Unit, T: Ieee> ActsOn<VectorN<D, F, U, T>>
    for Jacobian<Input, Output, T>
where
    Input: Simple<Size = Dim<D>>,
    Operands: SameFrame<Input::Frame, F> + SameUnit<Input::Unit, U>,
{
    type Output = Output::Error<T>;

    fn act_on(self, error: VectorN<D, F, U, T>) -> Self::Output {
        self.effect_of(error.into_raw())
    }
}

impl<Input, Output: Simple, U: Unit, T: Ieee> Transformable<Jacobian<Input, Output, T>>
    for Quantity<U, T>
where
    Input: Simple<Size = Dim<1>, Frame = Unframed>,
    Operands: SameUnit<Input::Unit, U>,
{
    type Output = Output::Error<T>;

    fn transformed_by(self, jacobian: Jacobian<Input, Output, T>) -> Self::Output {
        jacobian.effect_of([self.into_raw()])
    }
}

#[diagnostic::do_not_recommend]
impl<Output: Simple, T: Ieee> Transformable<Jacobian<f64, Output, T>> for T {
    type Output = Output::Error<T>;

    fn transformed_by(self, jacobian: Jacobian<f64, Output, T>) -> Self::Output {
        jacobian.effect_of([self])
    }
}

impl<Input: State, Middle: State, Output: State, T: Ieee> Follows<Jacobian<Input, Middle, T>>
    for Jacobian<Middle, Output, T>
{
    type Output = Jacobian<Input, Output, T>;

    fn after(self, first: Jacobian<Input, Middle, T>) -> Self::Output {
        let mut chained = Jacobian::<Input, Output, T>::zero();
        for (slot, column) in chained
            .columns
            .as_mut()
            .iter_mut()
            .zip(first.columns.as_ref())
        {
            *slot = self.times(column);
        }
        chained
    }
}

impl<Input: State, Output: State, T: Ieee> Copy for Jacobian<Input, Output, T> {}

impl<Input: State, Output: State, T: Ieee> Clone for Jacobian<Input, Output, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Input: State, Output: State, T: Ieee> PartialEq for Jacobian<Input, Output, T> {
    fn eq(&self, other: &Self) -> bool {
        let mut pairs = self.columns.as_ref().iter().zip(other.columns.as_ref());
        pairs.all(|(a, b)| a.as_ref() == b.as_ref())
    }
}

/// For each coordinate of the input, the change of the output that one SI unit of it causes.
impl<Input: State, Output: State, T: Ieee> Debug for Jacobian<Input, Output, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Jacobian for each unit of ")?;
        let changes = array_from::<Input, Change<'_, Output, T>>(|index| {
            Change(self.columns.as_ref().get(index))
        });
        Input::write(changes.as_ref(), f)
    }
}

struct Change<'a, Output: State, T: Ieee>(Option<&'a Array<Output, T>>);

impl<Output: State, T: Ieee> Copy for Change<'_, Output, T> {}

impl<Output: State, T: Ieee> Clone for Change<'_, Output, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Output: State, T: Ieee> Debug for Change<'_, Output, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0
            .map_or(Ok(()), |column| Output::write(column.as_ref(), f))
    }
}
