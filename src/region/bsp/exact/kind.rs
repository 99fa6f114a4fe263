//! What the engine knows of a space.

use core::fmt::Debug;

use crate::vector::raw;

/// Homogeneous coordinates, padded with zeros. In a flat space the last one in use is the weight:
/// 1 for a point and 0 for a direction.
pub type Row = [f64; 4];

/// What a region may hold and still be sent between threads.
pub trait Plain: Copy + Debug + Send + Sync + 'static {}

impl<T: Copy + Debug + Send + Sync + 'static> Plain for T {}

pub trait Kind: Plain {
    /// A row without its padding, as it is stored.
    type Packed: Plain;
    /// The N − 1 points that fix a wall.
    type Points: Plain + AsRef<[Self::Packed]>;

    /// The coordinates that a user sees.
    const AXES: usize;
    const IS_FLAT: bool;
    /// The homogeneous coordinates: 2, 3 or 4.
    const N: usize = Self::AXES + Self::IS_FLAT as usize;

    fn pack(row: Row) -> Self::Packed;
    fn unpack(packed: Self::Packed) -> Row;
    fn pack_points(points: [Row; 3]) -> Self::Points;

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
    type Packed = ([f64; D], f64);
    type Points = [Self::Packed; D];

    const AXES: usize = D;
    const IS_FLAT: bool = true;

    #[inline(always)]
    fn pack(row: Row) -> Self::Packed {
        (raw::resize(row), Self::weight(row))
    }

    #[inline(always)]
    fn unpack((place, weight): Self::Packed) -> Row {
        Self::row(raw::resize(place), weight)
    }

    #[inline(always)]
    fn pack_points(points: [Row; 3]) -> Self::Points {
        core::array::from_fn(|index| Self::pack(points.get(index).copied().unwrap_or_default()))
    }
}

impl<const D: usize> Kind for Round<D> {
    type Packed = [f64; D];
    type Points = [Self::Packed; 2];

    const AXES: usize = D;
    const IS_FLAT: bool = false;

    #[inline(always)]
    fn pack(row: Row) -> Self::Packed {
        raw::resize(row)
    }

    #[inline(always)]
    fn unpack(packed: Self::Packed) -> Row {
        raw::resize(packed)
    }

    #[inline(always)]
    fn pack_points([first, second, _]: [Row; 3]) -> Self::Points {
        [Self::pack(first), Self::pack(second)]
    }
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
