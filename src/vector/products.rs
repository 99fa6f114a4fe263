//! Dot and cross products.

use super::rules::{Operands, SameFrame};
use super::{Component, Linear, Tag, Unit, UnitMul, Vector, VectorN, raw};
use crate::scalar::Scalar;

/// The tag of a vector or direction in the same frame as the vector or direction `A`.
pub trait Beside<A>: Tag {}

impl<A: Linear, B: Linear> Beside<A> for B where Operands: SameFrame<A::Frame, B::Frame> {}

/// A tag [`Beside`] `A` whose unit can multiply that of `A`.
pub trait Multiplies<A>: Tag {
    type Product: Unit;
}

impl<A: Tag<Unit: UnitMul<B::Unit>>, B: Beside<A>> Multiplies<A> for B {
    type Product = <A::Unit as UnitMul<B::Unit>>::Output;
}

impl<const D: usize, T: Scalar, A: Tag> Vector<D, T, A> {
    /// The dot product with a vector or direction in the same frame. The units multiply.
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// let force = vector([10.0, 0.0].map(newtons));
    /// assert_eq!(force.dot(vector([2.0, 5.0].map(meters))), joules(20.0));
    /// ```
    #[inline]
    #[must_use]
    pub fn dot<B: Multiplies<A>>(self, other: Vector<D, T, B>) -> <B::Product as Unit>::Of<T> {
        Component::from_raw(raw::dot(self.raw, other.raw))
    }
}

impl<T: Scalar, A: Tag> Vector<3, T, A> {
    /// The right-handed cross product with a vector or direction in the same frame. The units
    /// multiply; for a torque, use [`moment_at`](Self::moment_at).
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// assert_eq!(vector([2, 0, 0]).cross(vector([0, 3, 0])), vector([0, 0, 6]));
    /// ```
    #[inline]
    pub fn cross<B: Multiplies<A>>(
        self,
        other: Vector<3, T, B>,
    ) -> VectorN<3, A::Frame, B::Product, T> {
        Vector::tagged(raw::cross(self.raw, other.raw))
    }
}
