//! How to read each layout of points, so that each query is written once for both.

use core::ops::Range;

use super::dispatch::vectorized;
use crate::Error;
use crate::error::require;
use crate::points::summary::LANES;
use crate::scalar::math::sqrt;
use crate::scalar::{Ieee, Scalar};
use crate::vector::{Component, Tag, Vector, raw};

/// So many points share one test of whether the slow way is needed.
pub const RUN: usize = 256;

/// The numbers of [`LANES`] points, in the order that their layout has them.
pub type Block<const D: usize, T> = [[T; LANES]; D];

pub fn same_length(expected: usize, found: usize) -> Result<(), Error> {
    require(expected == found, Error::WrongLength { expected, found })
}

pub trait Layout<const D: usize, T: Ieee> {
    fn point_count(&self) -> usize;

    /// Reads the `count` points from `start`, if they are all there. Inlined into a loop up to
    /// `count`, it has no bounds checks.
    fn reader(&self, start: usize, count: usize) -> Option<impl Fn(usize) -> [T; D]>;

    #[inline(always)]
    fn raw_point(&self, index: usize) -> Option<[T; D]> {
        self.reader(index, 1).map(|read| read(0))
    }

    /// Sets each item of `output` from its point, counted from `start`.
    #[inline(always)]
    fn fill<R>(&self, start: usize, output: &mut [R], mut each: impl FnMut([T; D]) -> R) {
        let Some(read) = self.reader(start, output.len()) else {
            return;
        };
        for index in 0..output.len() {
            if let Some(slot) = output.get_mut(index) {
                *slot = each(read(index));
            }
        }
    }

    /// Tests every point, since a loop that may stop early is not vectorised.
    #[inline(always)]
    fn all(&self, range: Range<usize>, holds: impl Fn([T; D]) -> bool) -> bool {
        let Some(read) = self.reader(range.start, range.len()) else {
            return false;
        };
        let mut all = true;
        for index in 0..range.len() {
            all &= holds(read(index));
        }
        all
    }

    /// Sets each item to the length of what `vector` makes of its point. The range is checked once
    /// for a run, and only a run that fails goes the slow way.
    fn fill_lengths<C: Component<T>>(
        &self,
        lengths: &mut [C],
        vector: impl Fn([T; D]) -> [T; D],
    ) -> Result<(), Error> {
        same_length(self.point_count(), lengths.len())?;
        vectorized(
            #[inline(always)]
            move || {
                for (run, start) in lengths
                    .chunks_mut(RUN)
                    .zip((0..self.point_count()).step_by(RUN))
                {
                    let mut is_well_scaled = true;
                    self.fill(
                        start,
                        run,
                        #[inline(always)]
                        |point| {
                            let squares = raw::sum_of_squares(vector(point));
                            is_well_scaled &= raw::is_well_scaled(squares);
                            C::from_raw(sqrt(squares))
                        },
                    );
                    if !is_well_scaled {
                        self.fill(start, run, |point| C::from_raw(raw::length(vector(point))));
                    }
                }
            },
        );
        Ok(())
    }

    #[inline(always)]
    fn require_finite(&self) -> Result<(), Error> {
        require(
            self.all(0..self.point_count(), raw::is_finite),
            Error::NotFinite,
        )
    }

    /// Which point of a block its number `index` belongs to, and which axis.
    fn place_in_block(index: usize) -> (usize, usize);

    /// The block from `start`, if all its points are there.
    fn block(&self, start: usize) -> Option<Block<D, T>>;

    #[inline(always)]
    fn block_of<N: Scalar>(point: impl Fn(usize) -> [N; D]) -> Block<D, N> {
        let mut block = [[N::zero(); LANES]; D];
        for (index, number) in block.as_flattened_mut().iter_mut().enumerate() {
            let (lane, axis) = Self::place_in_block(index);
            *number = raw::at(point(lane), axis);
        }
        block
    }

    /// A block with each axis in a row of its own.
    fn by_axis<N: Scalar>(block: Block<D, N>) -> Block<D, N> {
        let mut rows = block;
        for (index, &number) in block.as_flattened().iter().enumerate() {
            let (lane, axis) = Self::place_in_block(index);
            if let Some(slot) = rows.get_mut(axis).and_then(|row| row.get_mut(lane)) {
                *slot = number;
            }
        }
        rows
    }

    /// For sums, whose order a compiler may not change. They need no shuffles, since each number of
    /// a block has a sum of its own. The last block is filled up with `padding`.
    #[inline(always)]
    fn for_each_block(&self, padding: [T; D], mut each: impl FnMut(&Block<D, T>)) {
        let whole = self.point_count() / LANES;
        for index in 0..whole {
            let Some(block) = self.block(index * LANES) else {
                break;
            };
            each(&block);
        }
        each(&Self::block_of(|lane| {
            self.raw_point(whole * LANES + lane).unwrap_or(padding)
        }));
    }
}

impl<const D: usize, T: Ieee, A: Tag> Layout<D, T> for [Vector<D, T, A>] {
    #[inline(always)]
    fn point_count(&self) -> usize {
        self.len()
    }

    #[inline(always)]
    fn place_in_block(index: usize) -> (usize, usize) {
        (
            index.checked_div(D).unwrap_or(0),
            index.checked_rem(D).unwrap_or(0),
        )
    }

    #[inline(always)]
    fn block(&self, start: usize) -> Option<Block<D, T>> {
        let (points, mut block) = (
            self.get(start..)?.first_chunk::<LANES>()?,
            [[T::ZERO; LANES]; D],
        );
        for (numbers, point) in block
            .as_flattened_mut()
            .chunks_exact_mut(D.max(1))
            .zip(points)
        {
            for (slot, number) in numbers.iter_mut().zip(&point.raw) {
                *slot = *number;
            }
        }
        Some(block)
    }

    #[inline(always)]
    fn reader(&self, start: usize, count: usize) -> Option<impl Fn(usize) -> [T; D]> {
        let points = self.get(start..)?.get(..count)?;
        Some(
            #[inline(always)]
            move |index: usize| {
                points
                    .get(index)
                    .map_or([T::ZERO; D], |point| point.into_raw())
            },
        )
    }
}
