//! Tests of regions.

#[path = "../support/mod.rs"]
mod support;

mod data;
mod hostile;
mod laws;
mod limits;
mod line;
mod plane;
mod solid_data;
mod space;
mod sphere;
