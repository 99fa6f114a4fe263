//! The ways to make a direction, none of which gives one that is not finite and of unit length.

use super::{
    Component, Dim, DirectionN, Frame, HasAxis, Linear, PointN, Tag, Unit, Vector, VectorN, raw,
};
use crate::Error;
use crate::error::require;
use crate::scalar::math::{real, sqrt};
use crate::scalar::{ConstReal, Real};

/// How far recorded directions, quaternions and matrices may be from exact and still be corrected.
pub(crate) const UNIT_TOLERANCE: f64 = 1e-3;

impl<const D: usize, T: Real, A: Tag> Vector<D, T, A> {
    /// The direction in which this vector points, however long or short it is.
    ///
    /// For `D` up to 4, each component is within 3 ulp.
    ///
    /// # Errors
    ///
    /// [`Error::ZeroLength`] or [`Error::NotFinite`].
    ///
    /// # Example
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// assert_eq!(vector([0.0, -1e-300]).direction()?, -Direction2::Y);
    /// # Ok::<(), trueframe::Error>(())
    /// ```
    #[doc(alias = "normalize", alias = "try_normalize", alias = "unit")]
    #[inline]
    pub fn direction(self) -> Result<DirectionN<D, A::Frame, T>, Error>
    where
        A: Linear,
    {
        raw::normalize(self.raw).map(Vector::tagged)
    }

    /// The [`length`](Self::length) and the [`direction`](Self::direction).
    ///
    /// # Errors
    ///
    /// [`Error::ZeroLength`] or [`Error::NotFinite`].
    #[inline]
    pub fn length_and_direction(
        self,
    ) -> Result<(<A::Unit as Unit>::Of<T>, DirectionN<D, A::Frame, T>), Error>
    where
        A: Linear,
    {
        Ok((self.length(), self.direction()?))
    }

    /// The vector in this one's direction with another length, in any unit.
    ///
    /// # Errors
    ///
    /// [`Error::ZeroLength`] or [`Error::NotFinite`].
    ///
    /// # Example
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// assert_eq!(vector([0.0, 4.0]).with_length(newtons(25.0)), Ok(vector([0.0, 25.0].map(newtons))));
    /// ```
    #[doc(alias = "scale_to")]
    #[inline]
    pub fn with_length<C: Component<T>>(
        self,
        length: C,
    ) -> Result<VectorN<D, A::Frame, C::Unit, T>, Error>
    where
        A: Linear,
    {
        Ok(self.direction()? * length)
    }

    /// The unitless vector of length 1 in this one's direction, or zero if this is zero.
    ///
    /// The result is a general vector, since it may be zero. A vector that is not finite gives NaN.
    #[inline]
    pub fn normalize_or_zero(self) -> VectorN<D, A::Frame, super::Unitless, T>
    where
        A: Linear,
    {
        Vector::tagged(match raw::normalize(self.raw) {
            Ok(unit) => unit,
            Err(Error::ZeroLength) => self.raw,
            Err(_) => [T::nan(); D],
        })
    }

    /// The result of an operation that keeps lengths. A direction sheds its rounding drift.
    #[inline(always)]
    pub(crate) fn settled(raw: [T; D]) -> Self {
        Self::tagged(if A::IS_DIRECTION {
            raw::settle(raw)
        } else {
            raw
        })
    }
}

impl<const D: usize, T: Real, F: Frame, U: Unit> PointN<D, F, U, T> {
    /// The direction from this point to `other`.
    ///
    /// # Errors
    ///
    /// [`Error::ZeroLength`] if the points are equal, or [`Error::NotFinite`].
    ///
    /// # Example
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// assert_eq!(point([1.0, 1.0]).direction_to(point([1.0, 5.0])), Ok(Direction2::Y));
    /// ```
    #[inline]
    pub fn direction_to(self, other: Self) -> Result<DirectionN<D, F, T>, Error> {
        let step = other - self;
        if step.is_finite() {
            return step.direction();
        }
        let half = |point: Self| Self::tagged(raw::scale(point.raw, real(0.5)));
        (half(other) - half(self)).direction()
    }
}

impl<const D: usize, T: Real, F: Frame> DirectionN<D, F, T> {
    /// Accepts numbers that are meant to have length 1, such as a recorded direction.
    ///
    /// A length within 0.001 of 1 is corrected. Numbers read from a direction keep their bits.
    /// For a vector of any length, use [`Frame::direction`].
    ///
    /// # Errors
    ///
    /// [`Error::NotUnitLength`], [`Error::ZeroLength`] or [`Error::NotFinite`].
    ///
    /// # Example
    ///
    /// ```
    /// use trueframe::{Error, prelude::*};
    /// frame!(Map);
    ///
    /// assert_eq!(Direction2::<Map>::try_from_raw([1.0001, 0.0]), Ok(Direction2::X));
    /// assert_eq!(Direction2::<Map>::try_from_raw([10.0, 0.0]), Err(Error::NotUnitLength));
    /// ```
    pub fn try_from_raw(raw: [T; D]) -> Result<Self, Error> {
        let squares = raw::sum_of_squares(raw);
        let rounding = T::epsilon() * real(if D <= 4 { D as f64 + 4.0 } else { 6.0 });
        if (squares - T::one()).abs() <= rounding {
            return Ok(Self::tagged(raw));
        }
        let corrected = raw::normalize(raw)?;
        let is_near = (sqrt(squares) - T::one()).abs() <= real(UNIT_TOLERANCE);
        require(is_near, Error::NotUnitLength).map(|()| Self::tagged(corrected))
    }

    /// The positive direction of axis `I`, counted from 0.
    #[inline]
    pub fn axis<const I: usize>() -> Self
    where
        Dim<D>: HasAxis<I>,
    {
        Self::tagged(raw::basis(I))
    }
}

impl<const D: usize, T: ConstReal, F: Frame> DirectionN<D, F, T> {
    #[expect(clippy::indexing_slicing, reason = "only evaluated at compile time")]
    const fn constant_axis(axis: usize) -> Self {
        let mut raw = [T::ZERO; D];
        raw[axis] = T::ONE;
        Self::tagged(raw)
    }
}

impl<const D: usize, T: ConstReal, F: Frame> DirectionN<D, F, T>
where
    Dim<D>: HasAxis<0>,
{
    /// The positive x direction.
    pub const X: Self = Self::constant_axis(0);
}

impl<const D: usize, T: ConstReal, F: Frame> DirectionN<D, F, T>
where
    Dim<D>: HasAxis<1>,
{
    /// The positive y direction.
    pub const Y: Self = Self::constant_axis(1);
}

impl<const D: usize, T: ConstReal, F: Frame> DirectionN<D, F, T>
where
    Dim<D>: HasAxis<2>,
{
    /// The positive z direction.
    pub const Z: Self = Self::constant_axis(2);
}
