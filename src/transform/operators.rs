//! Refuses `*` on a transform, with a message that says what to write.

use core::ops::Mul;

use super::{Affine, Isometry, Rotatable, Rotation};
use crate::scalar::Real;
use crate::vector::Dim;

/// Has no impls.
#[diagnostic::on_unimplemented(
    message = "a transform has no `*`: use `apply` or `then`",
    label = "this would multiply a transform by `{Self}`",
    note = "write `a_to_b.apply(value)` to move a value, and `a_to_b.then(b_to_c)` for what other crates write as `b_to_c * a_to_b`"
)]
pub trait MultipliesTransform {}

macro_rules! refuse_product {
    ($([$($generics:tt)+] $transform:ty $(where $size:ty: $bound:ident)?;)+) => {$(
        #[doc(hidden)]
        impl<const D: usize, From, To, $($generics)+, X: MultipliesTransform> Mul<X> for $transform
        $(where $size: $bound)?
        {
            type Output = X;

            fn mul(self, other: X) -> X {
                other
            }
        }
    )+};
}

refuse_product! {
    [T: Real] Rotation<D, From, To, T> where Dim<D>: Rotatable;
    [U, T: Real] Isometry<D, From, To, U, T> where Dim<D>: Rotatable;
    [U, V, T] Affine<D, From, To, U, V, T>;
}
