//! Sums of products without rounding, in a fixed-point integer as wide as the exponents' range.

use core::cmp::Ordering;

/// The weight of the last digit of a subnormal is 2⁻¹⁰⁷⁴.
const LEAST_EXPONENT: u32 = 1074;
/// An `f64` spans 2098 bits. The 14 left over in each 33 limbs take the carries of the sum.
const LIMBS_PER_FACTOR: usize = 33;

/// ± `digits` × 2^(`shift` − 1074).
#[derive(Clone, Copy, Debug)]
pub struct Factor {
    pub(crate) is_negative: bool,
    pub(crate) digits: u64,
    pub(crate) shift: u32,
}

impl Factor {
    #[inline]
    pub(crate) const fn from_double(value: f64) -> Self {
        let bits = value.to_bits();
        let (exponent, fraction) = ((bits >> 52) as u32 & 0x7ff, bits & ((1 << 52) - 1));
        Self {
            is_negative: value.is_sign_negative(),
            digits: if exponent == 0 {
                fraction
            } else {
                fraction | 1 << 52
            },
            shift: exponent.saturating_sub(1),
        }
    }

    #[inline]
    pub(crate) const fn from_integer(value: i64) -> Self {
        Self {
            is_negative: value < 0,
            digits: value.unsigned_abs(),
            shift: LEAST_EXPONENT,
        }
    }
}

/// A sum of products of `DEGREE` factors each. Positive and negative terms are kept apart, so that
/// a carry never runs far.
pub(crate) struct ExactSum<const DEGREE: usize> {
    positive: [[u64; LIMBS_PER_FACTOR]; DEGREE],
    negative: [[u64; LIMBS_PER_FACTOR]; DEGREE],
    /// The lowest limb that a term touched, and one past the highest.
    touched: (usize, usize),
}

impl<const DEGREE: usize> ExactSum<DEGREE> {
    #[inline]
    pub(crate) const fn zero() -> Self {
        let limbs = [[0; LIMBS_PER_FACTOR]; DEGREE];
        Self {
            positive: limbs,
            negative: limbs,
            touched: (usize::MAX, 0),
        }
    }

    /// Adds the product of the factors, or subtracts it.
    #[inline]
    pub(crate) fn add(&mut self, subtract: bool, factors: [Factor; DEGREE]) {
        if factors.iter().any(|factor| factor.digits == 0) {
            return;
        }
        let mut product = [0_u64; DEGREE];
        for (count, factor) in factors.iter().enumerate() {
            let mut carry = if count == 0 { factor.digits } else { 0 };
            for limb in product.iter_mut().take(count + 1) {
                let wide = u128::from(*limb) * u128::from(factor.digits) + u128::from(carry);
                (*limb, carry) = (wide as u64, (wide >> 64) as u64);
            }
        }
        let shift: u32 = factors.iter().map(|factor| factor.shift).sum();
        let is_negative = factors
            .iter()
            .fold(subtract, |sign, factor| sign ^ factor.is_negative);
        let side = if is_negative {
            &mut self.negative
        } else {
            &mut self.positive
        };

        let first = shift as usize / 64;
        let mut limbs = side.as_flattened_mut().iter_mut().skip(first);
        let (mut end, mut carry) = (first, 0_u128);
        let mut add_to = |limb: &mut u64, digits: u64| {
            carry += (u128::from(digits) << (shift % 64)) + u128::from(*limb);
            (*limb, carry, end) = (carry as u64, carry >> 64, end + 1);
            carry
        };
        for (digits, limb) in product.into_iter().zip(&mut limbs) {
            add_to(limb, digits);
        }
        // The first of these takes what the shift pushed out. A second is rare.
        limbs.any(|limb| add_to(limb, 0) == 0);
        self.touched = (self.touched.0.min(first), self.touched.1.max(end));
    }

    /// The positive and the negative limbs that any term touched, lowest first.
    #[inline]
    fn limbs(&self) -> [&[u64]; 2] {
        let range = self.touched.0..self.touched.1;
        [&self.positive, &self.negative]
            .map(|side| side.as_flattened().get(range.clone()).unwrap_or_default())
    }

    #[inline]
    pub(crate) fn sign(&self) -> Ordering {
        let [positive, negative] = self.limbs();
        positive.iter().rev().cmp(negative.iter().rev())
    }

    /// The sum times 2^`scale`, within 1 ulp.
    pub(crate) fn to_double(&self, scale: i32) -> f64 {
        let (digits, exponent) = self.to_scaled();
        libm::scalbn(digits, exponent + scale)
    }

    /// Digits, which are zero or from 2⁶⁴ to 2¹²⁸ in size, and the power of two that they count in.
    pub(crate) fn to_scaled(&self) -> (f64, i32) {
        let ([positive, negative], sign) = (self.limbs(), self.sign());
        let (larger, smaller) = if sign.is_lt() {
            (negative, positive)
        } else {
            (positive, negative)
        };
        let (mut borrow, mut below, mut leading) = (false, 0_u64, (0_u128, 0_usize));
        for (index, (&larger, &smaller)) in larger.iter().zip(smaller).enumerate() {
            let wide = i128::from(larger) - i128::from(smaller) - i128::from(borrow);
            let limb = wide as u64;
            borrow = wide < 0;
            if limb != 0 {
                leading = (
                    u128::from(limb) << 64 | u128::from(below),
                    self.touched.0 + index,
                );
            }
            below = limb;
        }
        let exponent = (leading.1 as i32 - 1) * 64 - (LEAST_EXPONENT as usize * DEGREE) as i32;
        let size = leading.0 as f64;
        (if sign.is_lt() { -size } else { size }, exponent)
    }
}
