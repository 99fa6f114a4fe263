//! Tests of `src/transform`.

mod rigid;
