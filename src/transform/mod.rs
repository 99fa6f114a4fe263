//! Rotations, rigid transforms and linear maps between frames.
//!
//! A transform names its frames in the order `<From, To>` and has `apply`, `then` and `inverse`.
//! Rotations are active and right-handed: the attitude of a vehicle is a `Rotation3<Body, World>`,
//! and its pose an `Isometry3<Body, World>`.

mod affine;
mod complex;
mod euler;
mod isometry;
mod polar;
mod quaternion;
mod rotation;
mod rotation3;
mod rotor;
mod turn;

pub use crate::matrix::Matrix;
pub use crate::vector::apply::{Follows, Transformable};
pub use affine::{Affine, Affine2, Affine3};
pub use euler::YawPitchRoll;
pub use isometry::{Isometry, Isometry2, Isometry3};
pub use polar::{AzimuthElevation, HasAzimuth};
pub use quaternion::Quaternion;
pub use rotation::{Rotation, Rotation2, Rotation3};
pub use rotor::Rotatable;

pub(crate) use isometry::LivesIn;
