//! Tests of `src/transform`.

mod attitudes;
mod euler;
mod fits;
mod rigid;
mod slopes;
