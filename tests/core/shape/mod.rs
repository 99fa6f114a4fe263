//! Tests of `src/shape`.

mod basics;
mod mirrors;
mod rays;
