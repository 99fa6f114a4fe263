//! The functions of a dual number, each with its derivative.

use core::f64::consts::{LN_2, LN_10};
use core::num::FpCategory;

use num_traits::Float;

use super::{Dual, each};
use crate::scalar::Ieee;
use crate::scalar::math::{self, real};

macro_rules! constants {
    ($($name:ident)+) => {$(
        #[inline(always)]
        fn $name() -> Self {
            Self::constant(T::$name())
        }
    )+};
}

macro_rules! of_the_value {
    ($($name:ident -> $result:ty,)+) => {$(
        #[inline(always)]
        fn $name(self) -> $result {
            self.value.$name()
        }
    )+};
}

/// Each line is a function of `x`, with its value `y` and then its slope.
macro_rules! functions {
    ($x:ident $y:ident; $($name:ident = $value:expr, $slope:expr;)+) => {$(
        #[inline]
        fn $name(self) -> Self {
            let $x = self.value;
            let $y = $value;
            self.through($y, $slope)
        }
    )+};
}

impl<T: Ieee> Float for Dual<T> {
    constants!(nan infinity neg_infinity neg_zero min_value min_positive_value max_value epsilon);

    of_the_value! {
        is_nan -> bool,
        is_infinite -> bool,
        is_finite -> bool,
        is_normal -> bool,
        is_sign_positive -> bool,
        is_sign_negative -> bool,
        classify -> FpCategory,
        integer_decode -> (u64, i16, i8),
    }

    functions! { x y;
        floor = x.floor(), T::ZERO;
        ceil = x.ceil(), T::ZERO;
        round = x.round(), T::ZERO;
        trunc = x.trunc(), T::ZERO;
        signum = x.signum(), T::ZERO;
        fract = x.fract(), T::ONE;
        abs = x.abs(), if x < T::ZERO { -T::ONE } else { T::ONE };
        recip = x.recip(), -y * y;
        sqrt = math::sqrt(x), (y + y).recip();
        cbrt = math::cbrt(x), (y * y * real(3.0)).recip();
        exp = math::exp(x), y;
        exp2 = math::exp2(x), y * real(LN_2);
        exp_m1 = math::exp_m1(x), math::exp(x);
        ln = math::ln(x), x.recip();
        log2 = math::log2(x), (x * real(LN_2)).recip();
        log10 = math::log10(x), (x * real(LN_10)).recip();
        ln_1p = math::ln_1p(x), (T::ONE + x).recip();
        sin = math::sin(x), math::cos(x);
        cos = math::cos(x), -math::sin(x);
        tan = math::tan(x), T::ONE + y * y;
        asin = math::asin(x), math::sqrt((T::ONE - x) * (T::ONE + x)).recip();
        acos = math::acos(x), -math::sqrt((T::ONE - x) * (T::ONE + x)).recip();
        atan = math::atan(x), (T::ONE + x * x).recip();
        sinh = math::sinh(x), math::cosh(x);
        cosh = math::cosh(x), math::sinh(x);
        tanh = math::tanh(x), (T::ONE - y) * (T::ONE + y);
        asinh = math::asinh(x), math::hypot(x, T::ONE).recip();
        acosh = math::acosh(x), math::sqrt((x - T::ONE) * (x + T::ONE)).recip();
        atanh = math::atanh(x), ((T::ONE - x) * (T::ONE + x)).recip();
    }

    #[inline]
    fn sin_cos(self) -> (Self, Self) {
        let (sin, cos) = math::sin_cos(self.value);
        (self.through(sin, cos), self.through(cos, -sin))
    }

    #[inline]
    fn mul_add(self, factor: Self, term: Self) -> Self {
        Self {
            value: math::mul_add(self.value, factor.value, term.value),
            ..self * factor + term
        }
    }

    #[inline]
    fn powi(self, power: i32) -> Self {
        math::powf(self, Self::constant(real(power.into())))
    }

    fn powf(self, power: Self) -> Self {
        let (x, n) = (self.value, power.value);
        let value = math::powf(x, n);
        let by_base = if n.is_zero() {
            T::ZERO
        } else {
            n * math::powf(x, n - T::ONE)
        };
        let by_power = if value.is_zero() {
            T::ZERO
        } else {
            value * math::ln(x)
        };
        // A constant power asks for no logarithm, which a negative base does not have.
        let slopes = each(self.slopes, power.slopes, |base, power| {
            base * by_base
                + if power.is_zero() {
                    T::ZERO
                } else {
                    power * by_power
                }
        });
        Self { value, slopes }
    }

    fn log(self, base: Self) -> Self {
        math::ln(self) / math::ln(base)
    }

    #[inline]
    fn max(self, other: Self) -> Self {
        math::max(self, other)
    }

    #[inline]
    fn min(self, other: Self) -> Self {
        math::min(self, other)
    }

    fn abs_sub(self, other: Self) -> Self {
        math::max(self - other, Self::constant(T::ZERO))
    }

    #[inline]
    fn hypot(self, other: Self) -> Self {
        let value = math::hypot(self.value, other.value);
        if value.is_zero() {
            // The tip of a cone has no slope, unless nothing moves away from it.
            let at_tip = |a: T, b: T| {
                if a.is_zero() && b.is_zero() {
                    T::ZERO
                } else {
                    T::nan()
                }
            };
            return Self {
                value,
                slopes: each(self.slopes, other.slopes, at_tip),
            };
        }
        self.with(other, value, [self.value / value, other.value / value])
    }

    #[inline]
    fn atan2(self, x: Self) -> Self {
        let radius = math::hypot(self.value, x.value);
        let slopes = [x.value / radius / radius, -self.value / radius / radius];
        self.with(x, math::atan2(self.value, x.value), slopes)
    }
}
