//! Tests of `src/points`.

mod sets;
