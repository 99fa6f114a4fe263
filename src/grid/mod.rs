//! Integer grids, for occupancy maps and bitmaps.
//!
//! Rows grow downward and come first, so cells sort in reading order. A [`Placement`] ties a grid
//! to a frame, with the first row at either the greatest or the least y.
//!
//! ```
//! use trueframe::grid::{Cell, Connectivity, Grid};
//!
//! let rooms = Grid::parse("..#.\n..#.\n", |symbol| Some(symbol == '.'))?;
//! assert_eq!(rooms.flood_fill(Cell::new(0, 0), Connectivity::Four, |&free| free).len(), 4);
//! assert_eq!(rooms.components(Connectivity::Four, |&free| free).sizes(), [4, 2]);
//! # Ok::<(), trueframe::Error>(())
//! ```

mod cell;
#[cfg(feature = "alloc")]
mod fill;
mod grid_box;
#[cfg(feature = "alloc")]
mod owned;
mod placement;
mod raster;
mod row_order;
mod symmetry;
#[cfg(feature = "alloc")]
mod text;

pub use cell::{Cell, Connectivity, Step};
#[cfg(feature = "alloc")]
pub use fill::{Components, reachable};
pub use grid_box::GridBox;
#[cfg(feature = "alloc")]
pub use owned::Grid;
pub use placement::Placement;
pub use raster::{GridView, MAX_CELLS, Raster};
pub use row_order::{BottomUp, RowOrder, TopDown};
pub use symmetry::{MirrorLine, Pivot, QuarterTurn};
