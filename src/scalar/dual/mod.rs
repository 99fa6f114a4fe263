//! A number that carries its own slopes.

mod float;

use core::any::Any;
use core::cmp::Ordering;
use core::fmt;
use core::ops::{Add, Div, Mul, Neg, Rem, Sub};

use num_traits::{ConstOne, ConstZero, Num, NumCast, One, ToPrimitive, Zero};

use super::sealed::MinusOne;
use super::{ConstReal, Ieee, Real};

/// How many slopes a number carries. A model with more inputs runs once for each so many.
pub(crate) const LANES: usize = 4;

/// The rates of change of one number, against [`LANES`] inputs.
pub(crate) type Slopes<T> = [T; LANES];

/// The number type inside a filter's model: a value, and its slopes against the model's inputs.
///
/// It is a [`Real`](super::Real), so everything generic over that works on it. Comparisons look at
/// the value alone. Only [`state`](mod@crate::state) gives one slopes or reads them;
/// [`constant`](crate::state::constant) makes one without.
///
/// ```
/// use trueframe::prelude::*;
/// use trueframe::state::{Dual, constant, jacobian};
///
/// fn area(side: Quantity<Length, Dual>) -> Result<Quantity<Area, Dual>, trueframe::Error> {
///     Ok(side * side + constant(square_meters(1.0)))
/// }
/// assert_eq!(jacobian(meters(3.0), area)?.apply(meters(0.5)), square_meters(3.0));
/// # Ok::<(), trueframe::Error>(())
/// ```
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Dual<T = f64> {
    pub(crate) slopes: Slopes<T>,
    pub(crate) value: T,
}

#[inline(always)]
fn each<T: Ieee>(mut a: Slopes<T>, b: Slopes<T>, join: impl Fn(T, T) -> T) -> Slopes<T> {
    for (a, b) in a.iter_mut().zip(&b) {
        *a = join(*a, *b);
    }
    a
}

/// If `T` is a [`Dual`], changes the values of `numbers` and leaves their slopes.
#[inline(always)]
pub(crate) fn on_values<const D: usize, T: Real>(
    mut numbers: [T; D],
    double: impl FnOnce([f64; D]) -> [f64; D],
    single: impl FnOnce([f32; D]) -> [f32; D],
) -> Option<[T; D]> {
    #[inline(always)]
    fn change<const D: usize, T: Ieee>(
        duals: &mut dyn Any,
        function: impl FnOnce([T; D]) -> [T; D],
    ) -> Option<()> {
        let duals: &mut [Dual<T>; D] = duals.downcast_mut()?;
        let values = function(duals.each_ref().map(|dual| dual.value));
        duals
            .iter_mut()
            .zip(values)
            .for_each(|(dual, value)| dual.value = value);
        Some(())
    }
    change(&mut numbers, double)
        .or_else(|| change(&mut numbers, single))
        .map(|()| numbers)
}

impl<T: Ieee> Dual<T> {
    #[inline(always)]
    pub(crate) const fn constant(value: T) -> Self {
        Self {
            value,
            slopes: [T::ZERO; LANES],
        }
    }

    /// The chain rule, for a function of this number with that `value` and `slope`.
    #[inline(always)]
    fn through(self, value: T, slope: T) -> Self {
        Self {
            value,
            slopes: each(self.slopes, self.slopes, |own, _| own * slope),
        }
    }

    /// The chain rule, for a function of two numbers.
    #[inline(always)]
    fn with(self, other: Self, value: T, [by_self, by_other]: [T; 2]) -> Self {
        Self {
            value,
            slopes: each(self.slopes, other.slopes, |a, b| a * by_self + b * by_other),
        }
    }
}

impl<T: Ieee> Add for Dual<T> {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self {
            value: self.value + other.value,
            slopes: each(self.slopes, other.slopes, T::add),
        }
    }
}

impl<T: Ieee> Sub for Dual<T> {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self {
            value: self.value - other.value,
            slopes: each(self.slopes, other.slopes, T::sub),
        }
    }
}

impl<T: Ieee> Mul for Dual<T> {
    type Output = Self;

    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        self.with(other, self.value * other.value, [other.value, self.value])
    }
}

impl<T: Ieee> Div for Dual<T> {
    type Output = Self;

    #[inline(always)]
    fn div(self, other: Self) -> Self {
        let (value, inverse) = (self.value / other.value, other.value.recip());
        self.with(other, value, [inverse, -value * inverse])
    }
}

impl<T: Ieee> Rem for Dual<T> {
    type Output = Self;

    #[inline]
    fn rem(self, other: Self) -> Self {
        let value = self.value % other.value;
        self.with(other, value, [T::ONE, (value - self.value) / other.value])
    }
}

impl<T: Ieee> Neg for Dual<T> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        self.through(-self.value, -T::ONE)
    }
}

impl<T: Ieee> PartialEq for Dual<T> {
    #[inline(always)]
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

impl<T: Ieee> PartialOrd for Dual<T> {
    #[inline(always)]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.value.partial_cmp(&other.value)
    }
}

impl<T: Ieee> Zero for Dual<T> {
    #[inline(always)]
    fn zero() -> Self {
        Self::ZERO
    }

    #[inline(always)]
    fn is_zero(&self) -> bool {
        self.value.is_zero()
    }
}

impl<T: Ieee> One for Dual<T> {
    #[inline(always)]
    fn one() -> Self {
        Self::ONE
    }
}

impl<T: Ieee> ConstZero for Dual<T> {
    const ZERO: Self = Self::constant(T::ZERO);
}

impl<T: Ieee> ConstOne for Dual<T> {
    const ONE: Self = Self::constant(T::ONE);
}

impl<T: Ieee> MinusOne for Dual<T> {
    const MINUS_ONE: Self = Self::constant(T::MINUS_ONE);
}

impl<T: Ieee> ConstReal for Dual<T> {}

impl<T: Ieee> Default for Dual<T> {
    fn default() -> Self {
        Self::ZERO
    }
}

impl<T: Ieee> Num for Dual<T> {
    type FromStrRadixErr = T::FromStrRadixErr;

    fn from_str_radix(text: &str, radix: u32) -> Result<Self, Self::FromStrRadixErr> {
        T::from_str_radix(text, radix).map(Self::constant)
    }
}

impl<T: Ieee> ToPrimitive for Dual<T> {
    fn to_i64(&self) -> Option<i64> {
        self.value.to_i64()
    }

    fn to_u64(&self) -> Option<u64> {
        self.value.to_u64()
    }

    #[inline(always)]
    fn to_f64(&self) -> Option<f64> {
        Some(self.value.into())
    }
}

impl<T: Ieee> NumCast for Dual<T> {
    #[inline(always)]
    fn from<N: ToPrimitive>(number: N) -> Option<Self> {
        <T as NumCast>::from(number).map(Self::constant)
    }
}

/// The value alone.
impl<T: Ieee> fmt::Debug for Dual<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.value.fmt(f)
    }
}

/// The value alone.
impl<T: Ieee + fmt::Display> fmt::Display for Dual<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.value, f)
    }
}
