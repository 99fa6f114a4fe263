//! The integrals along a geodesic, as series on the auxiliary sphere.
//!
//! The method and its coefficients are from C. F. F. Karney, "Algorithms for geodesics", J. Geodesy
//! 87 (2013). β is the reduced latitude, α the azimuth, σ the arc from the equator and ω the longitude
//! on that sphere.

use crate::geodetic::ellipsoid::{A, E2, FLATTENING, N};
use crate::scalar::math::{atan2, sin_cos, sin_cos_of_turn, sqrt};
use crate::vector::raw;

/// The square of the second eccentricity.
const SECOND_E2: f64 = E2 / (1.0 - E2);

/// An angle as its sine and cosine, which keep their digits near every quarter turn.
#[derive(Clone, Copy, Debug)]
pub(super) struct Phasor {
    pub(super) sin: f64,
    pub(super) cos: f64,
}

impl Phasor {
    #[inline]
    pub(super) fn of(angle: f64) -> Self {
        let (sin, cos) = sin_cos(angle);
        Self { sin, cos }
    }

    /// Exact at the quarter turns.
    #[inline]
    pub(super) fn of_turn(angle: f64) -> Self {
        let (sin, cos) = sin_cos_of_turn(angle);
        Self { sin, cos }
    }

    /// From a sine and cosine of any common scale. Two zeros give the angle zero.
    #[inline]
    pub(super) fn along(sin: f64, cos: f64) -> Self {
        let [sin, cos] = raw::normalize([sin, cos]).unwrap_or([0.0, 1.0]);
        Self { sin, cos }
    }

    /// A pole stays a hair short of itself, so that it keeps its meridian.
    #[inline]
    pub(super) fn reduced(latitude: f64) -> Self {
        // Far below a picometre, the squares of a latitude would underflow.
        let latitude = Self::of_turn(if latitude.abs() < 1e-20 {
            0.0
        } else {
            latitude
        });
        let Self { sin, cos } = Self::along((1.0 - FLATTENING) * latitude.sin, latitude.cos);
        Self {
            sin,
            cos: cos.max(1e-150),
        }
    }

    #[inline]
    pub(super) fn angle(self) -> f64 {
        atan2(self.sin, self.cos)
    }

    #[inline]
    pub(super) fn plus(self, other: Self) -> Self {
        Self {
            sin: self.sin * other.cos + self.cos * other.sin,
            cos: self.cos * other.cos - self.sin * other.sin,
        }
    }

    #[inline]
    pub(super) fn minus(self, other: Self) -> Self {
        self.plus(Self {
            sin: -other.sin,
            ..other
        })
    }

    /// The sum of each term times the sine of 2, 4, 6… times this angle, by Clenshaw's method.
    #[inline]
    pub(super) fn harmonics<const COUNT: usize>(self, terms: [f64; COUNT]) -> f64 {
        let factor = 2.0 * (self.cos - self.sin) * (self.cos + self.sin);
        let (sum, _) = terms.iter().rev().fold((0.0, 0.0), |(last, before), term| {
            (factor * last - before + term, last)
        });
        2.0 * self.sin * self.cos * sum
    }
}

#[inline(always)]
fn polynomial<const COUNT: usize>(x: f64, terms: [f64; COUNT]) -> f64 {
    terms
        .into_iter()
        .rev()
        .reduce(|sum, term| sum * x + term)
        .unwrap_or(0.0)
}

/// One geodesic, which is fixed by its azimuth α₀ at the equator.
#[derive(Clone, Copy, Debug)]
pub(super) struct Track {
    pub(super) at_equator: Phasor,
    k2: f64,
    epsilon: f64,
}

impl Track {
    /// The geodesic with this azimuth at this reduced latitude.
    #[inline]
    pub(super) fn through(latitude: Phasor, azimuth: Phasor) -> Self {
        let cos = raw::length([azimuth.cos, azimuth.sin * latitude.sin]);
        let k2 = SECOND_E2 * cos * cos;
        let epsilon = k2 / (2.0 * (1.0 + sqrt(1.0 + k2)) + k2);
        Self {
            at_equator: Phasor {
                sin: azimuth.sin * latitude.cos,
                cos,
            },
            k2,
            epsilon,
        }
    }

    /// The mean length of a radian of arc, in polar radii, less 1.
    #[inline]
    pub(super) fn stretch(self) -> f64 {
        let (e, e2) = (self.epsilon, self.epsilon * self.epsilon);
        (e + e2 * polynomial(e2, [1.0 / 4.0, 1.0 / 64.0, 1.0 / 256.0])) / (1.0 - e)
    }

    /// How far the distance, in mean radians, is ahead of the arc.
    #[inline]
    pub(super) fn distance_lead(self, arc: Phasor) -> f64 {
        let (e, e2) = (self.epsilon, self.epsilon * self.epsilon);
        arc.harmonics([
            e * polynomial(e2, [-1.0 / 2.0, 3.0 / 16.0, -1.0 / 32.0]),
            e2 * polynomial(e2, [-1.0 / 16.0, 1.0 / 32.0, -9.0 / 2048.0]),
            e2 * e * (-1.0 / 48.0 + e2 * (3.0 / 256.0)),
            e2 * e2 * (-5.0 / 512.0 + e2 * (3.0 / 512.0)),
            e2 * e2 * e * (-7.0 / 1280.0),
        ])
    }

    /// How far the arc is ahead of the distance.
    #[inline]
    pub(super) fn arc_lead(self, distance: Phasor) -> f64 {
        let (e, e2) = (self.epsilon, self.epsilon * self.epsilon);
        distance.harmonics([
            e * polynomial(e2, [1.0 / 2.0, -9.0 / 32.0, 205.0 / 1536.0]),
            e2 * polynomial(e2, [5.0 / 16.0, -37.0 / 96.0, 1335.0 / 4096.0]),
            e2 * e * (29.0 / 96.0 - e2 * (75.0 / 128.0)),
            e2 * e2 * (539.0 / 1536.0 - e2 * (2391.0 / 2560.0)),
            e2 * e2 * e * (3467.0 / 7680.0),
            e2 * e2 * e2 * (38_081.0 / 61_440.0),
        ])
    }

    /// How far the longitude falls behind ω in a radian of arc, on average.
    #[inline]
    pub(super) fn lag_rate(self) -> f64 {
        let terms = [
            1.0,
            (N - 1.0) / 2.0,
            (3.0 * N * N - N - 2.0) / 8.0,
            -(N * N + 3.0 * N + 1.0) / 16.0,
            -(2.0 * N + 3.0) / 64.0,
            -3.0 / 128.0,
        ];
        FLATTENING * self.at_equator.sin * polynomial(self.epsilon, terms)
    }

    /// How far the longitude falls behind ω between two places that are `arc` apart.
    #[inline]
    pub(super) fn lag(self, [first, last]: [Phasor; 2], arc: f64) -> f64 {
        let (e, e2) = (self.epsilon, self.epsilon * self.epsilon);
        let terms = [
            e * polynomial(
                e,
                [
                    (1.0 - N) / 4.0,
                    (1.0 - N * N) / 8.0,
                    (3.0 + 3.0 * N - N * N) / 64.0,
                    (5.0 + 2.0 * N) / 128.0,
                ],
            ),
            e2 * polynomial(
                e,
                [
                    (2.0 - 3.0 * N + N * N) / 32.0,
                    (3.0 - 2.0 * N - 3.0 * N * N) / 64.0,
                    (3.0 + N) / 128.0,
                ],
            ),
            e2 * e * ((5.0 - 9.0 * N + 5.0 * N * N) / 192.0 + e * ((9.0 - 10.0 * N) / 384.0)),
            e2 * e2 * ((7.0 - 14.0 * N) / 512.0),
        ];
        self.lag_rate() * (arc + (last.harmonics(terms) - first.harmonics(terms)))
    }

    /// How far a turn of a radian at the start moves the end, in polar radii. It only steers
    /// Newton's method, so three terms are enough.
    #[inline]
    pub(super) fn reduced_length(self, [first, last]: [Phasor; 2], arc: f64) -> f64 {
        let (e, e2) = (self.epsilon, self.epsilon * self.epsilon);
        let terms = [
            -e - e2 * e * (5.0 / 8.0),
            -e2 / 4.0 - e2 * e / 8.0,
            -e2 * e / 8.0,
        ];
        let excess =
            (2.0 * e + e2 + 1.5 * e2 * e) * arc + (last.harmonics(terms) - first.harmonics(terms));
        let scale = |at: Phasor| sqrt(1.0 + self.k2 * at.sin * at.sin);
        scale(last) * first.cos * last.sin
            - scale(first) * first.sin * last.cos
            - first.cos * last.cos * excess
    }

    /// What the flattening adds to the area between the geodesic and the equator, in square metres.
    pub(super) fn area_term(self, [first, last]: [Phasor; 2]) -> f64 {
        // The series of x + √(1 + 1/x)·asinh √x, from its term in x on.
        const TERMS: [f64; 8] = [
            4.0 / 3.0,
            -2.0 / 15.0,
            8.0 / 105.0,
            -16.0 / 315.0,
            128.0 / 3465.0,
            -256.0 / 9009.0,
            1024.0 / 45_045.0,
            -2048.0 / 109_395.0,
        ];
        let mut weights = TERMS;
        weights.iter_mut().rev().fold(0.0, |higher, weight| {
            *weight += SECOND_E2 * higher;
            *weight
        });
        let integral = |at: Phasor| {
            // `odd` is k²ʲ times the integral of −sin²ʲ⁺¹σ.
            let (mut sum, mut odd, mut power, mut order) = (0.0, at.cos, at.cos, 0.0);
            for weight in weights {
                sum += weight * odd;
                (power, order) = (power * self.k2 * at.sin * at.sin, order + 2.0);
                odd = (power + order * self.k2 * odd) / (order + 1.0);
            }
            sum / 2.0
        };
        E2 * A * A * self.at_equator.sin * self.at_equator.cos * (integral(last) - integral(first))
    }
}
