//! Short names for points and vectors, in metres and `f64` unless they say otherwise.

use super::Length;
use crate::vector::{PointN, VectorN};

/// A point on a line. With the unit [`Time`](super::Time), an instant on the clock `F`.
///
/// [`Vector`](crate::Vector) has its methods and an example.
pub type Point1<F, U = Length, T = f64> = PointN<1, F, U, T>;
/// A point in the plane.
///
/// [`Vector`](crate::Vector) has its methods and an example.
pub type Point2<F, U = Length, T = f64> = PointN<2, F, U, T>;
/// A point in space.
///
/// [`Vector`](crate::Vector) has its methods and an example.
pub type Point3<F, U = Length, T = f64> = PointN<3, F, U, T>;

/// A vector along a line.
///
/// [`Vector`](crate::Vector) has its methods and an example.
pub type Vector1<F, U = Length, T = f64> = VectorN<1, F, U, T>;
/// A vector in the plane.
///
/// [`Vector`](crate::Vector) has its methods and an example.
pub type Vector2<F, U = Length, T = f64> = VectorN<2, F, U, T>;
/// A vector in space.
///
/// [`Vector`](crate::Vector) has its methods and an example.
pub type Vector3<F, U = Length, T = f64> = VectorN<3, F, U, T>;
