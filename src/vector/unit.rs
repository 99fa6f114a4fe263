//! What vectors know about units. The units themselves are in `units`.

use core::fmt::{self, Debug};
use core::hash::Hash;
use core::marker::PhantomData;
use core::ops::{Add, Div, Mul, Neg, Sub};

use crate::scalar::{Scalar, math};

/// The dimension of a component: [`Unitless`], [`Length`](crate::units::Length),
/// [`Force`](crate::units::Force) and so on. Sealed; [`Product`] and [`Quotient`] make new ones.
///
/// ```
/// # use trueframe::prelude::*;
/// fn total<F: Frame, U: Unit>(legs: &[Vector2<F, U>]) -> U::Of<f64> {
///     legs.iter().fold(U::zero(), |sum, leg| sum + leg.length())
/// }
/// assert_eq!(total(&[vector([3.0, 4.0].map(meters)); 2]), meters(10.0));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a unit",
    label = "this needs a unit such as `Length`, with no exponent beyond ±12",
    note = "if a product or quotient made it, divide sooner so that every exponent stays within ±12"
)]
pub trait Unit: sealed::Symbol + Copy + Debug + Eq + Hash + Send + Sync + 'static {
    /// A number with this unit: plain `T` for [`Unitless`], and otherwise a
    /// [`Quantity`](crate::units::Quantity).
    type Of<T: Scalar>: Component<T, Unit = Self>
        + Debug
        + PartialOrd
        + Add<Output = Self::Of<T>>
        + Sub<Output = Self::Of<T>>
        + Neg<Output = Self::Of<T>>
        + Mul<T, Output = Self::Of<T>>
        + Div<T, Output = Self::Of<T>>;

    /// Zero in this unit, for code that is generic over it.
    #[must_use]
    fn zero<T: Scalar>() -> Self::Of<T> {
        Component::from_raw(T::zero())
    }

    /// The sum from first to last, for code that is generic over the unit.
    #[must_use]
    fn sum<T: Scalar>(values: impl IntoIterator<Item = Self::Of<T>>) -> Self::Of<T> {
        values.into_iter().fold(Self::zero(), Add::add)
    }

    /// The size without the sign, for code that is generic over the unit.
    #[must_use]
    fn abs<T: Scalar>(value: Self::Of<T>) -> Self::Of<T> {
        Component::from_raw(math::abs(value.into_raw()))
    }

    /// The value with its symbol, for code that is generic over the unit.
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// fn report<U: Unit>(errors: [U::Of<f64>; 2]) -> String {
    ///     format!("{:.1}", U::display(U::sum(errors.map(U::abs))))
    /// }
    /// assert_eq!(report::<Length>([meters(1.0), meters(-2.0)]), "3.0 m");
    /// ```
    #[must_use]
    fn display<T: Scalar + fmt::Display>(value: Self::Of<T>) -> impl fmt::Display {
        WithSymbol::<Self, T>(value.into_raw(), PhantomData)
    }
}

struct WithSymbol<U, T>(T, PhantomData<U>);

impl<U: Unit, T: fmt::Display> fmt::Display for WithSymbol<U, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)?;
        super::write_symbol::<U>(f)
    }
}

/// The unit of plain numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "bytemuck", derive(bytemuck::Pod, bytemuck::Zeroable))]
#[repr(C)]
pub struct Unitless {}

impl Unit for Unitless {
    type Of<T: Scalar> = T;
}

impl sealed::Symbol for Unitless {
    const IS_UNITLESS: bool = true;

    fn write_symbol(_: &mut fmt::Formatter<'_>) -> fmt::Result {
        Ok(())
    }
}

/// A plain `T`, or a [`Quantity`](crate::units::Quantity) of `T`.
///
/// Code that is generic over the unit reads and makes its values through this trait. Sealed.
///
/// ```
/// use trueframe::vector::Component;
/// # use trueframe::prelude::*;
/// fn size<U: Unit>(value: U::Of<f64>) -> U::Of<f64> {
///     Component::from_raw(value.into_raw().abs())
/// }
/// assert_eq!(size::<Length>(meters(-2.0)), meters(2.0));
/// ```
#[diagnostic::on_unimplemented(
    message = "expected a number or a quantity of `{T}`, found `{Self}`",
    note = "numbers do not convert by themselves: write `2.0` for a float, and `.cast()?` between `f32` and `f64`",
    note = "to multiply two vectors, use `dot` or `cross`; for a gain on each axis, apply `Matrix::from_diagonal([..])`",
    note = "inside a filter's model, whose numbers are `Dual`, wrap each plain value in `constant(..)`",
    note = "in code that is generic over `T`, write a literal as `scalar::real::<T>(2.0)`"
)]
pub trait Component<T>: Copy + sealed::Number<T, Measure = <Self as Component<T>>::Unit> {
    /// The unit, which is [`Unitless`] for a plain number.
    type Unit: Unit;

    /// Takes a bare number to be in SI base units.
    fn from_raw(raw: T) -> Self;

    /// The bare number, in SI base units.
    fn into_raw(self) -> T;
}

#[diagnostic::do_not_recommend]
impl<T: Scalar> sealed::Number<T> for T {
    type Measure = Unitless;

    #[inline(always)]
    fn bare_number(self) -> T {
        self
    }
}

#[diagnostic::do_not_recommend]
impl<T: Scalar> sealed::Number<T> for &T {
    type Measure = Unitless;

    #[inline(always)]
    fn bare_number(self) -> T {
        *self
    }
}

#[diagnostic::do_not_recommend]
impl<T: Scalar> Component<T> for T {
    type Unit = Unitless;

    #[inline(always)]
    fn from_raw(raw: T) -> Self {
        raw
    }

    #[inline(always)]
    fn into_raw(self) -> T {
        self
    }
}

/// Units that can be multiplied. Generic code needs this bound to use [`Product`].
///
/// See [`UnitDiv`] for an example of such a bound.
#[diagnostic::on_unimplemented(
    message = "cannot multiply the unit `{Self}` by `{Rhs}`",
    note = "in generic code, add the bound `{Self}: UnitMul<{Rhs}>`; exponents are limited to ±12"
)]
pub trait UnitMul<Rhs: Unit>: Unit {
    /// The unit of the product.
    type Output: Unit;
}

/// Units that can be divided. Generic code needs this bound to use [`Quotient`].
///
/// ```
/// use trueframe::vector::UnitDiv;
/// # use trueframe::prelude::*;
/// fn per_second<F: Frame, U: UnitDiv<Time>>(change: Vector2<F, U>) -> Vector2<F, Quotient<U, Time>> {
///     change / seconds(1.0)
/// }
/// assert_eq!(per_second(vector([3.0, 4.0].map(meters))).x(), meters_per_second(3.0));
/// ```
#[diagnostic::on_unimplemented(
    message = "cannot divide the unit `{Self}` by `{Rhs}`",
    note = "in generic code, add the bound `{Self}: UnitDiv<{Rhs}>`; exponents are limited to ±12"
)]
pub trait UnitDiv<Rhs: Unit>: Unit {
    /// The unit of the quotient.
    type Output: Unit;
}

/// The unit of `A` times `B`: `Product<Force, Length>` is `Energy`.
pub type Product<A, B> = <A as UnitMul<B>>::Output;

/// The unit of `A` divided by `B`, such as `Quotient<Pixels, Length>`.
pub type Quotient<A, B> = <A as UnitDiv<B>>::Output;

#[diagnostic::do_not_recommend]
impl<U: Unit> UnitMul<Unitless> for U {
    type Output = U;
}

#[diagnostic::do_not_recommend]
impl<U: Unit> UnitDiv<Unitless> for U {
    type Output = U;
}

#[diagnostic::do_not_recommend]
impl<U: sealed::Measured + Unit> UnitMul<U> for Unitless {
    type Output = U;
}

pub(super) mod sealed {
    use core::fmt;

    pub trait Symbol {
        const IS_UNITLESS: bool = false;
        /// Whether a vector in this unit stands for a turn, whose sense a mirror reverses.
        const IS_AXIAL: bool = false;

        fn write_symbol(f: &mut fmt::Formatter<'_>) -> fmt::Result;
    }

    /// Every unit but `Unitless`.
    pub trait Measured:
        Symbol + Copy + fmt::Debug + Eq + core::hash::Hash + Send + Sync + 'static
    {
    }

    /// A number or a quantity, or a reference to one.
    #[diagnostic::on_unimplemented(
        message = "expected a number or a quantity of `{T}`, found `{Self}`",
        note = "numbers do not convert by themselves: write `2.0` for a float, and `.cast()?` between `f32` and `f64`",
        note = "to multiply two vectors, use `dot` or `cross`; for a gain on each axis, apply `Matrix::from_diagonal([..])`",
        note = "inside a filter's model, whose numbers are `Dual`, wrap each plain value in `constant(..)`",
        note = "in code that is generic over `T`, write a literal as `scalar::real::<T>(2.0)`"
    )]
    pub trait Number<T>: Copy {
        type Measure: super::Unit;

        fn bare_number(self) -> T;
    }
}
