//! Tests of `src/scalar`.

mod number_types;
