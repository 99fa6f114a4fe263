//! Tests of all that lies below the regions. The folders mirror `src/`.

#[path = "../support/mod.rs"]
mod support;

mod camera;
mod edges;
mod geodetic;
mod grid;
mod hostile;
mod layout;
mod matrix;
mod motion;
mod points;
mod predicates;
mod scalar;
mod shape;
mod state;
mod timeline;
mod transform;
mod units;
mod vector;
