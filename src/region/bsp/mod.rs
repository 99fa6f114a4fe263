//! The one engine behind every region. It knows no frames or units.
//!
//! Everything is in homogeneous coordinates, where all five spaces look alike: a point is a ray
//! from the origin, a cut ([`Wall`]) is a linear hyperplane, and a piece of boundary ([`Facet`]) is
//! a convex cone. A flat space is the half where the last coordinate is positive, and a round one
//! has all rays.
//!
//! A [`Solid`] is its boundary with a tree built from it. To combine two, each boundary is clipped
//! by the other's tree and a new tree is built from what is left, so depth never adds up.

mod arrangement;
mod boolean;
mod build;
mod clip;
mod crossing;
mod extents;
mod facet;
mod kind;
mod nearest;
mod number;
mod pool;
mod rounding;
mod shortcuts;
mod solid;
mod table;
mod tree;
mod wall;

pub(super) use arrangement::Arrangement;
pub(super) use facet::{Facet, Parts};
pub(super) use kind::{Flat, Kind, Round, Row, longest_axis};
pub(super) use nearest::angle_between;
pub(super) use number::ratio;
pub(super) use pool::Pool;
pub(super) use rounding::Copies;
pub(super) use solid::Solid;
pub(super) use table::{Groups, Table};
pub(super) use tree::{Node, Tree};
pub(super) use wall::Wall;

pub use tree::MAX_NODES;
