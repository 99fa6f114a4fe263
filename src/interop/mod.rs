//! One file for each optional crate.

#[cfg(feature = "approx")]
mod approx;
