//! The angle between two vectors.

use super::{Angle, Quantity, radians};
use crate::Error;
use crate::error::require;
use crate::scalar::Real;
use crate::scalar::compensated::{self, determinant};
use crate::scalar::math::{
    abs, atan2, exponent, is_ieee, max, sqrt, times_power_of_two, tolerance,
};
use crate::vector::{Beside, Tag, Vector, raw};

/// Scales by a power of two, as high as products allow, so that nothing that matters underflows.
fn lifted<const D: usize, T: Real>(vector: [T; D]) -> Result<[T; D], Error> {
    let largest = raw::largest(raw::finite(vector)?);
    require(largest > T::zero(), Error::ZeroLength)?;
    // A dual number needs room for its slope.
    let top = if is_ieee::<T>() {
        exponent(T::max_value()) / 2 - 8
    } else {
        0
    };
    let shift = top - exponent(largest);
    Ok(raw::map(vector, |x| times_power_of_two(x, shift)))
}

/// The area that two vectors span, from their 2 × 2 minors, none of which loses digits.
fn spanned_area<const D: usize, T: Real>(a: [T; D], b: [T; D]) -> T {
    let minor = |i: usize, j: usize| {
        determinant(
            [raw::at(a, i), raw::at(a, j)],
            [raw::at(b, i), raw::at(b, j)],
        )
    };
    if !is_ieee::<T>() {
        // The length of a row of zeros has no slope, so a dual number needs one sum of them all.
        let minors = || (0..D).flat_map(|j| (0..j).map(move |i| minor(i, j)));
        let largest = minors().map(abs).fold(T::zero(), max);
        let unit = if largest > T::zero() {
            largest
        } else {
            T::one()
        };
        let squares = minors().fold(T::zero(), |sum, minor| {
            sum + (minor / unit) * (minor / unit)
        });
        return sqrt(squares) * unit;
    }
    let row = |i: usize| {
        raw::length::<D, T>(core::array::from_fn(|j| {
            if j > i { minor(i, j) } else { T::zero() }
        }))
    };
    raw::length::<D, T>(core::array::from_fn(row))
}

impl<const D: usize, T: Real, A: Tag> Vector<D, T, A> {
    /// The angle from 0° to 180° to a vector or direction of any unit in the same frame.
    ///
    /// For `D` up to 4 it is within 8 ulp of the angle itself, however small that is.
    ///
    /// # Errors
    ///
    /// [`Error::ZeroLength`] or [`Error::NotFinite`].
    ///
    /// # Example
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// assert_eq!(vector([1.0, 0.0]).angle_to(vector([1.0, 1e-200])), Ok(radians(1e-200)));
    /// ```
    #[doc(alias = "angle_between")]
    pub fn angle_to<B: Beside<A>>(
        self,
        other: Vector<D, T, B>,
    ) -> Result<Quantity<Angle, T>, Error> {
        let (a, b) = (lifted(self.into_raw())?, lifted(other.into_raw())?);
        Ok(radians(atan2(spanned_area(a, b), compensated::dot(a, b))))
    }

    /// Whether the angle to `other` is at most `angle`.
    ///
    /// # Errors
    ///
    /// [`Error::ZeroLength`], [`Error::NotFinite`], or [`Error::Negative`] for the tolerance.
    pub fn same_direction_as<B: Beside<A>>(
        self,
        other: Vector<D, T, B>,
        angle: Quantity<Angle, T>,
    ) -> Result<bool, Error> {
        Ok(self.angle_to(other)?.in_radians() <= tolerance(angle.in_radians())?)
    }
}

impl<T: Real, A: Tag> Vector<2, T, A> {
    /// The angle in (−180°, 180°] that turns this onto `other`, positive from x toward y.
    ///
    /// It is within 8 ulp. What rounds to a half turn is +180°.
    ///
    /// # Errors
    ///
    /// [`Error::ZeroLength`] or [`Error::NotFinite`].
    pub fn signed_angle_to<B: Beside<A>>(
        self,
        other: Vector<2, T, B>,
    ) -> Result<Quantity<Angle, T>, Error> {
        let (a, b) = (lifted(self.into_raw())?, lifted(other.into_raw())?);
        Ok(radians(atan2(determinant(a, b), compensated::dot(a, b))).wrap_signed())
    }
}
