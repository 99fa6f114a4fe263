//! The one place that calls `sqrt`, `sin` and the like.
//!
//! `f32` and `f64` go to `libm`. `num-traits` would switch to the platform's functions as soon as
//! any crate in the build turned on its `std` feature, and results would differ between targets.
#![allow(
    clippy::disallowed_methods,
    reason = "other number types bring their own functions"
)]

use core::any::{Any, TypeId};

use super::{Real, Scalar};
use crate::Error;
use crate::error::require;

/// `value` itself, if `A` and `B` are one type. The optimiser removes the test.
#[inline(always)]
pub(crate) fn same_type<A: Any, B: Any + Copy>(value: A) -> Option<B> {
    (&value as &dyn Any).downcast_ref().copied()
}

/// Calls the function that is meant for `T`.
#[inline(always)]
fn by_type<T: Real, const N: usize>(
    arguments: [T; N],
    double: impl FnOnce([f64; N]) -> f64,
    single: impl FnOnce([f32; N]) -> f32,
    other: impl FnOnce([T; N]) -> T,
) -> T {
    (same_type(arguments).map(double).and_then(same_type))
        .or_else(|| same_type(arguments).map(single).and_then(same_type))
        .unwrap_or_else(|| other(arguments))
}

macro_rules! portable {
    ($($name:ident($($argument:ident),+) = $double:ident, $single:ident;)+) => {$(
        #[inline]
        pub(crate) fn $name<T: Real>($($argument: T),+) -> T {
            by_type(
                [$($argument),+],
                |[$($argument),+]| libm::$double($($argument),+),
                |[$($argument),+]| libm::$single($($argument),+),
                |[$($argument),+]| T::$name($($argument),+),
            )
        }
    )+};
}

portable! {
    sin(x) = sin, sinf;
    cos(x) = cos, cosf;
    tan(x) = tan, tanf;
    asin(x) = asin, asinf;
    acos(x) = acos, acosf;
    atan(x) = atan, atanf;
    atan2(y, x) = atan2, atan2f;
    sinh(x) = sinh, sinhf;
    cosh(x) = cosh, coshf;
    tanh(x) = tanh, tanhf;
    asinh(x) = asinh, asinhf;
    acosh(x) = acosh, acoshf;
    atanh(x) = atanh, atanhf;
    exp(x) = exp, expf;
    exp2(x) = exp2, exp2f;
    exp_m1(x) = expm1, expm1f;
    ln(x) = log, logf;
    log2(x) = log2, log2f;
    log10(x) = log10, log10f;
    ln_1p(x) = log1p, log1pf;
    cbrt(x) = cbrt, cbrtf;
    powf(x, y) = pow, powf;
    hypot(x, y) = hypot, hypotf;
    mul_add(a, b, c) = fma, fmaf;
}

#[inline]
pub(crate) fn sin_cos<T: Real>(x: T) -> (T, T) {
    (same_type(x).map(libm::sincos).and_then(same_type))
        .or_else(|| same_type(x).map(libm::sincosf).and_then(same_type))
        .unwrap_or_else(|| x.sin_cos())
}

/// Like `sin_cos`, but within rounding of a multiple of 90° it gives exactly 0 and ±1.
#[inline]
pub(crate) fn sin_cos_of_turn<T: Real>(x: T) -> (T, T) {
    let (sin, cos) = sin_cos(x);
    let rounding = min(x.abs(), real(8.0)) * T::epsilon() * real(0.5);
    // Multiplying by zero instead would lose the slope of a dual number.
    let snap = |value: T| {
        if value.abs() < rounding {
            value - real(value.to_f64().unwrap_or(0.0))
        } else {
            value
        }
    };
    (snap(sin), snap(cos))
}

/// Every implementation rounds a square root correctly, so the hardware's gives the same bits.
#[inline]
pub(crate) fn sqrt<T: Real>(x: T) -> T {
    x.sqrt()
}

/// The `T` nearest to `value`, or NaN if it has none: a literal for code that is generic over `T`.
///
/// ```
/// use trueframe::{prelude::*, scalar::real};
///
/// fn rim_speed<T: Real>(wheel: Quantity<AngularVelocity, T>) -> Quantity<Velocity, T> {
///     wheel.at_radius(meters(real::<T>(0.25)))
/// }
/// assert_eq!(rim_speed(radians_per_second(8.0_f32)), meters_per_second(2.0));
/// ```
#[doc(alias = "literal", alias = "from_f64")]
#[inline]
#[must_use]
pub fn real<T: Real>(value: f64) -> T {
    T::from(value).unwrap_or_else(T::nan)
}

/// The lesser number, NaN if either is, and `a` on a tie. The platforms' `min` differ on zeros.
#[inline]
pub(crate) fn min<T: Scalar>(a: T, b: T) -> T {
    if (b < a && !is_ordered_nan(a)) || is_nan(b) {
        b
    } else {
        a
    }
}

/// The greater number, NaN if either is, and `a` on a tie.
#[inline]
pub(crate) fn max<T: Scalar>(a: T, b: T) -> T {
    if b > a || is_nan(b) { b } else { a }
}

#[inline]
pub(crate) fn abs<T: Scalar>(x: T) -> T {
    // Adding zero turns -0.0 into 0.0.
    if x < T::zero() { -x } else { x + T::zero() }
}

/// Whether `x` is NaN, for any number type.
#[inline]
pub(crate) fn is_nan<T: Scalar>(x: T) -> bool {
    x.partial_cmp(&x).is_none() || is_ordered_nan(x)
}

/// A type with a total order, such as `OrderedFloat`, puts NaN of either sign above all numbers.
#[inline(always)]
fn is_ordered_nan<T: Scalar>(x: T) -> bool {
    x > T::zero() && -x > T::zero()
}

/// Whether `T` is `f32` or `f64`.
#[inline(always)]
pub(crate) fn is_ieee<T: Real>() -> bool {
    TypeId::of::<T>() == TypeId::of::<f64>() || TypeId::of::<T>() == TypeId::of::<f32>()
}

/// Whether `T` has too few exponents for a [`range_shift`], as a half float has.
#[inline(always)]
pub(crate) fn is_narrow<T: Real>() -> bool {
    !is_ieee::<T>() && !range_shift::<T>().is_finite()
}

/// The value of `exact` with the slope of `smooth`, which is equal to it up to rounding. A special
/// case that returns an input as it is would otherwise lose the slope of a dual number.
#[inline]
pub(crate) fn with_slope_of<T: Real>(exact: T, smooth: T) -> T {
    if is_ieee::<T>() {
        return exact;
    }
    smooth + real((exact - smooth).to_f64().unwrap_or(0.0))
}

/// A power of two that lifts the least subnormal until its square is normal, and whose reciprocal
/// lowers the greatest number until its square is finite: 2⁶¹⁵ for `f64` and 2¹⁰⁹ for `f32`.
#[inline]
pub(crate) fn range_shift<T: Real>() -> T {
    (sqrt(T::min_positive_value()) * T::epsilon() * T::epsilon()).recip()
}

/// The `e` with 2ᵉ⁻¹ ≤ |x| < 2ᵉ, for finite `x` other than zero.
#[inline]
pub(crate) fn exponent<T: Real>(x: T) -> i32 {
    let (mantissa, power, _) = x.integer_decode();
    i32::from(power) + 64 - mantissa.leading_zeros() as i32
}

/// `x` × 2ⁿ, which is exact unless it leaves the normal range.
#[inline]
pub(crate) fn times_power_of_two<T: Real>(x: T, n: i32) -> T {
    by_type(
        [x],
        |[x]| libm::scalbn(x, n),
        |[x]| libm::scalbnf(x, n),
        |[x]| {
            // 2ⁿ itself may be out of range.
            let third = real::<T>(2.0).powi(n / 3);
            x * third * third * third * real::<T>(2.0).powi(n % 3)
        },
    )
}

/// Whether `x` is neither NaN nor infinite, for any number type.
#[inline(always)]
pub(crate) fn is_finite<T: Scalar>(x: T) -> bool {
    !is_nan(x * T::zero())
}

/// Checks a tolerance that the caller gave.
#[inline]
pub(crate) fn tolerance<T: Real>(value: T) -> Result<T, Error> {
    require(value.is_finite(), Error::NotFinite)?;
    require(value >= T::zero(), Error::Negative).map(|()| value)
}
