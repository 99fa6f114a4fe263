//! Arithmetic and comparison of quantities. See `vector::rules` for the shape of these impls.

use core::cmp::Ordering;
use core::iter::Sum;
use core::ops::{Add, Div, Mul, Neg, Sub};

use num_traits::{CheckedAdd, CheckedDiv, CheckedMul, CheckedNeg, CheckedSub};

use super::Quantity;
use crate::scalar::Scalar;
use crate::vector::rules::{
    FitsIn, Operands, SameNumbers, SameUnit, assigning_operators, reference_operators,
};
use crate::vector::{
    Component, Number, Product, Quotient, Unit, UnitDiv, UnitMul, Unitless, Vector,
};

/// What can be added to, subtracted from or compared with a `Quantity<U, T>`.
#[diagnostic::on_unimplemented(
    message = "a quantity of `{U}` can only be added to, subtracted from or compared with a quantity, not `{Self}`",
    label = "this is not a quantity",
    note = "give a plain number its unit, as in `meters(1.0)`"
)]
pub trait Like<U, T>: Copy {
    fn number(self) -> T;
}

impl<U, T, V, S: Copy> Like<U, T> for Quantity<V, S>
where
    Operands: SameUnit<U, V> + SameNumbers<T, S>,
{
    #[inline(always)]
    fn number(self) -> T {
        Operands::same(self.into_raw())
    }
}

#[diagnostic::do_not_recommend]
impl<U, T, V, S: Copy> Like<U, T> for &Quantity<V, S>
where
    Quantity<V, S>: Like<U, T>,
{
    #[inline(always)]
    fn number(self) -> T {
        (*self).number()
    }
}

impl<U, T: Scalar, R: Like<U, T>> Add<R> for Quantity<U, T> {
    type Output = Self;

    #[inline]
    fn add(self, other: R) -> Self {
        Self::from_raw(self.into_raw() + other.number())
    }
}

impl<U, T: Scalar, R: Like<U, T>> Sub<R> for Quantity<U, T> {
    type Output = Self;

    #[inline]
    fn sub(self, other: R) -> Self {
        Self::from_raw(self.into_raw() - other.number())
    }
}

impl<U, T: Scalar> Neg for Quantity<U, T> {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self::from_raw(-self.into_raw())
    }
}

impl<U, T: Scalar, R: Like<U, T>> PartialEq<R> for Quantity<U, T> {
    #[inline]
    fn eq(&self, other: &R) -> bool {
        self.into_raw() == other.number()
    }
}

impl<U, T: Scalar + Eq> Eq for Quantity<U, T> {}

impl<U, T: Scalar, R: Like<U, T>> PartialOrd<R> for Quantity<U, T> {
    #[inline]
    fn partial_cmp(&self, other: &R) -> Option<Ordering> {
        self.into_raw().partial_cmp(&other.number())
    }
}

impl<U, T: Scalar + Ord> Ord for Quantity<U, T> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.into_raw().cmp(&other.into_raw())
    }
}

/// What a `Quantity<U, T>` can multiply.
#[diagnostic::on_unimplemented(
    message = "a quantity of `{T}` cannot be multiplied by `{Self}`",
    note = "multiply by a number, a quantity or a vector with the same number type: write `2.0`, not `2`, for a float",
    note = "inside a filter's model, whose numbers are `Dual`, wrap each plain value in `constant(..)`",
    note = "in code that is generic over `T`, write a literal as `scalar::real::<T>(2.0)`"
)]
pub trait Multiplicand<U, T> {
    type Output;

    fn times(self, quantity: Quantity<U, T>) -> Self::Output;
}

#[diagnostic::do_not_recommend]
impl<U, T: Scalar> Multiplicand<U, T> for T {
    type Output = Quantity<U, T>;

    #[inline(always)]
    fn times(self, quantity: Quantity<U, T>) -> Self::Output {
        Quantity::from_raw(quantity.into_raw() * self)
    }
}

impl<U: UnitMul<V>, V: Unit, T: Scalar> Multiplicand<U, T> for Quantity<V, T> {
    type Output = <Product<U, V> as Unit>::Of<T>;

    #[inline(always)]
    fn times(self, quantity: Quantity<U, T>) -> Self::Output {
        Component::from_raw(quantity.into_raw() * self.into_raw())
    }
}

impl<const D: usize, U, T: Scalar, A> Multiplicand<U, T> for Vector<D, T, A>
where
    Self: Mul<Quantity<U, T>>,
{
    type Output = <Self as Mul<Quantity<U, T>>>::Output;

    #[inline(always)]
    fn times(self, quantity: Quantity<U, T>) -> Self::Output {
        self * quantity
    }
}

macro_rules! multiplied_by_reference {
    ($([$($generics:tt)*] $factor:ty),+) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)* U, T: Scalar> Multiplicand<U, T> for &$factor
        where
            $factor: Multiplicand<U, T>,
        {
            type Output = <$factor as Multiplicand<U, T>>::Output;

            #[inline(always)]
            fn times(self, quantity: Quantity<U, T>) -> Self::Output {
                (*self).times(quantity)
            }
        }
    )+};
}

multiplied_by_reference!([] T, [V,] Quantity<V, T>, [const D: usize, A,] Vector<D, T, A>);

impl<U, T: Scalar, R: Multiplicand<U, T>> Mul<R> for Quantity<U, T> {
    type Output = R::Output;

    #[inline]
    fn mul(self, other: R) -> Self::Output {
        other.times(self)
    }
}

/// What a `Quantity<U, T>` can be divided by.
#[diagnostic::on_unimplemented(
    message = "a quantity of `{T}` cannot be divided by `{Self}`",
    note = "divide by a number or a quantity with the same number type: write `2.0`, not `2`, for a float",
    note = "inside a filter's model, whose numbers are `Dual`, wrap each plain value in `constant(..)`",
    note = "in code that is generic over `T`, write a literal as `scalar::real::<T>(2.0)`"
)]
pub trait Denominator<U, T>: Number<T> {
    type Output: Component<T>;
}

#[diagnostic::do_not_recommend]
impl<U: Unit, T: Scalar> Denominator<U, T> for T {
    type Output = Quantity<U, T>;
}

impl<U: UnitDiv<V>, V: Unit, T: Scalar> Denominator<U, T> for Quantity<V, T> {
    type Output = <Quotient<U, V> as Unit>::Of<T>;
}

#[diagnostic::do_not_recommend]
impl<U: Unit, T: Scalar> Denominator<U, T> for &T {
    type Output = Quantity<U, T>;
}

#[diagnostic::do_not_recommend]
impl<U: UnitDiv<V>, V: Unit, T: Scalar> Denominator<U, T> for &Quantity<V, T> {
    type Output = <Quotient<U, V> as Unit>::Of<T>;
}

impl<U, T: Scalar, R: Denominator<U, T>> Div<R> for Quantity<U, T> {
    type Output = R::Output;

    #[inline]
    fn div(self, other: R) -> Self::Output {
        Component::from_raw(self.into_raw() / other.bare_number())
    }
}

macro_rules! number_on_the_left {
    ($($number:ty),+) => {$(
        impl<U> Mul<Quantity<U, $number>> for $number {
            type Output = Quantity<U, $number>;

            #[inline]
            fn mul(self, quantity: Quantity<U, $number>) -> Self::Output {
                quantity * self
            }
        }

        #[diagnostic::do_not_recommend]
        impl<U> Mul<&Quantity<U, $number>> for $number {
            type Output = Quantity<U, $number>;

            #[inline]
            fn mul(self, quantity: &Quantity<U, $number>) -> Self::Output {
                *quantity * self
            }
        }

        impl<U: Unit> Div<Quantity<U, $number>> for $number
        where
            Unitless: UnitDiv<U>,
        {
            type Output = Quantity<Quotient<Unitless, U>, $number>;

            #[inline]
            fn div(self, quantity: Quantity<U, $number>) -> Self::Output {
                Quantity::from_raw(self / quantity.into_raw())
            }
        }
    )+};
}

number_on_the_left!(f32, f64, i8, i16, i32, i64, i128, isize);

/// Has no impls. It refuses `1.0 + meters(1.0)` with a message that says what to write.
#[diagnostic::on_unimplemented(
    message = "a plain number and a quantity of `{Self}` cannot be added or subtracted",
    label = "the left side has no unit",
    note = "give the number its unit, as in `meters(1.0)`"
)]
pub trait AddsToNumber {}

/// Only for `f64`: with `f32` too, a literal would match both and get the compiler's own message.
macro_rules! refuse_number_on_the_left {
    ($($operator:ident::$method:ident),+) => {$(
        #[doc(hidden)]
        impl<U: AddsToNumber, T> $operator<Quantity<U, T>> for f64 {
            type Output = Quantity<U, T>;

            fn $method(self, quantity: Quantity<U, T>) -> Self::Output {
                quantity
            }
        }
    )+};
}

refuse_number_on_the_left!(Add::add, Sub::sub);

#[diagnostic::do_not_recommend]
impl<U, T> FitsIn<Self> for Quantity<U, T> {
    #[inline(always)]
    fn fit(self) -> Self {
        self
    }
}

assigning_operators!([U, T: Scalar] Quantity<U, T>);
reference_operators!([U, T: Scalar] Quantity<U, T>);

/// Adds from first to last.
impl<U, T: Scalar> Sum for Quantity<U, T> {
    #[inline]
    fn sum<I: Iterator<Item = Self>>(quantities: I) -> Self {
        quantities.fold(Self::default(), Add::add)
    }
}

impl<'a, U, T: Scalar> Sum<&'a Self> for Quantity<U, T> {
    #[inline]
    fn sum<I: Iterator<Item = &'a Self>>(quantities: I) -> Self {
        quantities.copied().sum()
    }
}

impl<U: Unit, T: Scalar> Quantity<U, T> {
    /// `self + other`, or `None` on overflow.
    #[must_use]
    pub fn checked_add(self, other: Self) -> Option<Self>
    where
        T: CheckedAdd,
    {
        self.into_raw()
            .checked_add(&other.into_raw())
            .map(Self::from_raw)
    }

    /// `self - other`, or `None` on overflow.
    #[must_use]
    pub fn checked_sub(self, other: Self) -> Option<Self>
    where
        T: CheckedSub,
    {
        self.into_raw()
            .checked_sub(&other.into_raw())
            .map(Self::from_raw)
    }

    /// `self * factor`, or `None` on overflow.
    #[must_use]
    pub fn checked_mul<C: Component<T>>(
        self,
        factor: C,
    ) -> Option<<Product<U, C::Unit> as Unit>::Of<T>>
    where
        T: CheckedMul,
        U: UnitMul<C::Unit>,
    {
        self.into_raw()
            .checked_mul(&factor.into_raw())
            .map(Component::from_raw)
    }

    /// `self / divisor`, or `None` on overflow or division by zero.
    #[must_use]
    pub fn checked_div<C: Denominator<U, T>>(self, divisor: C) -> Option<C::Output>
    where
        T: CheckedDiv,
    {
        self.into_raw()
            .checked_div(&divisor.bare_number())
            .map(Component::from_raw)
    }

    /// `-self`, or `None` on overflow.
    #[must_use]
    pub fn checked_neg(self) -> Option<Self>
    where
        T: CheckedNeg,
    {
        self.into_raw().checked_neg().map(Self::from_raw)
    }

    /// [`abs`](Self::abs), or `None` on overflow.
    #[must_use]
    pub fn checked_abs(self) -> Option<Self>
    where
        T: CheckedNeg,
    {
        if self.into_raw() < T::zero() {
            self.checked_neg()
        } else {
            Some(self)
        }
    }
}
