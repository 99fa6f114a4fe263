//! `+`, `-`, `*`, `/` and `Sum`. See `rules` for why each demands a trait of its right operand.

use core::iter::Sum;
use core::ops::{Add, Div, Mul, Neg, Sub};

use super::rules::{
    Operands, SameFrame, SameNumbers, SameUnit, assigning_operators, reference_operators,
};
use super::{
    Frame, Linear, Normalized, Number, Position, Relative, Tag, Unit, UnitDiv, UnitMul, Vector, raw,
};
use crate::scalar::Scalar;

/// The tag of `Self + B`, whatever their frames and units.
#[diagnostic::on_unimplemented(
    message = "two points cannot be added",
    label = "both sides are points",
    note = "use `a.midpoint(b)` or `a.lerp(b, t)` for a point between them, or add a vector: `a + (b - c)`",
    note = "temperatures and instants are points too: add a difference, such as `vector([kelvins(5.0)])`"
)]
pub trait Plus<B> {
    type Output: Tag;
}

/// The tag of `Self - B`, whatever their frames and units.
#[diagnostic::on_unimplemented(
    message = "a point cannot be subtracted from a vector or a direction",
    label = "the right side is a point",
    note = "write `point - vector` for a point, or `point - other_point` for a vector"
)]
pub trait Minus<B> {
    type Output: Tag;
}

/// One line for each pair of tags that an operator accepts.
macro_rules! tag_rules {
    ($($rule:ident[$($generics:tt)*] $left:ty, $right:ty => $output:ty;)+) => {$(
        #[diagnostic::do_not_recommend]
        impl<F: Frame, $($generics)*> $rule<$right> for $left {
            type Output = $output;
        }
    )+};
}

tag_rules! {
    Plus[U: Unit, B: Linear] Position<F, U>, B => Self;
    Plus[U: Unit, G: Frame, V: Unit] Relative<F, U>, Position<G, V> => Position<F, U>;
    Plus[U: Unit, G: Frame, V: Unit] Relative<F, U>, Relative<G, V> => Self;
    Plus[U: Unit, G: Frame] Relative<F, U>, Normalized<G> => Self;
    Plus[G: Frame, V: Unit] Normalized<F>, Position<G, V> => Position<F>;
    Plus[G: Frame, V: Unit] Normalized<F>, Relative<G, V> => Relative<F>;
    Plus[G: Frame] Normalized<F>, Normalized<G> => Relative<F>;
    Minus[U: Unit, G: Frame, V: Unit] Position<F, U>, Position<G, V> => Relative<F, U>;
    Minus[U: Unit, G: Frame, V: Unit] Position<F, U>, Relative<G, V> => Self;
    Minus[U: Unit, G: Frame] Position<F, U>, Normalized<G> => Self;
    Minus[U: Unit, B: Linear] Relative<F, U>, B => Self;
    Minus[B: Linear] Normalized<F>, B => Relative<F>;
}

/// Defines `+` or `-`, with the trait that its right operand needs.
macro_rules! additive {
    ($operator:ident::$method:ident, $operand:ident, $rule:ident, $message:literal) => {
        #[diagnostic::on_unimplemented(
            message = $message,
            note = "the right side must be a point, a vector or a direction, such as `direction * meters(1.0)`"
        )]
        pub trait $operand<const D: usize, T, A> {
            type Output: Tag;

            fn numbers(self) -> [T; D];
        }

        impl<const D: usize, const E: usize, T, S, A, B> $operand<D, T, A> for Vector<E, S, B>
        where
            A: Tag + $rule<B>,
            B: Tag,
            Operands: SameNumbers<[T; D], [S; E]>
                + SameFrame<A::Frame, B::Frame>
                + SameUnit<A::Unit, B::Unit>,
        {
            type Output = A::Output;

            #[inline(always)]
            fn numbers(self) -> [T; D] {
                Operands::same(self.raw)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<const D: usize, const E: usize, T, S: Copy, A, B> $operand<D, T, A> for &Vector<E, S, B>
        where
            Vector<E, S, B>: $operand<D, T, A>,
        {
            type Output = <Vector<E, S, B> as $operand<D, T, A>>::Output;

            #[inline(always)]
            fn numbers(self) -> [T; D] {
                (*self).numbers()
            }
        }

        impl<const D: usize, T: Scalar, A, R: $operand<D, T, A>> $operator<R> for Vector<D, T, A> {
            type Output = Vector<D, T, R::Output>;

            #[inline]
            fn $method(self, other: R) -> Self::Output {
                Vector::tagged(raw::$method(self.raw, other.numbers()))
            }
        }
    };
}

additive!(
    Add::add,
    Addend,
    Plus,
    "cannot add `{Self}` to a point or vector"
);
additive!(
    Sub::sub,
    Subtrahend,
    Minus,
    "cannot subtract `{Self}` from a point or vector"
);

/// The tag of `Self` times a value in unit `V`.
#[diagnostic::on_unimplemented(
    message = "a point cannot be scaled",
    label = "`{Self}` is a point",
    note = "subtract another point to get a vector, as in `(p - Point3::ORIGIN) * 2.0`, or use `lerp`"
)]
pub trait Scaled<V> {
    type Output: Tag;
}

impl<F: Frame, U: UnitMul<V>, V: Unit> Scaled<V> for Relative<F, U> {
    type Output = Relative<F, U::Output>;
}

impl<F: Frame, V: Unit> Scaled<V> for Normalized<F> {
    type Output = Relative<F, V>;
}

#[diagnostic::on_unimplemented(
    message = "a vector of `{T}` cannot be multiplied by `{Self}`",
    label = "this needs a number or a quantity of `{T}`",
    note = "multiply by a number or a quantity with the same number type: write `2.0`, not `2`, for a float",
    note = "to multiply two vectors, use `dot` or `cross`; for a gain on each axis, apply `Matrix::from_diagonal([..])`",
    note = "inside a filter's model, whose numbers are `Dual`, wrap each plain value in `constant(..)`",
    note = "in code that is generic over `T`, write a literal as `scalar::real::<T>(2.0)`"
)]
pub trait Factor<T, A>: Number<T> {
    type Output: Tag;
}

impl<T, A: Scaled<C::Measure>, C: Number<T>> Factor<T, A> for C {
    type Output = A::Output;
}

#[diagnostic::on_unimplemented(
    message = "a vector of `{T}` cannot be divided by `{Self}`",
    label = "this needs a number or a quantity of `{T}`",
    note = "divide by a number or a quantity with the same number type: write `2.0`, not `2`, for a float",
    note = "inside a filter's model, whose numbers are `Dual`, wrap each plain value in `constant(..)`",
    note = "in code that is generic over `T`, write a literal as `scalar::real::<T>(2.0)`"
)]
pub trait Divisor<T, A>: Number<T> {
    type Output: Tag;
}

impl<T, A: Linear<Unit: UnitDiv<C::Measure>>, C: Number<T>> Divisor<T, A> for C {
    type Output = Relative<A::Frame, <A::Unit as UnitDiv<C::Measure>>::Output>;
}

impl<const D: usize, T: Scalar, A, C: Factor<T, A>> Mul<C> for Vector<D, T, A> {
    type Output = Vector<D, T, C::Output>;

    #[inline]
    fn mul(self, factor: C) -> Self::Output {
        Vector::tagged(raw::scale(self.raw, factor.bare_number()))
    }
}

impl<const D: usize, T: Scalar, A, C: Divisor<T, A>> Div<C> for Vector<D, T, A> {
    type Output = Vector<D, T, C::Output>;

    #[inline]
    fn div(self, divisor: C) -> Self::Output {
        Vector::tagged(raw::divide(self.raw, divisor.bare_number()))
    }
}

macro_rules! number_times_vector {
    ($($number:ty),+) => {$(
        impl<const D: usize, A: Linear> Mul<Vector<D, $number, A>> for $number {
            type Output = Vector<D, $number, Relative<A::Frame, A::Unit>>;

            #[inline]
            fn mul(self, vector: Vector<D, $number, A>) -> Self::Output {
                Vector::tagged(raw::scale(vector.raw, self))
            }
        }

        #[diagnostic::do_not_recommend]
        impl<const D: usize, A: Linear> Mul<&Vector<D, $number, A>> for $number {
            type Output = Vector<D, $number, Relative<A::Frame, A::Unit>>;

            #[inline]
            fn mul(self, vector: &Vector<D, $number, A>) -> Self::Output {
                self * *vector
            }
        }
    )+};
}

number_times_vector!(f32, f64, i8, i16, i32, i64, i128, isize);

impl<const D: usize, T: Scalar, A: Linear> Neg for Vector<D, T, A> {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self::tagged(raw::neg(self.raw))
    }
}

assigning_operators!([const D: usize, T: Scalar, A] Vector<D, T, A>);
reference_operators!([const D: usize, T: Scalar, A] Vector<D, T, A>);

#[diagnostic::on_unimplemented(
    message = "only vectors can be summed, and `{Self}` is a point or a direction",
    note = "use `points::centroid` for the mean of points, and `Direction3::mean` for that of directions"
)]
pub trait Summable {}

#[diagnostic::do_not_recommend]
impl<F, U> Summable for Relative<F, U> {}

/// Adds from first to last.
impl<const D: usize, T: Scalar, A: Summable> Sum for Vector<D, T, A> {
    #[inline]
    fn sum<I: Iterator<Item = Self>>(vectors: I) -> Self {
        Self::tagged(vectors.fold([T::zero(); D], |sum, vector| raw::add(sum, vector.raw)))
    }
}

impl<'a, const D: usize, T: Scalar, A: Summable> Sum<&'a Self> for Vector<D, T, A> {
    #[inline]
    fn sum<I: Iterator<Item = &'a Self>>(vectors: I) -> Self {
        vectors.copied().sum()
    }
}
