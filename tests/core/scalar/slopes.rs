//! Dual numbers keep their slopes where a function takes a special case.

use autodiff::F1;
use trueframe::prelude::*;

use crate::support::all_close;

/// Compares the slope at `at` with a difference of the values just above it.
#[track_caller]
fn check<const N: usize>(at: f64, function: impl Fn(F1) -> [F1; N]) {
    let [here, next, last] = [0.0, 1e-5, 2e-5].map(|step| function(F1::cst(at + step)));
    let expected = std::array::from_fn(|i| (4.0 * next[i].x - 3.0 * here[i].x - last[i].x) / 2e-5);
    all_close(function(F1::var(at)).map(|x| x.dx), expected, 1e-7);
}

fn c(value: f64) -> F1 {
    F1::cst(value)
}

fn toward(x: F1, y: F1) -> Direction3<Unframed, F1> {
    vector([x, y, c(0.0)]).direction().unwrap()
}

#[test]
fn directions_interpolate_with_a_slope_at_both_ends_and_between_equals() {
    let (a, b) = (toward(c(1.0), c(0.0)), toward(c(1.0), c(2.0)));
    for t in [0.0, 0.3, 1.0] {
        check(t, |t| a.interpolate(b, t).unwrap().into_raw());
        check(0.0, |y| {
            a.interpolate(toward(c(1.0), y), c(t)).unwrap().into_raw()
        });
    }
}

#[test]
fn angles_have_slopes_along_the_axes() {
    check(0.5, |y| {
        [toward(c(1.0), y)
            .angle_to(toward(c(1.0), c(0.0)))
            .unwrap()
            .in_radians()]
    });
    check(0.0, |z| {
        [vector([c(1.0), c(1.0), z + z])
            .angle_to(vector([c(1.0), c(0.0), c(0.0)]))
            .unwrap()
            .in_radians()]
    });
    for at in [0.0, -0.0, std::f64::consts::TAU] {
        check(at, |x| {
            [
                radians(x).wrap_positive().in_radians(),
                radians(x).wrap_signed().in_radians(),
            ]
        });
    }
    assert_eq!(
        radians(F1::var(-1e-20)).wrap_positive().in_radians().dx,
        1.0
    );
    check(0.0, |x| {
        Direction2::<Unframed, F1>::from_angle(radians(x))
            .unwrap()
            .into_raw()
    });
}

#[test]
fn a_weight_of_zero_and_a_vector_at_rest_have_slopes() {
    let [a, b] = [[1.0, 2.0], [5.0, -2.0]].map(|xy| point(xy.map(c)));
    check(0.0, |weight| {
        Vector::weighted_mean([(weight, a), (c(2.0), b)])
            .unwrap()
            .into_raw()
    });
    check(0.0, |x| vector([x, x]).times_length().into_raw());
    check(0.0, |x| {
        vector([x, c(0.0)]).clamp_length(c(1.0)).unwrap().into_raw()
    });
}
