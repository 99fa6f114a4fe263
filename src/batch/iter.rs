//! Reads a cloud point by point.

use core::fmt;
use core::iter::FusedIterator;
use core::ops::Range;

use super::PointCloud;
use crate::scalar::Ieee;
use crate::vector::{Frame, PointN, Unit};

/// The points of a cloud, from [`PointCloud::iter`].
///
/// Needs the `alloc` feature.
#[must_use]
pub struct Iter<'a, const D: usize, T, F, U> {
    pub(super) cloud: &'a PointCloud<D, T, F, U>,
    pub(super) indices: Range<usize>,
}

impl<const D: usize, T: Ieee, F: Frame, U: Unit> Iterator for Iter<'_, D, T, F, U> {
    type Item = PointN<D, F, U, T>;

    fn next(&mut self) -> Option<Self::Item> {
        self.cloud.get(self.indices.next()?)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.indices.size_hint()
    }
}

impl<const D: usize, T: Ieee, F: Frame, U: Unit> DoubleEndedIterator for Iter<'_, D, T, F, U> {
    fn next_back(&mut self) -> Option<Self::Item> {
        self.cloud.get(self.indices.next_back()?)
    }
}

impl<const D: usize, T: Ieee, F: Frame, U: Unit> ExactSizeIterator for Iter<'_, D, T, F, U> {}

impl<const D: usize, T: Ieee, F: Frame, U: Unit> FusedIterator for Iter<'_, D, T, F, U> {}

impl<const D: usize, T, F, U> Clone for Iter<'_, D, T, F, U> {
    fn clone(&self) -> Self {
        Self {
            cloud: self.cloud,
            indices: self.indices.clone(),
        }
    }
}

impl<const D: usize, T: Ieee, F: Frame, U: Unit> fmt::Debug for Iter<'_, D, T, F, U> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}

impl<'a, const D: usize, T: Ieee, F: Frame, U: Unit> IntoIterator for &'a PointCloud<D, T, F, U> {
    type Item = PointN<D, F, U, T>;
    type IntoIter = Iter<'a, D, T, F, U>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}
