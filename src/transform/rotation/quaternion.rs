//! Rotations of space, as quaternions.

use core::fmt;

use super::rotor::{Constants, Rotor};
use crate::Error;
use crate::matrix::eigen::symmetric_eigen;
use crate::scalar::math::{atan2, is_ieee, real, sin_cos, sqrt};
use crate::scalar::{ConstReal, Real};
use crate::vector::raw;

/// The four numbers of a Hamilton quaternion, named so that their order cannot be mistaken.
///
/// It only carries numbers into and out of a [`Rotation3`](super::Rotation3).
///
/// ```
/// # use trueframe::prelude::*;
/// let none = Quaternion { w: 1.0, x: 0.0, y: 0.0, z: 0.0 };
/// assert_eq!(Rotation3::<Unframed, Unframed>::identity().to_quaternion(), none);
/// ```
#[doc(alias = "Quat", alias = "DQuat")]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Quaternion<T = f64> {
    /// The scalar part: the cosine of half the angle.
    pub w: T,
    /// The factor of i.
    pub x: T,
    /// The factor of j.
    pub y: T,
    /// The factor of k.
    pub z: T,
}

/// x, y, z and w, of length 1.
#[derive(Clone, Copy)]
pub struct UnitQuaternion<T>(pub(super) [T; 4]);

impl<T: Real> UnitQuaternion<T> {
    #[inline(always)]
    pub(super) fn split(self) -> ([T; 3], T) {
        let [x, y, z, w] = self.0;
        ([x, y, z], w)
    }

    #[inline]
    pub(super) const fn to_parts(self) -> Quaternion<T> {
        let [x, y, z, w] = self.0;
        Quaternion { w, x, y, z }
    }

    /// Of the two quaternions for this rotation, the one that turns by at most π.
    pub(super) fn shorter(self) -> Self {
        if self.split().1 < T::zero() {
            Self(raw::neg(self.0))
        } else {
            self
        }
    }

    /// Scales parts whose length is far from zero and from overflow.
    fn scaled([x, y, z]: [T; 3], w: T) -> Self {
        let parts = [x, y, z, w];
        Self(raw::divide(parts, sqrt(raw::sum_of_squares(parts))))
    }

    pub(super) fn from_axis_angle(axis: [T; 3], angle: T) -> Result<Self, Error> {
        raw::finite([angle])?;
        let (sin, cos) = sin_cos(angle * real(0.5));
        let [x, y, z] = raw::scale(axis, sin);
        Ok(Self(raw::settle([x, y, z, cos])))
    }

    /// `None` for the identity.
    pub(super) fn axis(self) -> Option<[T; 3]> {
        raw::normalize(self.shorter().split().0).ok()
    }

    /// The turn about `vector` by its length.
    #[inline]
    pub(super) fn exp(vector: [T; 3]) -> Result<Self, Error> {
        let square = raw::sum_of_squares(vector);
        if !is_small(square) {
            if !is_ieee::<T>() && square < real(16.0) {
                // Fewer steps, for number types in which each is dear.
                let angle = sqrt(square);
                let (sin, cos) = sin_cos(angle * real(0.5));
                let [x, y, z] = raw::scale(vector, sin / angle);
                return Ok(Self(raw::settle([x, y, z, cos])));
            }
            return Self::from_axis_angle(raw::normalize(vector)?, raw::length(vector));
        }
        // The series of sin(θ/2)/θ and cos(θ/2).
        let [x, y, z] = raw::scale(vector, series(square, [0.5, -1.0 / 48.0, 1.0 / 3840.0]));
        Ok(Self([x, y, z, series(square, [1.0, -0.125, 1.0 / 384.0])]))
    }

    /// The axis times the angle of the shorter turn.
    #[inline]
    pub(super) fn log(self) -> [T; 3] {
        let (vector, w) = self.shorter().split();
        let square = raw::sum_of_squares(vector);
        if is_small(square) {
            // The series of 2·asin(s)/s.
            return raw::scale(vector, series(square, [2.0, 1.0 / 3.0, 0.15]));
        }
        let sin = sqrt(square);
        raw::scale(raw::divide(vector, sin), atan2(sin, w) * real(2.0))
    }

    fn any_fraction(self, fraction: T) -> Result<Self, Error> {
        let (vector, w) = self.shorter().split();
        let square = raw::sum_of_squares(vector);
        if is_small(square) {
            return Self::exp(raw::scale(self.log(), fraction));
        }
        let sin = sqrt(square);
        Self::from_axis_angle(
            raw::divide(vector, sin),
            atan2(sin, w) * real(2.0) * fraction,
        )
    }
}

/// Whether three terms of a series in `square` give both value and slope to rounding. Near zero the
/// axis has no slope, so a dual number must not go through it.
#[inline(always)]
fn is_small<T: Real>(square: T) -> bool {
    square * square < T::epsilon()
}

#[inline(always)]
fn series<T: Real>(x: T, [constant, linear, quadratic]: [f64; 3]) -> T {
    real::<T>(constant) + x * (real::<T>(linear) + x * real(quadratic))
}

/// Six terms of the series in `square` = sin²θ of cos(tθ) if `first` is 0, and of
/// sin(tθ) / (t·sin θ) if it is 1. Neighbouring samples are this close, and so need no sine.
#[inline(always)]
fn part_of_arc<T: Real>(first: u8, square: T, t: T) -> T {
    [8, 6, 4, 2, 0].into_iter().fold(T::one(), |tail, order| {
        let n = f64::from(first + order);
        let ratio = (real::<T>(n * n) - t * t) * real(1.0 / ((n + 1.0) * (n + 2.0)));
        T::one() + ratio * square * tail
    })
}

/// The symmetric K for which qᵀ·K·q is `shift` plus the trace of R(q)ᵀ·`rows`.
fn trace_form<const D: usize, T: Real>(rows: [[T; D]; D], shift: T) -> [[T; 4]; 4] {
    let [[xx, xy, xz], [yx, yy, yz], [zx, zy, zz]] = raw::resize_matrix(rows);
    [
        [shift + xx - yy - zz, xy + yx, xz + zx, zy - yz],
        [xy + yx, shift - xx + yy - zz, yz + zy, xz - zx],
        [xz + zx, yz + zy, shift - xx - yy + zz, yx - xy],
        [zy - yz, xz - zx, yx - xy, shift + xx + yy + zz],
    ]
}

impl<T: ConstReal> Constants<Self> for UnitQuaternion<T> {
    const IDENTITY: Self = Self([T::ZERO, T::ZERO, T::ZERO, T::ONE]);
}

impl<T: Real> fmt::Debug for UnitQuaternion<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.to_parts().fmt(f)
    }
}

/// q and −q are one rotation.
impl<T: Real> PartialEq for UnitQuaternion<T> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0 || self.0 == raw::neg(other.0)
    }
}

impl<T: Real> Rotor<T> for UnitQuaternion<T> {
    #[inline]
    fn identity() -> Self {
        Self(raw::basis(3))
    }

    fn to_numbers(self) -> [T; 4] {
        self.0
    }

    fn from_numbers(numbers: [T; 4]) -> Self {
        Self(numbers)
    }

    fn nearest<const D: usize>(rows: [[T; D]; D]) -> Self {
        // For an exact rotation this is q·qᵀ. For any other, the nearest rotation is its leading
        // eigenvector: start from the largest row, and each product gains three digits or more.
        let outer = raw::map(trace_form(rows, T::one()), |row| {
            raw::scale(row, real(0.25))
        });
        let [first, ..] = outer;
        let longer = |a: [T; 4], b: [T; 4]| {
            if raw::sum_of_squares(b) > raw::sum_of_squares(a) {
                b
            } else {
                a
            }
        };
        let start = outer.into_iter().fold(first, longer);
        let [x, y, z, w] = (0..4).fold(start, |guess, _| raw::matrix_times(outer, guess));
        Self::scaled([x, y, z], w).shorter()
    }

    fn best<const D: usize>(rows: [[T; D]; D], doubt: T) -> Option<Self> {
        let [_, _, (second, _), (first, parts)] = symmetric_eigen(trace_form(rows, T::zero()));
        (first - second > doubt).then(|| Self(parts).shorter())
    }

    fn between<const D: usize>(from: [T; D], to: [T; D]) -> Self {
        let (from, to) = (raw::resize(from), raw::resize(to));
        let (sine, cos) = (raw::cross_accurate(from, to), raw::dot(from, to));
        if cos >= T::zero() {
            return Self::scaled(sine, T::one() + cos);
        }
        // 1 + cos would cancel, so use cot(θ/2) = sin / (1 − cos). An axis made of subnormals is
        // too coarse to be perpendicular, and any perpendicular then serves.
        let sin = raw::length(sine);
        let axis = if sin >= T::min_positive_value() {
            raw::divide(sine, sin)
        } else {
            raw::perpendicular(from)
        };
        Self::scaled(axis, sin / (T::one() - cos))
    }

    /// Through the matrix, which a loop works out once. That halves the cost of each further vector.
    #[inline(always)]
    fn turn<const D: usize>(self, vector: [T; D]) -> [T; D] {
        raw::matrix_times(self.rows(), vector)
    }

    #[inline(always)]
    fn rows<const D: usize>(self) -> [[T; D]; D] {
        let [x, y, z, w] = self.0;
        let (x2, y2, z2) = (x + x, y + y, z + z);
        let (xx, yy, zz) = (x * x2, y * y2, z * z2);
        let (xy, xz, yz) = (x * y2, x * z2, y * z2);
        let (wx, wy, wz) = (w * x2, w * y2, w * z2);
        let (one, without_z) = (T::one(), T::one() - zz);
        raw::resize_matrix([
            [without_z - yy, xy - wz, xz + wy],
            [xy + wz, without_z - xx, yz - wx],
            [xz - wy, yz + wx, one - xx - yy],
        ])
    }

    #[inline(always)]
    fn times(self, first: Self) -> Self {
        let ([ax, ay, az, aw], [bx, by, bz, bw]) = (self.0, first.0);
        // Paired so that a rotation and its inverse cancel exactly.
        Self([
            (aw * bx + ax * bw) + (ay * bz - az * by),
            (aw * by + ay * bw) + (az * bx - ax * bz),
            (aw * bz + az * bw) + (ax * by - ay * bx),
            (aw * bw - ax * bx) - (ay * by + az * bz),
        ])
    }

    #[inline(always)]
    fn after(self, first: Self) -> Self {
        Self(raw::settle(self.times(first).0))
    }

    #[inline]
    fn inverse(self) -> Self {
        let [x, y, z, w] = self.0;
        Self([-x, -y, -z, w])
    }

    fn magnitude(self) -> T {
        let (axis, w) = self.split();
        atan2(raw::length(axis), w.abs()) * real(2.0)
    }

    #[inline(always)]
    fn fraction(self, fraction: T) -> Result<Self, Error> {
        let (vector, _) = self.shorter().split();
        let square = raw::sum_of_squares(vector);
        let fourth = square * square;
        if fourth * fourth * square < T::epsilon() && fraction.abs() <= T::one() {
            let [x, y, z] = raw::scale(vector, fraction * part_of_arc(1, square, fraction));
            return Ok(Self([x, y, z, part_of_arc(0, square, fraction)]));
        }
        self.any_fraction(fraction)
    }
}
