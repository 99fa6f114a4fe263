//! From floats to whole numbers and back, with no overflow.

use num_bigint::{BigInt, Sign};
use num_traits::Zero;

use crate::predicates::exact_sum::Factor;
use crate::region::bsp::Row;
use crate::vector::raw;

/// The same ray in whole numbers, scaled by the least power of two that serves.
#[inline]
pub fn whole_row(row: Row) -> [BigInt; 4] {
    let factors = raw::map(row, Factor::from_double);
    let lowest_bit = |factor: &Factor| factor.shift + factor.digits.trailing_zeros();
    let lowest = factors
        .iter()
        .filter(|factor| factor.digits != 0)
        .map(lowest_bit)
        .min();
    raw::map(factors, |factor| {
        if factor.digits == 0 {
            return BigInt::ZERO;
        }
        let odd = (factor.digits >> factor.digits.trailing_zeros()) as i64;
        let shift = lowest_bit(&factor) - lowest.unwrap_or(0);
        BigInt::from(if factor.is_negative { -odd } else { odd }) << shift as usize
    })
}

/// The quotient, rounded to the nearest 53 bits, so that equal fractions give equal floats, and
/// at least half of what that lacks. Zero if either number is.
#[inline]
pub fn ratio(numerator: &BigInt, denominator: &BigInt) -> [f64; 2] {
    if numerator.is_zero() || denominator.is_zero() {
        return [0.0; 2];
    }
    let (above, below) = (numerator.magnitude(), denominator.magnitude());
    let mut shift = 124 + below.bits() as i32 - above.bits() as i32;
    let (above, below) = (above << shift.max(0), below << (-shift).max(0));
    let quotient = &above / &below;
    let is_exact = &quotient * below == above;
    let mut digits = i128::try_from(quotient).unwrap_or(0);
    // The same count of digits for equal fractions. The lowest stands for all that is left.
    if digits >> 124 != 0 {
        (digits, shift) = (digits >> 1 | digits & 1, shift - 1);
    }
    digits |= i128::from(!is_exact);
    if numerator.sign() * denominator.sign() == Sign::Minus {
        digits = -digits;
    }
    let nearest = digits as f64;
    [nearest, (digits - nearest as i128) as f64].map(|part| libm::scalbn(part, -shift) + 0.0)
}

/// Digits with their exponents, all times one power of two that keeps the largest in range.
pub fn in_proportion<const N: usize>(scaled: [(f64, i32); N]) -> [f64; N] {
    let exponents = scaled
        .iter()
        .filter(|(digits, _)| *digits != 0.0)
        .map(|&(_, exponent)| exponent);
    let top = exponents.max().unwrap_or(0);
    scaled.map(|(digits, exponent)| libm::scalbn(digits, exponent - top))
}
