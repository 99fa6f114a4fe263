//! The shortest routes on the ellipsoid. They ignore heights.

mod inverse;
mod ring;
mod series;

pub use ring::ring_area;

use self::inverse::Pair;
use self::series::{Phasor, Track};
use super::ellipsoid::{A, B, FLATTENING};
use super::{Bearing, Geodetic, Latitude, Longitude};
use crate::Error;
use crate::error::require;
use crate::frame::EarthFixed;
use crate::scalar::math::{atan2, sin_cos, tolerance};
use crate::units::{Angle, Length, Point2, Quantity, meters, radians};
use crate::vector::{Direction2, Frame, raw};

/// The most steps that [`Geodesic::points`] takes.
const MOST_POINTS: usize = 1 << 24;

/// A shortest route between two places, on the surface of the ellipsoid, within 30 nm.
///
/// ```
/// use trueframe::geodetic::{Geodetic, Latitude, Longitude};
/// use trueframe::prelude::*;
///
/// let place = |north, east| Geodetic::new(Latitude(degrees(north)), Longitude(degrees(east)), meters(0.0));
/// let leg = place(0.0, 0.0)?.geodesic_to(place(0.0, 1.0)?);
/// assert_eq!(format!("{:.0}", leg.length()), "111319 m");
/// assert_eq!(leg.initial_bearing(), Some(degrees(90.0)));
/// assert_eq!(format!("{:.0}", leg.distance_to(place(0.01, 0.5)?)), "1106 m");
/// # Ok::<(), trueframe::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[must_use]
pub struct Geodesic {
    start: Geodetic,
    end: Geodetic,
    length: Quantity<Length>,
    /// Signed, which keeps more digits just west of north.
    azimuths: [Quantity<Angle>; 2],
}

impl Geodetic {
    fn pair_with(self, other: Self) -> Pair {
        let ends = [self, other];
        Pair::new(
            ends.map(|end| end.latitude().in_radians()),
            ends.map(|end| end.longitude().in_radians()),
        )
    }

    /// The shortest route to `other`, or one of them if there are several.
    #[doc(
        alias = "inverse",
        alias = "distance",
        alias = "great_circle",
        alias = "haversine"
    )]
    pub fn geodesic_to(self, other: Self) -> Geodesic {
        let pair = self.pair_with(other);
        let shot = pair.solve();
        // Two longitudes of one pole are a hair apart on the auxiliary sphere.
        let length = Some(shot.length())
            .filter(|&length| length > 1e-100)
            .unwrap_or(0.0);
        Geodesic {
            start: self,
            end: other,
            length: meters(length),
            azimuths: pair.azimuths(&shot).map(radians),
        }
    }

    /// The place, at the same height, that lies `distance` along the geodesic that sets out on this
    /// bearing. A negative distance goes backward.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`].
    #[doc(alias = "direct", alias = "destination")]
    pub fn travel(
        self,
        Bearing(bearing): Bearing,
        distance: Quantity<Length>,
    ) -> Result<Self, Error> {
        let [bearing, distance] = raw::finite([bearing.in_radians(), distance.in_meters()])?;
        Ok(self.follow(bearing, distance).0)
    }

    /// The place reached, and the azimuth there.
    fn follow(self, azimuth: f64, distance: f64) -> (Self, f64) {
        let (latitude, azimuth) = (
            Phasor::reduced(self.latitude().in_radians()),
            Phasor::of_turn(azimuth),
        );
        let track = Track::through(latitude, azimuth);
        let first = Phasor::along(latitude.sin, latitude.cos * azimuth.cos);
        let (mean_arc, lead) = (
            distance / (B * (1.0 + track.stretch())),
            track.distance_lead(first),
        );
        let arc = mean_arc + (lead + track.arc_lead(first.plus(Phasor::of(mean_arc + lead))));
        let (last, Phasor { sin, cos }) = (first.plus(Phasor::of(arc)), track.at_equator);

        // A pole is passed on the side of its own meridian.
        let last = Phasor {
            cos: if sin == 0.0 && last.cos == 0.0 {
                1e-150
            } else {
                last.cos
            },
            ..last
        };
        let [from, to] = [first, last].map(|at| Phasor {
            sin: sin * at.sin,
            ..at
        });
        let eastward = to.minus(from).angle() - track.lag([first, last], arc);
        let latitude = atan2(
            cos * last.sin,
            (1.0 - FLATTENING) * raw::length([sin, cos * last.cos]),
        );
        let place = Self::within_range(
            Latitude(radians(latitude)),
            Longitude(self.longitude() + radians(eastward)),
            self.height(),
        );
        (place, atan2(sin, cos * last.cos))
    }

    /// Where `place` lies on the flat map that keeps every distance and bearing from here: the azimuthal
    /// equidistant projection. Unlike a point of the [`local_frame`](Self::local_frame), it does not depend
    /// on any height, so it is the way to test a fence.
    ///
    /// At 100 km from here, the map stretches crosswise distances by 41 parts in a million.
    #[doc(alias = "azimuthal_equidistant")]
    pub fn on_map<F: Frame<Convention: EarthFixed>>(self, place: Self) -> Point2<F> {
        let Geodesic {
            length,
            azimuths: [azimuth, _],
            ..
        } = self.geodesic_to(place);
        (Direction2::<F>::from_bearing(azimuth).unwrap_or(Direction2::X) * length).to_point()
    }
}

impl Geodesic {
    /// Where it starts.
    #[must_use]
    pub const fn start(self) -> Geodetic {
        self.start
    }

    /// Where it ends.
    #[must_use]
    pub const fn end(self) -> Geodetic {
        self.end
    }

    /// The distance along the ellipsoid.
    pub const fn length(self) -> Quantity<Length> {
        self.length
    }

    /// The bearing in [0°, 360°) on which it sets out. There is none from a place to itself.
    #[must_use]
    pub fn initial_bearing(self) -> Option<Quantity<Angle>> {
        let [first, _] = self.azimuths;
        (self.length > Quantity::ZERO).then(|| first.wrap_positive())
    }

    /// The bearing on which it arrives, which is not the bearing back.
    #[must_use]
    pub fn final_bearing(self) -> Option<Quantity<Angle>> {
        let [_, last] = self.azimuths;
        (self.length > Quantity::ZERO).then(|| last.wrap_positive())
    }

    /// The place at `distance` from the start. Its height is interpolated, and both ends are exact.
    ///
    /// # Errors
    ///
    /// [`Error::Negative`], [`Error::BeyondEnd`] or [`Error::NotFinite`].
    pub fn point_at(self, distance: Quantity<Length>) -> Result<Geodetic, Error> {
        require(
            tolerance(distance.in_meters())? <= self.length.in_meters(),
            Error::BeyondEnd,
        )?;
        Ok(self.at(distance))
    }

    fn at(self, distance: Quantity<Length>) -> Geodetic {
        if distance >= self.length {
            return self.end;
        }
        if distance <= Quantity::ZERO {
            return self.start;
        }
        let [azimuth, _] = self.azimuths;
        let (place, _) = self
            .start
            .follow(azimuth.in_radians(), distance.in_meters());
        let height = self
            .start
            .height()
            .lerp(self.end.height(), distance / self.length);
        Geodetic::within_range(
            Latitude(place.latitude()),
            Longitude(place.longitude()),
            height,
        )
    }

    /// Evenly spaced places from the start to the end, both included, at most `longest_step` apart.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`] for over 2²⁴ steps, [`Error::Negative`] or [`Error::NotFinite`].
    pub fn points(
        self,
        longest_step: Quantity<Length>,
    ) -> Result<impl Iterator<Item = Geodetic> + Clone, Error> {
        let steps =
            libm::ceil(self.length.in_meters() / tolerance(longest_step.in_meters())?.abs())
                .max(1.0);
        require(
            steps <= MOST_POINTS as f64,
            Error::TooLarge { limit: MOST_POINTS },
        )?;
        let later =
            (1..steps as u32 + 1).map(move |step| self.at(self.length * (f64::from(step) / steps)));
        Ok(core::iter::once(self.start).chain(later))
    }

    /// The distance from the start at which the route comes nearest to `place`.
    #[doc(alias = "along_track")]
    pub fn coordinate_of(self, place: Geodetic) -> Quantity<Length> {
        let (length, [azimuth, _]) = (self.length.in_meters(), self.azimuths);
        let mut along = length / 2.0;
        // Each step is exact on a sphere, and on the ellipsoid gains two digits or more near the route.
        for _ in 0..32 {
            let (here, heading) = self.start.follow(azimuth.in_radians(), along);
            let Geodesic {
                length: away,
                azimuths: [toward, _],
                ..
            } = here.geodesic_to(place);
            let (sin, cos) = sin_cos(away.in_meters() / A);
            let before = along;
            along = (along + A * atan2(sin * (toward - radians(heading)).cos(), cos))
                .max(0.0)
                .min(length);
            if (along - before).abs() < 1e-8 {
                break;
            }
        }
        let away = |along: f64| self.at(meters(along)).geodesic_to(place).length;
        meters([0.0, length].into_iter().fold(along, |best, end| {
            if away(end) < away(best) { end } else { best }
        }))
    }

    /// The distance from `place` to the nearest point of the route, which may be an end.
    #[doc(alias = "cross_track")]
    pub fn distance_to(self, place: Geodetic) -> Quantity<Length> {
        self.at(self.coordinate_of(place)).geodesic_to(place).length
    }
}
