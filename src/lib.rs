//! Geometry in which mixing points with vectors, units or coordinate frames does not compile,
//! and in which what does compile gives a right answer or an [`Error`]. Plain arithmetic passes NaN
//! on; predicates and the constructors of rotations and shapes refuse it. The crate is not certified
//! to any standard.
//!
//! | For | See |
//! |---|---|
//! | Points, vectors and directions | [`Vector`], which has all their methods |
//! | `meters`, `degrees`, `Velocity` | [`units`] |
//! | Declaring a coordinate frame | [`frame!`] |
//! | Rotations and poses | [`transform`] |
//! | Axes, planes, segments and boxes | [`shape`] |
//! | Moving frames and rigid bodies | [`motion`] |
//! | Poses at the right instant | [`timeline`], [`frame_tree!`] |
//! | Kalman filters | [`state`](mod@state) |
//! | Latitude and longitude, routes, UTM, gravity | [`geodetic`] |
//! | Lenses and pixels | [`camera`] |
//! | Exact signs; hulls and clusters | [`predicates`], [`points`] |
//! | Fences, volumes and time windows | [`region`](region/index.html), with the `alloc` feature |
//! | Occupancy maps | [`grid`] |
//! | Lidar scans | [`batch`] |
//!
//! Most programs start with `use trueframe::prelude::*`. The [manual](manual/index.html) has the
//! guide, the conventions and the cures for compile errors.
//!
//! # Example: where a camera sees a target
//!
//! ```
//! use trueframe::prelude::*;
//! frame!(Lens: Camera);
//! frame!(Body: Frd);
//!
//! let mount = Body::point([0.5, 0.0, 0.0].map(meters));
//! let lens_to_body = Isometry3::<Lens, Body>::aligned_at(mount);
//! let target = lens_to_body.apply(Lens::point([0.0, 0.0, 12.0].map(meters)));
//!
//! assert_eq!(target.forward(), meters(12.5));
//! ```
//!
//! # Features
//!
//! `alloc` adds what needs a heap. `std` and `simd`, the defaults, add that and vector instructions
//! chosen at run time. `approx`, `bytemuck`, `defmt`, `glam`, `mint`, `nalgebra`, `serde` and `uom`
//! each add conversions or trait impls for that crate. No feature changes a result.
#![cfg_attr(docsrs, feature(doc_cfg))]
#![no_std]
// Sorting the named dimensions into a tree takes a few steps for each.
#![recursion_limit = "256"]
#![forbid(unsafe_code)]
#![cfg_attr(
    not(test),
    deny(
        clippy::disallowed_methods,
        clippy::expect_used,
        clippy::indexing_slicing,
        clippy::panic,
        clippy::string_slice,
        clippy::todo,
        clippy::unimplemented,
        clippy::unreachable,
        clippy::unwrap_used
    )
)]
#![warn(
    missing_debug_implementations,
    clippy::missing_errors_doc,
    clippy::must_use_candidate,
    clippy::return_self_not_must_use
)]

#[cfg(feature = "alloc")]
extern crate alloc;

pub mod batch;
pub mod camera;
mod error;
pub mod frame;
pub mod geodetic;
pub mod grid;
mod interop;
#[cfg(all(any(doc, doctest), feature = "alloc"))]
pub mod manual;
mod matrix;
pub mod motion;
pub mod points;
pub mod predicates;
pub mod prelude;
#[cfg(feature = "alloc")]
mod refused;
#[cfg(feature = "alloc")]
pub mod region;
pub mod scalar;
pub mod shape;
pub mod state;
pub mod timeline;
pub mod transform;
pub mod units;
pub mod vector;

pub use error::Error;
#[cfg(feature = "alloc")]
pub use refused::Refused;
pub use vector::Vector;

/// Compiles and runs the code in the README.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
