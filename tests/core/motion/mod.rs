//! Tests of `src/motion`.

mod bodies;
mod published;
