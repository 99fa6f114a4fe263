//! Twins of the integer operators that return `None` where those would overflow.

use num_traits::{CheckedAdd, CheckedDiv, CheckedMul, CheckedNeg, CheckedSub};

use super::operators::{Addend, Divisor, Factor, Subtrahend};
use super::products::Multiplies;
use super::{Component, Linear, Tag, Unit, Vector, VectorN, raw};
use crate::scalar::Scalar;

/// The numbers, if none is missing.
#[inline]
pub(super) fn all<const D: usize, T: Scalar>(numbers: [Option<T>; D]) -> Option<[T; D]> {
    (numbers.iter().all(Option::is_some)).then(|| raw::map(numbers, |n| n.unwrap_or_else(T::zero)))
}

#[inline]
pub(super) fn sum<const D: usize, T: Scalar + CheckedAdd>(terms: [Option<T>; D]) -> Option<T> {
    terms
        .iter()
        .try_fold(T::zero(), |sum, term| sum.checked_add(term.as_ref()?))
}

#[inline]
pub(super) fn determinant<T: Scalar + CheckedMul + CheckedSub>(
    [a, b]: [T; 2],
    [c, d]: [T; 2],
) -> Option<T> {
    a.checked_mul(&d)?.checked_sub(&b.checked_mul(&c)?)
}

impl<const D: usize, T: Scalar, A: Tag> Vector<D, T, A> {
    /// `self + other`, or `None` on overflow.
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// assert_eq!(point([1, i32::MAX]).checked_add(vector([1, 1])), None);
    /// ```
    #[inline]
    #[must_use]
    pub fn checked_add<R: Addend<D, T, A>>(self, other: R) -> Option<Vector<D, T, R::Output>>
    where
        T: CheckedAdd,
    {
        all(raw::zip(self.raw, other.numbers(), |a, b| {
            a.checked_add(&b)
        }))
        .map(Vector::tagged)
    }

    /// `self - other`, or `None` on overflow.
    #[inline]
    #[must_use]
    pub fn checked_sub<R: Subtrahend<D, T, A>>(self, other: R) -> Option<Vector<D, T, R::Output>>
    where
        T: CheckedSub,
    {
        all(raw::zip(self.raw, other.numbers(), |a, b| {
            a.checked_sub(&b)
        }))
        .map(Vector::tagged)
    }

    /// `self * factor`, or `None` on overflow.
    #[inline]
    #[must_use]
    pub fn checked_mul<C: Factor<T, A>>(self, factor: C) -> Option<Vector<D, T, C::Output>>
    where
        T: CheckedMul,
    {
        all(raw::map(self.raw, |a| a.checked_mul(&factor.bare_number()))).map(Vector::tagged)
    }

    /// `self / divisor`, or `None` on overflow or division by zero.
    #[inline]
    #[must_use]
    pub fn checked_div<C: Divisor<T, A>>(self, divisor: C) -> Option<Vector<D, T, C::Output>>
    where
        T: CheckedDiv,
    {
        all(raw::map(self.raw, |a| {
            a.checked_div(&divisor.bare_number())
        }))
        .map(Vector::tagged)
    }

    /// `-self`, or `None` on overflow.
    #[inline]
    #[must_use]
    pub fn checked_neg(self) -> Option<Self>
    where
        T: CheckedNeg,
        A: Linear,
    {
        all(raw::map(self.raw, |a| a.checked_neg())).map(Self::tagged)
    }

    /// [`dot`](Self::dot), or `None` if a product or a partial sum overflows.
    #[inline]
    #[must_use]
    pub fn checked_dot<B: Multiplies<A>>(
        self,
        other: Vector<D, T, B>,
    ) -> Option<<B::Product as Unit>::Of<T>>
    where
        T: CheckedAdd + CheckedMul,
    {
        sum(raw::zip(self.raw, other.raw, |a, b| a.checked_mul(&b))).map(Component::from_raw)
    }
}

impl<T: Scalar + CheckedMul + CheckedSub, A: Tag> Vector<3, T, A> {
    /// [`cross`](Self::cross), or `None` if a product or a difference overflows.
    #[inline]
    #[must_use]
    pub fn checked_cross<B: Multiplies<A>>(
        self,
        other: Vector<3, T, B>,
    ) -> Option<VectorN<3, A::Frame, B::Product, T>> {
        let ([ax, ay, az], [bx, by, bz]) = (self.raw, other.raw);
        Some(Vector::tagged([
            determinant([ay, az], [by, bz])?,
            determinant([az, ax], [bz, bx])?,
            determinant([ax, ay], [bx, by])?,
        ]))
    }
}

impl<T: Scalar + CheckedMul + CheckedSub, A: Tag> Vector<2, T, A> {
    /// The 2D cross product, or `None` if a product or the difference overflows.
    #[inline]
    #[must_use]
    pub fn checked_cross<B: Multiplies<A>>(
        self,
        other: Vector<2, T, B>,
    ) -> Option<<B::Product as Unit>::Of<T>> {
        determinant(self.raw, other.raw).map(Component::from_raw)
    }
}
