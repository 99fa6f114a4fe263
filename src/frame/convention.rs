//! What the x, y and z axes of a frame stand for.

use crate::scalar::Scalar;
use crate::vector::rules::Operands;
use crate::vector::{Component, Coordinates, Frame};

/// A right-handed meaning for the x, y and z axes. Sealed.
#[diagnostic::on_unimplemented(
    message = "this frame has no axis convention",
    note = "use `x()`, `y()` and `z()`, or declare a convention, as in `frame!(Body: Frd)`"
)]
pub trait Convention: sealed::Axes {}

/// The conventions with compass axes: [`Ned`] and [`Enu`].
#[diagnostic::on_unimplemented(
    message = "a frame with the convention `{Self}` has no north or east",
    note = "apply a rotation into a frame declared with `Ned` or `Enu` first"
)]
pub trait EarthFixed: Convention<Reference = Ned> {}

/// The conventions with a vehicle's or sensor's axes: [`Frd`], [`Flu`] and [`Camera`].
#[diagnostic::on_unimplemented(
    message = "a frame with the convention `{Self}` has no forward, right or left",
    note = "apply a rotation into a frame declared with `Frd`, `Flu` or `Camera` first"
)]
pub trait BodyFixed: Convention<Reference = Frd> {}

pub(super) mod sealed {
    pub trait Axes {
        /// `Ned` or `Frd`.
        type Reference;
        /// Row by row, the reference's three axes in this convention's x, y and z.
        const TO_REFERENCE: [[i8; 3]; 3];
    }
}

#[diagnostic::on_unimplemented(
    message = "the frame's convention is `{Expected}`, but these are the fields of `{Found}`",
    note = "name the fields of the frame's own convention, or pass an array"
)]
pub trait SameConvention<Expected, Found> {}

#[diagnostic::do_not_recommend]
impl<C> SameConvention<C, C> for Operands {}

macro_rules! conventions {
    ($($(#[$doc:meta])+ $name:ident { $($axis:ident),+ }: $family:ident, $reference:ident = $rows:expr;)+) => {$(
        $(#[$doc])+
        ///
        /// As a value, it holds named components for [`Frame::point`] and [`Frame::vector`].
        /// See [`frame!`](crate::frame!) for an example.
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
        pub struct $name<C = ()> {
            $(
                #[doc = concat!("The ", stringify!($axis), " component.")]
                pub $axis: C,
            )+
        }

        impl sealed::Axes for $name {
            type Reference = $reference;
            const TO_REFERENCE: [[i8; 3]; 3] = $rows;
        }

        #[diagnostic::do_not_recommend]
        impl Convention for $name {}

        #[diagnostic::do_not_recommend]
        impl $family for $name {}

        impl<T: Scalar, F: Frame, C: Component<T>> Coordinates<3, T, F> for $name<C>
        where
            Operands: SameConvention<F::Convention, $name>,
        {
            type Unit = C::Unit;

            #[inline]
            fn into_raw(self) -> [T; 3] {
                [$(self.$axis.into_raw()),+]
            }
        }
    )+};
}

conventions! {
    /// North, east, down: the local frame of aviation.
    Ned { north, east, down }: EarthFixed, Ned = [[1, 0, 0], [0, 1, 0], [0, 0, 1]];
    /// East, north, up: the local frame of maps and ground robots.
    Enu { east, north, up }: EarthFixed, Ned = [[0, 1, 0], [1, 0, 0], [0, 0, -1]];
    /// Forward, right, down: the body frame of aviation.
    Frd { forward, right, down }: BodyFixed, Frd = [[1, 0, 0], [0, 1, 0], [0, 0, 1]];
    /// Forward, left, up: the body frame of ground robots.
    Flu { forward, left, up }: BodyFixed, Frd = [[1, 0, 0], [0, -1, 0], [0, 0, -1]];
    /// Right, down, forward: the optical frame of a camera, with z along the line of sight.
    Camera { right, down, forward }: BodyFixed, Frd = [[0, 0, 1], [1, 0, 0], [0, 1, 0]];
}
