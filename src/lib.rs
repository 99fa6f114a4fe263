//! Geometry in which mixing points with vectors, units or coordinate frames does not compile,
//! and in which what does compile gives a right answer or an [`Error`].
#![no_std]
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
mod error;
pub mod frame;
pub mod geodetic;
pub mod grid;
mod interop;
pub mod points;
pub mod predicates;
pub mod prelude;
#[cfg(feature = "alloc")]
mod refused;
#[cfg(feature = "alloc")]
pub mod region;
pub mod scalar;
pub mod shape;
pub mod transform;
pub mod units;
pub mod vector;

pub use error::Error;
#[cfg(feature = "alloc")]
pub use refused::Refused;
pub use vector::Vector;
