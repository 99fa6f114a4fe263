//! Tests of `src/transform`.

mod attitudes;
mod euler;
mod fits;
mod level;
mod rigid;
mod slopes;
