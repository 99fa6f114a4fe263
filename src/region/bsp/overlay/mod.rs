//! Boundaries that cross: each other, or themselves.

pub mod arrangement;
mod boolean;
