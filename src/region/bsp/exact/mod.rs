//! Walls, vertices and facets, and the exact tests between them.

pub mod facet;
pub mod kind;
pub mod number;
pub mod pool;
pub mod rounding;
pub mod wall;
