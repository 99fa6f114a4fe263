//! Reading and writing the values of a grid, wherever they are stored.

use core::ops::{Deref, DerefMut};

use super::{Cell, GridBox, Step};
use crate::Error;
use crate::error::require;

/// The most cells that a grid may have: 2²⁸, as in a map of 16,384 × 16,384.
pub const MAX_CELLS: usize = 1 << 28;

/// One value for each cell of a box that starts at row 0 and column 0, stored row after row in `S`.
/// It is never empty.
///
/// Use it as a `Grid`, which owns its values, or as a [`GridView`], which needs no heap.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Raster<S> {
    pub(super) height: usize,
    pub(super) width: usize,
    pub(super) values: S,
}

/// A grid over a borrowed slice.
///
/// ```
/// use trueframe::grid::{Cell, GridView, Step};
///
/// let heights = GridView::from_slice(2, 3, &[1, 2, 3, 4, 5, 6])?;
/// assert_eq!(heights.get(Cell::new(1, 0)), Some(&4));
/// assert!(heights.ray(Cell::new(0, 2), Step::LEFT).eq(&[3, 2, 1]));
/// # Ok::<(), trueframe::Error>(())
/// ```
pub type GridView<'a, T> = Raster<&'a [T]>;

/// The number of cells, if a grid may have this size.
pub(super) fn cell_count(height: usize, width: usize) -> Result<usize, Error> {
    let count = height.saturating_mul(width);
    require(count > 0, Error::Empty)?;
    require(count <= MAX_CELLS, Error::TooLarge { limit: MAX_CELLS }).map(|()| count)
}

impl<'a, T> GridView<'a, T> {
    /// Reads the values as rows, one after another.
    ///
    /// # Errors
    ///
    /// [`Error::WrongLength`], [`Error::Empty`], or [`Error::TooLarge`] beyond [`MAX_CELLS`].
    pub fn from_slice(height: usize, width: usize, values: &'a [T]) -> Result<Self, Error> {
        let (expected, found) = (cell_count(height, width)?, values.len());
        require(expected == found, Error::WrongLength { expected, found })?;
        Ok(Self {
            height,
            width,
            values,
        })
    }
}

impl<T, S: Deref<Target = [T]>> Raster<S> {
    /// The number of rows.
    pub const fn height(&self) -> usize {
        self.height
    }

    /// The number of columns.
    pub const fn width(&self) -> usize {
        self.width
    }

    /// The box of all its cells.
    pub const fn grid_box(&self) -> GridBox {
        // Both are between 1 and `MAX_CELLS`.
        let last = Cell::new(
            (self.height as i32).wrapping_sub(1),
            (self.width as i32).wrapping_sub(1),
        );
        GridBox {
            top_left: Cell::new(0, 0),
            bottom_right: last,
        }
    }

    /// The same values, borrowed.
    pub fn view(&self) -> GridView<'_, T> {
        Raster {
            height: self.height,
            width: self.width,
            values: &self.values,
        }
    }

    /// All values, row after row.
    pub fn as_slice(&self) -> &[T] {
        &self.values
    }

    /// The value in a cell, or `None` outside the grid.
    #[inline]
    pub fn get(&self, cell: Cell) -> Option<&T> {
        self.values.get(self.index_of(cell)?)
    }

    /// The rows, from the top.
    pub fn rows<'a>(
        &'a self,
    ) -> impl DoubleEndedIterator<Item = &'a [T]> + ExactSizeIterator + Clone
    where
        T: 'a,
    {
        (0..self.height).map(|row| {
            self.values
                .get(row * self.width..(row + 1) * self.width)
                .unwrap_or_default()
        })
    }

    /// Each cell with its value, in reading order.
    pub fn iter<'a>(&'a self) -> impl Iterator<Item = (Cell, &'a T)> + Clone
    where
        T: 'a,
    {
        self.grid_box().cells().zip(self.values.iter())
    }

    /// The values from `start`, one `step` at a time, as far as the edge. A zero step gives the
    /// value at `start` once, and a start outside the grid gives nothing.
    pub fn ray<'a>(&'a self, start: Cell, step: Step) -> impl Iterator<Item = &'a T> + Clone
    where
        T: 'a,
    {
        let next = move |cell: &Cell| cell.checked_add(step).filter(|_| step != Step::ZERO);
        core::iter::successors(Some(start), next).map_while(|cell| self.get(cell))
    }

    #[inline]
    pub(super) fn index_of(&self, cell: Cell) -> Option<usize> {
        let (row, column) = (
            usize::try_from(cell.row).ok()?,
            usize::try_from(cell.column).ok()?,
        );
        (row < self.height && column < self.width).then(|| row * self.width + column)
    }
}

impl<T, S: DerefMut<Target = [T]>> Raster<S> {
    /// The value in a cell, to change it, or `None` outside the grid.
    #[inline]
    pub fn get_mut(&mut self, cell: Cell) -> Option<&mut T> {
        let index = self.index_of(cell)?;
        self.values.get_mut(index)
    }

    /// All values, row after row, to change them.
    pub fn as_mut_slice(&mut self) -> &mut [T] {
        &mut self.values
    }
}
