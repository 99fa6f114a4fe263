//! Quarter turns and mirrors of cells.

use super::Cell;
use crate::Error;

/// A quarter turn, as seen on a page where rows grow downward.
///
/// See [`Cell::turn`] for an example.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum QuarterTurn {
    /// Up becomes right.
    Clockwise,
    /// Up becomes left.
    CounterClockwise,
}

/// The place that a quarter turn leaves still.
///
/// See [`Cell::turn`] for an example.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Pivot {
    /// The middle of this cell.
    Center(Cell),
    /// The top left corner of this cell.
    TopLeftCorner(Cell),
}

/// The line that a mirror leaves still.
///
/// See [`Cell::mirror`] for an example.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum MirrorLine {
    /// Through the middle of this row.
    Row(i32),
    /// Between this row and the one before.
    AboveRow(i32),
    /// Through the middle of this column.
    Column(i32),
    /// Between this column and the one before.
    LeftOfColumn(i32),
}

impl Cell {
    /// The cell that a quarter turn takes this one to.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if that is beyond the range of `i32`.
    ///
    /// # Example
    ///
    /// ```
    /// use trueframe::grid::{Cell, Pivot, QuarterTurn};
    ///
    /// let turned = Cell::new(0, 1).turn(QuarterTurn::Clockwise, Pivot::Center(Cell::new(1, 1)));
    /// assert_eq!(turned, Ok(Cell::new(1, 2)));
    /// ```
    #[doc(alias = "rotate")]
    pub fn turn(self, turn: QuarterTurn, pivot: Pivot) -> Result<Self, Error> {
        let (pivot, corner) = match pivot {
            Pivot::Center(cell) => (cell, 0),
            Pivot::TopLeftCorner(cell) => (cell, 1),
        };
        let ([row, column], [pivot_row, pivot_column]) = (self.wide(), pivot.wide());
        let (down, right) = (row - pivot_row, column - pivot_column);
        Self::narrow(match turn {
            QuarterTurn::Clockwise => [pivot_row + right, pivot_column - down - corner],
            QuarterTurn::CounterClockwise => [pivot_row - right - corner, pivot_column + down],
        })
    }

    /// The mirror image.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if that is beyond the range of `i32`.
    ///
    /// # Example
    ///
    /// ```
    /// use trueframe::grid::{Cell, MirrorLine};
    /// assert_eq!(Cell::new(0, 5).mirror(MirrorLine::Row(2)), Ok(Cell::new(4, 5)));
    /// ```
    pub fn mirror(self, line: MirrorLine) -> Result<Self, Error> {
        let [row, column] = self.wide();
        let twice = |at: i32| 2 * i64::from(at);
        Self::narrow(match line {
            MirrorLine::Row(at) => [twice(at) - row, column],
            MirrorLine::AboveRow(at) => [twice(at) - 1 - row, column],
            MirrorLine::Column(at) => [row, twice(at) - column],
            MirrorLine::LeftOfColumn(at) => [row, twice(at) - 1 - column],
        })
    }

    pub(super) fn wide(self) -> [i64; 2] {
        [self.row.into(), self.column.into()]
    }

    pub(super) fn narrow([row, column]: [i64; 2]) -> Result<Self, Error> {
        let fit = |index: i64| i32::try_from(index).map_err(|_| Error::Overflow);
        Ok(Self::new(fit(row)?, fit(column)?))
    }
}
