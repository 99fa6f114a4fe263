//! Tests of `src/vector`.

mod accuracy;
mod basics;
mod directions;
mod operations;
