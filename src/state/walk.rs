//! What is done to a state part by part. A state says only how to go through its parts.

use super::part::{Array, State, zeros};
use crate::Error;
use crate::error::require;
use crate::scalar::Real;
use crate::transform::{Rotation2, Rotation3};
use crate::units::{Quantity, Vector3, radians};
use crate::vector::Unframed;

pub(super) type Turn2<T> = Rotation2<Unframed, Unframed, T>;
pub(super) type Turn3<T> = Rotation3<Unframed, Unframed, T>;

pub trait Sealed {}

/// A job on each pair of matching parts of two values. A job on one value ignores the second.
#[doc(hidden)]
pub trait Walk: Sealed {
    type In: Real;
    type Out: Real;

    fn number(&mut self, a: Self::In, b: Self::In, wraps: bool) -> Self::Out;
    fn plane(&mut self, a: Turn2<Self::In>, b: Turn2<Self::In>) -> Turn2<Self::Out>;
    fn space(&mut self, a: Turn3<Self::In>, b: Turn3<Self::In>) -> Turn3<Self::Out>;
}

/// Moves a value by an error.
struct Step<'a, T> {
    errors: core::slice::Iter<'a, T>,
    is_finite: bool,
}

impl<T: Real> Step<'_, T> {
    #[inline(always)]
    fn next(&mut self) -> T {
        self.errors.next().copied().unwrap_or_else(T::zero)
    }

    #[inline(always)]
    fn accept<R>(&mut self, moved: Result<R, Error>, otherwise: R) -> R {
        self.is_finite &= moved.is_ok();
        moved.unwrap_or(otherwise)
    }
}

impl<T> Sealed for Step<'_, T> {}

impl<T: Real> Walk for Step<'_, T> {
    type In = T;
    type Out = T;

    #[inline(always)]
    fn number(&mut self, a: T, _: T, _: bool) -> T {
        let moved = a + self.next();
        self.is_finite &= moved.is_finite();
        moved
    }

    #[inline]
    fn plane(&mut self, a: Turn2<T>, _: Turn2<T>) -> Turn2<T> {
        let turn = Turn2::from_angle(radians(self.next()));
        self.accept(turn.map(|turn| a.then(turn)), a)
    }

    #[inline]
    fn space(&mut self, a: Turn3<T>, _: Turn3<T>) -> Turn3<T> {
        let turn =
            Turn3::from_rotation_vector(Vector3::from_raw([self.next(), self.next(), self.next()]));
        self.accept(turn.map(|turn| a.then(turn)), a)
    }
}

#[inline]
pub(super) fn step<S: State, T: Real>(
    value: &S::With<T>,
    errors: &Array<S, T>,
) -> Result<S::With<T>, Error> {
    let mut step = Step {
        errors: errors.as_ref().iter(),
        is_finite: true,
    };
    let moved = S::walk(value, value, &mut step);
    require(step.is_finite, Error::Overflow).map(|()| moved)
}

/// Finds the error that leads from the second value to the first.
struct Differ<'a, T>(core::slice::IterMut<'a, T>);

impl<T: Real> Differ<'_, T> {
    #[inline(always)]
    fn push(&mut self, error: T) {
        if let Some(slot) = self.0.next() {
            *slot = error;
        }
    }
}

impl<T> Sealed for Differ<'_, T> {}

impl<T: Real> Walk for Differ<'_, T> {
    type In = T;
    type Out = T;

    #[inline(always)]
    fn number(&mut self, a: T, b: T, wraps: bool) -> T {
        self.push(if wraps {
            radians(a - b).wrap_signed().in_radians()
        } else {
            a - b
        });
        a
    }

    #[inline]
    fn plane(&mut self, a: Turn2<T>, b: Turn2<T>) -> Turn2<T> {
        self.push(Quantity::in_radians(b.inverse().then(a).angle()));
        a
    }

    #[inline]
    fn space(&mut self, a: Turn3<T>, b: Turn3<T>) -> Turn3<T> {
        for error in b.inverse().then(a).to_rotation_vector().into_raw() {
            self.push(error);
        }
        a
    }
}

/// The error that leads from `from` to `to`.
#[inline]
pub(super) fn difference<S: State, T: Real>(to: &S::With<T>, from: &S::With<T>) -> Array<S, T> {
    let mut errors = zeros::<S, T>();
    S::walk(to, from, &mut Differ(errors.as_mut().iter_mut()));
    errors
}

/// What is not finite does not cancel against itself.
#[inline]
pub(super) fn require_finite<S: State, T: Real>(value: &S::With<T>) -> Result<(), Error> {
    let errors = difference::<S, T>(value, value);
    require(
        errors.as_ref().iter().all(|error| error.is_finite()),
        Error::NotFinite,
    )
}
