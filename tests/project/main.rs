//! Tests of the project itself: its compile errors, its layers and its manual.

mod layers;
mod ui;
