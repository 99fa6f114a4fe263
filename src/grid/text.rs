//! Grids as lines of characters.

use alloc::string::String;
use core::ops::Deref;

use super::owned::room_for;
use super::{Cell, Grid, Raster};
use crate::Error;
use crate::error::require;

impl<T> Grid<T> {
    /// Reads one row from each line and one value from each `char`.
    ///
    /// Lines may end in LF or CRLF. A byte-order mark and any line ends after the last row are
    /// ignored.
    ///
    /// Needs the `alloc` feature.
    ///
    /// # Errors
    ///
    /// [`Error::UnknownCharacter`] where `value` gives `None`, and those of
    /// [`parse_with`](Self::parse_with).
    ///
    /// # Example
    ///
    /// ```
    /// use trueframe::grid::Grid;
    ///
    /// let refused = Grid::parse("12\n3x\n", |symbol| symbol.to_digit(10)).unwrap_err();
    /// assert_eq!(refused.to_string(), "line 2, column 2: unknown character 'x'");
    /// ```
    pub fn parse(text: &str, mut value: impl FnMut(char) -> Option<T>) -> Result<Self, Error> {
        Self::parse_with(text, |cell, found| value(found).ok_or(unknown(cell, found)))
    }

    /// [`parse`](Self::parse) with a closure that sees the cell and has its own error.
    ///
    /// Needs the `alloc` feature.
    ///
    /// # Errors
    ///
    /// The first error of `value`, or [`Error::UnknownCharacter`] for a carriage return or a
    /// byte-order mark within a row. Before `value` is called or anything allocated:
    /// [`Error::RaggedRow`], [`Error::Empty`], or [`Error::TooLarge`] beyond
    /// [`MAX_CELLS`](super::MAX_CELLS). Or [`Error::OutOfMemory`].
    pub fn parse_with<E: From<Error>>(
        text: &str,
        mut value: impl FnMut(Cell, char) -> Result<T, E>,
    ) -> Result<Self, E> {
        let text = text
            .strip_prefix('\u{feff}')
            .unwrap_or(text)
            .trim_end_matches(['\r', '\n']);
        let (height, width) = measure(text)?;
        let mut grid = Self {
            height,
            width,
            values: room_for(height, width)?,
        };
        for (cell, symbol) in grid
            .grid_box()
            .cells()
            .zip(text.lines().flat_map(str::chars))
        {
            require(!matches!(symbol, '\r' | '\u{feff}'), unknown(cell, symbol))?;
            grid.values.push(value(cell, symbol)?);
        }
        Ok(grid)
    }
}

fn unknown(cell: Cell, found: char) -> Error {
    let (line, column) = (cell.row as usize + 1, cell.column as usize + 1);
    Error::UnknownCharacter {
        line,
        column,
        found,
    }
}

/// The height and the width.
fn measure(text: &str) -> Result<(usize, usize), Error> {
    let mut widths = text.lines().map(|line| line.chars().count());
    let expected = widths.next().ok_or(Error::Empty)?;
    let mut line = 1;
    for width in widths {
        line += 1;
        let column = width.min(expected) + 1;
        require(
            width == expected,
            Error::RaggedRow {
                line,
                column,
                expected,
            },
        )?;
    }
    Ok((line, expected))
}

impl<T, S: Deref<Target = [T]>> Raster<S> {
    /// Writes each row as a line that ends in LF. [`Grid::parse`] reads it back, as long as no
    /// symbol is a line end or a byte-order mark.
    ///
    /// Needs the `alloc` feature.
    pub fn render(&self, mut symbol: impl FnMut(&T) -> char) -> String {
        let mut text = String::with_capacity(self.values.len() + self.height);
        for row in self.rows() {
            text.extend(row.iter().map(&mut symbol));
            text.push('\n');
        }
        text
    }
}
