//! Tests of regions.

#[path = "../support/mod.rs"]
mod support;

mod cad_data;
mod crowded;
mod data;
mod hostile;
mod inertia;
mod laws;
mod limits;
mod line;
mod plane;
mod solid_data;
mod soup;
mod space;
mod sphere;
