//! The one engine behind every region. It knows no frames or units.
//!
//! Everything is in homogeneous coordinates, where all five spaces look alike: a point is a ray
//! from the origin, a cut ([`Wall`]) is a linear hyperplane, and a piece of boundary ([`Facet`]) is
//! a convex cone. A flat space is the half where the last coordinate is positive, and a round one
//! has all rays.
//!
//! A [`Solid`] is its boundary with an [`index`] built from it. To combine two, each boundary is
//! traced through the other's index ([`overlay`]), and a new index is built from what is left, so
//! depth never adds up.

mod exact;
mod index;
mod overlay;
mod pairing;
mod query;
mod solid;
mod table;
mod tree;

pub(super) use exact::edges::{Line, key, loose_edges};
pub(super) use exact::facet::Facet;
pub(super) use exact::kind::{Flat, Kind, Round, Row, longest_axis};
pub(super) use exact::pool::Pool;
pub(super) use exact::rounding::Copies;
pub(super) use exact::split::Parts;
pub(super) use exact::wall::Wall;
pub(super) use index::extents::union;
pub(super) use overlay::arrangement::{Arrangement, enclosed};
pub(super) use pairing::{Use, unpaired};
pub(super) use query::nearest::angle_between;
pub(super) use solid::Solid;
pub(super) use table::{TOO_LARGE, Table, require_room};
pub(super) use tree::{Node, Tree};

pub use table::MAX_NODES;
