//! The programs that users meet first.

mod batch;
mod core;
mod earth;
mod geometry;
mod grid;
mod motion;
mod physics;
mod region;
mod solids;
mod state;
