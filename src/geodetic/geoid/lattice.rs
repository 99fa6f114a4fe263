//! A grid of undulations in borrowed bytes. Bare metres and degrees.

use core::fmt;

use crate::Error;
use crate::error::require;

/// A place within this share of a cell from a node is on it. Degrees that went through radians are
/// off by less, and would otherwise fall off an edge or touch a missing neighbour.
const ROUNDING: f64 = 1e-9;
/// `.gtx` files mark a missing node with this value, or with one that is far out of range.
const MISSING: f32 = -88.8888;
const HIGHEST: f64 = 1000.0;

#[derive(Clone, Copy, Debug)]
pub(super) enum Encoding {
    /// Big-endian `f32`.
    Float,
    /// Big-endian `u16`.
    Scaled { offset: f64, scale: f64 },
}

impl Encoding {
    pub(super) const fn size(self) -> usize {
        match self {
            Self::Float => 4,
            Self::Scaled { .. } => 2,
        }
    }
}

/// Each pair is for the latitude and the longitude. The nodes lie row after row.
#[derive(Clone, Copy)]
pub(super) struct Lattice<'a> {
    pub(super) nodes: &'a [u8],
    pub(super) encoding: Encoding,
    pub(super) first: [f64; 2],
    pub(super) steps: [f64; 2],
    pub(super) counts: [usize; 2],
}

/// The node at or before `position`, and the share of the way to the next.
fn cell(position: f64, last: usize) -> Result<(usize, f64), Error> {
    let nearest = libm::round(position);
    let position = if (position - nearest).abs() <= ROUNDING {
        nearest
    } else {
        position
    };
    require(
        position >= 0.0 && position <= last as f64,
        Error::OffTheGrid,
    )?;
    Ok((position as usize, position - libm::floor(position)))
}

impl Lattice<'_> {
    pub(super) fn interpolate(&self, latitude: f64, longitude: f64) -> Result<f64, Error> {
        let ([south, west], [row_step, column_step], [rows, columns]) =
            (self.first, self.steps, self.counts);
        // Files round a step such as a sixtieth of a degree.
        let wraps = (columns as f64 * column_step - 360.0).abs() < 1e-3 * column_step;
        let east = longitude - west;
        let east = east - 360.0 * libm::floor((east + ROUNDING * column_step) / 360.0);
        let (row, up) = cell((latitude - south) / row_step, rows.saturating_sub(1))?;
        let (column, across) = if wraps {
            cell((east / column_step).min(columns as f64), columns)?
        } else {
            cell(east / column_step, columns.saturating_sub(1))?
        };

        let mut sum = 0.0;
        for (row, row_weight) in [(row, 1.0 - up), (row + 1, up)] {
            for (column, weight) in [(column, 1.0 - across), (column + 1, across)] {
                if row_weight * weight > 0.0 {
                    let column = column.checked_rem(columns).unwrap_or(0);
                    sum += row_weight
                        * weight
                        * self
                            .node(row * columns + column)
                            .ok_or(Error::MissingNode { row, column })?;
                }
            }
        }
        Ok(sum)
    }

    fn node(&self, index: usize) -> Option<f64> {
        let bytes = self.nodes.get(index * self.encoding.size()..)?;
        let value = match self.encoding {
            Encoding::Float => Some(f32::from_be_bytes(*bytes.first_chunk()?))
                .filter(|&value| value != MISSING)?
                .into(),
            Encoding::Scaled { offset, scale } => {
                offset + scale * f64::from(u16::from_be_bytes(*bytes.first_chunk()?))
            }
        };
        (value.abs() <= HIGHEST).then_some(value)
    }
}

/// Leaves out the nodes, of which there may be millions.
impl fmt::Debug for Lattice<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Lattice")
            .field("first", &self.first)
            .field("steps", &self.steps)
            .field("counts", &self.counts)
            .finish_non_exhaustive()
    }
}
