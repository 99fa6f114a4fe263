//! The one formula that joins points and meets walls, in three precisions.

use num_bigint::BigInt;

use crate::predicates::Side;
use crate::region::bsp::{Kind, Row};
use crate::scalar::compensated::{split_product, two_sum};
use crate::vector::raw;

/// Covers underflow. It is so far above the subnormals that its square stays clear of them too,
/// since they are slow.
pub const TINY: f64 = f64::from_bits((1023 - 400) << 52);

pub trait Ring: Sized {
    const ZERO: Self;

    fn plus(&self, other: &Self) -> Self;
    fn minus(&self, other: &Self) -> Self;
    fn times(&self, other: &Self) -> Self;
}

/// A value within `error` of the truth. Each rounding is counted twice, which covers the rounding
/// of the bound itself. Overflow makes the error infinite or NaN.
#[derive(Clone, Copy)]
pub struct Rough {
    pub value: f64,
    pub error: f64,
}

impl Rough {
    #[inline(always)]
    pub fn row(values: Row, errors: Row) -> [Self; 4] {
        raw::zip(values, errors, |value, error| Self { value, error })
    }

    #[inline(always)]
    fn rounded(value: f64, inherited: f64) -> Self {
        Self {
            value,
            error: inherited + value.abs() * f64::EPSILON,
        }
    }

    /// The sign, if it is certain.
    #[inline(always)]
    pub fn side(self) -> Option<Side> {
        let is_certain = (self.value.abs() > self.error) & self.value.is_finite();
        is_certain.then_some(Side::Minus.reversed_if(self.value > 0.0))
    }
}

impl From<f64> for Rough {
    #[inline(always)]
    fn from(value: f64) -> Self {
        Self { value, error: 0.0 }
    }
}

impl Ring for Rough {
    const ZERO: Self = Self {
        value: 0.0,
        error: 0.0,
    };

    #[inline(always)]
    fn plus(&self, other: &Self) -> Self {
        Self::rounded(self.value + other.value, self.error + other.error)
    }

    #[inline(always)]
    fn minus(&self, other: &Self) -> Self {
        Self::rounded(self.value - other.value, self.error + other.error)
    }

    #[inline(always)]
    fn times(&self, other: &Self) -> Self {
        let inherited =
            self.error * other.value.abs() + (self.value.abs() + self.error) * other.error;
        Self::rounded(self.value * other.value, inherited + TINY)
    }
}

/// [`Rough`] with twice the digits. It settles what rounding has made almost a tie.
#[derive(Clone, Copy)]
pub struct Fine {
    high: f64,
    low: f64,
    error: f64,
}

impl Fine {
    #[inline(always)]
    fn new(high: f64, lows: [f64; 3], inherited: f64) -> Self {
        let rounding = raw::sum(raw::map(lows, f64::abs)) * (4.0 * f64::EPSILON);
        let (high, low) = two_sum(high, raw::sum(lows));
        Self {
            high,
            low,
            error: (inherited + rounding) * (1.0 + 8.0 * f64::EPSILON),
        }
    }

    #[inline(always)]
    pub fn rough(self) -> Rough {
        Rough::rounded(self.high, self.error)
    }
}

impl From<f64> for Fine {
    #[inline(always)]
    fn from(high: f64) -> Self {
        Self { high, ..Self::ZERO }
    }
}

impl Ring for Fine {
    const ZERO: Self = Self {
        high: 0.0,
        low: 0.0,
        error: 0.0,
    };

    #[inline(always)]
    fn plus(&self, other: &Self) -> Self {
        let (sum, rest) = two_sum(self.high, other.high);
        Self::new(sum, [rest, self.low, other.low], self.error + other.error)
    }

    #[inline(always)]
    fn minus(&self, other: &Self) -> Self {
        self.plus(&Self {
            high: -other.high,
            low: -other.low,
            ..*other
        })
    }

    /// The product of the low parts is less than what the rounding of the others allows for.
    #[inline]
    fn times(&self, other: &Self) -> Self {
        let (product, rest) = split_product(self.high, other.high);
        let inherited =
            self.error * other.high.abs() + (self.high.abs() + self.error) * other.error;
        Self::new(
            product,
            [rest, self.high * other.low, self.low * other.high],
            inherited + TINY,
        )
    }
}

impl Ring for BigInt {
    const ZERO: Self = BigInt::ZERO;

    #[inline]
    fn plus(&self, other: &Self) -> Self {
        self + other
    }

    #[inline]
    fn minus(&self, other: &Self) -> Self {
        self - other
    }

    #[inline]
    fn times(&self, other: &Self) -> Self {
        self * other
    }
}

#[inline]
pub fn inner<K: Kind, R: Ring>(a: &[R; 4], b: &[R; 4]) -> R {
    let terms = a.iter().zip(b).take(K::N).map(|(a, b)| a.times(b));
    terms.reduce(|sum, term| sum.plus(&term)).unwrap_or(R::ZERO)
}

/// The `h` with `h · x = −det[rows; x]`, for the first N − 1 rows: the wall through points, or
/// the point on walls.
#[inline(always)]
pub fn complement<K: Kind, R: Ring>(rows: &[[R; 4]; 3]) -> [R; 4] {
    let [[a0, a1, a2, a3], [b0, b1, b2, b3], [c0, c1, c2, c3]] = rows;
    let minor = |a: &R, b: &R, c: &R, d: &R| a.times(b).minus(&c.times(d));
    match K::N {
        2 => [a1.minus(&R::ZERO), R::ZERO.minus(a0), R::ZERO, R::ZERO],
        3 => [
            minor(b1, a2, b2, a1),
            minor(b2, a0, b0, a2),
            minor(b0, a1, b1, a0),
            R::ZERO,
        ],
        _ => {
            let [m01, m02, m03] = [
                minor(b0, c1, b1, c0),
                minor(b0, c2, b2, c0),
                minor(b0, c3, b3, c0),
            ];
            let [m12, m13, m23] = [
                minor(b1, c2, b2, c1),
                minor(b1, c3, b3, c1),
                minor(b2, c3, b3, c2),
            ];
            [
                minor(a1, &m23, a2, &m13).plus(&a3.times(&m12)),
                minor(a2, &m03, a0, &m23).minus(&a3.times(&m02)),
                minor(a0, &m13, a1, &m03).plus(&a3.times(&m01)),
                minor(a1, &m02, a0, &m12).minus(&a2.times(&m01)),
            ]
        }
    }
}
