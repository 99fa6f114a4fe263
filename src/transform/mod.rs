//! Rotations, rigid transforms and linear maps between frames.
//!
//! A transform names its frames in the order `<From, To>` and has `apply`, `then` and `inverse`.
//! Rotations are active and right-handed: the attitude of a vehicle is a `Rotation3<Body, World>`,
//! and its pose an `Isometry3<Body, World>`.

mod affine;
mod extend;
mod fit;
mod isometry;
mod operators;
mod polar;
mod rotation;
mod tensor;
mod turn;

pub use crate::matrix::{Matrix, UnitPower};
pub use crate::vector::apply::{Follows, Transformable};
pub use affine::{Affine, Affine2, Affine3};
pub use isometry::{Isometry, Isometry2, Isometry3};
pub use polar::{AzimuthElevation, HasAzimuth};
pub use rotation::{
    Attitude, Euler, Mounting, Quaternion, Rotatable, Rotation, Rotation2, Rotation3, Sequence,
    YawPitchRoll,
};

pub(crate) use isometry::LivesIn;
pub(crate) use rotation::per_time;
