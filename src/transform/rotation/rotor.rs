//! What the plane's unit complex numbers and space's unit quaternions have in common.

use core::fmt::Debug;

use super::complex::UnitComplex;
use super::quaternion::UnitQuaternion;
use crate::Error;
use crate::scalar::{ConstReal, Real};
use crate::vector::Dim;

/// The sizes that have rotations: `Dim<2>` and `Dim<3>`. Sealed.
#[diagnostic::on_unimplemented(
    message = "rotations exist in 2 and 3 dimensions, not in `{Self}`",
    note = "in code generic over `D`, add the bound `Dim<D>: Rotatable`"
)]
pub trait Rotatable {
    #[doc(hidden)]
    type Rotor<T: Real>: Rotor<T>;
    #[doc(hidden)]
    type Constants<T: ConstReal>: Constants<Self::Rotor<T>>;
}

impl Rotatable for Dim<2> {
    type Rotor<T: Real> = UnitComplex<T>;
    type Constants<T: ConstReal> = UnitComplex<T>;
}

impl Rotatable for Dim<3> {
    type Rotor<T: Real> = UnitQuaternion<T>;
    type Constants<T: ConstReal> = UnitQuaternion<T>;
}

/// Apart from [`Rotor`], because only some number types have a `const` zero and one.
pub trait Constants<R> {
    const IDENTITY: R;
}

/// A rotation without frames. `D` is always the rotor's own size.
pub trait Rotor<T: Real>: Copy + Debug + PartialEq {
    fn identity() -> Self;

    /// The rotor's own numbers, padded with zeros. They have length 1.
    fn to_numbers(self) -> [T; 4];

    fn from_numbers(numbers: [T; 4]) -> Self;

    /// The rotation nearest to a matrix that is close to one.
    fn nearest<const D: usize>(rows: [[T; D]; D]) -> Self;

    /// The rotation R with the greatest trace of Rᵀ·`rows`, for entries of at most about 1. `None`
    /// if another, a half turn away, comes within `doubt` of that.
    fn best<const D: usize>(rows: [[T; D]; D], doubt: T) -> Option<Self>;

    /// The shortest rotation between two unit vectors.
    fn between<const D: usize>(from: [T; D], to: [T; D]) -> Self;

    fn turn<const D: usize>(self, vector: [T; D]) -> [T; D];

    fn rows<const D: usize>(self) -> [[T; D]; D];

    /// `first`, then `self`. If either is the identity, the other keeps its value.
    fn times(self, first: Self) -> Self;

    /// `first`, then `self`, without drift in length.
    fn after(self, first: Self) -> Self;

    fn inverse(self) -> Self;

    /// The angle turned, from 0 to π.
    fn magnitude(self) -> T;

    /// `fraction` of the shorter turn, about the same axis.
    fn fraction(self, fraction: T) -> Result<Self, Error>;
}
