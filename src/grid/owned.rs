//! Making grids that own their values.

use alloc::vec::Vec;
use core::ops::Deref;

use super::raster::cell_count;
use super::{Cell, GridView, QuarterTurn, Raster};
use crate::Error;

/// A grid that owns its values.
///
/// Needs the `alloc` feature.
///
/// ```
/// use trueframe::grid::{Grid, QuarterTurn};
///
/// let ramp = Grid::from_fn(2, 3, |cell| cell.row() * 3 + cell.column())?;
/// assert_eq!(ramp.turn(QuarterTurn::Clockwise).as_slice(), [3, 0, 4, 1, 5, 2]);
/// # Ok::<(), trueframe::Error>(())
/// ```
pub type Grid<T> = Raster<Vec<T>>;

/// Room for the values of a grid. The size is checked before anything is allocated.
pub(super) fn room_for<T>(height: usize, width: usize) -> Result<Vec<T>, Error> {
    let mut values = Vec::new();
    values
        .try_reserve_exact(cell_count(height, width)?)
        .map_err(|_| Error::OutOfMemory)?;
    Ok(values)
}

impl<T> Grid<T> {
    /// Asks for the value of each cell, in reading order.
    ///
    /// Needs the `alloc` feature.
    ///
    /// # Errors
    ///
    /// [`Error::Empty`], [`Error::TooLarge`] beyond [`MAX_CELLS`](super::MAX_CELLS), or
    /// [`Error::OutOfMemory`].
    pub fn from_fn(
        height: usize,
        width: usize,
        value: impl FnMut(Cell) -> T,
    ) -> Result<Self, Error> {
        let mut grid = Self {
            height,
            width,
            values: room_for(height, width)?,
        };
        grid.values.extend(grid.grid_box().cells().map(value));
        Ok(grid)
    }

    /// The same value in every cell.
    ///
    /// Needs the `alloc` feature.
    ///
    /// # Errors
    ///
    /// Those of [`from_fn`](Self::from_fn).
    pub fn filled(height: usize, width: usize, value: T) -> Result<Self, Error>
    where
        T: Clone,
    {
        Self::from_fn(height, width, |_| value.clone())
    }

    /// Takes the values as rows, one after another.
    ///
    /// Needs the `alloc` feature.
    ///
    /// # Errors
    ///
    /// Those of [`GridView::from_slice`], together with the values. `?` turns that into an [`Error`].
    pub fn from_vec(
        height: usize,
        width: usize,
        values: Vec<T>,
    ) -> Result<Self, crate::Refused<Vec<T>>> {
        match GridView::from_slice(height, width, &values) {
            Ok(_) => Ok(Self {
                height,
                width,
                values,
            }),
            Err(error) => Err(crate::Refused::new(error, values)),
        }
    }

    /// All values, row after row.
    ///
    /// Needs the `alloc` feature.
    #[must_use]
    pub fn into_vec(self) -> Vec<T> {
        self.values
    }
}

impl<T, S: Deref<Target = [T]>> Raster<S> {
    /// A grid of the same size, with a new value for each old one.
    ///
    /// Needs the `alloc` feature.
    pub fn map<V>(&self, value: impl FnMut(&T) -> V) -> Grid<V> {
        Grid {
            height: self.height,
            width: self.width,
            values: self.values.iter().map(value).collect(),
        }
    }
}

impl<T: Clone, S: Deref<Target = [T]>> Raster<S> {
    /// Rows become columns.
    ///
    /// Needs the `alloc` feature.
    pub fn transpose(&self) -> Grid<T> {
        self.rearranged(self.width, self.height, |cell| {
            Cell::new(cell.column, cell.row)
        })
    }

    /// The grid after a quarter turn.
    ///
    /// Needs the `alloc` feature.
    #[doc(alias = "rotate")]
    pub fn turn(&self, turn: QuarterTurn) -> Grid<T> {
        let last = self.grid_box().bottom_right;
        self.rearranged(self.width, self.height, |cell| match turn {
            QuarterTurn::Clockwise => Cell::new(last.row - cell.column, cell.row),
            QuarterTurn::CounterClockwise => Cell::new(cell.column, last.column - cell.row),
        })
    }

    /// The mirror image in which the top row is at the bottom.
    ///
    /// Needs the `alloc` feature.
    #[doc(alias = "flip_vertical")]
    pub fn mirror_top_to_bottom(&self) -> Grid<T> {
        let last = self.grid_box().bottom_right;
        self.rearranged(self.height, self.width, |cell| {
            Cell::new(last.row - cell.row, cell.column)
        })
    }

    /// The mirror image in which the left column is on the right.
    ///
    /// Needs the `alloc` feature.
    #[doc(alias = "flip_horizontal")]
    pub fn mirror_left_to_right(&self) -> Grid<T> {
        let last = self.grid_box().bottom_right;
        self.rearranged(self.height, self.width, |cell| {
            Cell::new(cell.row, last.column - cell.column)
        })
    }

    fn rearranged(&self, height: usize, width: usize, source: impl Fn(Cell) -> Cell) -> Grid<T> {
        let mut grid = Grid {
            height,
            width,
            values: Vec::with_capacity(self.values.len()),
        };
        let cells = grid.grid_box().cells();
        grid.values
            .extend(cells.filter_map(|cell| self.get(source(cell)).cloned()));
        grid
    }
}
