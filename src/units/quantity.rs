//! A number with a unit.

use core::fmt::{self, Debug, Display};
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;

use num_traits::{ConstZero, NumCast, ToPrimitive};

use super::UnitSqrt;
use crate::Error;
use crate::scalar::{Real, Scalar, cast, math};
use crate::vector::{Component, Free, Number, Unit, Vector, write_symbol};

/// A number of type `T` with the dimension `U`, stored in SI base units.
///
/// Make one with a constructor such as [`feet`](super::feet), and read it with an `in_` method.
/// Quantities of one dimension add, subtract and compare. Any two multiply and divide, and the
/// result has the dimension that follows; if that is none, it is a plain `T`.
///
/// ```
/// use trueframe::prelude::*;
///
/// let weight: Quantity<Force> = kilograms(2.0) * gees(1.0);
/// assert_eq!(format!("{weight:.1}"), "19.6 N");
/// assert_eq!(kilometers(1.0) / meters(250.0), 4.0);
/// ```
#[cfg_attr(
    feature = "bytemuck",
    derive(bytemuck::Pod, bytemuck::Zeroable, bytemuck::TransparentWrapper),
    zeroable(bound = ""),
    transparent(T)
)]
#[repr(transparent)]
#[must_use]
pub struct Quantity<U, T = f64> {
    raw: T,
    unit: PhantomData<fn() -> U>,
}

impl<U, T: Copy> Quantity<U, T> {
    /// Takes a bare number to be in SI base units. Nothing can check that claim.
    #[inline]
    pub const fn from_raw(raw: T) -> Self {
        Self {
            raw,
            unit: PhantomData,
        }
    }

    /// The bare number, in SI base units.
    #[inline]
    #[must_use]
    pub const fn into_raw(self) -> T {
        self.raw
    }
}

impl<U, T: Scalar + ConstZero> Quantity<U, T> {
    /// Zero, in any unit.
    pub const ZERO: Self = Self::from_raw(T::ZERO);
}

impl<U, T: Scalar> Quantity<U, T> {
    /// The size without the sign. The least integer overflows, as it does under `-`.
    #[inline]
    pub fn abs(self) -> Self {
        Self::from_raw(math::abs(self.raw))
    }

    /// The lesser of the two, or NaN if either is: a limit does not hide a failed sensor.
    #[inline]
    pub fn min(self, other: Self) -> Self {
        Self::from_raw(math::min(self.raw, other.raw))
    }

    /// The greater of the two, or NaN if either is.
    #[inline]
    pub fn max(self, other: Self) -> Self {
        Self::from_raw(math::max(self.raw, other.raw))
    }
}

impl<U, T: Scalar + ToPrimitive> Quantity<U, T> {
    /// The nearest quantity in another number type. An integer holds whole SI base units.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if the number does not fit, and [`Error::NotFinite`] if it is NaN or
    /// infinite and `S` has no such value.
    pub fn cast<S: Scalar + NumCast>(self) -> Result<Quantity<U, S>, Error> {
        cast::nearest(self.raw).map(Quantity::from_raw)
    }
}

impl<U, T: Real> Quantity<U, T> {
    /// The square root of a quantity whose unit is a square. NaN below zero.
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// assert_eq!(square_meters(9.0).sqrt(), meters(3.0));
    /// ```
    #[inline]
    #[must_use]
    pub fn sqrt<Root: Unit>(self) -> Root::Of<T>
    where
        // Naming the root in the return type would hide `UnitSqrt`'s message.
        U: UnitSqrt<Output = Root>,
    {
        Component::from_raw(math::sqrt(self.raw))
    }

    /// Whether the number is neither NaN nor infinite.
    #[inline]
    #[must_use]
    pub fn is_finite(self) -> bool {
        self.raw.is_finite()
    }

    /// Whether the number is NaN.
    #[inline]
    #[must_use]
    pub fn is_nan(self) -> bool {
        self.raw.is_nan()
    }
}

impl<const D: usize, T: Scalar + ConstZero, A: Free> Vector<D, T, A> {
    /// A point or vector for a `const` item, where [`Frame::point`](crate::vector::Frame::point)
    /// cannot be called.
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// frame!(Body: Frd);
    /// const MAST: Point3<Body> = Point3::from_quantities([meters(0.5), meters(0.0), meters(-0.2)]);
    /// assert_eq!(MAST.up(), meters(0.2));
    /// ```
    pub const fn from_quantities(components: [Quantity<A::Unit, T>; D]) -> Self {
        let mut raw = [T::ZERO; D];
        let (mut slots, mut rest): (&mut [T], _) = (&mut raw, components.as_slice());
        while let ([slot, later_slots @ ..], [component, later @ ..]) = (slots, rest) {
            *slot = component.raw;
            (slots, rest) = (later_slots, later);
        }
        Self::from_raw(raw)
    }
}

#[diagnostic::do_not_recommend]
impl<U: Unit, T: Scalar> Number<T> for Quantity<U, T> {
    type Measure = U;

    #[inline(always)]
    fn bare_number(self) -> T {
        self.raw
    }
}

#[diagnostic::do_not_recommend]
impl<U: Unit, T: Scalar> Number<T> for &Quantity<U, T> {
    type Measure = U;

    #[inline(always)]
    fn bare_number(self) -> T {
        self.raw
    }
}

#[diagnostic::do_not_recommend]
impl<U: Unit, T: Scalar> Component<T> for Quantity<U, T> {
    type Unit = U;

    #[inline(always)]
    fn from_raw(raw: T) -> Self {
        Self::from_raw(raw)
    }

    #[inline(always)]
    fn into_raw(self) -> T {
        self.raw
    }
}

impl<U, T: Copy> Copy for Quantity<U, T> {}

impl<U, T: Copy> Clone for Quantity<U, T> {
    #[inline]
    fn clone(&self) -> Self {
        *self
    }
}

impl<U, T: Scalar> Default for Quantity<U, T> {
    #[inline]
    fn default() -> Self {
        Self::from_raw(T::zero())
    }
}

impl<U, T: Hash> Hash for Quantity<U, T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.raw.hash(state);
    }
}

/// `9.81 m/s²`. Width and precision apply to the number.
impl<U: Unit, T: Display> Display for Quantity<U, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.raw.fmt(f)?;
        write_symbol::<U>(f)
    }
}

impl<U: Unit, T: Debug> Debug for Quantity<U, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.raw.fmt(f)?;
        write_symbol::<U>(f)
    }
}
