//! What a state is, and the keys to its parts.

use core::fmt::{self, Debug};
use core::marker::PhantomData;

use super::walk::Walk;
use crate::scalar::Real;
use crate::vector::rules::{Operands, SameUnit};
use crate::vector::{Dim, Frame, Unit};

/// What can be estimated: a struct of [`state!`](crate::state!), or any one part.
///
/// | Part | Its error |
/// |---|---|
/// | `f64`, a quantity, a point or a vector | The difference |
/// | `Quantity<Angle>`, or a point of angles | The difference, the short way round |
/// | A vector of angles | The plain difference. Keep an unwrapped angle, such as a wheel's, as a `Vector1<Wheel, Angle>` |
/// | `Rotation<From, To>` | A turn about the axes of `To`, which comes after the rotation |
/// | `Isometry<From, To>` | That of its rotation, then that of its origin |
///
/// A state is named by its `f64` form, and the number type is a second parameter, as in
/// `Estimate<Point2<Map>, f32>`. Only `state!` implements this trait for other types.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a state or a part of one",
    note = "a part is a number, quantity, point, vector, rotation, isometry or a struct of `state!`; turn a direction into a vector with `.to_vector()`",
    note = "name a state in `f64`, and give the number type after it: `Estimate<Track, f32>`"
)]
pub trait State: 'static {
    /// The same state, made of the numbers `T`.
    type With<T: Real>: Value<State = Self, Number = T>;

    /// The number of error coordinates, as a [`Dim`].
    type Size: Size;

    /// Goes through two values part by part, and makes a third.
    #[doc(hidden)]
    fn walk<W: Walk>(
        a: &Self::With<W::In>,
        b: &Self::With<W::In>,
        walk: &mut W,
    ) -> Self::With<W::Out>;

    /// Writes an item for each error coordinate, with the names and units of the parts.
    #[doc(hidden)]
    fn write<X: Debug>(items: &[X], f: &mut fmt::Formatter<'_>) -> fmt::Result;
}

/// A value of a [`State`], in any number type.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a state or a part of one",
    note = "a part is a number, quantity, point, vector, rotation, isometry or a struct of `state!`; turn a direction into a vector with `.to_vector()`",
    note = "for an `Option`, such as a camera's pixel, write `.ok_or(Error::OutOfView)`"
)]
pub trait Value: Copy + Debug + PartialEq {
    /// The name of the state, which is its `f64` form.
    type State: State;
    /// The number type.
    type Number: Real;
}

/// A [`State`] whose error has one unit and one frame: anything but a struct or an isometry.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has parts with their own units and frames",
    note = "pick one by its key, as in `.part(Track::position)` or `.with(Track::position, ..)`"
)]
pub trait Simple: State {
    /// The unit of the error.
    type Unit: Unit;
    /// The frame of the error, which is `Unframed` for a single number.
    type Frame: Frame;
    /// The error: a number, a quantity or a vector.
    type Error<T: Real>: Copy + Debug + PartialEq;

    #[doc(hidden)]
    fn error_from<T: Real>(numbers: &[T]) -> Self::Error<T>;
}

/// A [`Simple`] state whose error has the unit `U`. As a bound on the state, it waits until that is
/// known, so that a mistake gets the crate's own message.
pub trait InUnit<U> {}

impl<S: Simple, U> InUnit<U> for S where Operands: SameUnit<S::Unit, U> {}

/// A [`Dim`], with the arrays of its length.
#[doc(hidden)]
pub trait Size: 'static {
    const COUNT: usize;
    type Array<X: Copy>: Copy + AsRef<[X]> + AsMut<[X]>;

    fn filled<X: Copy>(item: X) -> Self::Array<X>;
}

impl<const N: usize> Size for Dim<N> {
    const COUNT: usize = N;
    type Array<X: Copy> = [X; N];

    #[inline(always)]
    fn filled<X: Copy>(item: X) -> [X; N] {
        [item; N]
    }
}

/// An item for each error coordinate of `S`: `[X; 6]` for a point and a velocity in space.
pub(super) type Array<S, X> = <<S as State>::Size as Size>::Array<X>;

/// For each coordinate of `A`, a number for each coordinate of `B`.
pub(super) type Table<A, B, T> = Array<A, Array<B, T>>;

pub(super) const fn count<S: State + ?Sized>() -> usize {
    S::Size::COUNT
}

#[inline(always)]
pub(super) fn zeros<S: State, T: Real>() -> Array<S, T> {
    S::Size::filled(T::zero())
}

#[inline(always)]
pub(super) fn zero_table<A: State, B: State, T: Real>() -> Table<A, B, T> {
    A::Size::filled(zeros::<B, T>())
}

#[inline]
pub(super) fn array_from<S: State, X: Copy>(item: impl Fn(usize) -> X) -> Array<S, X> {
    let mut items = S::Size::filled(item(0));
    for (index, slot) in items.as_mut().iter_mut().enumerate().skip(1) {
        *slot = item(index);
    }
    items
}

/// The key to the part `P` of the state `S`, such as `Track::position`.
///
/// See [`state!`](crate::state!) for an example.
pub struct Part<S, P> {
    pub(super) offset: usize,
    types: PhantomData<fn(S) -> P>,
}

/// The key to the coordinates from `offset` on.
#[must_use]
pub const fn part_at<S, P>(offset: usize) -> Part<S, P> {
    Part {
        offset,
        types: PhantomData,
    }
}

impl<S, P> Part<S, P> {
    /// The key to a part of this part, as in `Vehicle::track.then(Track::position)`.
    #[must_use]
    pub const fn then<Q>(self, inner: Part<P, Q>) -> Part<S, Q> {
        part_at(self.offset + inner.offset)
    }
}

impl<S> Part<S, S> {
    /// The key to all of a state, for a block of one that has no parts.
    pub const WHOLE: Self = part_at(0);
}

impl<S, P> Copy for Part<S, P> {}

impl<S, P> Clone for Part<S, P> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<S, P> Debug for Part<S, P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Part")
            .field("offset", &self.offset)
            .finish()
    }
}

/// The items of one part, for `Debug`.
pub struct Written<'a, P, X>(&'a [X], PhantomData<P>);

impl<'a, P: State, X> Written<'a, P, X> {
    /// Picks them from those of the whole.
    pub fn of<S>(part: Part<S, P>, items: &'a [X]) -> Self {
        let own = items
            .get(part.offset..)
            .and_then(|rest| rest.get(..count::<P>()));
        Self(own.unwrap_or_default(), PhantomData)
    }
}

impl<P: State, X: Debug> Debug for Written<'_, P, X> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        P::write(self.0, f)
    }
}
