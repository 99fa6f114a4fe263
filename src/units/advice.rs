//! Names that users try first, which exist only to say what to write instead.

use super::Quantity;
use crate::scalar::Real;

#[diagnostic::on_unimplemented(
    message = "a quantity of floats has no `clamp`, which would hide a NaN or panic",
    note = "write `clamp_to(low, high)?`"
)]
pub trait LimitsFloats {}

/// It is for `&mut`, which the compiler tries last, so that `Ord::clamp` and a trait of the user's are found before it.
pub trait ClampAdvice: Sized {
    /// What the writer expects, so that no second error follows.
    type Clamped;

    /// No call of it compiles.
    fn clamp<X: LimitsFloats>(self, low: X, high: X) -> Self::Clamped;
}

impl<U, T: Real> ClampAdvice for &mut Quantity<U, T> {
    type Clamped = Quantity<U, T>;

    fn clamp<X: LimitsFloats>(self, _: X, _: X) -> Quantity<U, T> {
        *self
    }
}
