//! Between regions and the plain forms of their boundaries.

pub mod mesh;
#[cfg(feature = "serde")]
pub mod pieces;
pub mod rings;
