//! Tests of `src/units`.

mod controllers;
mod quantities;
mod turning;
