//! Multiplies and divides dimensions at compile time.
//!
//! A dimension is a `typenum` array of exponents. A product adds two arrays and looks the sum up
//! in the list of named dimensions, so that messages say `Velocity`. A sum without a name becomes
//! `Powers`, which prints as plain numbers.

use core::fmt;
use core::ops::{Add, Neg, Sub};

use typenum::{ATerm, B0, B1, IsEqual, TArr, Z0, tarr};

use super::Quantity;
use super::named::Names;
use crate::scalar::Scalar;
use crate::vector::{Measured, Unit, UnitDiv, UnitMul, Unitless};

pub trait HasExponents: Unit {
    type Exponents;
}

impl HasExponents for Unitless {
    type Exponents = tarr![Z0, Z0, Z0, Z0, Z0, Z0, Z0, Z0, Z0];
}

/// An exponent of a [`Derived`](super::Derived) dimension.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "bytemuck", derive(bytemuck::Pod, bytemuck::Zeroable))]
#[repr(transparent)]
pub struct Exp<const N: i8>;

pub trait Exponent: Copy + fmt::Debug + Eq + core::hash::Hash + Send + Sync + 'static {
    type Integer;
}

pub trait ToExponent {
    type Exponent;
}

macro_rules! exponents {
    ($($value:literal $integer:ident)+) => {$(
        impl Exponent for Exp<$value> {
            type Integer = typenum::$integer;
        }

        printable!($value $integer);
    )+};
}

macro_rules! printable {
    ($($value:literal $integer:ident)+) => {$(
        impl ToExponent for typenum::$integer {
            type Exponent = Exp<$value>;
        }
    )+};
}

exponents! {
    -12 N12 -11 N11 -10 N10 -9 N9 -8 N8 -7 N7 -6 N6 -5 N5 -4 N4 -3 N3 -2 N2 -1 N1 0 Z0
    1 P1 2 P2 3 P3 4 P4 5 P5 6 P6 7 P7 8 P8 9 P9 10 P10 11 P11 12 P12
}

// A product can reach these. They make `Powers` that are no `Unit`, so the error is `Unit`'s
// and shows no `typenum` type.
printable! {
    -24 N24 -23 N23 -22 N22 -21 N21 -20 N20 -19 N19 -18 N18 -17 N17 -16 N16 -15 N15 -14 N14 -13 N13
    13 P13 14 P14 15 P15 16 P16 17 P17 18 P18 19 P19 20 P20 21 P21 22 P22 23 P23 24 P24
}

#[diagnostic::do_not_recommend]
impl<U: Measured> Unit for U {
    type Of<T: Scalar> = Quantity<U, T>;
}

/// Looks exponents up in the list `(First, (Second, ..))`.
pub trait Find<List> {
    type Unit;
}

impl<E, First: HasExponents, Rest> Find<(First, Rest)> for E
where
    E: Matches<First::Exponents, Answer: Pick<E, First, Rest>>,
{
    type Unit = <E::Answer as Pick<E, First, Rest>>::Unit;
}

pub trait Pick<E, First, Rest> {
    type Unit;
}

impl<E, First, Rest> Pick<E, First, Rest> for B1 {
    type Unit = First;
}

impl<E: Find<Rest>, First, Rest> Pick<E, First, Rest> for B0 {
    type Unit = E::Unit;
}

/// Compares two arrays, and stops at the first difference to keep compile times down.
pub trait Matches<Other> {
    type Answer;
}

impl Matches<Self> for ATerm {
    type Answer = B1;
}

impl<A, RestA, B, RestB> Matches<TArr<B, RestB>> for TArr<A, RestA>
where
    A: IsEqual<B, Output: AndMatches<RestA, RestB>>,
{
    type Answer = <A::Output as AndMatches<RestA, RestB>>::Answer;
}

pub trait AndMatches<A, B> {
    type Answer;
}

impl<A, B> AndMatches<A, B> for B0 {
    type Answer = Self;
}

impl<A: Matches<B>, B> AndMatches<A, B> for B1 {
    type Answer = A::Answer;
}

type Named<E> = <E as Find<Names>>::Unit;

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<A: Measured + HasExponents, B: Measured + HasExponents> UnitMul<B> for A
where
    A::Exponents: Add<B::Exponents, Output: Find<Names, Unit: Unit>>,
{
    type Output = Named<typenum::Sum<A::Exponents, B::Exponents>>;
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<A: Measured + HasExponents, B: Measured + HasExponents> UnitDiv<B> for A
where
    A::Exponents: Sub<B::Exponents, Output: Find<Names, Unit: Unit>>,
{
    type Output = Named<typenum::Diff<A::Exponents, B::Exponents>>;
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<B: Measured + HasExponents<Exponents: Neg<Output: Find<Names, Unit: Unit>>>> UnitDiv<B>
    for Unitless
{
    type Output = Named<typenum::Negate<B::Exponents>>;
}

/// Units that are the square of another. Generic code needs this bound to use [`SquareRoot`].
#[diagnostic::on_unimplemented(
    message = "the unit `{Self}` is not a square, so it has no square root",
    note = "take the root of a square, such as an `Area` or `speed * speed`"
)]
pub trait UnitSqrt: Unit {
    /// The unit of the root.
    type Output: Unit;
}

/// The unit whose square is `U`.
pub type SquareRoot<U> = <U as UnitSqrt>::Output;

#[diagnostic::do_not_recommend]
impl<U: HasExponents<Exponents: Halve<Half: Find<Names, Unit: Unit>>>> UnitSqrt for U {
    type Output = Named<<U::Exponents as Halve>::Half>;
}

/// Halves an array of even exponents. An odd one is a missing trait, not a type mismatch, so that
/// the compiler shows `UnitSqrt`'s message.
pub trait Halve {
    type Half;
}

impl Halve for ATerm {
    type Half = Self;
}

impl<First: Halve, Rest: Halve> Halve for TArr<First, Rest> {
    type Half = TArr<First::Half, Rest::Half>;
}

macro_rules! halves {
    ($($even:ident $half:ident),+) => {$(
        impl Halve for typenum::$even {
            type Half = typenum::$half;
        }
    )+};
}

halves!(N12 N6, N10 N5, N8 N4, N6 N3, N4 N2, N2 N1, Z0 Z0, P2 P1, P4 P2, P6 P3, P8 P4, P10 P5, P12 P6);
