//! Tests of the optional crates. Each module needs its feature.

#[path = "../support/mod.rs"]
mod support;

mod approx;
mod bytemuck;
mod csv_rows;
mod defmt;
mod glam;
mod mint;
mod nalgebra;
mod serde;
mod serde_regions;
mod state;
mod stored;
mod stored_additions;
mod uom;
