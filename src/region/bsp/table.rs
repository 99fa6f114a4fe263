//! Flat storage with 32-bit indices.

use alloc::vec::Vec;
use core::ops::{Deref, DerefMut};

use crate::Error;
use crate::error::require;

/// The most pieces of boundary that a region has, and the most nodes in a tree that makes one:
/// 4,194,304.
///
/// The time and memory that one operation may take are tied to this limit, and passing either is
/// [`Error::TooLarge`] too.
pub const MAX_NODES: usize = 1 << 22;

pub const TOO_LARGE: Error = Error::TooLarge { limit: MAX_NODES };

/// Refuses more pieces than a region has room for.
#[inline]
pub fn require_room(pieces: usize) -> Result<(), Error> {
    require(pieces <= MAX_NODES, TOO_LARGE)
}

/// A list that is read only at indices that it gave out. The node limit keeps them in 32 bits.
#[derive(Clone, Debug)]
pub struct Table<T>(pub Vec<T>);

impl<T> Table<T> {
    pub const fn new() -> Self {
        Self(Vec::new())
    }

    #[inline]
    pub fn count(&self) -> u32 {
        self.0.len() as u32
    }

    #[inline]
    pub fn add(&mut self, item: T) -> u32 {
        self.0.push(item);
        self.count() - 1
    }

    pub fn check_limit(&self) -> Result<(), Error> {
        require_room(self.len())
    }
}

impl<T> FromIterator<T> for Table<T> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        Self(items.into_iter().collect())
    }
}

impl<'a, T> IntoIterator for &'a Table<T> {
    type Item = &'a T;
    type IntoIter = core::slice::Iter<'a, T>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.iter()
    }
}

impl<T> Deref for Table<T> {
    type Target = Vec<T>;

    fn deref(&self) -> &Vec<T> {
        &self.0
    }
}

impl<T> DerefMut for Table<T> {
    fn deref_mut(&mut self) -> &mut Vec<T> {
        &mut self.0
    }
}

#[expect(
    clippy::indexing_slicing,
    reason = "indices come from `add`, never from a caller"
)]
impl<T> Table<T> {
    #[inline(always)]
    pub fn at(&self, index: u32) -> &T {
        &self.0[index as usize]
    }

    #[inline(always)]
    pub fn at_mut(&mut self, index: u32) -> &mut T {
        &mut self.0[index as usize]
    }
}
