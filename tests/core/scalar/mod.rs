//! Tests of `src/scalar`.

mod number_types;
mod slopes;
mod unusual_floats;
