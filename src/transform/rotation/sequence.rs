//! Euler angles in all twelve sequences.

use super::Rotation3;
use super::quaternion::UnitQuaternion;
use super::rotor::Rotor;
use crate::Error;
use crate::scalar::Real;
use crate::scalar::compensated::determinant;
use crate::scalar::math::{atan2, hypot, real, sin_cos};
use crate::units::{Angle, Quantity, radians};
use crate::vector::{Frame, raw};

/// The axes of three turns, in the order in which they are made. There are no others.
///
/// See [`Euler`] for an example.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Sequence {
    /// About x, then y, then z.
    Xyz,
    /// About x, then z, then y.
    Xzy,
    /// About y, then x, then z.
    Yxz,
    /// About y, then z, then x.
    Yzx,
    /// About z, then x, then y.
    Zxy,
    /// About z, then y, then x.
    Zyx,
    /// About x, then y, then x again.
    Xyx,
    /// About x, then z, then x again.
    Xzx,
    /// About y, then x, then y again.
    Yxy,
    /// About y, then z, then y again.
    Yzy,
    /// About z, then x, then z again.
    Zxz,
    /// About z, then y, then z again.
    Zyz,
}

impl Sequence {
    const fn axes(self) -> [usize; 3] {
        match self {
            Self::Xyz => [0, 1, 2],
            Self::Xzy => [0, 2, 1],
            Self::Yxz => [1, 0, 2],
            Self::Yzx => [1, 2, 0],
            Self::Zxy => [2, 0, 1],
            Self::Zyx => [2, 1, 0],
            Self::Xyx => [0, 1, 0],
            Self::Xzx => [0, 2, 0],
            Self::Yxy => [1, 0, 1],
            Self::Yzy => [1, 2, 1],
            Self::Zxz => [2, 0, 2],
            Self::Zyz => [2, 1, 2],
        }
    }
}

/// What three Euler angles mean: their axes, and whether those turn with the body.
///
/// ```
/// use trueframe::transform::{Euler, Sequence};
/// # use trueframe::prelude::*;
/// type Turn = Rotation3<Unframed, Unframed>;
///
/// let moving = Turn::from_angles(Euler::Intrinsic(Sequence::Zyx), [10.0, 20.0, 30.0].map(degrees))?;
/// let [about_x, _, _] = moving.to_angles(Euler::Extrinsic(Sequence::Xyz));
/// assert!((about_x - degrees(30.0)).abs() < degrees(1e-12));
/// # Ok::<(), trueframe::Error>(())
/// ```
#[doc(alias = "EulerRot")]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Euler {
    /// Each turn is about an axis of the body, where the turns before have left it.
    Intrinsic(Sequence),
    /// Each turn is about a fixed axis.
    Extrinsic(Sequence),
}

impl Euler {
    /// Extrinsic turns are the intrinsic ones in reverse.
    fn reorder<X>(self, [first, second, third]: [X; 3]) -> [X; 3] {
        match self {
            Self::Intrinsic(_) => [first, second, third],
            Self::Extrinsic(_) => [third, second, first],
        }
    }

    fn intrinsic_axes(self) -> [usize; 3] {
        let (Self::Intrinsic(sequence) | Self::Extrinsic(sequence)) = self;
        self.reorder(sequence.axes())
    }
}

impl<From: Frame, To: Frame, T: Real> Rotation3<From, To, T> {
    /// The three turns that take the axes of `To` onto those of `From`, with `angles` in the order
    /// of the sequence's letters.
    ///
    /// It works on raw axes, as [`from_euler`](Self::from_euler) does. See [`Euler`] for an example.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`].
    pub fn from_angles(euler: Euler, angles: [Quantity<Angle, T>; 3]) -> Result<Self, Error> {
        let angles = euler.reorder(raw::finite(raw::map(angles, Quantity::in_radians))?);
        let [first, second, third] = raw::zip(euler.intrinsic_axes(), angles, |axis, angle| {
            let (sin, cos) = sin_cos(angle * real(0.5));
            let [x, y, z] = raw::scale(raw::basis(axis), sin);
            UnitQuaternion([x, y, z, cos])
        });
        Ok(Self::from_rotor(first.times(second).after(third)))
    }

    /// The angles that [`from_angles`](Self::from_angles) takes back to this rotation.
    ///
    /// The first and last are in (−180°, 180°]. The middle one is from −90° to 90°, or from 0° to
    /// 180° if an axis repeats. At either end of that range only the sum or difference of the others
    /// matters; within rounding of an end, the last is zero.
    pub fn to_angles(self, euler: Euler) -> [Quantity<Angle, T>; 3] {
        self.angles_within(euler, T::epsilon() * real(2.0))
    }

    /// [`to_angles`](Self::to_angles), where `rounding` is how near to an end counts as there.
    #[inline]
    pub(super) fn angles_within(self, euler: Euler, rounding: T) -> [Quantity<Angle, T>; 3] {
        let [first, second, third] = euler.intrinsic_axes();
        let (vector, w) = self.rotor.shorter().split();
        let [a, b, c] =
            [first, second, 3_usize.wrapping_sub(first + second)].map(|axis| raw::at(vector, axis));
        let handed = |x: T| if second == (first + 1) % 3 { x } else { -x };
        // The half-angle phasors of the sum and the difference of the outer angles. Each vanishes at
        // one end of the middle angle, exactly where its own angle stops mattering.
        let phasors = if first == third {
            [[w, a], [b, handed(c)]]
        } else {
            [[w + handed(b), a + c], [w - handed(b), a - c]]
        };
        let [sum_size, difference_size] = raw::map(phasors, |[x, y]| hypot(x, y));
        let [mut sum, mut difference] = raw::map(phasors, |[x, y]| atan2(y, x));
        let zeroing_the_last = |angle: T| match euler {
            Euler::Intrinsic(_) => angle,
            Euler::Extrinsic(_) => -angle,
        };
        if difference_size <= rounding {
            difference = zeroing_the_last(sum);
        } else if sum_size <= rounding {
            sum = zeroing_the_last(difference);
        }
        let middle = if first == third {
            atan2(difference_size, sum_size) * real(2.0)
        } else {
            let sine = determinant([w, -handed(c)], [a, b]) * real(2.0);
            atan2(sine, difference_size * sum_size)
        };
        euler.reorder([
            radians(sum + difference).wrap_signed(),
            radians(middle),
            radians(sum - difference).wrap_signed(),
        ])
    }
}
