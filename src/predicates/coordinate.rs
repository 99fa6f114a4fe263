//! The number types that predicates take, and how each is read exactly.

use super::exact_sum::Factor;
use crate::scalar::Scalar;

/// A number type whose predicates are exact: `f32`, `f64`, or a signed integer up to `i64`. Sealed.
#[diagnostic::on_unimplemented(
    message = "exact predicates take `f32`, `f64` or a signed integer up to `i64`, not `{Self}`",
    note = "in generic code, add the bound `{Self}: trueframe::predicates::Exact`"
)]
pub trait Exact: Scalar + Digits {}

pub trait Digits: Copy {
    /// `self - other`, rounded once.
    fn minus(self, other: Self) -> f64;

    /// The same number, if an `f64` surely holds it.
    fn as_double(self) -> Option<f64>;

    /// For a finite number.
    fn factor(self) -> Factor;
}

macro_rules! floats {
    ($($float:ty),+) => {$(
        impl Exact for $float {}

        impl Digits for $float {
            #[inline(always)]
            fn minus(self, other: Self) -> f64 {
                f64::from(self) - f64::from(other)
            }

            #[inline(always)]
            fn as_double(self) -> Option<f64> {
                Some(self.into())
            }

            #[inline]
            fn factor(self) -> Factor {
                Factor::from_double(self.into())
            }
        }
    )+};
}

macro_rules! integers {
    ($($integer:ty),+) => {$(
        impl Exact for $integer {}

        impl Digits for $integer {
            #[inline(always)]
            fn minus(self, other: Self) -> f64 {
                let size = self.abs_diff(other) as f64;
                if self < other { -size } else { size }
            }

            #[inline(always)]
            fn as_double(self) -> Option<f64> {
                (self.unsigned_abs() as u64 <= 1 << f64::MANTISSA_DIGITS).then_some(self as f64)
            }

            #[inline]
            fn factor(self) -> Factor {
                Factor::from_integer(self as i64)
            }
        }
    )+};
}

floats!(f32, f64);
integers!(i8, i16, i32, i64, isize);
