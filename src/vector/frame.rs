//! What vectors know about frames. Named frames and axis conventions are in `frame`.

use core::fmt::Debug;
use core::hash::Hash;

use super::{Component, DirectionN, PointN, Unit, Vector, VectorN, raw};
use crate::Error;
use crate::scalar::{Real, Scalar};

/// A coordinate frame: an origin and axes, known only to the compiler.
///
/// Declare one with [`frame!`](crate::frame!). The supertraits let your own types that are generic
/// over a frame derive them.
///
/// ```
/// use trueframe::prelude::*;
/// frame!(Body: Frd);
///
/// let antenna = Body::point([0.2, 0.0, -0.1].map(meters));
/// let same = Body::point(Frd { forward: meters(0.2), right: meters(0.0), down: meters(-0.1) });
/// assert_eq!(antenna, same);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a coordinate frame",
    note = "declare a frame with `frame!(Name)` or `frame!(Name: Ned)`; in `Point3<F, U>` the frame comes before the unit"
)]
pub trait Frame: Copy + Debug + Eq + Hash + Send + Sync + 'static {
    /// The name that `Debug` and `Display` show.
    const NAME: &'static str;

    /// The [axis convention](crate::frame::Convention), or [`NoConvention`].
    type Convention;

    /// A point in this frame.
    #[inline]
    fn point<const D: usize, T: Scalar, C: Coordinates<D, T, Self>>(
        coordinates: C,
    ) -> PointN<D, Self, C::Unit, T> {
        Vector::tagged(coordinates.into_raw())
    }

    /// A vector in this frame.
    #[inline]
    fn vector<const D: usize, T: Scalar, C: Coordinates<D, T, Self>>(
        components: C,
    ) -> VectorN<D, Self, C::Unit, T> {
        Vector::tagged(components.into_raw())
    }

    /// The direction of a vector of any length in this frame.
    ///
    /// # Errors
    ///
    /// [`Error::ZeroLength`] or [`Error::NotFinite`].
    #[inline]
    fn direction<const D: usize, T: Real, C: Coordinates<D, T, Self>>(
        components: C,
    ) -> Result<DirectionN<D, Self, T>, Error> {
        Self::vector(components).direction()
    }
}

/// The frame of vectors that have not been given one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "bytemuck", derive(bytemuck::Pod, bytemuck::Zeroable))]
#[repr(C)]
pub struct Unframed {}

/// The convention of a frame whose axes are only x, y and z.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum NoConvention {}

impl Frame for Unframed {
    const NAME: &'static str = "Unframed";
    type Convention = NoConvention;
}

/// `D` components for frame `F`: an array, or the named fields of its convention, such as
/// [`Ned`](crate::frame::Ned).
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a list of components for the frame `{F}`",
    note = "pass an array such as `[1.0, 2.0, 3.0].map(meters)`, or the named fields of the frame's convention"
)]
pub trait Coordinates<const D: usize, T, F> {
    /// The unit of the components.
    type Unit: Unit;

    /// The bare numbers in SI base units, in the order x, y, z.
    fn into_raw(self) -> [T; D];
}

impl<const D: usize, T: Scalar, F, C: Component<T>> Coordinates<D, T, F> for [C; D] {
    type Unit = C::Unit;

    #[inline]
    fn into_raw(self) -> [T; D] {
        raw::map(self, C::into_raw)
    }
}
