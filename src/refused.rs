//! An error that hands the caller's data back.

use core::fmt;

use crate::Error;

/// An [`Error`] together with the input that a function had taken by value. `?` turns it into the
/// plain error.
///
/// Needs the `alloc` feature.
///
/// ```
/// use trueframe::{Error, grid::Grid};
/// let refused = Grid::from_vec(2, 2, vec![1, 2, 3]).unwrap_err();
/// assert_eq!(refused.error(), Error::WrongLength { expected: 4, found: 3 });
/// assert_eq!(refused.into_input(), [1, 2, 3]);
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Refused<T> {
    error: Error,
    input: T,
}

impl<T> Refused<T> {
    pub(crate) const fn new(error: Error, input: T) -> Self {
        Self { error, input }
    }

    /// Why the input was refused.
    pub const fn error(&self) -> Error {
        self.error
    }

    /// The input, unchanged.
    pub fn into_input(self) -> T {
        self.input
    }
}

impl<T> From<Refused<T>> for Error {
    fn from(refused: Refused<T>) -> Self {
        refused.error
    }
}

/// Leaves out the input, which may be huge.
impl<T> fmt::Debug for Refused<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Refused")
            .field("error", &self.error)
            .finish_non_exhaustive()
    }
}

impl<T> fmt::Display for Refused<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.error.fmt(f)
    }
}

impl<T> core::error::Error for Refused<T> {}
