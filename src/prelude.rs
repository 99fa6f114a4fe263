//! The names that most programs need: `use trueframe::prelude::*`.

pub use crate::batch::Batch;
pub use crate::frame;
pub use crate::frame::{BodyDirections, Camera, CompassDirections, Enu, Flu, Frd, Ned};
#[cfg(feature = "alloc")]
pub use crate::region::Region;
pub use crate::scalar::{ConstReal, Ieee, Real, Scalar};
pub use crate::shape::{
    Axis, Axis2, Axis3, Bounds, Bounds2, Bounds3, Hyperplane, Line2, OrientedPoint, Plane, Plane3,
    Ray, Ray2, Ray3, Segment, Segment2, Segment3, SketchPlane,
};
pub use crate::transform::{
    Affine, Affine2, Affine3, Attitude, AzimuthElevation, Isometry, Isometry2, Isometry3, Matrix,
    Mounting, Quaternion, Rotation, Rotation2, Rotation3, YawPitchRoll,
};
#[doc(hidden)]
pub use crate::units::advice::ClampAdvice as _;
#[doc(no_inline)]
pub use crate::units::aliases::*;
#[doc(no_inline)]
pub use crate::units::named::*;
#[doc(no_inline)]
pub use crate::units::table::constructors::*;
pub use crate::units::{Quantity, celsius, fahrenheit};
pub use crate::vector::{
    Component, Direction1, Direction2, Direction3, DirectionN, Frame, Normalized, PointN, Position,
    Product, Quotient, Relative, Unframed, Unit, UnitDiv, UnitMul, Unitless, Vector, VectorN,
    point, vector,
};
