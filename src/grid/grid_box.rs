//! A rectangle of cells.

use super::{Cell, Connectivity};
use crate::Error;
use crate::error::require;

/// A rectangle of cells, with both corners included. It is never empty, and nothing about it
/// overflows.
///
/// ```
/// use trueframe::grid::{Cell, GridBox};
///
/// let room = GridBox::new(Cell::new(0, 0), Cell::new(4, 9))?;
/// assert_eq!((room.height(), room.width(), room.cell_count()), (5, 10, 50));
/// assert_eq!(room.depth(Cell::new(2, 1)), Some(1));
/// # Ok::<(), trueframe::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct GridBox {
    pub(super) top_left: Cell,
    pub(super) bottom_right: Cell,
}

impl GridBox {
    /// The box between two corners.
    ///
    /// # Errors
    ///
    /// [`Error::Reversed`], with axis 0 for the rows and 1 for the columns.
    pub fn new(top_left: Cell, bottom_right: Cell) -> Result<Self, Error> {
        require(
            top_left.row <= bottom_right.row,
            Error::Reversed { axis: 0 },
        )?;
        require(
            top_left.column <= bottom_right.column,
            Error::Reversed { axis: 1 },
        )?;
        Ok(Self {
            top_left,
            bottom_right,
        })
    }

    /// The least box that holds all the cells.
    ///
    /// # Errors
    ///
    /// [`Error::Empty`].
    #[doc(alias = "bounding_box")]
    pub fn from_cells(cells: impl IntoIterator<Item = Cell>) -> Result<Self, Error> {
        cells
            .into_iter()
            .map(Self::from)
            .reduce(Self::union)
            .ok_or(Error::Empty)
    }

    /// The first cell in reading order.
    pub const fn top_left(self) -> Cell {
        self.top_left
    }

    /// The last cell in reading order.
    pub const fn bottom_right(self) -> Cell {
        self.bottom_right
    }

    /// The number of rows.
    #[must_use]
    pub const fn height(self) -> u64 {
        self.bottom_right.row.abs_diff(self.top_left.row) as u64 + 1
    }

    /// The number of columns.
    #[must_use]
    pub const fn width(self) -> u64 {
        self.bottom_right.column.abs_diff(self.top_left.column) as u64 + 1
    }

    /// The number of cells, which is at most 2⁶⁴.
    #[must_use]
    pub const fn cell_count(self) -> u128 {
        self.height() as u128 * self.width() as u128
    }

    /// Whether the cell is in the box.
    #[must_use]
    #[inline]
    pub fn contains(self, cell: Cell) -> bool {
        (self.top_left.row..=self.bottom_right.row).contains(&cell.row)
            && (self.top_left.column..=self.bottom_right.column).contains(&cell.column)
    }

    /// How many steps lead from the cell to the outermost ring, or `None` if it is outside.
    #[must_use]
    pub fn depth(self, cell: Cell) -> Option<u32> {
        let to = |corner: Cell| {
            cell.row
                .abs_diff(corner.row)
                .min(cell.column.abs_diff(corner.column))
        };
        self.contains(cell)
            .then(|| to(self.top_left).min(to(self.bottom_right)))
    }

    /// The rows from the top, each with its cells from the left.
    #[must_use]
    pub fn rows(
        self,
    ) -> impl DoubleEndedIterator<Item = impl DoubleEndedIterator<Item = Cell> + Clone> + Clone
    {
        (self.top_left.row..=self.bottom_right.row).map(move |row| {
            (self.top_left.column..=self.bottom_right.column)
                .map(move |column| Cell::new(row, column))
        })
    }

    /// The cells, in reading order.
    #[must_use]
    pub fn cells(self) -> impl DoubleEndedIterator<Item = Cell> + Clone {
        self.rows().flatten()
    }

    /// The least box that holds both.
    pub fn union(self, other: Self) -> Self {
        Self {
            top_left: each(self.top_left, other.top_left, i32::min),
            bottom_right: each(self.bottom_right, other.bottom_right, i32::max),
        }
    }

    /// The cells that both hold, if any.
    #[must_use]
    pub fn intersection(self, other: Self) -> Option<Self> {
        let top_left = each(self.top_left, other.top_left, i32::max);
        Self::new(
            top_left,
            each(self.bottom_right, other.bottom_right, i32::min),
        )
        .ok()
    }

    /// Those neighbours of the cell that are in the box, in reading order.
    pub fn neighbors(
        self,
        cell: Cell,
        connectivity: Connectivity,
    ) -> impl Iterator<Item = Cell> + Clone {
        cell.neighbors(connectivity)
            .filter(move |&next| self.contains(next))
    }
}

fn each(a: Cell, b: Cell, pick: fn(i32, i32) -> i32) -> Cell {
    Cell::new(pick(a.row, b.row), pick(a.column, b.column))
}

/// The box of one cell.
impl From<Cell> for GridBox {
    fn from(cell: Cell) -> Self {
        Self {
            top_left: cell,
            bottom_right: cell,
        }
    }
}
