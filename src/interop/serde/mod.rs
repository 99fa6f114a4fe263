//! The stored form of each type, which `docs/interop.md` lists and `tests/stored/` pins.
//!
//! Every later release must open what this one writes. So each type goes through a struct in a
//! `form` module, whose name, field names and field order never change, and comes back through
//! its constructor.

mod camera;
mod earth;
#[cfg(feature = "alloc")]
mod exact;
mod flat;
mod geodetic;
mod grid;
#[cfg(feature = "alloc")]
mod list;
mod motion;
#[cfg(feature = "alloc")]
mod regions;
mod shape;
mod state;
mod timeline;
mod transform;
mod vector;
