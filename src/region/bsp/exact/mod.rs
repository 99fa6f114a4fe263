//! Walls, vertices and facets, and the exact tests between them.

pub mod edges;
pub mod facet;
pub mod kind;
pub mod number;
pub mod pool;
pub mod probe;
pub mod rounding;
pub mod sides;
mod sign;
pub mod split;
mod twist;
pub mod wall;
pub mod whole;
