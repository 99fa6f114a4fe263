//! Exact hyperplanes and their parts, as users see them.

pub mod cut;
pub mod lift;
pub mod sub_hyperplane;
