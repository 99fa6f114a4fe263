//! The number types that vectors and quantities hold.
//!
//! [`Scalar`] and [`Real`] are implemented for every type with the right `num-traits` traits, so
//! a rational, fixed-point or dual number joins without knowing this crate.

pub(crate) mod cast;
pub(crate) mod compensated;
pub(crate) mod dual;
pub(crate) mod math;

use core::fmt::Debug;
use core::ops::Neg;

use num_traits::{ConstOne, ConstZero, Float, Num};

pub use math::real;

/// A signed number with `+`, `-`, `*` and `/`: `f32`, `f64`, a signed integer, or your own.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a number that a vector or quantity can hold",
    note = "use `f32`, `f64`, a signed integer, or a `Copy` type with `num_traits::Num` and `Neg`"
)]
pub trait Scalar: Copy + Debug + PartialOrd + Num + Neg<Output = Self> {}

#[diagnostic::do_not_recommend]
impl<T: Copy + Debug + PartialOrd + Num + Neg<Output = Self>> Scalar for T {}

/// A [`Scalar`] with square roots and trigonometry: `f32`, `f64`, or your own `num_traits::Float`.
///
/// For `f32` and `f64` the crate calls `libm` itself, so that results do not depend on the
/// platform. Any other type supplies its own functions.
#[diagnostic::on_unimplemented(
    message = "this operation needs a floating-point number, and `{Self}` is not one",
    note = "write the numbers with a decimal point, or convert with `.cast::<f64>()?`"
)]
pub trait Real: Scalar + Float + 'static {}

#[diagnostic::do_not_recommend]
impl<T: Scalar + Float + 'static> Real for T {}

/// A [`Real`] that has constants such as `Direction3::X`: `f32`, `f64`, and the
/// [`Dual`](crate::state::Dual) of each. Sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no constants",
    note = "in generic code, write the bound `T: trueframe::scalar::ConstReal`"
)]
pub trait ConstReal: Real + ConstZero + ConstOne + sealed::MinusOne {}

impl ConstReal for f32 {}
impl ConstReal for f64 {}

/// `f32` or `f64`, for what depends on the IEEE 754 formats. Sealed.
#[diagnostic::on_unimplemented(
    message = "this operation needs `f32` or `f64`, and `{Self}` is neither",
    note = "in generic code, write the bound `T: trueframe::scalar::Ieee`"
)]
pub trait Ieee: ConstReal + Into<f64> + Send + Sync + sealed::Format {}

impl Ieee for f32 {}
impl Ieee for f64 {}

mod sealed {
    pub trait Format {}

    impl Format for f32 {}
    impl Format for f64 {}

    pub trait MinusOne {
        const MINUS_ONE: Self;
    }

    impl MinusOne for f32 {
        const MINUS_ONE: Self = -1.0;
    }

    impl MinusOne for f64 {
        const MINUS_ONE: Self = -1.0;
    }
}
