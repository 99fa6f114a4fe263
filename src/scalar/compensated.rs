//! Sums and products that keep their rounding errors.

use super::Real;
use super::math::{mul_add, range_shift, real, same_type};
use crate::Error;
use crate::error::require;

/// The rounded sum, and exactly what rounding took from it.
#[inline(always)]
pub(crate) fn two_sum<T: Real>(a: T, b: T) -> (T, T) {
    let sum = a + b;
    let b_part = sum - a;
    (sum, (a - (sum - b_part)) + (b - b_part))
}

/// The rounded product, and what rounding took from it. That is exact unless it underflows.
#[inline(always)]
pub(crate) fn two_product<T: Real>(a: T, b: T) -> (T, T) {
    let product = a * b;
    (product, mul_add(a, b, -product))
}

/// [`two_product`] by Dekker's method, which needs no call to a fused multiply-add. Above 2⁹⁹⁶ it
/// gives NaN for the error.
#[inline(always)]
pub(crate) fn split_product(a: f64, b: f64) -> (f64, f64) {
    let halves = |x: f64| {
        let lifted = x * 134_217_729.0;
        let high = lifted - (lifted - x);
        (high, x - high)
    };
    let ((a_high, a_low), (b_high, b_low), product) = (halves(a), halves(b), a * b);
    (
        product,
        ((a_high * b_high - product) + a_high * b_low + a_low * b_high) + a_low * b_low,
    )
}

/// A sum that carries its rounding errors along.
#[derive(Clone, Copy, Debug)]
pub(crate) struct RunningSum<T> {
    rounded: T,
    errors: T,
}

impl<T: Real> RunningSum<T> {
    #[inline]
    pub(crate) fn zero() -> Self {
        Self {
            rounded: T::zero(),
            errors: T::zero(),
        }
    }

    #[inline]
    pub(crate) fn plus(self, term: T) -> Self {
        let (rounded, error) = two_sum(self.rounded, term);
        Self {
            rounded,
            errors: self.errors + error,
        }
    }

    #[inline]
    fn plus_product(self, a: T, b: T) -> Self {
        let (product, error) = two_product(a, b);
        let Self { rounded, errors } = self.plus(product);
        Self {
            rounded,
            errors: errors + error,
        }
    }

    #[inline]
    pub(crate) fn value(self) -> T {
        if self.rounded.is_finite() {
            self.rounded + self.errors
        } else {
            self.rounded
        }
    }
}

/// Refuses item `index` of a sum in a number type so coarse that even the errors stop adding up.
#[inline]
pub(crate) fn require_countable<T: Real>(index: usize) -> Result<(), Error> {
    let limit = T::epsilon().recip().to_usize().unwrap_or(usize::MAX);
    require(limit >= 1 << 23 || index < limit, Error::TooLarge { limit })
}

/// A dot product as if computed in twice the precision (Ogita, Rump and Oishi's Dot2).
#[inline]
pub(crate) fn dot<const D: usize, T: Real>(a: [T; D], b: [T; D]) -> T {
    if let Some([a, b]) = same_type::<_, [[f32; D]; 2]>([a, b]) {
        let products = a
            .into_iter()
            .zip(b)
            .map(|(a, b)| f64::from(a) * f64::from(b));
        return real(products.fold(RunningSum::zero(), RunningSum::plus).value());
    }
    let scaled = |scale: T| {
        let pairs = a.into_iter().zip(b);
        pairs
            .fold(RunningSum::zero(), |sum, (a, b)| {
                sum.plus_product(a * scale, b * scale)
            })
            .value()
    };
    let result = scaled(T::one());
    if result.is_finite() {
        result
    } else {
        without_overflow(scaled).unwrap_or(result)
    }
}

/// `a·d − b·c` within 2 ulp, however much cancels (Kahan's method).
#[inline]
pub(crate) fn determinant<T: Real>([a, b]: [T; 2], [c, d]: [T; 2]) -> T {
    if let Some(singles) = same_type::<_, [f32; 4]>([a, b, c, d]) {
        // The product of two `f32` is exact in `f64`.
        let [a, b, c, d] = singles.map(f64::from);
        return real(a * d - b * c);
    }
    let kahan = |[a, b, c, d]: [T; 4]| {
        let rounded = b * c;
        mul_add(a, d, -rounded) + mul_add(-b, c, rounded)
    };
    let result = kahan([a, b, c, d]);
    if result.is_finite() {
        return result;
    }
    without_overflow(|scale| kahan([a, b, c, d].map(|x| x * scale))).unwrap_or(a * d - b * c)
}

/// Repeats a sum of products with every factor scaled down. `None` if a factor is not finite.
#[cold]
fn without_overflow<T: Real>(scaled: impl FnOnce(T) -> T) -> Option<T> {
    let shift = range_shift::<T>();
    let small = scaled(shift.recip());
    small.is_finite().then(|| small * shift * shift)
}
