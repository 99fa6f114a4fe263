//! Tests of `src/units`.

mod quantities;
