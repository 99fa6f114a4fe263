//! Regions of the line, the plane, space, the circle and the sphere, with exact Boolean operations.
//!
//! Needs the `alloc` feature.
//!
//! | Region | Of | Its cuts come from |
//! |---|---|---|
//! | [`IntervalSet`] | a line, such as time or altitude | [`OrientedPoint`](crate::shape::OrientedPoint) |
//! | [`ArcSet`] | the directions in a plane | [`LimitAngle`](crate::shape::LimitAngle) |
//! | [`PolygonSet`] | the plane | [`Line2`](crate::shape::Line2) |
//! | [`PolyhedronSet`] | space | [`Plane3`](crate::shape::Plane3) |
//! | [`SphericalPolygonSet`] | the directions in space | [`GreatCircle`](crate::shape::GreatCircle) |
//!
//! They share their operations through [`Region`].
//!
//! # What is exact
//!
//! What is inside is decided without rounding and without a tolerance, however many operations
//! came before. Only numbers on their way out are rounded: sizes, projections and corners.
//! A region has no parts of zero size: two squares that share an edge have an empty intersection.
//!
//! # Cost
//!
//! Making or combining regions allocates, and is refused with
//! [`Error::TooLarge`](crate::Error::TooLarge) beyond [`MAX_NODES`]. Locating, projecting, measuring
//! and finding a crossing do not allocate. Nothing recurses.
//!
//! # Example: a field with a mast in it
//!
//! ```
//! use trueframe::prelude::*;
//! use trueframe::region::{Location, PolygonSet, Region};
//! frame!(Map);
//!
//! let at = |xy: [f64; 2]| Map::point(xy.map(meters));
//! let posts = [[0.0, 0.0], [9.0, 0.0], [9.0, 9.0], [0.0, 9.0]].map(at);
//! let field = PolygonSet::from_ring(posts)?;
//! let mast = PolygonSet::from_ring([[4.0, 4.0], [6.0, 4.0], [4.0, 6.0]].map(at))?;
//! let allowed = field.difference(&mast)?;
//!
//! assert_eq!(allowed.size(), square_meters(79.0));
//! assert_eq!(allowed.locate(at([5.0, 5.0]))?, Location::Boundary);
//! assert_eq!(allowed.project_to_boundary(at([1.0, 5.0]))?.offset, meters(-1.0));
//! # Ok::<(), trueframe::Error>(())
//! ```

mod bsp;
mod crossing;
mod hyperplanes;
mod inertia;
mod interface;
mod measure;
mod moved;
mod outline;
mod set;
mod spaces;

pub use bsp::MAX_NODES;
pub use crossing::Crossing;
pub use hyperplanes::cut::{Cut, Node};
pub use hyperplanes::sub_hyperplane::{Split, SubHyperplane};
pub use interface::{Projection, Region};
pub use outline::mesh::Mesh;
pub use set::Set;
pub use spaces::Space;
pub use spaces::arcs::{ArcSet, Sector};
pub use spaces::intervals::{Interval, IntervalSet};
pub use spaces::polygons::{FillRule, PolygonSet};
pub use spaces::polyhedra::PolyhedronSet;
pub use spaces::spherical::SphericalPolygonSet;

#[cfg(feature = "serde")]
pub(crate) use outline::pieces::Piece;

pub use crate::predicates::{Location, Side};
