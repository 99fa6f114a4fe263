//! What has values between two samples.

use core::any::TypeId;

use crate::Error;
use crate::motion::{Motion, MovingPoint, Twist, Twist2, Wrench};
use crate::scalar::Real;
use crate::scalar::math::real;
use crate::transform::{Isometry, Rotatable, Rotation};
use crate::units::{Angle, Quantity, radians};
use crate::vector::{Dim, DirectionN, Frame, PointN, Unit, Vector, VectorN, raw};

/// What a [`History`](super::History) can hold. Implement it for a struct of your own field by field.
///
/// Numbers, points and vectors go along a straight line. Rotations and directions go the short way
/// round, and so do an angle and a point of angles; a vector of angles does not wrap.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no values between two samples",
    note = "implement `timeline::Interpolate` for it, field by field"
)]
pub trait Interpolate: Copy {
    /// The value at `share` of the way, from 0 to 1, to `later`.
    ///
    /// # Errors
    ///
    /// If there is no one such value, as between opposite directions.
    fn toward(self, later: Self, share: f64) -> Result<Self, Error>;

    /// Whether it holds no NaN or infinity.
    fn is_valid(&self) -> bool;
}

/// Along a line, or for angles the short way round.
#[inline]
fn between_places<const D: usize, U: Unit, T: Real>(
    a: [T; D],
    b: [T; D],
    share: f64,
) -> Result<[T; D], Error> {
    let wrapped = || raw::zip(a, b, |a, b| a + radians(b - a).wrap_signed().in_radians());
    let end = if TypeId::of::<U>() == TypeId::of::<Angle>() {
        wrapped()
    } else {
        b
    };
    raw::in_range(raw::lerp(a, end, real(share)))
}

macro_rules! interpolates {
    ($a:ident $b:ident $share:ident; $([$($generics:tt)*] $type:ty $(where $size:ty: $bound:ident)? => $between:expr, $is_valid:expr;)+) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)* T: Real> Interpolate for $type $(where $size: $bound)? {
            #[inline]
            fn toward(self, $b: Self, $share: f64) -> Result<Self, Error> {
                let $a = self;
                $between
            }

            #[inline]
            fn is_valid(&self) -> bool {
                let $a = *self;
                $is_valid
            }
        }
    )+};
}

interpolates! { a b share;
    [] T => raw::in_range(raw::lerp([a], [b], real(share))).map(|[x]| x), a.is_finite();
    [U: Unit,] Quantity<U, T> =>
        between_places::<1, U, T>([a.into_raw()], [b.into_raw()], share).map(|[x]| Self::from_raw(x)), a.is_finite();
    [const D: usize, F: Frame, U: Unit,] PointN<D, F, U, T> =>
        between_places::<D, U, T>(a.into_raw(), b.into_raw(), share).map(Vector::from_raw), a.is_finite();
    [const D: usize, F: Frame, U: Unit,] VectorN<D, F, U, T> => Ok(a.lerp(b, real(share))), a.is_finite();
    [const D: usize, F: Frame,] DirectionN<D, F, T> => a.interpolate(b, real(share)), a.is_finite();
    [const D: usize, From: Frame, To: Frame,] Rotation<D, From, To, T> where Dim<D>: Rotatable =>
        a.interpolate(b, real(share)), raw::is_finite(a.to_numbers());
    [const D: usize, From: Frame, To: Frame, U: Unit,] Isometry<D, From, To, U, T> where Dim<D>: Rotatable =>
        a.interpolate(b, real(share)), a.origin().is_finite();
    [From: Frame, To: Frame,] Motion<From, To, T> =>
        Ok(Self::new(
            a.pose().toward(b.pose(), share)?,
            a.velocity().toward(b.velocity(), share)?,
            a.angular_velocity().toward(b.angular_velocity(), share)?,
        )),
        a.pose().is_valid() && a.velocity().is_valid() && a.angular_velocity().is_valid();
}

macro_rules! by_fields {
    ($($name:ident { $($field:ident),+ })+) => {
        interpolates! { a b share; $(
            [F: Frame,] $name<F, T> => Ok(Self { $($field: a.$field.toward(b.$field, share)?),+ }), $(a.$field.is_valid())&&+;
        )+}
    };
}

by_fields! {
    MovingPoint { position, velocity }
    Twist { linear, angular }
    Twist2 { linear, angular }
    Wrench { force, torque }
}
