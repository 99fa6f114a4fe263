//! A place on a grid, and a move between two places.

use core::fmt;
use core::ops::{Add, AddAssign, Mul, Neg, Sub, SubAssign};

/// A place on a grid. Rows grow downward, and cells sort in reading order.
///
/// The operators overflow as Rust's integers do, and each has a `checked_` twin.
///
/// ```
/// use trueframe::grid::{Cell, Step};
///
/// assert_eq!(Cell::new(2, 5) + Step::UP, Cell::new(1, 5));
/// assert_eq!(Cell::new(2, 5) - Cell::new(0, 6), Step::new(2, -1));
/// ```
#[doc(alias = "YX")]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[must_use]
pub struct Cell {
    pub(super) row: i32,
    pub(super) column: i32,
}

/// A move by whole rows and columns.
///
/// ```
/// use trueframe::grid::Step;
/// assert_eq!(Step::DOWN * 2 + Step::LEFT, Step::new(2, -1));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[must_use]
pub struct Step {
    pub(super) rows: i32,
    pub(super) columns: i32,
}

/// Which cells count as neighbours.
///
/// ```
/// use trueframe::grid::{Cell, Connectivity};
/// assert_eq!(Cell::new(0, 0).neighbors(Connectivity::Eight).count(), 8);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Connectivity {
    /// Those that share an edge.
    Four,
    /// Those that share an edge or a corner.
    Eight,
}

impl Connectivity {
    /// The steps to the neighbours, in reading order.
    pub const fn steps(self) -> &'static [Step] {
        match self {
            Self::Four => &Step::FOUR,
            Self::Eight => &Step::EIGHT,
        }
    }
}

impl Cell {
    /// The cell in this row and column.
    pub const fn new(row: i32, column: i32) -> Self {
        Self { row, column }
    }

    /// The row, which grows downward.
    #[must_use]
    pub const fn row(self) -> i32 {
        self.row
    }

    /// The column, which grows to the right.
    #[must_use]
    pub const fn column(self) -> i32 {
        self.column
    }

    /// `self + step`, or `None` on overflow.
    #[must_use]
    #[inline]
    pub fn checked_add(self, step: Step) -> Option<Self> {
        Some(Self::new(
            self.row.checked_add(step.rows)?,
            self.column.checked_add(step.columns)?,
        ))
    }

    /// `self - step`, or `None` on overflow.
    #[must_use]
    pub fn checked_sub(self, step: Step) -> Option<Self> {
        Some(Self::new(
            self.row.checked_sub(step.rows)?,
            self.column.checked_sub(step.columns)?,
        ))
    }

    /// `end - self`, or `None` on overflow.
    #[must_use]
    pub fn checked_step_to(self, end: Self) -> Option<Step> {
        end.checked_sub(self.offset()).map(Self::offset)
    }

    /// The neighbours, in reading order. Those beyond the range of `i32` are left out.
    #[inline]
    pub fn neighbors(self, connectivity: Connectivity) -> impl Iterator<Item = Self> + Clone {
        connectivity
            .steps()
            .iter()
            .filter_map(move |&step| self.checked_add(step))
    }

    const fn offset(self) -> Step {
        Step::new(self.row, self.column)
    }
}

impl Step {
    /// No move.
    pub const ZERO: Self = Self::new(0, 0);
    /// To the row before.
    pub const UP: Self = Self::new(-1, 0);
    /// To the column before.
    pub const LEFT: Self = Self::new(0, -1);
    /// To the next column.
    pub const RIGHT: Self = Self::new(0, 1);
    /// To the next row.
    pub const DOWN: Self = Self::new(1, 0);
    /// The steps across an edge, in reading order.
    pub const FOUR: [Self; 4] = [Self::UP, Self::LEFT, Self::RIGHT, Self::DOWN];
    /// The steps across an edge or a corner, in reading order.
    pub const EIGHT: [Self; 8] = [
        Self::new(-1, -1),
        Self::UP,
        Self::new(-1, 1),
        Self::LEFT,
        Self::RIGHT,
        Self::new(1, -1),
        Self::DOWN,
        Self::new(1, 1),
    ];

    /// So many rows down and columns to the right.
    pub const fn new(rows: i32, columns: i32) -> Self {
        Self { rows, columns }
    }

    /// How many rows it goes down.
    #[must_use]
    pub const fn rows(self) -> i32 {
        self.rows
    }

    /// How many columns it goes to the right.
    #[must_use]
    pub const fn columns(self) -> i32 {
        self.columns
    }

    /// `self + other`, or `None` on overflow.
    #[must_use]
    pub fn checked_add(self, other: Self) -> Option<Self> {
        Cell::new(self.rows, self.columns)
            .checked_add(other)
            .map(Cell::offset)
    }

    /// `self - other`, or `None` on overflow.
    #[must_use]
    pub fn checked_sub(self, other: Self) -> Option<Self> {
        Cell::new(self.rows, self.columns)
            .checked_sub(other)
            .map(Cell::offset)
    }

    /// `self * factor`, or `None` on overflow.
    #[must_use]
    pub fn checked_mul(self, factor: i32) -> Option<Self> {
        Some(Self::new(
            self.rows.checked_mul(factor)?,
            self.columns.checked_mul(factor)?,
        ))
    }

    /// `-self`, or `None` on overflow.
    #[must_use]
    pub fn checked_neg(self) -> Option<Self> {
        self.checked_mul(-1)
    }
}

#[diagnostic::on_unimplemented(
    message = "only a `Step` can be added to a cell, and this is a `{Self}`",
    label = "two places have no sum",
    note = "subtract two cells to get a step, or write `Step::new(rows, columns)`"
)]
pub trait IsStep {
    fn step(self) -> Step;
}

#[diagnostic::do_not_recommend]
impl IsStep for Step {
    #[inline]
    fn step(self) -> Step {
        self
    }
}

impl<S: IsStep> Add<S> for Cell {
    type Output = Self;

    #[inline]
    fn add(self, step: S) -> Self {
        let step = step.step();
        Self::new(self.row + step.rows, self.column + step.columns)
    }
}

impl Sub<Step> for Cell {
    type Output = Self;

    #[inline]
    fn sub(self, step: Step) -> Self {
        Self::new(self.row - step.rows, self.column - step.columns)
    }
}

impl Sub for Cell {
    type Output = Step;

    #[inline]
    fn sub(self, start: Self) -> Step {
        self.offset() - start.offset()
    }
}

impl Add for Step {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        Self::new(self.rows + other.rows, self.columns + other.columns)
    }
}

impl Sub for Step {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        Self::new(self.rows - other.rows, self.columns - other.columns)
    }
}

impl Mul<i32> for Step {
    type Output = Self;

    #[inline]
    fn mul(self, factor: i32) -> Self {
        Self::new(self.rows * factor, self.columns * factor)
    }
}

impl Neg for Step {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self::ZERO - self
    }
}

impl<S: IsStep> AddAssign<S> for Cell {
    #[inline]
    fn add_assign(&mut self, step: S) {
        *self = *self + step;
    }
}

impl SubAssign<Step> for Cell {
    #[inline]
    fn sub_assign(&mut self, step: Step) {
        *self = *self - step;
    }
}

impl fmt::Display for Cell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "row {}, column {}", self.row, self.column)
    }
}
