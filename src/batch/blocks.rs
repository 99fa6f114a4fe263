//! Points in runs of a fixed size, so that each query is written once for both layouts.

use crate::Error;
use crate::error::require;
use crate::points::summary::LANES;
use crate::scalar::Ieee;
use crate::vector::{Frame, PointN, Unit, raw};

/// One number for each of [`LANES`] points.
pub type Lanes<T> = [T; LANES];

/// [`LANES`] points, axis by axis.
pub type Block<const D: usize, T> = [Lanes<T>; D];

#[inline(always)]
pub fn point_at<const D: usize, T: Ieee>(block: &Block<D, T>, lane: usize) -> [T; D] {
    core::array::from_fn(|axis| {
        block
            .get(axis)
            .and_then(|lanes| lanes.get(lane))
            .copied()
            .unwrap_or(T::ZERO)
    })
}

/// `each` of every point. A plain loop, which the compiler turns into vector instructions.
#[inline(always)]
pub fn for_lanes<const D: usize, T: Ieee, R: Copy>(
    block: &Block<D, T>,
    blank: R,
    mut each: impl FnMut([T; D]) -> R,
) -> Lanes<R> {
    let mut results = [blank; LANES];
    for (lane, result) in results.iter_mut().enumerate() {
        *result = each(point_at(block, lane));
    }
    results
}

#[inline(always)]
pub fn set_point<const D: usize, T: Ieee>(block: &mut Block<D, T>, lane: usize, point: [T; D]) {
    for (lanes, value) in block.iter_mut().zip(point) {
        if let Some(slot) = lanes.get_mut(lane) {
            *slot = value;
        }
    }
}

pub fn same_length(expected: usize, found: usize) -> Result<(), Error> {
    require(expected == found, Error::WrongLength { expected, found })
}

pub trait Blocks<const D: usize, T: Ieee> {
    fn point_count(&self) -> usize;

    fn raw_point(&self, index: usize) -> Option<[T; D]>;

    /// `None` unless all of its points are there.
    fn full_block(&self, index: usize) -> Option<Block<D, T>>;

    /// The last block is filled up with the very first point, which changes no query.
    #[inline(always)]
    fn for_each_block(&self, mut each: impl FnMut(usize, &Block<D, T>)) {
        for index in 0..self.point_count().div_ceil(LANES) {
            let block = match self.full_block(index) {
                Some(block) => block,
                None => self.padded_block(index),
            };
            each(index, &block);
        }
    }

    #[inline(never)]
    fn padded_block(&self, index: usize) -> Block<D, T> {
        let point = |lane: usize| {
            self.raw_point(index * LANES + lane)
                .or_else(|| self.raw_point(0))
        };
        raw::transpose(core::array::from_fn(|lane| {
            point(lane).unwrap_or([T::ZERO; D])
        }))
    }

    /// One result for each point. The output is untouched if its length is wrong.
    #[inline(always)]
    fn fill<R: Copy>(
        &self,
        output: &mut [R],
        mut each: impl FnMut(&Block<D, T>) -> Lanes<R>,
    ) -> Result<(), Error> {
        same_length(self.point_count(), output.len())?;
        let (whole, rest) = output.as_chunks_mut();
        self.for_each_block(
            #[inline(always)]
            |index, block| {
                let results = each(block);
                match whole.get_mut(index) {
                    Some(slots) => *slots = results,
                    None => rest
                        .iter_mut()
                        .zip(results)
                        .for_each(|(slot, result)| *slot = result),
                }
            },
        );
        Ok(())
    }

    /// Whether `each` gives a finite number for every point.
    #[inline(always)]
    fn all_finite(&self, each: impl Fn([T; D]) -> T) -> bool {
        let mut zeros = [T::ZERO; LANES];
        self.for_each_block(
            #[inline(always)]
            |_, block| {
                for (lane, zero) in zeros.iter_mut().enumerate() {
                    *zero = *zero + each(point_at(block, lane)) * T::ZERO;
                }
            },
        );
        raw::is_finite(zeros)
    }

    #[inline(always)]
    fn require_finite(&self) -> Result<(), Error> {
        let is_finite = self.all_finite(
            #[inline(always)]
            |point| raw::dot(point, [T::ZERO; D]),
        );
        require(is_finite, Error::NotFinite)
    }
}

impl<const D: usize, F: Frame, U: Unit, T: Ieee> Blocks<D, T> for [PointN<D, F, U, T>] {
    #[inline(always)]
    fn point_count(&self) -> usize {
        self.len()
    }

    #[inline(always)]
    fn raw_point(&self, index: usize) -> Option<[T; D]> {
        self.get(index).map(|point| point.into_raw())
    }

    #[inline(always)]
    fn full_block(&self, index: usize) -> Option<Block<D, T>> {
        let mut block = [[T::ZERO; LANES]; D];
        for (lane, point) in self.as_chunks::<LANES>().0.get(index)?.iter().enumerate() {
            set_point(&mut block, lane, point.into_raw());
        }
        Some(block)
    }
}
