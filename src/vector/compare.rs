//! Nearness, order, and vectors as keys.

use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};

use super::{Component, Tag, Unit, Vector, raw};
use crate::Error;
use crate::error::require;
use crate::scalar::math::{is_nan, tolerance};
use crate::scalar::{Ieee, Real, Scalar};

impl<const D: usize, T: Scalar, A: Tag> Vector<D, T, A> {
    /// Whether any component is NaN.
    #[inline]
    #[must_use]
    pub fn is_nan(self) -> bool {
        self.raw.into_iter().any(is_nan)
    }

    /// Compares by x, then by y, and so on.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`] if a component is NaN. [`total_cmp`](Self::total_cmp) places those too.
    pub fn lexicographic_cmp(self, other: Self) -> Result<Ordering, Error> {
        require(!self.is_nan() && !other.is_nan(), Error::NotFinite)?;
        Ok(raw::lexicographic(self.raw, other.raw))
    }

    /// The lexicographic order, made total: all values with a NaN are equal, and come last.
    ///
    /// As under `==`, the two zeros are equal.
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// let mut fixes = [[f64::NAN, 0.0], [2.0, 1.0], [2.0, 0.0]].map(point);
    /// fixes.sort_by(Vector::total_cmp);
    /// assert_eq!(fixes[..2], [[2.0, 0.0], [2.0, 1.0]].map(point));
    /// ```
    #[must_use]
    pub fn total_cmp(&self, other: &Self) -> Ordering {
        self.lexicographic_cmp(*other)
            .unwrap_or_else(|_| self.is_nan().cmp(&other.is_nan()))
    }
}

impl<const D: usize, T: Real, A: Tag> Vector<D, T, A> {
    /// Whether a component is infinite and none is NaN.
    #[inline]
    #[must_use]
    pub fn is_infinite(self) -> bool {
        !self.is_finite() && !self.is_nan()
    }

    /// Whether the Euclidean distance to `other` is at most `distance`.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`], or [`Error::Negative`] for the tolerance.
    #[doc(alias = "approx_eq", alias = "equal_within")]
    pub fn is_within(self, other: Self, distance: <A::Unit as Unit>::Of<T>) -> Result<bool, Error> {
        let step = raw::sub(raw::finite(other.raw)?, raw::finite(self.raw)?);
        Ok(raw::length(step) <= tolerance(distance.into_raw())?)
    }
}

/// A floating-point vector as the key of a map or set, under [`Vector::total_cmp`].
///
/// ```
/// use std::collections::HashSet;
/// use trueframe::{prelude::*, vector::Key};
///
/// let seen: HashSet<_> = [0.0, -0.0, f64::NAN, -f64::NAN].map(|x| Key(point([x, 1.0]))).into();
/// assert_eq!(seen.len(), 2);
/// ```
#[derive(Clone, Copy)]
pub struct Key<V>(pub V);

impl<V: fmt::Debug> fmt::Debug for Key<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl<const D: usize, T: Scalar, A: Tag> Ord for Key<Vector<D, T, A>> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.total_cmp(&other.0)
    }
}

impl<const D: usize, T: Scalar, A: Tag> PartialOrd for Key<Vector<D, T, A>> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<const D: usize, T: Scalar, A: Tag> PartialEq for Key<Vector<D, T, A>> {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl<const D: usize, T: Scalar, A: Tag> Eq for Key<Vector<D, T, A>> {}

impl<const D: usize, T: Ieee, A: Tag> Hash for Key<Vector<D, T, A>> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        // Adding zero turns -0.0 into 0.0.
        let bits = raw::map(self.0.raw, |x| (x.into() + 0.0_f64).to_bits());
        (!self.0.is_nan()).then_some(bits).hash(state);
    }
}
