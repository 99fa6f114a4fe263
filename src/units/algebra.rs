//! Multiplies and divides dimensions at compile time.
//!
//! A dimension is a list of exponents. A product adds two lists and looks the sum up in the tree of
//! named dimensions, so that messages say `Velocity`. A sum without a name becomes `Powers`, which
//! prints as plain numbers.

use super::Quantity;
use super::exponents::{Halve, List, Zeros};
use super::lookup::Node;
use super::named::Names;
use crate::scalar::Scalar;
use crate::vector::{Measured, Unit, UnitDiv, UnitMul, Unitless};

pub trait HasExponents: Unit {
    type Exponents: List;
}

impl HasExponents for Unitless {
    type Exponents = Zeros;
}

#[diagnostic::do_not_recommend]
impl<U: Measured> Unit for U {
    type Of<T: Scalar> = Quantity<U, T>;
}

/// Finds the unit that has these exponents.
pub trait Find {
    type Unit;
}

impl<E: List> Find for E {
    type Unit = <E::Follow<Names> as Node>::Unit<E>;
}

pub(crate) type Named<E> = <E as Find>::Unit;
type Sum<A, B> = <<A as HasExponents>::Exponents as List>::Plus<B>;
type Inverse<U> = <<U as HasExponents>::Exponents as List>::Negative;

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<A: Measured + HasExponents, B: Measured + HasExponents> UnitMul<B> for A
where
    Named<Sum<A, B::Exponents>>: Unit,
{
    type Output = Named<Sum<A, B::Exponents>>;
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<A: Measured + HasExponents, B: Measured + HasExponents> UnitDiv<B> for A
where
    Named<Sum<A, Inverse<B>>>: Unit,
{
    type Output = Named<Sum<A, Inverse<B>>>;
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<B: Measured + HasExponents> UnitDiv<B> for Unitless
where
    Named<Inverse<B>>: Unit,
{
    type Output = Named<Inverse<B>>;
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
impl<U: HasExponents<Exponents: Halve<Half: Find<Unit: Unit>>>> UnitSqrt for U {
    type Output = Named<<U::Exponents as Halve>::Half>;
}
