//! The transverse Mercator projection, by Krüger's series to the sixth order. Bare metres and radians.
//!
//! The coefficients are from C. F. F. Karney, "Transverse Mercator with an accuracy of a few
//! nanometers", J. Geodesy 85 (2011).

use super::ellipsoid::{A, E2, N};
use crate::scalar::math::{asinh, atan, atan2, atanh, cosh, hypot, sin_cos, sinh, sqrt, tan};

/// The radius of the circle that is as long as a meridian.
const RADIUS: f64 =
    A / (1.0 + N) * (1.0 + N * N * (1.0 / 4.0 + N * N * (1.0 / 64.0 + N * N / 256.0)));

const fn in_n([a, b, c, d, e, f]: [f64; 6]) -> f64 {
    N * (a + N * (b + N * (c + N * (d + N * (e + N * f)))))
}

const TO_MAP: [f64; 6] = [
    in_n([
        1.0 / 2.0,
        -2.0 / 3.0,
        5.0 / 16.0,
        41.0 / 180.0,
        -127.0 / 288.0,
        7891.0 / 37_800.0,
    ]),
    in_n([
        0.0,
        13.0 / 48.0,
        -3.0 / 5.0,
        557.0 / 1440.0,
        281.0 / 630.0,
        -1_983_433.0 / 1_935_360.0,
    ]),
    in_n([
        0.0,
        0.0,
        61.0 / 240.0,
        -103.0 / 140.0,
        15_061.0 / 26_880.0,
        167_603.0 / 181_440.0,
    ]),
    in_n([
        0.0,
        0.0,
        0.0,
        49_561.0 / 161_280.0,
        -179.0 / 168.0,
        6_601_661.0 / 7_257_600.0,
    ]),
    in_n([
        0.0,
        0.0,
        0.0,
        0.0,
        34_729.0 / 80_640.0,
        -3_418_889.0 / 1_995_840.0,
    ]),
    in_n([0.0, 0.0, 0.0, 0.0, 0.0, 212_378_941.0 / 319_334_400.0]),
];

const TO_SPHERE: [f64; 6] = [
    -in_n([
        1.0 / 2.0,
        -2.0 / 3.0,
        37.0 / 96.0,
        -1.0 / 360.0,
        -81.0 / 512.0,
        96_199.0 / 604_800.0,
    ]),
    -in_n([
        0.0,
        1.0 / 48.0,
        1.0 / 15.0,
        -437.0 / 1440.0,
        46.0 / 105.0,
        -1_118_711.0 / 3_870_720.0,
    ]),
    -in_n([
        0.0,
        0.0,
        17.0 / 480.0,
        -37.0 / 840.0,
        -209.0 / 4480.0,
        5569.0 / 90_720.0,
    ]),
    -in_n([
        0.0,
        0.0,
        0.0,
        4397.0 / 161_280.0,
        -11.0 / 504.0,
        -830_251.0 / 7_257_600.0,
    ]),
    -in_n([
        0.0,
        0.0,
        0.0,
        0.0,
        4583.0 / 161_280.0,
        -108_847.0 / 3_991_680.0,
    ]),
    -in_n([0.0, 0.0, 0.0, 0.0, 0.0, 20_648_693.0 / 638_668_800.0]),
];

type Complex = [f64; 2];

fn times([a, b]: Complex, [c, d]: Complex) -> Complex {
    [a * c - b * d, a * d + b * c]
}

/// ζ plus each term times the sine of 2ζ, 4ζ…, and the derivative of that, for ζ = north + i·east.
fn warp([north, east]: Complex, terms: [f64; 6]) -> (Complex, Complex) {
    let ((sin, cos), sinh, cosh) = (sin_cos(2.0 * north), sinh(2.0 * east), cosh(2.0 * east));
    let (sine, cosine) = ([sin * cosh, cos * sinh], [cos * cosh, -sin * sinh]);
    // Clenshaw's method, which leaves its last two sums.
    let sums = |weight: fn(f64) -> f64| {
        let [a, b, c, d, e, f] = terms;
        let downwards = [(f, 12.0), (e, 10.0), (d, 8.0), (c, 6.0), (b, 4.0), (a, 2.0)];
        downwards.into_iter().fold(
            ([0.0; 2], [0.0; 2]),
            |(last, [x, y]): (Complex, Complex), (term, order)| {
                let [a, b] = times(cosine, last);
                ([2.0 * a - x + term * weight(order), 2.0 * b - y], last)
            },
        )
    };
    let ((value, _), (slope, [x, y])) = (sums(|_| 1.0), sums(|order| order));
    let ([a, b], [c, d]) = (times(value, sine), times(slope, cosine));
    ([north + a, east + b], [1.0 + c - x, d - y])
}

/// The tangent of the conformal latitude, from that of the geodetic one.
fn conformal(tangent: f64) -> f64 {
    let (eccentricity, secant) = (sqrt(E2), hypot(1.0, tangent));
    let lag = sinh(eccentricity * atanh(eccentricity * tangent / secant));
    tangent * hypot(1.0, lag) - lag * secant
}

pub(super) struct Projected {
    pub(super) east: f64,
    pub(super) north: f64,
    pub(super) convergence: f64,
    pub(super) scale: f64,
}

/// `longitude` is from the central meridian, on which the scale is 1.
pub(super) fn project(latitude: f64, longitude: f64) -> Projected {
    let (tangent, (sin, cos)) = (tan(latitude), sin_cos(longitude));
    let on_sphere = conformal(tangent);
    let across = hypot(on_sphere, cos);
    let ([north, east], [p, q]) = warp([atan2(on_sphere, cos), asinh(sin / across)], TO_MAP);
    Projected {
        east: RADIUS * east,
        north: RADIUS * north,
        convergence: atan2(on_sphere * sin, hypot(1.0, on_sphere) * cos) - atan2(q, p),
        scale: sqrt(1.0 + (1.0 - E2) * tangent * tangent) / across * (RADIUS / A) * hypot(p, q),
    }
}

/// Latitude, and longitude from the central meridian, for a point short of the poles.
pub(super) fn unproject(east: f64, north: f64) -> (f64, f64) {
    let ([north, east], _) = warp([north / RADIUS, east / RADIUS], TO_SPHERE);
    let ((sin, cos), sinh) = (sin_cos(north), sinh(east));
    let on_sphere = sin / hypot(sinh, cos);
    // Two steps of Newton's method reach full precision.
    let tangent = (0..2).fold(on_sphere / (1.0 - E2), |tangent, _| {
        let reached = conformal(tangent);
        let slope = (1.0 - E2) * hypot(1.0, reached) * hypot(1.0, tangent)
            / (1.0 + (1.0 - E2) * tangent * tangent);
        tangent + (on_sphere - reached) / slope
    });
    (atan(tangent), atan2(sinh, cos))
}
