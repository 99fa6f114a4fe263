//! The shortest geodesic between two places. Bare metres and radians.

use core::f64::consts::PI;

use super::series::{Phasor, Track};
use crate::geodetic::ellipsoid::{A, AUTHALIC_SQUARED, B, E2, FLATTENING};
use crate::scalar::compensated::two_sum;
use crate::scalar::math::{atan2, sqrt};
use crate::units::radians;

/// After so many steps of Newton's method only halving goes on, which ends within the rest.
const NEWTON_STEPS: usize = 20;
const MOST_STEPS: usize = 100;

/// Two places, mirrored and swapped so that the first is in the south, the second is no farther from
/// the equator, and it lies to the east.
pub(super) struct Pair {
    latitudes: [Phasor; 2],
    longitude: f64,
    is_swapped: bool,
    /// The signs that undo the two mirrors.
    north: f64,
    east: f64,
    /// From the first place to the second as they were given, in (−π, π].
    pub(super) signed_longitude: f64,
}

/// A geodesic from the first place to the latitude of the second.
#[derive(Clone, Copy)]
pub(super) struct Shot {
    track: Track,
    azimuths: [Phasor; 2],
    arcs: [Phasor; 2],
    arc: f64,
}

impl Shot {
    pub(super) fn length(&self) -> f64 {
        let [first, last] = self.arcs.map(|arc| self.track.distance_lead(arc));
        let mean_arc = self.arc + (last - first);
        (B * (mean_arc + mean_arc * self.track.stretch())).max(0.0)
    }
}

impl Pair {
    pub(super) fn new([first, second]: [f64; 2], [from, to]: [f64; 2]) -> Self {
        let (rounded, error) = two_sum(to, -from);
        let signed_longitude = radians(radians(rounded).wrap_signed().in_radians() + error)
            .wrap_signed()
            .in_radians();
        let is_swapped = first.abs() < second.abs();
        let (far, near) = if is_swapped {
            (second, first)
        } else {
            (first, second)
        };
        let north = if far < 0.0 { 1.0 } else { -1.0 };
        let east = if (signed_longitude < 0.0) == is_swapped {
            1.0
        } else {
            -1.0
        };
        let latitudes = [far, near].map(|latitude| Phasor::reduced(latitude * north));
        Self {
            latitudes,
            longitude: signed_longitude.abs(),
            is_swapped,
            north,
            east,
            signed_longitude,
        }
    }

    pub(super) fn solve(&self) -> Shot {
        let ([first, _], longitude) = (self.latitudes, Phasor::of_turn(self.longitude));
        if first.cos < 1e-100 || longitude.sin == 0.0 {
            // On a flattened Earth, a meridian is always the shortest way.
            let mut shot = self.shoot(longitude);
            let [_, arrival] = &mut shot.azimuths;
            *arrival = Phasor { sin: 0.0, cos: 1.0 };
            return shot;
        }
        if first.sin == 0.0 && self.longitude <= PI * (1.0 - FLATTENING) {
            let (east, arc) = (Phasor { sin: 1.0, cos: 0.0 }, self.longitude * (A / B));
            return Shot {
                track: Track::through(first, east),
                azimuths: [east; 2],
                arcs: [Phasor::of(0.0), Phasor::of(arc)],
                arc,
            };
        }

        // The longitude that a shot reaches grows with its azimuth, so the two ends bracket the root.
        let (mut low, mut high) = (
            Phasor {
                sin: 1e-150,
                cos: 1.0,
            },
            Phasor {
                sin: 1e-150,
                cos: -1.0,
            },
        );
        let (mut shot, mut enough) = (self.shoot(self.first_guess(longitude)), f64::EPSILON);
        for step in 0..MOST_STEPS {
            let ([azimuth, _], miss) = (shot.azimuths, self.miss(&shot, longitude));
            if miss.abs() < enough {
                break;
            }
            *(if miss > 0.0 { &mut high } else { &mut low }) = azimuth;
            let turn = -miss / self.slope(&shot);
            let next = azimuth.plus(Phasor::of(if turn.abs() < PI { turn } else { PI }));
            let is_inside =
                next.sin > 0.0 && next.minus(low).sin >= 0.0 && high.minus(next).sin >= 0.0;
            // Once within rounding, one more step of Newton's is all that can help.
            let is_newton = step < NEWTON_STEPS && is_inside;
            enough = f64::EPSILON
                * if is_newton && miss.abs() <= 16.0 * f64::EPSILON {
                    8.0
                } else {
                    1.0
                };
            shot = self.shoot(if is_newton {
                Phasor::along(next.sin, next.cos)
            } else {
                Phasor::along(low.sin + high.sin, low.cos + high.cos)
            });
        }
        shot
    }

    #[inline]
    fn shoot(&self, mut azimuth: Phasor) -> Shot {
        let [first, second] = self.latitudes;
        if first.sin == 0.0 && azimuth.cos == 0.0 {
            // The equator itself never comes back to the equator.
            azimuth.cos = -1e-150;
        }
        let track = Track::through(first, azimuth);
        // cos²β₂ − cos²β₁, from whichever of the two functions has the digits.
        let widening = if first.cos < -first.sin {
            (second.cos - first.cos) * (second.cos + first.cos)
        } else {
            (first.sin - second.sin) * (first.sin + second.sin)
        };
        let northing = azimuth.cos * first.cos;
        let arriving = if widening > 0.0 {
            sqrt(northing * northing + widening)
        } else {
            northing.abs()
        };
        let arcs @ [start, end] = [
            Phasor::along(first.sin, northing),
            Phasor::along(second.sin, arriving),
        ];
        let between = end.minus(start);
        let arrival = Phasor {
            sin: track.at_equator.sin / second.cos,
            cos: arriving / second.cos,
        };
        Shot {
            track,
            azimuths: [azimuth, arrival],
            arcs,
            arc: atan2(between.sin.max(0.0) + 0.0, between.cos),
        }
    }

    /// How far east of the second place a shot lands.
    #[inline]
    fn miss(&self, shot: &Shot, longitude: Phasor) -> f64 {
        let [start, end] = shot.arcs.map(|arc| Phasor {
            sin: shot.track.at_equator.sin * arc.sin,
            ..arc
        });
        let between = end.minus(start);
        Phasor {
            sin: between.sin.max(0.0),
            ..between
        }
        .minus(longitude)
        .angle()
            - shot.track.lag(shot.arcs, shot.arc)
    }

    /// How fast that grows with the azimuth.
    #[inline]
    fn slope(&self, shot: &Shot) -> f64 {
        let ([first, second], [_, arrival]) = (self.latitudes, shot.azimuths);
        if arrival.cos == 0.0 {
            return -2.0 * sqrt(1.0 - E2 * first.cos * first.cos) / first.sin;
        }
        shot.track.reduced_length(shot.arcs, shot.arc) * (B / A) / (arrival.cos * second.cos)
    }

    fn first_guess(&self, longitude: Phasor) -> Phasor {
        let [first, second] = self.latitudes;
        let (apart, together) = (second.minus(first), second.plus(first));
        let on_sphere = |omega: Phasor| {
            let bend = second.cos * first.sin * omega.sin * omega.sin / (1.0 + omega.cos.abs());
            Phasor::along(
                second.cos * omega.sin,
                if omega.cos >= 0.0 {
                    apart.sin + bend
                } else {
                    together.sin - bend
                },
            )
        };
        if apart.cos >= 0.0 && apart.sin < 0.5 && self.longitude < 2.0 {
            let mean_cos = 0.5 * (first.cos + second.cos);
            return on_sphere(Phasor::of(
                self.longitude / sqrt(1.0 - E2 * mean_cos * mean_cos),
            ));
        }
        // Near the antipode, geodesics are straight lines that touch an astroid of this size.
        let width = PI * FLATTENING * first.cos * (1.0 - 0.25 * FLATTENING * first.sin * first.sin);
        let (x, y) = (
            (PI - self.longitude) / width,
            together.sin.abs() / (width * first.cos),
        );
        if together.cos < 0.0 || x * x + y * y > 9.0 {
            return on_sphere(longitude);
        }
        if y < 1e-13 && x <= 1.0 + 1e-5 {
            return Phasor::along(x.min(1.0), -sqrt(1.0 - x.min(1.0) * x.min(1.0)));
        }
        // Newton's method climbs to the root of x²/(1 + μ)² + y²/μ² = 1 from below.
        let root = (0..12).fold(y.max(x - 1.0), |root, _| {
            let (a, b) = (x / (1.0 + root), y / root);
            root + (a * a + b * b - 1.0) / (2.0 * (a * a / (1.0 + root) + b * b / root))
        });
        let short = Phasor::of(width * x * root / (1.0 + root));
        on_sphere(Phasor {
            cos: -short.cos,
            ..short
        })
    }

    /// The azimuths at the start and at the end, for the places as they were given.
    pub(super) fn azimuths(&self, shot: &Shot) -> [f64; 2] {
        let [first, second] = shot.azimuths;
        let (ends, sense) = if self.is_swapped {
            ([second, first], -1.0)
        } else {
            ([first, second], 1.0)
        };
        ends.map(|end| atan2(end.sin * sense * self.east, end.cos * sense * self.north))
    }

    /// The area between the geodesic and the equator: positive when it runs east in the north.
    pub(super) fn area(&self, shot: &Shot) -> f64 {
        let ([first, second], [start, end]) = (self.latitudes, shot.azimuths);
        let omega = Phasor::of(self.longitude + shot.track.lag(shot.arcs, shot.arc));
        let turning = if omega.cos > -0.7 && second.sin - first.sin < 1.75 {
            // The difference of the azimuths would lose the digits of a short edge.
            let [a, b] = [first, second].map(|latitude| latitude.sin / (1.0 + latitude.cos));
            2.0 * atan2(omega.sin * (a + b), (1.0 + omega.cos) * (1.0 + a * b))
        } else {
            end.angle() - start.angle()
        };
        let sense = if self.is_swapped { -1.0 } else { 1.0 };
        (AUTHALIC_SQUARED * turning + shot.track.area_term(shot.arcs))
            * sense
            * self.north
            * self.east
    }
}
