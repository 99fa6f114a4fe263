//! Reading components, constants, and the ways out of the type system.

use num_traits::ConstZero;
use typenum::{B1, Const, IsLess, ToUInt};

use super::{Component, Frame, Free, PointN, Tag, Unit, Vector, VectorN, raw};
use crate::scalar::Scalar;

/// A number of dimensions, as a type that bounds can speak of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Dim<const D: usize>;

/// `Dim<D>: HasAxis<I>` holds when `I < D`, for `D` up to 1024.
#[diagnostic::on_unimplemented(
    message = "a vector of size `{Self}` has no axis {I}",
    label = "this axis is past the last one",
    note = "axes count from 0: `x` is axis 0, `y` is axis 1 and `z` is axis 2",
    note = "in code generic over `D`, add the bound `Dim<D>: HasAxis<{I}>`, or use `get({I})`"
)]
pub trait HasAxis<const I: usize> {}

pub trait IsTrue {}
impl IsTrue for B1 {}

type Unsigned<const N: usize> = <Const<N> as ToUInt>::Output;

#[diagnostic::do_not_recommend]
impl<const D: usize, const I: usize> HasAxis<I> for Dim<D>
where
    Const<D>: ToUInt,
    Const<I>: ToUInt,
    Unsigned<I>: IsLess<Unsigned<D>, Output: IsTrue>,
{
}

impl<const D: usize, T: Scalar, A: Tag> Vector<D, T, A> {
    /// The first component.
    #[inline]
    #[must_use]
    pub fn x(self) -> <A::Unit as Unit>::Of<T>
    where
        Dim<D>: HasAxis<0>,
    {
        self.component::<0>()
    }

    /// The second component.
    #[inline]
    #[must_use]
    pub fn y(self) -> <A::Unit as Unit>::Of<T>
    where
        Dim<D>: HasAxis<1>,
    {
        self.component::<1>()
    }

    /// The third component.
    #[inline]
    #[must_use]
    pub fn z(self) -> <A::Unit as Unit>::Of<T>
    where
        Dim<D>: HasAxis<2>,
    {
        self.component::<2>()
    }

    /// Component `I`, counted from 0 and checked at compile time.
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// assert_eq!(vector([5, 6, 7, 8]).component::<3>(), 8);
    /// ```
    #[inline]
    #[must_use]
    pub fn component<const I: usize>(self) -> <A::Unit as Unit>::Of<T>
    where
        Dim<D>: HasAxis<I>,
    {
        Component::from_raw(raw::at(self.raw, I))
    }

    /// Component `index`, counted from 0, or `None` beyond the last.
    #[inline]
    #[must_use]
    pub fn get(self, index: usize) -> Option<<A::Unit as Unit>::Of<T>> {
        self.raw.get(index).copied().map(Component::from_raw)
    }

    /// The components, with their unit.
    #[inline]
    #[must_use]
    pub fn to_array(self) -> [<A::Unit as Unit>::Of<T>; D] {
        raw::map(self.raw, Component::from_raw)
    }

    /// Takes bare numbers to be in this frame and in SI base units. Nothing can check that claim.
    #[inline]
    pub const fn from_raw(raw: [T; D]) -> Self
    where
        A: Free,
    {
        Self::tagged(raw)
    }

    /// The bare numbers, in SI base units.
    #[inline]
    #[must_use]
    pub const fn into_raw(self) -> [T; D] {
        self.raw
    }

    /// The same numbers, taken to be in frame `G`. Nothing can check that claim.
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// frame!(Map);
    /// assert_eq!(point([1, 2]).assume_frame::<Map>(), Map::point([1, 2]));
    /// ```
    #[inline]
    pub const fn assume_frame<G: Frame>(self) -> Vector<D, T, A::In<G>> {
        Vector::tagged(self.raw)
    }
}

impl<const D: usize, T: Scalar + ConstZero, F: Frame, U: Unit> PointN<D, F, U, T> {
    /// The origin of the frame.
    pub const ORIGIN: Self = Self::tagged([T::ZERO; D]);
}

impl<const D: usize, T: Scalar + ConstZero, F: Frame, U: Unit> VectorN<D, F, U, T> {
    /// The zero vector.
    pub const ZERO: Self = Self::tagged([T::ZERO; D]);
}
