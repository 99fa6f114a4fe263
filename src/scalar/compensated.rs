//! Sums and products that keep their rounding errors.

use super::Real;
use super::math::{mul_add, range_shift, real, same_type};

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
