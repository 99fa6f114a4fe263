//! The documented error bounds, against exact fractions, over the whole range of both formats.
//! `--nocapture` prints the worst error found.

use crate::support::exact::{Exact, Format, anywhere, dot, exact, near_power, root, two_to, ulps};
use crate::support::{Rng, for_all};
use dashu_int::ops::Abs;
use trueframe::prelude::*;

const CASES: usize = 1500;

/// Unrelated, or nearly parallel, opposite or orthogonal.
fn pair<const D: usize, T: Format>(rng: &mut Rng) -> ([T; D], [T; D]) {
    let a: [T; D] = anywhere(rng);
    let exponent = [0, rng.i32(-60..60), rng.i32(T::EXPONENTS.0..T::EXPONENTS.1)][rng.usize(..3)];
    let factor: T = near_power(rng, exponent);
    let mut b = match rng.u8(..4) {
        0 => anywhere(rng),
        1 => a.map(|x| x * factor),
        2 => a.map(|x| {
            x * (T::one() + T::epsilon() * T::nearest(rng.i32(-2..3).into())) * factor.signum()
        }),
        _ => std::array::from_fn(|i| {
            a.get(i ^ 1)
                .map_or(T::zero(), |&x| if i % 2 == 0 { -x } else { x })
                * factor
        }),
    };
    b = b.map(|x| x.clamp(T::min_value(), T::max_value()));
    (a, b)
}

fn measure<const D: usize, T: Format>(name: &str, bound: f64, error: fn([T; D], [T; D]) -> f64) {
    let mut worst = 0.0_f64;
    for_all(CASES, |rng| {
        let (a, b) = pair(rng);
        let error = error(a, b);
        assert!(error <= bound, "{name} is {error} off for {a:?} and {b:?}");
        worst = worst.max(error);
    });
    assert!(worst > 0.0, "{name} was never tested on inexact input");
    println!("{name} {D} {}: {worst:.2}", std::any::type_name::<T>());
}

macro_rules! in_each_size {
    ($error:ident, $bound:expr, $($size:literal)+) => {$(
        measure::<$size, f32>(stringify!($error), $bound, $error);
        measure::<$size, f64>(stringify!($error), $bound, $error);
    )+};
}

fn norm(a: &[Exact]) -> Exact {
    root(&dot(a, a))
}

fn length<const D: usize, T: Format>(a: [T; D], _: [T; D]) -> f64 {
    ulps(vector(a).length(), &norm(&a.map(exact)))
}

fn distance<const D: usize, T: Format>(a: [T; D], b: [T; D]) -> f64 {
    let step: [Exact; D] = std::array::from_fn(|i| exact(b[i]) - exact(a[i]));
    ulps(point(a).distance_to(point(b)), &norm(&step))
}

fn direction<const D: usize, T: Format>(a: [T; D], _: [T; D]) -> f64 {
    let length = norm(&a.map(exact));
    assert_eq!(vector(a).direction().is_err(), length.is_zero());
    let found = vector(a).direction().into_iter().flat_map(Vector::into_raw);
    found
        .zip(a)
        .map(|(found, x)| ulps(found, &(exact(x) / &length)))
        .fold(0.0, f64::max)
}

#[test]
fn length_distance_and_direction_are_within_3_ulp() {
    in_each_size!(length, 3.0, 2 3 4);
    in_each_size!(distance, 3.0, 2 3 4);
    in_each_size!(direction, 3.0, 2 3 4);
}

/// The angle from 0 to π of (x, y), by halving it until a short series converges.
fn arctangent(y: Exact, mut x: Exact) -> Exact {
    if x < Exact::ZERO {
        return arctangent(Exact::ONE, Exact::ZERO) * two_to(1) - arctangent(y, -x);
    }
    for _ in 0..10 {
        x = norm(&[x.clone(), y.clone()]) + x;
    }
    let t = root(&(y / x).sqr());
    let series = [9, 7, 5, 3, 1].into_iter().fold(Exact::ZERO, |sum, n| {
        Exact::ONE / Exact::from(n) - t.sqr() * sum
    });
    t * series * two_to(10)
}

fn true_angle(a: &[Exact], b: &[Exact]) -> Option<Exact> {
    let (along, squares) = (dot(a, b), dot(a, a) * dot(b, b));
    (!squares.is_zero()).then(|| arctangent(root(&(squares - along.sqr())), along))
}

fn angle<const D: usize, T: Format>(a: [T; D], b: [T; D]) -> f64 {
    let found = vector(a).angle_to(vector(b));
    true_angle(&a.map(exact), &b.map(exact))
        .map_or(0.0, |truth| ulps(found.unwrap().in_radians(), &truth))
}

fn minor<T: Format>(a: &[T], b: &[T], i: usize, j: usize) -> Exact {
    exact(a[i]) * exact(b[j]) - exact(a[j]) * exact(b[i])
}

fn signed_angle<T: Format>(a: [T; 2], b: [T; 2]) -> f64 {
    let found = vector(a).signed_angle_to(vector(b));
    let is_clockwise = minor(&a, &b, 0, 1) < Exact::ZERO && found != Ok(turns(T::nearest(0.5)));
    let sign = Exact::from(if is_clockwise { -1 } else { 1 });
    true_angle(&a.map(exact), &b.map(exact)).map_or(0.0, |truth| {
        ulps(found.unwrap().in_radians(), &(truth * sign))
    })
}

#[test]
fn angles_are_within_8_ulp_however_small() {
    in_each_size!(angle, 8.0, 2 3 4);
    in_each_size!(signed_angle, 8.0, 2);
}

fn cross<T: Format>(a: [T; 3], b: [T; 3]) -> f64 {
    let found = vector(a).cross_accurate(vector(b));
    assert_eq!(
        vector(a).truncate().cross_accurate(vector(b).truncate()),
        found.z()
    );
    let errors = (0..3).map(|i| {
        ulps(
            found.into_raw()[i],
            &minor(&a, &b, (i + 1) % 3, (i + 2) % 3),
        )
    });
    errors.fold(0.0, f64::max)
}

#[test]
fn accurate_cross_products_are_within_2_ulp() {
    in_each_size!(cross, 2.0, 3);
}

/// The error as a share of the documented bound.
fn dot_product<const D: usize, T: Format>(a: [T; D], b: [T; D]) -> f64 {
    let found = vector(a).dot_accurate(vector(b));
    let terms: [_; D] = std::array::from_fn(|i| (a[i], vector([b[i]])));
    assert_eq!(Vector::linear_combination_accurate(terms).x(), found);

    let (a, b, u, size) = (
        a.map(exact),
        b.map(exact),
        two_to(-T::DIGITS),
        Exact::from(D),
    );
    let truth = dot(&a, &b);
    let magnitudes = dot(&a.map(Abs::abs), &b.map(Abs::abs));
    let bound =
        &u * truth.clone().abs() + (&size * u).sqr() * magnitudes + size * two_to(T::EXPONENTS.0);
    let error = if found.is_infinite() {
        (exact(T::max_value()) - truth * exact(found.signum())).max(Exact::ZERO)
    } else {
        (exact(found) - truth).abs()
    };
    (error / bound).to_f64().value()
}

#[test]
fn accurate_dot_products_are_as_if_in_twice_the_precision() {
    in_each_size!(dot_product, 1.0, 2 3 4);
}

#[test]
fn the_plain_products_miss_those_bounds() {
    let (a, b) = (
        vector([1.0 + 2e-16, 1.0]),
        vector([1.0 + 4e-16, 1.0 + 2e-16]),
    );

    assert_eq!(a.cross(b), 0.0);
    assert_eq!(a.cross_accurate(b), f64::EPSILON * f64::EPSILON);
    assert_eq!(vector([1e16, 1.0, -1e16]).dot(vector([1.0; 3])), 0.0);
}
