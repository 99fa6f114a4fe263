//! Rotations of the plane, as a cosine and a sine.

use super::rotor::{Constants, Rotor};
use crate::Error;
use crate::scalar::compensated::determinant;
use crate::scalar::math::{atan2, sin_cos, sqrt};
use crate::scalar::{ConstReal, Real};
use crate::vector::raw;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct UnitComplex<T> {
    pub(super) cos: T,
    pub(super) sin: T,
}

impl<T: Real> UnitComplex<T> {
    pub(super) fn from_angle(angle: T) -> Result<Self, Error> {
        raw::finite([angle])?;
        let (sin, cos) = sin_cos(angle);
        Ok(Self { cos, sin })
    }

    #[inline]
    fn from_parts([cos, sin]: [T; 2]) -> Self {
        Self { cos, sin }
    }

    pub(super) fn angle(self) -> T {
        atan2(self.sin, self.cos)
    }
}

impl<T: ConstReal> Constants<Self> for UnitComplex<T> {
    const IDENTITY: Self = Self {
        cos: T::ONE,
        sin: T::ZERO,
    };
}

impl<T: Real> Rotor<T> for UnitComplex<T> {
    #[inline]
    fn identity() -> Self {
        Self::from_parts(raw::basis(0))
    }

    fn to_numbers(self) -> [T; 4] {
        raw::resize([self.cos, self.sin])
    }

    fn from_numbers(numbers: [T; 4]) -> Self {
        Self::from_parts(raw::resize(numbers))
    }

    fn nearest<const D: usize>(rows: [[T; D]; D]) -> Self {
        let [[a, b], [c, d]] = raw::resize_matrix(rows);
        let parts = [a + d, c - b];
        Self::from_parts(raw::divide(parts, sqrt(raw::sum_of_squares(parts))))
    }

    fn best<const D: usize>(rows: [[T; D]; D], doubt: T) -> Option<Self> {
        let [[a, b], [c, d]] = raw::resize_matrix(rows);
        let parts = [a + d, c - b];
        let trace = raw::length(parts);
        (trace + trace > doubt).then(|| Self::from_parts(raw::divide(parts, trace)))
    }

    fn between<const D: usize>(from: [T; D], to: [T; D]) -> Self {
        let (from, to) = (raw::resize(from), raw::resize(to));
        Self::from_parts(raw::settle([raw::dot(from, to), determinant(from, to)]))
    }

    #[inline(always)]
    fn turn<const D: usize>(self, vector: [T; D]) -> [T; D] {
        let [x, y] = raw::resize(vector);
        raw::resize([self.cos * x - self.sin * y, self.sin * x + self.cos * y])
    }

    #[inline]
    fn rows<const D: usize>(self) -> [[T; D]; D] {
        raw::resize_matrix([[self.cos, -self.sin], [self.sin, self.cos]])
    }

    #[inline]
    fn times(self, first: Self) -> Self {
        Self::from_parts(self.turn([first.cos, first.sin]))
    }

    #[inline]
    fn after(self, first: Self) -> Self {
        Self::from_parts(raw::settle(self.turn([first.cos, first.sin])))
    }

    #[inline]
    fn inverse(self) -> Self {
        Self::from_parts([self.cos, -self.sin])
    }

    fn magnitude(self) -> T {
        self.angle().abs()
    }

    fn fraction(self, fraction: T) -> Result<Self, Error> {
        Self::from_angle(self.angle() * fraction)
    }
}
