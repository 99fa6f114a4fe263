//! Tests of `src/grid`.

mod cells;
