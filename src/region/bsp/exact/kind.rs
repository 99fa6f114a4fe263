//! What the engine knows of a space.

use core::fmt::Debug;

use crate::vector::raw;

/// Homogeneous coordinates, padded with zeros. In a flat space the last one in use is the weight:
/// 1 for a point and 0 for a direction.
pub type Row = [f64; 4];

pub trait Kind: Copy + Debug + Send + Sync + 'static {
    /// The coordinates that a user sees.
    const AXES: usize;
    const IS_FLAT: bool;
    /// The homogeneous coordinates: 2, 3 or 4.
    const N: usize = Self::AXES + Self::IS_FLAT as usize;

    /// 1 in a round space, where no point is at infinity.
    #[inline(always)]
    fn weight(row: Row) -> f64 {
        if Self::IS_FLAT {
            raw::at(row, Self::AXES)
        } else {
            1.0
        }
    }

    /// The coordinates without the weight.
    #[inline(always)]
    fn place(row: Row) -> [f64; 3] {
        core::array::from_fn(|i| if i < Self::AXES { raw::at(row, i) } else { 0.0 })
    }

    #[inline(always)]
    fn row(place: [f64; 3], weight: f64) -> Row {
        core::array::from_fn(|i| match i {
            _ if i < Self::AXES => raw::at(place, i),
            _ if i < Self::N => weight,
            _ => 0.0,
        })
    }
}

/// The line, the plane or space.
#[derive(Clone, Copy, Debug)]
pub enum Flat<const D: usize> {}

/// The circle or the sphere.
#[derive(Clone, Copy, Debug)]
pub enum Round<const D: usize> {}

impl<const D: usize> Kind for Flat<D> {
    const AXES: usize = D;
    const IS_FLAT: bool = true;
}

impl<const D: usize> Kind for Round<D> {
    const AXES: usize = D;
    const IS_FLAT: bool = false;
}

/// The first axis along which `values` is largest in size.
#[inline]
pub fn longest_axis<const D: usize>(values: [f64; D]) -> usize {
    (1..D).fold(0, |best, axis| {
        if raw::at(values, axis).abs() > raw::at(values, best).abs() {
            axis
        } else {
            best
        }
    })
}
