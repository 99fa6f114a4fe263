//! Geometric signs that are exact for every finite `f32` and `f64` and every integer up to `i64`.
//!
//! A floating-point filter settles the usual case. The rest is summed without rounding in a
//! fixed-size integer on the stack: about 1 KiB for [`orient2d`], and under 3 KiB for [`in_sphere`].
//!
//! ```
//! use trueframe::predicates::{Orientation, orient2d};
//! use trueframe::prelude::*;
//!
//! let (a, b) = (point([0.0, 0.0]), point([1e300, 1e300]));
//! assert_eq!(orient2d(a, b, point([0.0, 5e-324])), Ok(Orientation::CounterClockwise));
//! ```

mod circle;
mod coordinate;
pub(crate) mod determinant;
mod distance;
pub(crate) mod exact_sum;
mod orientation;
mod ring;
mod segments;
#[cfg(test)]
mod tests;

pub use circle::{Location, in_circle, in_sphere};
pub use coordinate::Exact;
pub use distance::compare_distances;
pub use orientation::{Orientation, Side, orient2d, orient3d, signed_area};
pub use ring::in_ring;
pub use segments::{Contact, segment_contact};

pub(crate) use coordinate::Digits;
#[cfg(feature = "alloc")]
pub(crate) use distance::distance_order;
pub(crate) use orientation::turn;
