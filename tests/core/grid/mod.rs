//! Tests of `src/grid`.

mod cells;
mod row_order;
