//! `+`, `-`, `*`, `/` and `Sum`. See `vector::rules` for the shape of these impls.

use core::iter::Sum;
use core::ops::{Add, Div, Mul, Neg, Sub};

use super::Matrix;
use crate::scalar::Real;
use crate::units::Quantity;
use crate::units::operators::Multiplicand;
use crate::vector::rules::{
    FitsIn, Operands, SameFrame, SameNumbers, SameTag, SameUnit, assigning_operators,
    reference_operators,
};
use crate::vector::{Frame, Number, Product, Quotient, Unit, UnitDiv, UnitMul, raw};

/// What can be added to or subtracted from a matrix whose numbers are `Rows`.
#[diagnostic::on_unimplemented(
    message = "only a matrix can be added to or subtracted from a matrix, not `{Self}`",
    note = "to add to the diagonal, add `Matrix::from_diagonal([..])`"
)]
pub trait Term<Rows, From, To, U> {
    fn rows(self) -> Rows;
}

impl<const R: usize, const C: usize, Rows, From, To, U, A, B, V, S> Term<Rows, From, To, U>
    for Matrix<R, C, A, B, V, S>
where
    Operands:
        SameNumbers<Rows, [[S; C]; R]> + SameFrame<From, A> + SameFrame<To, B> + SameUnit<U, V>,
{
    #[inline(always)]
    fn rows(self) -> Rows {
        Operands::same(self.rows)
    }
}

#[diagnostic::do_not_recommend]
impl<const R: usize, const C: usize, Rows, From, To, U, A, B, V, S> Term<Rows, From, To, U>
    for &Matrix<R, C, A, B, V, S>
where
    Matrix<R, C, A, B, V, S>: Copy + Term<Rows, From, To, U>,
{
    #[inline(always)]
    fn rows(self) -> Rows {
        Term::rows(*self)
    }
}

macro_rules! additive {
    ($($operator:ident::$method:ident),+) => {$(
        impl<const R: usize, const C: usize, From: Frame, To: Frame, U: Unit, T: Real, X> $operator<X>
            for Matrix<R, C, From, To, U, T>
        where
            X: Term<[[T; C]; R], From, To, U>,
        {
            type Output = Self;

            #[inline]
            fn $method(self, other: X) -> Self {
                Self::from_raw(raw::zip(self.rows, other.rows(), raw::$method))
            }
        }
    )+};
}

additive!(Add::add, Sub::sub);

impl<const R: usize, const C: usize, From: Frame, To: Frame, U: Unit, T: Real> Neg
    for Matrix<R, C, From, To, U, T>
{
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self::from_raw(raw::map(self.rows, raw::neg))
    }
}

#[diagnostic::on_unimplemented(
    message = "`*` and `/` only scale a matrix, and `{Self}` is not a number or a quantity of `{T}`",
    note = "write `matrix.apply(vector)` for a product with a vector, and `first.then(second)` for second × first",
    note = "to scale, write `2.0`, not `2`; to divide by a matrix, use `solve` or `inverse`"
)]
pub trait Scale<T> {
    type Unit: Unit;

    fn number(self) -> T;
}

#[diagnostic::do_not_recommend]
impl<T, X: Number<T>> Scale<T> for X {
    type Unit = X::Measure;

    #[inline(always)]
    fn number(self) -> T {
        self.bare_number()
    }
}

impl<const R: usize, const C: usize, From: Frame, To: Frame, U, T: Real, X: Scale<T>> Mul<X>
    for Matrix<R, C, From, To, U, T>
where
    U: UnitMul<X::Unit>,
{
    type Output = Matrix<R, C, From, To, Product<U, X::Unit>, T>;

    #[inline]
    fn mul(self, factor: X) -> Self::Output {
        let factor = factor.number();
        Matrix::from_raw(raw::map(self.rows, |row| raw::scale(row, factor)))
    }
}

impl<const R: usize, const C: usize, From: Frame, To: Frame, U, T: Real, X: Scale<T>> Div<X>
    for Matrix<R, C, From, To, U, T>
where
    U: UnitDiv<X::Unit>,
{
    type Output = Matrix<R, C, From, To, Quotient<U, X::Unit>, T>;

    #[inline]
    fn div(self, divisor: X) -> Self::Output {
        let divisor = divisor.number();
        Matrix::from_raw(raw::map(self.rows, |row| raw::divide(row, divisor)))
    }
}

#[diagnostic::do_not_recommend]
impl<const R: usize, const C: usize, From: Frame, To: Frame, U: UnitMul<V>, V: Unit, T: Real>
    Multiplicand<V, T> for Matrix<R, C, From, To, U, T>
{
    type Output = Matrix<R, C, From, To, Product<U, V>, T>;

    #[inline(always)]
    fn times(self, quantity: Quantity<V, T>) -> Self::Output {
        Matrix::from_raw(raw::map(self.rows, |row| {
            raw::scale(row, quantity.into_raw())
        }))
    }
}

#[diagnostic::do_not_recommend]
impl<const R: usize, const C: usize, From: Frame, To: Frame, U: UnitMul<V>, V: Unit, T: Real>
    Multiplicand<V, T> for &Matrix<R, C, From, To, U, T>
{
    type Output = Matrix<R, C, From, To, Product<U, V>, T>;

    #[inline(always)]
    fn times(self, quantity: Quantity<V, T>) -> Self::Output {
        (*self).times(quantity)
    }
}

macro_rules! number_times_matrix {
    ($($number:ty),+) => {$(
        impl<const R: usize, const C: usize, From: Frame, To: Frame, U: Unit>
            Mul<Matrix<R, C, From, To, U, $number>> for $number
        {
            type Output = Matrix<R, C, From, To, U, $number>;

            #[inline]
            fn mul(self, matrix: Self::Output) -> Self::Output {
                matrix * self
            }
        }

        impl<const R: usize, const C: usize, From: Frame, To: Frame, U: Unit>
            Mul<&Matrix<R, C, From, To, U, $number>> for $number
        {
            type Output = Matrix<R, C, From, To, U, $number>;

            #[inline]
            fn mul(self, matrix: &Self::Output) -> Self::Output {
                *matrix * self
            }
        }
    )+};
}

number_times_matrix!(f32, f64);

#[diagnostic::do_not_recommend]
impl<const R: usize, const C: usize, From: Frame, To: Frame, U: Unit, V: SameTag<U>, T: Real>
    FitsIn<Matrix<R, C, From, To, U, T>> for Matrix<R, C, From, To, V, T>
{
    #[inline(always)]
    fn fit(self) -> Matrix<R, C, From, To, U, T> {
        Matrix::from_raw(self.rows)
    }
}

// The macros name their right operand `R`.
assigning_operators!([const N: usize, const C: usize, From, To, U, T: Real] Matrix<N, C, From, To, U, T>);
reference_operators!([const N: usize, const C: usize, From, To, U, T: Real] Matrix<N, C, From, To, U, T>);

/// Adds from first to last.
impl<const R: usize, const C: usize, From: Frame, To: Frame, U: Unit, T: Real> Sum
    for Matrix<R, C, From, To, U, T>
{
    #[inline]
    fn sum<I: Iterator<Item = Self>>(matrices: I) -> Self {
        matrices.fold(Self::zero(), Add::add)
    }
}

impl<'a, const R: usize, const C: usize, From: Frame, To: Frame, U: Unit, T: Real> Sum<&'a Self>
    for Matrix<R, C, From, To, U, T>
{
    #[inline]
    fn sum<I: Iterator<Item = &'a Self>>(matrices: I) -> Self {
        matrices.copied().sum()
    }
}
