//! Conversion between number types, which rounds but never wraps or saturates.

use num_traits::{NumCast, ToPrimitive};

use super::Scalar;
use super::math::is_finite;
use crate::Error;

/// The `S` nearest to `number`.
pub(crate) fn nearest<T: Scalar + ToPrimitive, S: Scalar + NumCast>(number: T) -> Result<S, Error> {
    // `NumCast` cuts a fraction off, so round it first.
    let is_integer = S::from(0.5).is_some_and(|half: S| half.is_zero());
    let rounded = number.to_f64().map(|real| (real, libm::round(real)));
    let cast = match rounded {
        Some((real, whole)) if is_integer && real != whole => S::from(whole),
        _ => S::from(number),
    };
    if is_finite(number) {
        cast.filter(|&cast| is_finite(cast)).ok_or(Error::Overflow)
    } else {
        cast.ok_or(Error::NotFinite)
    }
}
