//! Tests of `src/matrix`.

mod linear;
