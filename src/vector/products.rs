//! Dot and cross products.

use super::rules::{Operands, SameFrame};
use super::{Component, DirectionN, Linear, Tag, Unit, UnitMul, Vector, VectorN, raw};
use crate::scalar::{Real, Scalar, compensated};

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

impl<T: Scalar, A: Tag> Vector<2, T, A> {
    /// The z component that the cross product would have in space: positive if `other` lies
    /// counter-clockwise of `self`. For an exact sign, use [`orient2d`](crate::predicates::orient2d).
    #[doc(alias = "perp_dot")]
    #[inline]
    #[must_use]
    pub fn cross<B: Multiplies<A>>(self, other: Vector<2, T, B>) -> <B::Product as Unit>::Of<T> {
        let ([ax, ay], [bx, by]) = (self.raw, other.raw);
        Component::from_raw(ax * by - ay * bx)
    }
}

impl<const D: usize, T: Real, A: Tag> Vector<D, T, A> {
    /// [`dot`](Self::dot), as if computed in twice the precision and then rounded.
    ///
    /// With u half an epsilon, the error is at most u·|a·b| + (D·u)²·Σ|aᵢ·bᵢ|, plus `D` times the
    /// least subnormal. Products that overflow do no harm if they cancel.
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// assert_eq!(vector([1e16, 1.0, -1e16]).dot_accurate(vector([1.0; 3])), 1.0);
    /// ```
    #[must_use]
    pub fn dot_accurate<B: Multiplies<A>>(
        self,
        other: Vector<D, T, B>,
    ) -> <B::Product as Unit>::Of<T> {
        Component::from_raw(compensated::dot(self.raw, other.raw))
    }

    /// The signed length of this vector's shadow along `direction`.
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// let wind = vector([3.0, -4.0].map(knots));
    /// assert_eq!(wind.component_in(-Direction2::Y), knots(4.0));
    /// ```
    #[inline]
    #[must_use]
    pub fn component_in(self, direction: DirectionN<D, A::Frame, T>) -> <A::Unit as Unit>::Of<T>
    where
        A: Linear,
    {
        Component::from_raw(raw::dot(self.raw, direction.raw))
    }

    /// The [`component_in`](Self::component_in) each of several directions.
    #[inline]
    #[must_use]
    pub fn components_in<const N: usize>(
        self,
        directions: [DirectionN<D, A::Frame, T>; N],
    ) -> [<A::Unit as Unit>::Of<T>; N]
    where
        A: Linear,
    {
        raw::map(directions, |direction| self.component_in(direction))
    }

    /// The part of this vector that runs along `direction`.
    #[inline]
    pub fn projection_in(
        self,
        direction: DirectionN<D, A::Frame, T>,
    ) -> VectorN<D, A::Frame, A::Unit, T>
    where
        A: Linear,
    {
        direction * self.component_in(direction)
    }
}

impl<T: Real, A: Tag> Vector<2, T, A> {
    /// The 2D cross product within 2 ulp, however nearly parallel the two are.
    #[must_use]
    pub fn cross_accurate<B: Multiplies<A>>(
        self,
        other: Vector<2, T, B>,
    ) -> <B::Product as Unit>::Of<T> {
        Component::from_raw(compensated::determinant(self.raw, other.raw))
    }
}

impl<T: Real, A: Tag> Vector<3, T, A> {
    /// The cross product with each component within 2 ulp, however nearly parallel the two are.
    pub fn cross_accurate<B: Multiplies<A>>(
        self,
        other: Vector<3, T, B>,
    ) -> VectorN<3, A::Frame, B::Product, T> {
        Vector::tagged(raw::cross_accurate(self.raw, other.raw))
    }
}
