//! Where a grid lies in a frame.

use core::fmt;
use core::marker::PhantomData;

use super::{BottomUp, Cell, GridBox, RowOrder, TopDown};
use crate::Error;
use crate::error::require;
use crate::scalar::Ieee;
use crate::scalar::math::real;
use crate::shape::{Bounds, Bounds2};
use crate::units::{Length, Point2};
use crate::vector::{Component, Frame, Unit, Vector, raw};

/// Ties square cells to the frame `F`. Columns follow x, and `Rows` says which way the rows run.
///
/// With [`new`](Self::new), the first row has the greatest y, as in an image file, such as the
/// `.pgm` of a ROS map. With [`bottom_up`](Self::bottom_up) it has the least, as in the `data` of a
/// ROS `OccupancyGrid`.
///
/// ```
/// use trueframe::grid::{Cell, Grid, Placement};
/// use trueframe::prelude::*;
/// frame!(Map);
///
/// let costs = Grid::filled(4, 6, 0_u8)?;
/// let placement = Placement::new(Map::point([10.0, 20.0].map(meters)), meters(0.5), costs.grid_box())?;
///
/// assert_eq!(placement.cell_at(Map::point([10.1, 20.1].map(meters))), Some(Cell::new(3, 0)));
/// assert_eq!(placement.center_of(Cell::new(0, 0)), Some(Map::point([10.25, 21.75].map(meters))));
/// # Ok::<(), trueframe::Error>(())
/// ```
#[must_use]
pub struct Placement<F, U = Length, T = f64, Rows = TopDown> {
    bottom_left: Point2<F, U, T>,
    cell_size: T,
    cells: GridBox,
    rows: PhantomData<Rows>,
}

impl<F: Frame, U: Unit, T: Ieee, Rows: RowOrder> Copy for Placement<F, U, T, Rows> {}

impl<F: Frame, U: Unit, T: Ieee, Rows: RowOrder> Clone for Placement<F, U, T, Rows> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<F: Frame, U: Unit, T: Ieee, Rows: RowOrder> PartialEq for Placement<F, U, T, Rows> {
    fn eq(&self, other: &Self) -> bool {
        (self.bottom_left, self.cell_size, self.cells)
            == (other.bottom_left, other.cell_size, other.cells)
    }
}

impl<F: Frame, U: Unit, T: Ieee, Rows: RowOrder> fmt::Debug for Placement<F, U, T, Rows> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct(if Rows::IS_BOTTOM_UP {
            "Placement<BottomUp>"
        } else {
            "Placement"
        })
        .field("bottom_left", &self.bottom_left)
        .field("cell_size", &self.cell_size)
        .field("cells", &self.cells)
        .finish()
    }
}

impl<F: Frame, U: Unit, T: Ieee> Placement<F, U, T> {
    /// Puts the outer corner of the bottom left cell, which has the least x and y, at `bottom_left`.
    /// That cell is in the last row.
    ///
    /// # Errors
    ///
    /// [`Error::CellTooSmall`] if the size is below 8 epsilon of the largest coordinate on the map,
    /// where rounding would merge cells. Or [`Error::NotFinite`], [`Error::Negative`] or
    /// [`Error::Overflow`].
    pub fn new(
        bottom_left: Point2<F, U, T>,
        cell_size: U::Of<T>,
        cells: GridBox,
    ) -> Result<Self, Error> {
        Self::checked(bottom_left, cell_size, cells)
    }
}

impl<F: Frame, U: Unit, T: Ieee> Placement<F, U, T, BottomUp> {
    /// Puts the outer corner of the first cell, which has the least x and y, at `origin`.
    ///
    /// The grid's own words still describe it as printed, first row on top. So here
    /// [`Step::DOWN`](super::Step::DOWN) goes toward greater y.
    ///
    /// # Errors
    ///
    /// As for [`new`](Placement::new).
    ///
    /// # Example: a ROS `OccupancyGrid`
    ///
    /// ```
    /// use trueframe::grid::{Cell, GridView, Placement};
    /// use trueframe::prelude::*;
    /// frame!(Map);
    ///
    /// let data: [i8; 6] = [100, 0, 0, 0, 0, -1];
    /// let map = GridView::from_slice(2, 3, &data)?;
    /// let placement = Placement::bottom_up(Map::point([10.0, 20.0].map(meters)), meters(0.5), map.grid_box())?;
    ///
    /// assert_eq!(placement.cell_at(Map::point([10.1, 20.1].map(meters))), Some(Cell::new(0, 0)));
    /// # Ok::<(), trueframe::Error>(())
    /// ```
    #[doc(alias = "OccupancyGrid")]
    pub fn bottom_up(
        origin: Point2<F, U, T>,
        cell_size: U::Of<T>,
        cells: GridBox,
    ) -> Result<Self, Error> {
        Self::checked(origin, cell_size, cells)
    }
}

impl<F: Frame, U: Unit, T: Ieee, Rows: RowOrder> Placement<F, U, T, Rows> {
    fn checked(
        bottom_left: Point2<F, U, T>,
        cell_size: U::Of<T>,
        cells: GridBox,
    ) -> Result<Self, Error> {
        let cell_size = crate::scalar::math::tolerance(cell_size.into_raw())?;
        let near = raw::finite(bottom_left.into_raw())?;
        let placement = Self {
            bottom_left,
            cell_size,
            cells,
            rows: PhantomData,
        };
        let far = raw::in_range(placement.at(placement.counts()))?;
        let reach = raw::largest([
            raw::largest(near),
            raw::largest(far),
            T::min_positive_value(),
        ]);
        require(
            cell_size >= reach * T::epsilon() * real(8.0),
            Error::CellTooSmall,
        )?;
        Ok(placement)
    }

    /// The corner of the map with the least x and y.
    #[doc(alias = "origin")]
    pub const fn bottom_left(self) -> Point2<F, U, T> {
        self.bottom_left
    }

    /// The side of one cell.
    #[doc(alias = "resolution")]
    #[must_use]
    pub fn cell_size(self) -> U::Of<T> {
        Component::from_raw(self.cell_size)
    }

    /// The cells of the map.
    pub const fn grid_box(self) -> GridBox {
        self.cells
    }

    /// The rectangle that the map covers.
    pub fn bounds(self) -> Bounds2<F, U, T> {
        Bounds::spanning(self.bottom_left.into_raw(), self.at(self.counts()))
    }

    /// The cell that holds the point, or `None` outside the map and for NaN. A cell holds the left
    /// and bottom edges of its [`bounds_of`](Self::bounds_of), and not the other two.
    #[must_use]
    pub fn cell_at(self, point: Point2<F, U, T>) -> Option<Cell> {
        let index = |axis: usize| {
            let (value, start) = (
                raw::at(point.into_raw(), axis),
                raw::at(self.bottom_left.into_raw(), axis),
            );
            let size: f64 = self.cell_size.into();
            // Halving keeps the difference finite. Rounding can put the guess one cell off.
            let guess = libm::floor((value.into() * 0.5 - start.into() * 0.5) / size * 2.0);
            let count = raw::at(self.counts(), axis);
            let holds = |&index: &f64| {
                (0.0..count).contains(&index)
                    && (self.edge(start, index)..self.edge(start, index + 1.0)).contains(&value)
            };
            [guess, guess - 1.0, guess + 1.0]
                .into_iter()
                .find(holds)
                .map(|index| index as i64)
        };
        let [row, column] = self.first_cell().wide();
        let rows_up = if Rows::IS_BOTTOM_UP {
            index(1)?
        } else {
            -index(1)?
        };
        Cell::narrow([row + rows_up, column + index(0)?]).ok()
    }

    /// The middle of a cell, or `None` outside the map.
    #[must_use]
    pub fn center_of(self, cell: Cell) -> Option<Point2<F, U, T>> {
        Some(Vector::from_raw(
            self.at(raw::add(self.indices_of(cell)?, [0.5; 2])),
        ))
    }

    /// The square that a cell covers, or `None` outside the map.
    #[must_use]
    pub fn bounds_of(self, cell: Cell) -> Option<Bounds2<F, U, T>> {
        let indices = self.indices_of(cell)?;
        Some(Bounds::spanning(
            self.at(indices),
            self.at(raw::add(indices, [1.0; 2])),
        ))
    }

    /// The cell with the least x and y.
    fn first_cell(self) -> Cell {
        if Rows::IS_BOTTOM_UP {
            self.cells.top_left
        } else {
            Cell::new(self.cells.bottom_right.row, self.cells.top_left.column)
        }
    }

    /// How many cells lie to the left of this one, and how many below it.
    fn indices_of(self, cell: Cell) -> Option<[f64; 2]> {
        let first = self.first_cell();
        let indices = [
            cell.column.abs_diff(first.column),
            cell.row.abs_diff(first.row),
        ];
        self.cells
            .contains(cell)
            .then(|| raw::map(indices, f64::from))
    }

    fn counts(self) -> [f64; 2] {
        [self.cells.width() as f64, self.cells.height() as f64]
    }

    fn at(self, indices: [f64; 2]) -> [T; 2] {
        raw::zip(self.bottom_left.into_raw(), indices, |start, index| {
            self.edge(start, index)
        })
    }

    fn edge(self, start: T, index: f64) -> T {
        real(start.into() + index * self.cell_size.into())
    }
}
