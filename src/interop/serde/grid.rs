//! Cells, steps, boxes, placements and grids.

use core::ops::Deref;

use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

#[cfg(feature = "alloc")]
use super::list::List;
use crate::grid::{BottomUp, Cell, GridBox, Placement, Raster, Step};
#[cfg(feature = "alloc")]
use crate::grid::{Grid, MAX_CELLS};
use crate::scalar::Ieee;
use crate::vector::{Component, Frame, Unit};

mod form {
    use serde::{Deserialize, Serialize};

    #[derive(Serialize, Deserialize)]
    #[serde(deny_unknown_fields)]
    pub struct Cell {
        pub row: i32,
        pub column: i32,
    }

    #[derive(Serialize, Deserialize)]
    #[serde(deny_unknown_fields)]
    pub struct Step {
        pub rows: i32,
        pub columns: i32,
    }

    #[derive(Serialize, Deserialize)]
    #[serde(deny_unknown_fields)]
    pub struct GridBox<C> {
        pub top_left: C,
        pub bottom_right: C,
    }

    #[derive(Serialize, Deserialize)]
    #[serde(deny_unknown_fields)]
    pub struct Placement<P, T, B> {
        pub bottom_left: P,
        pub cell_size: T,
        pub cells: B,
    }

    #[derive(Serialize, Deserialize)]
    #[serde(deny_unknown_fields)]
    pub struct BottomUpPlacement<P, T, B> {
        pub origin: P,
        pub cell_size: T,
        pub cells: B,
    }

    #[derive(Serialize, Deserialize)]
    #[serde(deny_unknown_fields)]
    pub struct Grid<L> {
        pub height: usize,
        pub width: usize,
        pub values: L,
    }
}

/// `{row, column}`.
impl Serialize for Cell {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (row, column) = (self.row(), self.column());
        form::Cell { row, column }.serialize(serializer)
    }
}

/// From `{row, column}`.
impl<'de> Deserialize<'de> for Cell {
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        let form::Cell { row, column } = Deserialize::deserialize(deserializer)?;
        Ok(Self::new(row, column))
    }
}

/// `{rows, columns}`.
impl Serialize for Step {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (rows, columns) = (self.rows(), self.columns());
        form::Step { rows, columns }.serialize(serializer)
    }
}

/// From `{rows, columns}`.
impl<'de> Deserialize<'de> for Step {
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        let form::Step { rows, columns } = Deserialize::deserialize(deserializer)?;
        Ok(Self::new(rows, columns))
    }
}

/// `{top_left, bottom_right}`, both inside the box.
impl Serialize for GridBox {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (top_left, bottom_right) = (self.top_left(), self.bottom_right());
        form::GridBox {
            top_left,
            bottom_right,
        }
        .serialize(serializer)
    }
}

/// Checked by [`new`](Self::new).
impl<'de> Deserialize<'de> for GridBox {
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        let form::GridBox {
            top_left,
            bottom_right,
        } = Deserialize::deserialize(deserializer)?;
        Self::new(top_left, bottom_right).map_err(De::Error::custom)
    }
}

/// `{bottom_left, cell_size, cells}`.
impl<F: Frame, U: Unit, T: Ieee + Serialize> Serialize for Placement<F, U, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        form::Placement {
            bottom_left: self.bottom_left(),
            cell_size: self.cell_size().into_raw(),
            cells: self.grid_box(),
        }
        .serialize(serializer)
    }
}

/// Checked by [`new`](Self::new).
impl<'de, F: Frame, U: Unit, T: Ieee + Deserialize<'de>> Deserialize<'de> for Placement<F, U, T> {
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        let form::Placement {
            bottom_left,
            cell_size,
            cells,
        } = Deserialize::deserialize(deserializer)?;
        Self::new(bottom_left, Component::<T>::from_raw(cell_size), cells)
            .map_err(De::Error::custom)
    }
}

/// `{origin, cell_size, cells}`. The first name differs, so one row order is not read as the other.
impl<F: Frame, U: Unit, T: Ieee + Serialize> Serialize for Placement<F, U, T, BottomUp> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        form::BottomUpPlacement {
            origin: self.bottom_left(),
            cell_size: self.cell_size().into_raw(),
            cells: self.grid_box(),
        }
        .serialize(serializer)
    }
}

/// Checked by [`bottom_up`](Self::bottom_up).
impl<'de, F: Frame, U: Unit, T: Ieee + Deserialize<'de>> Deserialize<'de>
    for Placement<F, U, T, BottomUp>
{
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        let form::BottomUpPlacement {
            origin,
            cell_size,
            cells,
        } = Deserialize::deserialize(deserializer)?;
        Self::bottom_up(origin, Component::<T>::from_raw(cell_size), cells)
            .map_err(De::Error::custom)
    }
}

/// `{height, width, values}`, with the values row after row.
impl<T: Serialize, Values: Deref<Target = [T]>> Serialize for Raster<Values> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        form::Grid {
            height: self.height(),
            width: self.width(),
            values: self.as_slice(),
        }
        .serialize(serializer)
    }
}

/// Checked by [`from_vec`](Self::from_vec). Reading stops once the values pass [`MAX_CELLS`].
#[cfg(feature = "alloc")]
impl<'de, T: Deserialize<'de>> Deserialize<'de> for Grid<T> {
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        let grid = form::Grid::<List<T, MAX_CELLS>>::deserialize(deserializer)?;
        Self::from_vec(grid.height, grid.width, grid.values.0).map_err(De::Error::custom)
    }
}
