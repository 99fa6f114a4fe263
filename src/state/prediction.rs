//! What a measurement's model may answer.

use super::Value;
use crate::Error;

/// The answer of a model, for a measurement of the type `Z`. As a bound on that answer, it lets a
/// mistake get the crate's own message.
#[diagnostic::on_unimplemented(
    message = "the model answers `{Self}`, but the measurement is `{Z}`",
    note = "if the frames differ, `apply` the transform between them; if the units do, supply the missing factor",
    note = "the answer is made of `Dual`: wrap a plain value in `constant(..)`",
    note = "after a step that can fail, write `?`"
)]
pub trait Prediction<Z> {
    fn expected(self) -> Result<Z, Error>;
}

#[diagnostic::do_not_recommend]
impl<Z: Value> Prediction<Z> for Z {
    #[inline(always)]
    fn expected(self) -> Result<Z, Error> {
        Ok(self)
    }
}

#[diagnostic::do_not_recommend]
impl<Z: Value> Prediction<Z> for Option<Z> {
    #[inline(always)]
    fn expected(self) -> Result<Z, Error> {
        self.ok_or(Error::OutOfView)
    }
}
