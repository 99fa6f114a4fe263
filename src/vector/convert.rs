//! Changing a vector's components, size, number type or kind.

use num_traits::{NumCast, ToPrimitive};

use super::{
    Component, Dim, DirectionN, Frame, Free, HasAxis, PointN, Relative, Tag, Unit, Vector, VectorN,
    raw,
};
use crate::Error;
use crate::error::require;
use crate::scalar::cast::nearest;
use crate::scalar::{Real, Scalar};

type Of<A, T> = <<A as Tag>::Unit as Unit>::Of<T>;

/// `Dim<D>: Precedes<E>` holds when `E` is `D + 1`.
#[diagnostic::on_unimplemented(
    message = "`extend` adds one component and `truncate` drops one, for sizes from 1 to 8",
    note = "for any other change of size, use `.resize::<N>()`"
)]
pub trait Precedes<const E: usize> {}

macro_rules! sizes {
    ($($smaller:literal $larger:literal),+) => {$(
        #[diagnostic::do_not_recommend]
        impl Precedes<$larger> for Dim<$smaller> {}
    )+};
}

sizes!(1 2, 2 3, 3 4, 4 5, 5 6, 6 7, 7 8);

impl<const D: usize, T: Scalar, A: Tag> Vector<D, T, A> {
    /// The point or vector with exactly these components.
    ///
    /// # Errors
    ///
    /// [`Error::WrongLength`] unless there are `D` of them.
    pub fn try_from_slice(components: &[Of<A, T>]) -> Result<Self, Error>
    where
        A: Free,
    {
        let found = components.len();
        require(found == D, Error::WrongLength { expected: D, found })?;
        Ok(Self::from_slice_resized(components))
    }

    /// The first `D` components of a slice, with zeros for those that it lacks.
    pub fn from_slice_resized(components: &[Of<A, T>]) -> Self
    where
        A: Free,
    {
        Self::tagged(core::array::from_fn(|i| {
            components.get(i).map_or_else(T::zero, |c| c.into_raw())
        }))
    }

    /// A copy with component `I` replaced.
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// assert_eq!(point([1, 2, 3]).with_component::<1>(10).with_z(0), point([1, 10, 0]));
    /// ```
    #[inline]
    pub fn with_component<const I: usize>(mut self, value: Of<A, T>) -> Self
    where
        A: Free,
        Dim<D>: HasAxis<I>,
    {
        if let Some(slot) = self.raw.get_mut(I) {
            *slot = value.into_raw();
        }
        self
    }

    /// A copy with the first component replaced.
    #[inline]
    pub fn with_x(self, x: Of<A, T>) -> Self
    where
        A: Free,
        Dim<D>: HasAxis<0>,
    {
        self.with_component::<0>(x)
    }

    /// A copy with the second component replaced.
    #[inline]
    pub fn with_y(self, y: Of<A, T>) -> Self
    where
        A: Free,
        Dim<D>: HasAxis<1>,
    {
        self.with_component::<1>(y)
    }

    /// A copy with the third component replaced.
    #[inline]
    pub fn with_z(self, z: Of<A, T>) -> Self
    where
        A: Free,
        Dim<D>: HasAxis<2>,
    {
        self.with_component::<2>(z)
    }

    /// Applies `f` to each component. The result takes its unit and number type from `f`; a
    /// direction becomes a vector.
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// assert_eq!(point([1.0, 2.0]).map(kilometers), point([1000.0, 2000.0].map(meters)));
    /// ```
    #[inline]
    pub fn map<S: Scalar, C: Component<S>>(
        self,
        mut f: impl FnMut(Of<A, T>) -> C,
    ) -> Vector<D, S, A::Loose<A::Frame, C::Unit>> {
        Vector::tagged(raw::map(self.to_array(), |component| {
            f(component).into_raw()
        }))
    }

    /// Like [`map`](Self::map), over the matching components of two values in one frame.
    #[inline]
    pub fn zip_map<B: Tag<Frame = A::Frame>, S: Scalar, C: Component<S>>(
        self,
        other: Vector<D, T, B>,
        mut f: impl FnMut(Of<A, T>, Of<B, T>) -> C,
    ) -> Vector<D, S, A::Loose<A::Frame, C::Unit>> {
        Vector::tagged(raw::zip(self.to_array(), other.to_array(), |a, b| {
            f(a, b).into_raw()
        }))
    }

    /// The first `E` components, with zeros for those that are lacking.
    #[inline]
    pub fn resize<const E: usize>(self) -> Vector<E, T, A::Loose<A::Frame, A::Unit>> {
        Vector::tagged(raw::resize(self.raw))
    }

    /// Adds a last component. A direction becomes a vector.
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// assert_eq!(point([1, 2]).extend(3), point([1, 2, 3]));
    /// assert_eq!(point([1, 2, 3]).truncate(), point([1, 2]));
    /// ```
    #[inline]
    pub fn extend<const E: usize>(self, last: Of<A, T>) -> Vector<E, T, A::Loose<A::Frame, A::Unit>>
    where
        Dim<D>: Precedes<E>,
    {
        Vector::tagged(core::array::from_fn(|i| {
            self.raw.get(i).copied().unwrap_or(last.into_raw())
        }))
    }

    /// Drops the last component. A direction becomes a vector.
    ///
    /// The frame stays. In the level plane of `Ned` or `Enu`, [`north`](Self::north) and `east`
    /// still work; the other named components need all three axes.
    #[inline]
    pub fn truncate<const E: usize>(self) -> Vector<E, T, A::Loose<A::Frame, A::Unit>>
    where
        Dim<E>: Precedes<D>,
    {
        self.resize()
    }

    /// The vector from the origin to a point, or the unitless vector of a direction.
    #[inline]
    pub const fn to_vector(self) -> Vector<D, T, Relative<A::Frame, A::Unit>> {
        Vector::tagged(self.raw)
    }
}

impl<const D: usize, T: Scalar, F: Frame, U: Unit> VectorN<D, F, U, T> {
    /// The point that this vector reaches from the origin.
    #[inline]
    pub const fn to_point(self) -> PointN<D, F, U, T> {
        Vector::tagged(self.raw)
    }
}

impl<const D: usize, T: Scalar + ToPrimitive, A: Free> Vector<D, T, A> {
    /// The nearest point or vector in another number type. Halves round away from zero on the way
    /// to an integer.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if a component does not fit, and [`Error::NotFinite`] if it is NaN or
    /// infinite and `S` has no such value.
    ///
    /// # Example
    ///
    /// ```
    /// # use trueframe::{Error, prelude::*};
    /// assert_eq!(point([1.4, -2.5]).cast::<i32>(), Ok(point([1, -3])));
    /// assert_eq!(point([1e300]).cast::<f32>(), Err(Error::Overflow));
    /// ```
    pub fn cast<S: Scalar + NumCast>(self) -> Result<Vector<D, S, A>, Error> {
        let mut cast = [S::zero(); D];
        for (slot, number) in cast.iter_mut().zip(self.raw) {
            *slot = nearest(number)?;
        }
        Ok(Vector::tagged(cast))
    }
}

impl<const D: usize, T: Real, F: Frame> DirectionN<D, F, T> {
    /// The same direction in another number type, of length 1 to that type's precision.
    ///
    /// # Errors
    ///
    /// None between `f32` and `f64`. [`Error::Overflow`] if `S` cannot hold a component.
    pub fn cast<S: Real>(self) -> Result<DirectionN<D, F, S>, Error> {
        DirectionN::try_from_raw(self.to_vector().cast()?.raw)
    }
}

macro_rules! tuples {
    ($size:literal: $($name:ident $component:ident),+) => {
        impl<T: Scalar, F, C: Component<T>> super::Coordinates<$size, T, F> for ($($component),+) {
            type Unit = C::Unit;

            #[inline]
            fn into_raw(self) -> [T; $size] {
                let ($($name),+) = self;
                [$($name.into_raw()),+]
            }
        }

        impl<T: Scalar, A: Tag<Unit: Unit<Of<T> = C>>, C> Vector<$size, T, A> {
            /// The components, with their unit. [`Frame::point`] and [`Frame::vector`] take them back.
            #[inline]
            #[must_use]
            pub fn to_tuple(self) -> ($($component),+) {
                self.to_array().into()
            }
        }
    };
}

tuples!(2: x C, y C);
tuples!(3: x C, y C, z C);
