//! The named directions of the level plane.
//!
//! They are traits' constants: a second inherent `NORTH` would make `Vector::NORTH` ambiguous.

use super::accessors::named_direction;
use super::{BodyFixed, EarthFixed, Flu, Frd};
use crate::scalar::ConstReal;
use crate::vector::{Direction2, Frame};

#[diagnostic::on_unimplemented(
    message = "the x and y axes of `{Self}` do not hold forward and left",
    note = "use `Direction2::X` and `Y`, or a frame declared with `Frd` or `Flu`"
)]
pub trait LevelBody: BodyFixed {}

#[diagnostic::do_not_recommend]
impl LevelBody for Frd {}
#[diagnostic::do_not_recommend]
impl LevelBody for Flu {}

pub trait Sealed {}

impl<F, T> Sealed for Direction2<F, T> {}

macro_rules! level_directions {
    ($($(#[$doc:meta])+ $name:ident: $family:ident { $($constant:ident $axis:literal $sign:literal),+ })+) => {$(
        $(#[$doc])+
        pub trait $name: Sealed + Sized {$(
            /// That direction, whichever axis it lies along.
            const $constant: Self;
        )+}

        impl<F: Frame<Convention: $family>, T: ConstReal> $name for Direction2<F, T> {$(
            const $constant: Self = {
                let [x, y, _] = named_direction::<F::Convention, T>($axis, $sign);
                Self::tagged([x, y])
            };
        )+}
    )+};
}

level_directions! {
    /// The compass directions of a [`Direction2`] in `Ned` or `Enu`. Sealed, and in the prelude.
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// frame!(Map: Enu);
    /// assert_eq!(Direction2::<Map>::NORTH, Direction2::<Map>::Y);
    /// ```
    CompassDirections: EarthFixed { NORTH 0 1, SOUTH 0 -1, EAST 1 1, WEST 1 -1 }

    /// A vehicle's directions, for a [`Direction2`] in `Frd` or `Flu`. Sealed, and in the prelude.
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// frame!(Base: Flu);
    /// assert_eq!(Direction2::<Base>::LEFT, Direction2::<Base>::Y);
    /// ```
    BodyDirections: LevelBody { FORWARD 0 1, BACKWARD 0 -1, RIGHT 1 1, LEFT 1 -1 }
}
