//! The checks between two operands, each with the message that the compiler shows when it fails.
//!
//! An operator takes any right operand and demands a trait *of that operand*. The compiler must
//! then learn the operand's type before it looks further, so it reports these messages instead of
//! inferring the type that would fit and printing its own mismatch.

use super::Vector;

/// Carries the checks. With a known `Self`, either side of a check can be inferred from the other.
#[derive(Debug)]
pub enum Operands {}

#[diagnostic::on_unimplemented(
    message = "the frames differ: `{Expected}` and `{Found}`",
    label = "this is in `{Found}`, where `{Expected}` is needed",
    note = "convert it with `.apply(..)` of an `Isometry` or `Rotation` from `{Found}` to `{Expected}`; `.inverse()` turns one round"
)]
pub trait SameFrame<Expected, Found> {}

#[diagnostic::do_not_recommend]
impl<F> SameFrame<F, F> for Operands {}

#[diagnostic::on_unimplemented(
    message = "the units differ: `{Expected}` and `{Found}`",
    label = "this is `{Found}`, where `{Expected}` is needed",
    note = "multiply or divide by a quantity until the units agree, as in `velocity * seconds(1.0)` or `direction * meters(1.0)`",
    note = "if a radian is left over or lacking, replace `cross` or `*` by `spin.rate_of(v)`, `force.moment_at(arm)` or `spin.at_radius(r)`"
)]
pub trait SameUnit<Expected, Found> {}

#[diagnostic::do_not_recommend]
impl<U> SameUnit<U, U> for Operands {}

#[diagnostic::on_unimplemented(
    message = "the sizes or number types differ: `{Expected}` and `{Found}`",
    label = "this holds `{Found}`, where `{Expected}` is needed",
    note = "change the size with `.extend(..)` or `.truncate()`, and the number type with `.cast()?`",
    note = "inside a filter's model, whose numbers are `Dual`, wrap each plain value in `constant(..)`"
)]
pub trait SameNumbers<Expected, Found> {
    fn same(found: Found) -> Expected;
}

#[diagnostic::do_not_recommend]
impl<A> SameNumbers<A, A> for Operands {
    #[inline(always)]
    fn same(found: A) -> A {
        found
    }
}

/// The result of an assigning operator, which must have the type of its left operand.
#[diagnostic::on_unimplemented(
    message = "this operator would change the type of its left side",
    label = "the result is `{Self}`",
    note = "use the plain operator and a new variable; to get a direction back, call `.direction()?` on the result"
)]
pub trait FitsIn<Target> {
    fn fit(self) -> Target;
}

/// Holds for equal tags. As a bound on the result's tag, it waits until that tag is known.
pub trait SameTag<A> {}

impl<A> SameTag<A> for A {}

#[diagnostic::do_not_recommend]
impl<const D: usize, T, A, B: SameTag<A>> FitsIn<Vector<D, T, A>> for Vector<D, T, B> {
    #[inline(always)]
    fn fit(self) -> Vector<D, T, A> {
        Vector::tagged(self.raw)
    }
}

/// Gives a type `+=`, `-=`, `*=` and `/=` wherever the plain operator returns that type.
macro_rules! assigning_operators {
    ($generics:tt $left:ty) => {
        assigning_operators!($generics $left, AddAssign::add_assign, Add::add);
        assigning_operators!($generics $left, SubAssign::sub_assign, Sub::sub);
        assigning_operators!($generics $left, MulAssign::mul_assign, Mul::mul);
        assigning_operators!($generics $left, DivAssign::div_assign, Div::div);
    };
    ([$($generics:tt)+] $left:ty, $assign:ident::$method:ident, $operator:ident::$plain:ident) => {
        impl<$($generics)+, R> core::ops::$assign<R> for $left
        where
            Self: $operator<R, Output: $crate::vector::rules::FitsIn<Self>>,
        {
            #[inline]
            fn $method(&mut self, other: R) {
                *self = $crate::vector::rules::FitsIn::fit($operator::$plain(*self, other));
            }
        }
    };
}

/// Gives a reference to a type the operators that the type has.
macro_rules! reference_operators {
    ([$($generics:tt)+] $left:ty) => {
        reference_operators!([$($generics)+] $left, Add::add);
        reference_operators!([$($generics)+] $left, Sub::sub);
        reference_operators!([$($generics)+] $left, Mul::mul);
        reference_operators!([$($generics)+] $left, Div::div);

        #[diagnostic::do_not_recommend]
        impl<$($generics)+> Neg for &$left where $left: Neg {
            type Output = <$left as Neg>::Output;

            #[inline]
            fn neg(self) -> Self::Output {
                -*self
            }
        }
    };
    ([$($generics:tt)+] $left:ty, $operator:ident::$method:ident) => {
        impl<$($generics)+, R> $operator<R> for &$left where $left: $operator<R> {
            type Output = <$left as $operator<R>>::Output;

            #[inline]
            fn $method(self, other: R) -> Self::Output {
                $operator::$method(*self, other)
            }
        }
    };
}

pub(crate) use {assigning_operators, reference_operators};
