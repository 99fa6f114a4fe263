//! The crate's own types as states.

use core::any::TypeId;
use core::fmt::{self, Debug};

use super::part::{Part, Simple, State, Value, Written, count, part_at};
use super::walk::Walk;
use crate::scalar::Real;
use crate::transform::{Isometry, Rotatable, Rotation, Rotation2, Rotation3};
use crate::units::{Angle, Quantity, Vector3};
use crate::vector::{
    Component, Dim, Frame, PointN, Position, Relative, Unframed, Unit, Unitless, Vector, VectorN,
    raw, write_symbol,
};

#[inline(always)]
fn is_angle<U: Unit>() -> bool {
    TypeId::of::<U>() == TypeId::of::<Angle>()
}

#[inline(always)]
fn first_numbers<const D: usize, T: Real>(numbers: &[T]) -> [T; D] {
    numbers.first_chunk().copied().unwrap_or([T::nan(); D])
}

fn write_simple<S: Simple, X: Debug>(items: &[X], f: &mut fmt::Formatter<'_>) -> fmt::Result {
    f.write_str("[")?;
    for (index, item) in items.iter().enumerate() {
        f.write_str(if index == 0 { "" } else { ", " })?;
        item.fmt(f)?;
    }
    f.write_str("]")?;
    write_symbol::<S::Unit>(f)?;
    if TypeId::of::<S::Frame>() == TypeId::of::<Unframed>() {
        return Ok(());
    }
    write!(f, " in {}", S::Frame::NAME)
}

/// Takes a kind in `T` and in `f64`, its size, its error's unit, frame and type, and how to walk it.
macro_rules! simple_states {
    ($([$($generics:tt)*] $with:ty, $state:ty: $size:tt, $unit:ty, $frame:ty, $error:ty,
        |$a:ident, $b:ident, $walk:ident| $walked:expr;)+) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> State for $state {
            type With<T: Real> = $with;
            type Size = Dim<$size>;

            #[inline(always)]
            fn walk<W: Walk>($a: &Self::With<W::In>, $b: &Self::With<W::In>, $walk: &mut W) -> Self::With<W::Out> {
                $walked
            }

            fn write<X: Debug>(items: &[X], f: &mut fmt::Formatter<'_>) -> fmt::Result {
                write_simple::<Self, X>(items, f)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)* T: Real> Value for $with {
            type State = $state;
            type Number = T;
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Simple for $state {
            type Unit = $unit;
            type Frame = $frame;
            type Error<T: Real> = $error;

            #[inline(always)]
            fn error_from<T: Real>(numbers: &[T]) -> $error {
                simple_states!(@error $size, first_numbers::<$size, T>(numbers))
            }
        }
    )+};
    (@error 1, $numbers:expr) => { Component::from_raw(raw::at($numbers, 0)) };
    (@error $size:tt, $numbers:expr) => { Vector::from_raw($numbers) };
}

#[inline(always)]
fn walk_numbers<const D: usize, W: Walk>(
    a: [W::In; D],
    b: [W::In; D],
    wraps: bool,
    walk: &mut W,
) -> [W::Out; D] {
    let mut numbers = [num_traits::zero(); D];
    for ((slot, a), b) in numbers.iter_mut().zip(&a).zip(&b) {
        *slot = walk.number(*a, *b, wraps);
    }
    numbers
}

simple_states! {
    [] T, f64: 1, Unitless, Unframed, T,
        |a, b, walk| walk.number(*a, *b, false);
    [U: Unit,] Quantity<U, T>, Quantity<U>: 1, U, Unframed, Quantity<U, T>,
        |a, b, walk| Quantity::from_raw(walk.number(a.into_raw(), b.into_raw(), is_angle::<U>()));
    [const D: usize, F: Frame, U: Unit,] Vector<D, T, Position<F, U>>, PointN<D, F, U>: D, U, F, VectorN<D, F, U, T>,
        |a, b, walk| Vector::from_raw(walk_numbers(a.into_raw(), b.into_raw(), is_angle::<U>(), walk));
    [const D: usize, F: Frame, U: Unit,] Vector<D, T, Relative<F, U>>, VectorN<D, F, U>: D, U, F, VectorN<D, F, U, T>,
        |a, b, walk| Vector::from_raw(walk_numbers(a.into_raw(), b.into_raw(), false, walk));
    [From: Frame, To: Frame,] Rotation2<From, To, T>, Rotation2<From, To>: 1, Angle, Unframed, Quantity<Angle, T>,
        |a, b, walk| walk.plane(a.assume_frames(), b.assume_frames()).assume_frames();
    [From: Frame, To: Frame,] Rotation3<From, To, T>, Rotation3<From, To>: 3, Angle, To, Vector3<To, Angle, T>,
        |a, b, walk| walk.space(a.assume_frames(), b.assume_frames()).assume_frames();
}

impl<const D: usize, From: Frame, To: Frame, U: Unit> Isometry<D, From, To, U>
where
    Dim<D>: Rotatable,
    Rotation<D, From, To>: State,
{
    /// The key to the rotation, where an isometry is a [`State`].
    pub const ROTATION: Part<Self, Rotation<D, From, To>> = part_at(0);
    /// The key to the origin, where an isometry is a [`State`].
    pub const ORIGIN: Part<Self, PointN<D, To, U>> = part_at(count::<Rotation<D, From, To>>());
}

macro_rules! isometries {
    ($($size:literal $count:literal),+) => {$(
        #[diagnostic::do_not_recommend]
        impl<From: Frame, To: Frame, U: Unit> State for Isometry<$size, From, To, U> {
            type With<T: Real> = Isometry<$size, From, To, U, T>;
            type Size = Dim<$count>;

            #[inline(always)]
            fn walk<W: Walk>(a: &Self::With<W::In>, b: &Self::With<W::In>, walk: &mut W) -> Self::With<W::Out> {
                let rotation = <Rotation<$size, From, To>>::walk(&a.rotation(), &b.rotation(), walk);
                Isometry::new(rotation, <PointN<$size, To, U>>::walk(&a.origin(), &b.origin(), walk))
            }

            fn write<X: Debug>(items: &[X], f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_struct("Isometry")
                    .field("rotation", &Written::of(Self::ROTATION, items))
                    .field("origin", &Written::of(Self::ORIGIN, items))
                    .finish()
            }
        }

        #[diagnostic::do_not_recommend]
        impl<From: Frame, To: Frame, U: Unit, T: Real> Value for Isometry<$size, From, To, U, T> {
            type State = Isometry<$size, From, To, U>;
            type Number = T;
        }
    )+};
}

isometries!(2 3, 3 6);
