//! How to read each layout of points, so that each query is written once for both.

use core::ops::Range;

use crate::Error;
use crate::error::require;
use crate::points::summary::LANES;
use crate::scalar::Ieee;
use crate::vector::{Frame, PointN, Unit, raw};

/// [`LANES`] points, axis by axis.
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

    #[inline(always)]
    fn require_finite(&self) -> Result<(), Error> {
        require(
            self.all(0..self.point_count(), raw::is_finite),
            Error::NotFinite,
        )
    }

    /// For sums, whose order a compiler may not change. The last block is filled up with `padding`.
    #[inline(always)]
    fn for_each_block(&self, padding: [T; D], mut each: impl FnMut(&Block<D, T>)) {
        let whole = self.point_count() / LANES;
        for index in 0..whole {
            let Some(read) = self.reader(index * LANES, LANES) else {
                break;
            };
            let mut block = [[T::ZERO; LANES]; D];
            for (axis, lanes) in block.iter_mut().enumerate() {
                for (lane, value) in lanes.iter_mut().enumerate() {
                    *value = raw::at(read(lane), axis);
                }
            }
            each(&block);
        }
        each(&raw::transpose(core::array::from_fn(|lane| {
            self.raw_point(whole * LANES + lane).unwrap_or(padding)
        })));
    }
}

impl<const D: usize, F: Frame, U: Unit, T: Ieee> Layout<D, T> for [PointN<D, F, U, T>] {
    #[inline(always)]
    fn point_count(&self) -> usize {
        self.len()
    }

    #[inline(always)]
    fn reader(&self, start: usize, count: usize) -> Option<impl Fn(usize) -> [T; D]> {
        let points = self.get(start..)?.get(..count)?;
        Some(
            #[inline(always)]
            move |index: usize| points.get(index).copied().unwrap_or_default().into_raw(),
        )
    }
}
