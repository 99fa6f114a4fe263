//! Points stored axis by axis.

use alloc::vec::Vec;
use core::fmt;
use core::marker::PhantomData;

use super::layout::{Block, Layout, same_length};
use super::{Batch, Iter};
use crate::points::summary::LANES;
use crate::scalar::Ieee;
use crate::units::Length;
use crate::vector::{Frame, PointN, Unit, Vector, raw};
use crate::{Error, Refused};

/// A list of points with all x first, then all y, and so on, which is what vector units load best.
/// Its queries are in [`Batch`]. Its parameters are in the order of [`Vector`]'s.
///
/// Needs the `alloc` feature.
///
/// ```
/// use trueframe::batch::{Batch, PointCloud};
/// use trueframe::prelude::*;
///
/// let cloud: PointCloud<2, f32, _, _> = [[1.0, 5.0], [3.0, 7.0]].map(point).into_iter().collect();
/// assert_eq!(cloud.as_raw(), [[1.0, 3.0], [5.0, 7.0]]);
/// assert_eq!(cloud.centroid()?, point([2.0, 6.0]));
/// # Ok::<(), trueframe::Error>(())
/// ```
#[must_use]
pub struct PointCloud<const D: usize, T, F, U = Length> {
    /// Each has `len` numbers.
    pub(super) axes: [Vec<T>; D],
    pub(super) len: usize,
    tag: PhantomData<fn() -> (F, U)>,
}

/// A cloud in the plane, with its parameters in the order of [`Point2`](crate::units::Point2)'s.
pub type PointCloud2<F, U = Length, T = f64> = PointCloud<2, T, F, U>;
/// A cloud in space, with its parameters in the order of [`Point3`](crate::units::Point3)'s.
pub type PointCloud3<F, U = Length, T = f64> = PointCloud<3, T, F, U>;

impl<const D: usize, T: Ieee, F: Frame, U: Unit> PointCloud<D, T, F, U> {
    /// No points.
    pub const fn new() -> Self {
        Self {
            axes: [const { Vec::new() }; D],
            len: 0,
            tag: PhantomData,
        }
    }

    /// Takes lists of x, y and so on to be in this frame, in SI base units.
    ///
    /// # Errors
    ///
    /// [`Error::WrongLength`], with the lists, if they differ in length.
    pub fn try_from_raw(axes: [Vec<T>; D]) -> Result<Self, Refused<[Vec<T>; D]>> {
        let len = axes.first().map_or(0, Vec::len);
        match axes
            .iter()
            .try_for_each(|axis| same_length(len, axis.len()))
        {
            Ok(()) => Ok(Self {
                axes,
                len,
                tag: PhantomData,
            }),
            Err(error) => Err(Refused::new(error, axes)),
        }
    }

    /// The lists of x, y and so on, in SI base units.
    #[must_use]
    pub fn into_raw(self) -> [Vec<T>; D] {
        self.axes
    }

    /// Like [`into_raw`](Self::into_raw), by reference.
    #[must_use]
    pub fn as_raw(&self) -> [&[T]; D] {
        self.axes.each_ref().map(Vec::as_slice)
    }

    /// The same numbers, taken to be in frame `G`. Nothing can check that claim.
    pub fn assume_frame<G: Frame>(self) -> PointCloud<D, T, G, U> {
        PointCloud {
            axes: self.axes,
            len: self.len,
            tag: PhantomData,
        }
    }

    /// The number of points.
    #[must_use]
    pub const fn len(&self) -> usize {
        self.len
    }

    /// Whether there are no points.
    #[must_use]
    pub const fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// Point `index`, if there is one.
    #[must_use]
    pub fn get(&self, index: usize) -> Option<PointN<D, F, U, T>> {
        self.raw_point(index).map(Vector::from_raw)
    }

    /// The points in order.
    pub const fn iter(&self) -> Iter<'_, D, T, F, U> {
        Iter {
            cloud: self,
            indices: 0..self.len,
        }
    }

    /// Adds a point at the end.
    pub fn push(&mut self, point: PointN<D, F, U, T>) {
        self.axes
            .iter_mut()
            .zip(point.into_raw())
            .for_each(|(axis, value)| axis.push(value));
        self.len += 1;
    }

    /// Removes every point, and keeps the memory for the next scan.
    pub fn clear(&mut self) {
        self.axes.iter_mut().for_each(Vec::clear);
        self.len = 0;
    }

    /// Keeps the points that are marked, as by [`Batch::select_in_bounds`].
    ///
    /// # Errors
    ///
    /// [`Error::WrongLength`].
    pub fn retain_selected(&mut self, selected: &[bool]) -> Result<(), Error> {
        same_length(self.len, selected.len())?;
        for axis in &mut self.axes {
            let mut marks = selected.iter();
            axis.retain(|_| marks.next() == Some(&true));
        }
        self.len = selected.iter().filter(|&&is_selected| is_selected).count();
        Ok(())
    }
}

impl<const D: usize, T: Ieee, F, U> Layout<D, T> for PointCloud<D, T, F, U> {
    #[inline(always)]
    fn point_count(&self) -> usize {
        self.len
    }

    #[inline(always)]
    fn place_in_block(index: usize) -> (usize, usize) {
        (index % LANES, index / LANES)
    }

    #[inline(always)]
    fn block(&self, start: usize) -> Option<Block<D, T>> {
        let mut block = [[T::ZERO; LANES]; D];
        for (lanes, axis) in block.iter_mut().zip(&self.axes) {
            *lanes = *axis.get(start..)?.first_chunk()?;
        }
        Some(block)
    }

    #[inline(always)]
    fn reader(&self, start: usize, count: usize) -> Option<impl Fn(usize) -> [T; D]> {
        (count <= self.len.checked_sub(start)?).then_some(())?;
        let mut runs: [&[T]; D] = [&[]; D];
        for (run, axis) in runs.iter_mut().zip(&self.axes) {
            *run = axis.get(start..)?.get(..count)?;
        }
        Some(
            #[inline(always)]
            move |index: usize| raw::map(runs, |run| run.get(index).copied().unwrap_or(T::ZERO)),
        )
    }
}

impl<const D: usize, T: Ieee, F: Frame, U: Unit> Batch<D, F, U, T> for PointCloud<D, T, F, U> {}

impl<const D: usize, T: Ieee, F: Frame, U: Unit> Default for PointCloud<D, T, F, U> {
    fn default() -> Self {
        Self::new()
    }
}

impl<const D: usize, T: Clone, F, U> Clone for PointCloud<D, T, F, U> {
    fn clone(&self) -> Self {
        Self {
            axes: self.axes.clone(),
            len: self.len,
            tag: PhantomData,
        }
    }
}

impl<const D: usize, T: PartialEq, F, U> PartialEq for PointCloud<D, T, F, U> {
    fn eq(&self, other: &Self) -> bool {
        self.len == other.len && self.axes == other.axes
    }
}

impl<const D: usize, T: Ieee, F: Frame, U: Unit> fmt::Debug for PointCloud<D, T, F, U> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.iter().fmt(f)
    }
}

impl<const D: usize, T: Ieee, F: Frame, U: Unit> Extend<PointN<D, F, U, T>>
    for PointCloud<D, T, F, U>
{
    fn extend<I: IntoIterator<Item = PointN<D, F, U, T>>>(&mut self, points: I) {
        let points = points.into_iter();
        // A hint that is too large is no reason to fail.
        self.axes
            .iter_mut()
            .for_each(|axis| _ = axis.try_reserve(points.size_hint().0));
        points.for_each(|point| self.push(point));
    }
}

impl<const D: usize, T: Ieee, F: Frame, U: Unit> FromIterator<PointN<D, F, U, T>>
    for PointCloud<D, T, F, U>
{
    fn from_iter<I: IntoIterator<Item = PointN<D, F, U, T>>>(points: I) -> Self {
        let mut cloud = Self::new();
        cloud.extend(points);
        cloud
    }
}
