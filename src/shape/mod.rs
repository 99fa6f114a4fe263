//! Axes, rays, segments, boxes, planes and sketch planes.
//!
//! Each goes through an [`Isometry`](crate::transform::Isometry) with `apply`. Constructors refuse
//! NaN and infinity. Directions that differ by no more than their own rounding (4 epsilon) count as
//! parallel, since where they meet would be noise.

mod axis;
mod bounds;
mod equator;
mod hyperplane;
mod meet;
mod operand;
mod plane;
mod ray;
mod segment;
mod sketch_plane;

pub use axis::{Axis, Axis2, Axis3};
pub use bounds::{Bounds, Bounds2, Bounds3};
pub use equator::{Equator, GreatCircle, LimitAngle};
pub use hyperplane::Hyperplane;
pub use plane::{Line2, OrientedPoint, Plane, Plane3};
pub use ray::{Ray, Ray2, Ray3};
pub use segment::{Segment, Segment2, Segment3};
pub use sketch_plane::SketchPlane;

pub(crate) use hyperplane::Sealed;
