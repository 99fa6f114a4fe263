//! Linear combinations and means.

use super::{Component, DirectionN, Frame, Free, Unit, Vector, VectorN, raw};
use crate::Error;
use crate::error::require;
use crate::scalar::compensated::{self, RunningSum, require_countable};
use crate::scalar::math::real;
use crate::scalar::{Real, Scalar};

impl<const D: usize, T: Real, F: Frame, U: Unit> VectorN<D, F, U, T> {
    /// The sum of each factor times its vector, from first to last.
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// let sum = Vector::linear_combination([(2.0, vector([1.0, 0.0])), (-3.0, vector([1.0, 1.0]))]);
    /// assert_eq!(sum, vector([-1.0, -3.0]));
    /// ```
    #[inline]
    pub fn linear_combination<const N: usize>(terms: [(T, Self); N]) -> Self {
        combine(terms, raw::dot)
    }

    /// [`linear_combination`](Self::linear_combination), with each component as accurate as
    /// [`dot_accurate`](Self::dot_accurate): as if computed in twice the precision.
    pub fn linear_combination_accurate<const N: usize>(terms: [(T, Self); N]) -> Self {
        combine(terms, compensated::dot)
    }
}

#[inline]
fn combine<const D: usize, const N: usize, T: Scalar, A>(
    terms: [(T, Vector<D, T, A>); N],
    dot: fn([T; N], [T; N]) -> T,
) -> Vector<D, T, A> {
    let factors = raw::map(terms, |(factor, _)| factor);
    let components = raw::transpose(raw::map(terms, |(_, vector)| vector.raw));
    Vector::tagged(raw::map(components, |along_axis| dot(factors, along_axis)))
}

impl<const D: usize, T: Real, A: Free> Vector<D, T, A> {
    /// The mean of points or vectors, with weights in any unit. The sums are compensated.
    ///
    /// # Errors
    ///
    /// [`Error::Empty`] if no weight is above zero, [`Error::Negative`] for a weight,
    /// [`Error::NotFinite`], or [`Error::Overflow`] if a weighted sum overflows. A number type
    /// coarser than `f32` gives [`Error::TooLarge`] for more items than it can count.
    ///
    /// # Example
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// let (hull, battery) = (point([0.0, 0.0]), point([4.0, 8.0]));
    /// let balance = Vector::weighted_mean([(kilograms(3.0), hull), (kilograms(1.0), battery)]);
    /// assert_eq!(balance, Ok(point([1.0, 2.0])));
    /// ```
    #[doc(alias = "center_of_mass", alias = "barycenter")]
    pub fn weighted_mean<W: Component<T>>(
        items: impl IntoIterator<Item = (W, Self)>,
    ) -> Result<Self, Error> {
        let (mut total, mut sums) = (RunningSum::zero(), [RunningSum::zero(); D]);
        // Weights are taken relative to the first, so that their own scale cannot underflow a product.
        let mut unit = None;
        // Weights of zero add nothing, but the slopes of a dual number.
        let (mut idle_total, mut idle_sums) = (T::zero(), [T::zero(); D]);
        for (count, (weight, item)) in items.into_iter().enumerate() {
            require_countable::<T>(count)?;
            let ([weight], item) = (raw::finite([weight.into_raw()])?, raw::finite(item.raw)?);
            require(weight >= T::zero(), Error::Negative)?;
            if weight > T::zero() {
                let weight = weight / *unit.get_or_insert(weight);
                total = total.plus(weight);
                sums = raw::zip(sums, item, |sum, x| sum.plus(weight * x));
            } else {
                idle_total = idle_total + weight;
                idle_sums = raw::add(idle_sums, raw::scale(item, weight));
            }
        }
        let unit = unit.ok_or(Error::Empty)?;
        total = total.plus(idle_total / unit);
        sums = raw::zip(sums, idle_sums, |sum, idle| sum.plus(idle / unit));
        let mean = raw::map(sums, |sum| sum.value() / total.value());
        require(
            raw::is_finite(mean) && total.value().is_finite(),
            Error::Overflow,
        )?;
        Ok(Self::tagged(mean))
    }
}

impl<const D: usize, T: Real, F: Frame, U: Unit> VectorN<D, F, U, T> {
    /// The mean vector. For points, see [`centroid`](crate::points::centroid).
    ///
    /// # Errors
    ///
    /// [`Error::Empty`], [`Error::NotFinite`], or [`Error::Overflow`] if the sum overflows.
    #[doc(alias = "average")]
    pub fn mean(vectors: impl IntoIterator<Item = Self>) -> Result<Self, Error> {
        Self::weighted_mean(vectors.into_iter().map(|vector| (T::one(), vector)))
    }
}

impl<const D: usize, T: Real, F: Frame> DirectionN<D, F, T> {
    /// The direction of the sum of the directions.
    ///
    /// # Errors
    ///
    /// [`Error::Empty`], or [`Error::ZeroLength`] if they cancel to within their own rounding.
    ///
    /// # Example
    ///
    /// ```
    /// # use trueframe::{Error, prelude::*};
    /// let east = Direction2::<Unframed>::X;
    /// assert_eq!(Direction2::mean([east, Direction2::Y, -Direction2::Y]), Ok(east));
    /// assert_eq!(Direction2::mean([east, -east]), Err(Error::ZeroLength));
    /// ```
    pub fn mean(directions: impl IntoIterator<Item = Self>) -> Result<Self, Error> {
        let mean = VectorN::mean(directions.into_iter().map(Self::to_vector))?;
        require(mean.length() > direction_rounding(), Error::ZeroLength)?;
        mean.direction()
    }
}

/// How far rounding alone can set apart two directions that are meant to be equal.
#[inline]
pub(crate) fn direction_rounding<T: Real>() -> T {
    T::epsilon() * real(4.0)
}
