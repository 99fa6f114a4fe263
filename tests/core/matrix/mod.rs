//! Tests of `src/matrix`.

mod algebra;
mod linear;
mod principal_axes;
