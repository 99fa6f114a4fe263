//! Tests of `src/shape`.

mod basics;
