//! Components and directions by the names of a convention's axes.

use super::{Axes, BodyFixed, Convention, EarthFixed};
use crate::scalar::{ConstReal, Real};
use crate::vector::{Component, Direction3, Frame, Tag, Unit, Vector};

/// Where a named direction lies among a convention's axes, with its sign.
const fn locate<C: Axes>(reference_axis: usize, sign: i8) -> [i8; 3] {
    let [first, second, third] = C::TO_REFERENCE;
    let [x, y, z] = match reference_axis {
        0 => first,
        1 => second,
        _ => third,
    };
    [x * sign, y * sign, z * sign]
}

/// Picks without multiplying, so that NaN in one component stays out of the others.
#[inline(always)]
fn pick<T: Real>(signs: [i8; 3], [x, y, z]: [T; 3]) -> T {
    let (sign, value) = match signs {
        [0, 0, sign] => (sign, z),
        [0, sign, _] => (sign, y),
        [sign, ..] => (sign, x),
    };
    if sign < 0 { T::zero() - value } else { value }
}

const fn signed_one<T: ConstReal>(sign: i8) -> T {
    match sign {
        0 => T::ZERO,
        1.. => T::ONE,
        _ => T::MINUS_ONE,
    }
}

pub(super) const fn named_direction<C: Axes, T: ConstReal>(
    reference_axis: usize,
    sign: i8,
) -> [T; 3] {
    let [x, y, z] = locate::<C>(reference_axis, sign);
    [signed_one(x), signed_one(y), signed_one(z)]
}

macro_rules! named_axes {
    ($($name:ident $constant:ident: $family:ident, $axis:literal, $sign:literal;)+) => {
        impl<T: Real, A: Tag> Vector<3, T, A> {$(
            #[doc = concat!("The ", stringify!($name), " component, in a frame whose convention is [`", stringify!($family), "`].")]
            #[inline]
            #[must_use]
            pub fn $name(self) -> <A::Unit as Unit>::Of<T>
            where
                <A::Frame as Frame>::Convention: $family,
            {
                let signs = locate::<<A::Frame as Frame>::Convention>($axis, $sign);
                Component::from_raw(pick(signs, self.into_raw()))
            }
        )+}

        $(
            impl<T: ConstReal, F: Frame<Convention: $family>> Direction3<F, T> {
                #[doc = concat!("The direction ", stringify!($name), ", in a frame whose convention is [`", stringify!($family), "`].")]
                pub const $constant: Self = Self::tagged(named_direction::<F::Convention, T>($axis, $sign));
            }
        )+
    };
}

macro_rules! compass {
    ($($name:ident)+) => {
        impl<T: Real, A: Tag<Frame: Frame<Convention: EarthFixed>>> Vector<2, T, A> {$(
            #[doc = concat!("The ", stringify!($name), " component, in the level plane of an [`EarthFixed`] frame.")]
            #[inline]
            #[must_use]
            pub fn $name(self) -> <A::Unit as Unit>::Of<T> {
                self.resize::<3>().$name()
            }
        )+}
    };
}

compass!(north south east west);

named_axes! {
    north NORTH: EarthFixed, 0, 1;
    south SOUTH: EarthFixed, 0, -1;
    east EAST: EarthFixed, 1, 1;
    west WEST: EarthFixed, 1, -1;
    forward FORWARD: BodyFixed, 0, 1;
    backward BACKWARD: BodyFixed, 0, -1;
    right RIGHT: BodyFixed, 1, 1;
    left LEFT: BodyFixed, 1, -1;
    down DOWN: Convention, 2, 1;
    up UP: Convention, 2, -1;
}
