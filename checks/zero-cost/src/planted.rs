//! Pairs that `run` must refuse, to show that it can fail.

use trueframe::prelude::*;

use crate::Body;

#[unsafe(no_mangle)]
fn typed_planted_extra_work(a: Vector3<Body>, b: Vector3<Body>) -> Vector3<Body> {
    (a + b) * 3.0
}

#[unsafe(no_mangle)]
fn bare_planted_extra_work(a: [f64; 3], b: [f64; 3]) -> [f64; 3] {
    [a[0] + b[0], a[1] + b[1], a[2] + b[2]]
}

#[inline(never)]
fn hidden_work(x: f64) -> f64 {
    x * x * x + x
}

/// One jump, which would pass for the one return of its twin.
#[unsafe(no_mangle)]
fn typed_planted_jump(x: f64) -> f64 {
    hidden_work(x)
}

#[unsafe(no_mangle)]
fn bare_planted_jump(x: f64) -> f64 {
    x
}

/// Its twin is the same code, so only the call can fail this pair.
#[unsafe(no_mangle)]
fn typed_planted_call(x: f64) -> f64 {
    hidden_work(x) + 1.0
}

#[unsafe(no_mangle)]
fn bare_planted_call(x: f64) -> f64 {
    hidden_work(x) + 1.0
}

#[unsafe(no_mangle)]
fn bare_planted_no_twin(x: f64) -> f64 {
    -x
}
