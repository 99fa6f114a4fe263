//! Queries that look for the boundary. None allocates.

mod crossing;
pub mod nearest;
