//! Matrices made of vectors.

use super::Matrix;
use crate::scalar::Real;
use crate::vector::{Linear, Product, Tag, UnitMul, Vector, raw};

impl<const D: usize, T: Real, A: Tag> Vector<D, T, A> {
    /// The matrix that takes `v` to `self * other.dot(v)`, and so leads from the frame of `other`
    /// to this one. The units multiply.
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// assert_eq!(vector([1.0, 2.0]).outer(vector([3.0, 4.0])).to_rows(), [[3.0, 4.0], [6.0, 8.0]]);
    /// ```
    #[doc(alias = "outer_product", alias = "dyad")]
    #[inline]
    pub fn outer<const E: usize, B: Linear>(
        self,
        other: Vector<E, T, B>,
    ) -> Matrix<D, E, B::Frame, A::Frame, Product<A::Unit, B::Unit>, T>
    where
        A: Linear<Unit: UnitMul<B::Unit>>,
    {
        Matrix::from_raw(raw::map(self.into_raw(), |x| {
            raw::scale(other.into_raw(), x)
        }))
    }
}

impl<T: Real, A: Tag> Vector<3, T, A> {
    /// The matrix that takes `v` to `self.cross(v)`.
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// let (a, b) = (vector([1.0, 2.0, 3.0]), vector([4.0, 5.0, 6.0]));
    /// assert_eq!(a.cross_matrix().apply(b), a.cross(b));
    /// ```
    #[doc(alias = "skew", alias = "hat")]
    #[inline]
    pub fn cross_matrix(self) -> Matrix<3, 3, A::Frame, A::Frame, A::Unit, T>
    where
        A: Linear,
    {
        let ([x, y, z], zero) = (self.into_raw(), T::zero());
        Matrix::from_raw([[zero, -z, y], [z, zero, -x], [-y, x, zero]])
    }
}
