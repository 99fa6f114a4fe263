//! Boundaries that cross: each other, or themselves.
//!
//! A facet is cut only by the facets that touch it. The winding numbers beside each piece are then
//! the same all over it, and one probe reads them from the index.

pub mod arrangement;
mod boolean;
mod closure;
mod contact;
mod gather;
mod tracer;
