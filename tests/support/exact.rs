//! Exact fractions as an oracle, and numbers from every part of a format's range.

use dashu_int::ops::{Abs, BitTest, SquareRoot};
use dashu_int::{IBig, UBig};
pub use dashu_ratio::RBig as Exact;
use trueframe::scalar::Ieee;

use super::Rng;

pub trait Format: Ieee + std::fmt::LowerExp {
    const DIGITS: i32;
    /// The exponents of the least subnormal and of the greatest number.
    const EXPONENTS: (i32, i32);

    fn nearest(value: f64) -> Self;
}

impl Format for f32 {
    const DIGITS: i32 = 24;
    const EXPONENTS: (i32, i32) = (-149, 127);

    fn nearest(value: f64) -> Self {
        value as f32
    }
}

impl Format for f64 {
    const DIGITS: i32 = 53;
    const EXPONENTS: (i32, i32) = (-1074, 1023);

    fn nearest(value: f64) -> Self {
        value
    }
}

pub fn exact(value: impl Into<f64>) -> Exact {
    Exact::try_from(value.into()).unwrap()
}

pub fn two_to(exponent: i32) -> Exact {
    let power = Exact::from(UBig::ONE << exponent.unsigned_abs() as usize);
    if exponent < 0 {
        Exact::ONE / power
    } else {
        power
    }
}

/// ⌊log₂|x|⌋, for `x` other than zero.
fn log2(x: &Exact) -> i32 {
    let guess = x.numerator().clone().abs().bit_len() as i32 - x.denominator().bit_len() as i32;
    guess - i32::from(x.clone().abs() < two_to(guess))
}

/// The square root, to 150 bits.
pub fn root(x: &Exact) -> Exact {
    if x.is_zero() {
        return Exact::ZERO;
    }
    let shift = 150 - log2(x) / 2;
    let whole: IBig = (x * two_to(2 * shift)).floor();
    Exact::from(whole.sqrt()) / two_to(shift)
}

/// The error of `found` in units in the last place of `truth`. Infinity is right only if the truth
/// is at the end of the range.
pub fn ulps<T: Format>(found: T, truth: &Exact) -> f64 {
    let (least, greatest) = T::EXPONENTS;
    let beyond = two_to(greatest + 1);
    let truth = truth.clone().clamp(-beyond.clone(), beyond.clone());
    let found = if found.is_infinite() {
        beyond * exact(found.signum())
    } else {
        exact(found)
    };
    let place = if truth.is_zero() {
        least
    } else {
        (log2(&truth).min(greatest) + 1 - T::DIGITS).max(least)
    };
    ((found - truth).abs() / two_to(place)).to_f64().value()
}

/// A number with random digits and sign, near 2 to this power.
pub fn near_power<T: Format>(rng: &mut Rng, exponent: i32) -> T {
    let (least, greatest) = T::EXPONENTS;
    let size = libm::scalbn(1.0 + rng.f64(), exponent.clamp(least, greatest));
    T::nearest(size).min(T::max_value()) * T::nearest(if rng.bool() { 1.0 } else { -1.0 })
}

/// Numbers from anywhere in the range, close together or far apart, with some zeros.
pub fn anywhere<const D: usize, T: Format>(rng: &mut Rng) -> [T; D] {
    let (least, greatest) = T::EXPONENTS;
    let centre = [
        rng.i32(least..=greatest),
        rng.i32(-3..3),
        least + 9,
        greatest,
    ][rng.usize(..4)];
    let spread = [1, 30, greatest - least][rng.usize(..3)];
    [(); D].map(|()| {
        let exponent = centre + rng.i32(-spread..=spread);
        if rng.u8(..12) == 0 {
            T::zero()
        } else {
            near_power(rng, exponent)
        }
    })
}

pub fn dot(a: &[Exact], b: &[Exact]) -> Exact {
    a.iter().zip(b).fold(Exact::ZERO, |sum, (a, b)| sum + a * b)
}
