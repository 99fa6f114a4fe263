//! The squared, L1 and L∞ lengths and distances, which integers have too.

use num_traits::{CheckedAdd, CheckedMul, CheckedNeg};

use super::{
    Component, Frame, Linear, PointN, Product, Tag, Unit, UnitMul, Vector, VectorN, checked, raw,
};
use crate::scalar::{Real, Scalar, math};

impl<const D: usize, T: Scalar, A: Tag> Vector<D, T, A> {
    /// The dot product with itself.
    #[doc(alias = "norm_squared", alias = "magnitude_squared")]
    #[inline]
    #[must_use]
    pub fn length_squared(self) -> <Product<A::Unit, A::Unit> as Unit>::Of<T>
    where
        A: Linear<Unit: UnitMul<A::Unit>>,
    {
        Component::from_raw(raw::dot(self.raw, self.raw))
    }

    /// The sum of the components' sizes.
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// let step = vector([3, -4]);
    /// assert_eq!((step.length_l1(), step.length_linf(), step.length_squared()), (7, 4, 25));
    /// ```
    #[doc(alias = "manhattan")]
    #[inline]
    #[must_use]
    pub fn length_l1(self) -> <A::Unit as Unit>::Of<T>
    where
        A: Linear,
    {
        Component::from_raw(raw::sum(raw::map(self.raw, math::abs)))
    }

    /// The greatest of the components' sizes, or NaN if any is.
    #[doc(alias = "chebyshev")]
    #[inline]
    #[must_use]
    pub fn length_linf(self) -> <A::Unit as Unit>::Of<T>
    where
        A: Linear,
    {
        Component::from_raw(raw::largest(self.raw))
    }
}

impl<const D: usize, T: Real, F: Frame, U: UnitMul<U>> VectorN<D, F, U, T> {
    /// `v * v.length()`, as in a drag force. Unlike the length, it has a slope at zero, so a
    /// filter's model can use it at rest.
    #[doc(alias = "drag")]
    pub fn times_length(self) -> VectorN<D, F, Product<U, U>, T> {
        let length = raw::length(self.raw);
        let factor = if length <= T::zero() {
            T::zero()
        } else {
            length
        };
        Vector::tagged(raw::scale(self.raw, factor))
    }
}

impl<const D: usize, T: Scalar + CheckedNeg, A: Linear> Vector<D, T, A> {
    fn checked_sizes(self) -> [Option<T>; D] {
        raw::map(self.raw, |x| {
            if x < T::zero() {
                x.checked_neg()
            } else {
                Some(x)
            }
        })
    }

    /// [`length_squared`](Self::length_squared), or `None` on overflow.
    #[must_use]
    pub fn checked_length_squared(self) -> Option<<Product<A::Unit, A::Unit> as Unit>::Of<T>>
    where
        T: CheckedAdd + CheckedMul,
        A::Unit: UnitMul<A::Unit>,
    {
        checked::sum(raw::map(self.raw, |x| x.checked_mul(&x))).map(Component::from_raw)
    }

    /// [`length_l1`](Self::length_l1), or `None` on overflow.
    #[must_use]
    pub fn checked_length_l1(self) -> Option<<A::Unit as Unit>::Of<T>>
    where
        T: CheckedAdd,
    {
        checked::sum(self.checked_sizes()).map(Component::from_raw)
    }

    /// [`length_linf`](Self::length_linf), or `None` on overflow.
    #[must_use]
    pub fn checked_length_linf(self) -> Option<<A::Unit as Unit>::Of<T>> {
        checked::all(self.checked_sizes())
            .map(raw::largest)
            .map(Component::from_raw)
    }
}

/// With integers these overflow as `other - self` and its length do. For the checked form, follow
/// [`checked_sub`](Self::checked_sub) with a checked length.
impl<const D: usize, T: Scalar, F: Frame, U: Unit> PointN<D, F, U, T> {
    /// The square of the Euclidean distance.
    #[inline]
    #[must_use]
    pub fn distance_squared_to(self, other: Self) -> <Product<U, U> as Unit>::Of<T>
    where
        U: UnitMul<U>,
    {
        (other - self).length_squared()
    }

    /// The sum of the distances along the axes.
    #[inline]
    #[must_use]
    pub fn distance_l1_to(self, other: Self) -> U::Of<T> {
        (other - self).length_l1()
    }

    /// The greatest of the distances along the axes.
    #[inline]
    #[must_use]
    pub fn distance_linf_to(self, other: Self) -> U::Of<T> {
        (other - self).length_linf()
    }
}
