//! What a region keeps to find its facets.

pub mod extents;
pub mod shortcuts;
