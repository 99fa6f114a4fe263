//! Universal Transverse Mercator coordinates.

use core::fmt;
use core::ops::Sub;

use super::{Geodetic, Latitude, Longitude, mercator};
use crate::Error;
use crate::error::require;
use crate::units::{Angle, Length, Quantity, Vector2, degrees, meters, radians};
use crate::vector::raw;

crate::frame! {
    /// The axes of a UTM zone: x is the easting and y the northing. It has no compass convention,
    /// because grid north is not true north.
    #[cfg_attr(feature = "bytemuck", derive(bytemuck::Pod, bytemuck::Zeroable))]
    pub UtmGrid
}

const CENTRAL_SCALE: f64 = 0.9996;
const FALSE_EASTING: f64 = 500e3;
/// How far a point may be from the central meridian, and from the equator.
const REACH: [f64; 2] = [1500e3, 9600e3];

/// The half of a UTM zone. It is not the letter of a latitude band, of which `S` lies in the north.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Hemisphere {
    /// The equator has the northing 0.
    North,
    /// The equator has the northing 10,000 km.
    South,
}

impl Hemisphere {
    const fn false_northing(self) -> f64 {
        match self {
            Self::North => 0.0,
            Self::South => 10_000e3,
        }
    }
}

/// A place on the WGS84 UTM grid, with its zone and its height above the ellipsoid.
///
/// Both ways it is within 20 nm. It has no `-`: [`offset_to`](Self::offset_to) checks the zones.
///
/// ```
/// use trueframe::geodetic::{Geodetic, Latitude, Longitude, Utm};
/// use trueframe::prelude::*;
///
/// let place = Geodetic::new(Latitude(degrees(33.3)), Longitude(degrees(44.4)), meters(0.0))?;
/// assert_eq!(format!("{:.0}", Utm::from_geodetic(place)?), "zone 38 north, 444141 m E, 3684706 m N");
/// # Ok::<(), trueframe::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Utm {
    zone: u8,
    hemisphere: Hemisphere,
    grid: [f64; 2],
    height: Quantity<Length>,
}

fn central_meridian(zone: u8) -> Result<Quantity<Angle>, Error> {
    require((1..=60).contains(&zone), Error::NoSuchZone)
        .map(|()| degrees(6.0 * f64::from(zone) - 183.0))
}

/// Edges are compared in radians, where a place given in whole degrees lies exactly on them.
fn standard_zone(place: Geodetic) -> u8 {
    let is_north_of = |edge: f64| place.latitude() >= degrees(edge);
    let is_east_of = |edge: f64| place.longitude() >= degrees(edge);
    let count = |edges: &[f64]| edges.iter().filter(|&&edge| is_east_of(edge)).count() as u8;
    if is_north_of(72.0) && is_east_of(0.0) && !is_east_of(42.0) {
        return 31 + 2 * count(&[9.0, 21.0, 33.0]);
    }
    if is_north_of(56.0) && !is_north_of(64.0) && is_east_of(3.0) && !is_east_of(12.0) {
        return 32;
    }
    let passed = (1..61_u8)
        .take_while(|&zone| is_east_of(6.0 * f64::from(zone) - 180.0))
        .count();
    (passed % 60) as u8 + 1
}

impl Utm {
    /// The place whose easting and northing are the components of `grid`.
    ///
    /// # Errors
    ///
    /// [`Error::NoSuchZone`] unless the zone is 1 to 60. [`Error::OffTheGrid`] over 1,500 km from the
    /// central meridian or 9,600 km from the equator. [`Error::NotFinite`].
    pub fn new(
        zone: u8,
        hemisphere: Hemisphere,
        grid: Vector2<UtmGrid>,
        height: Quantity<Length>,
    ) -> Result<Self, Error> {
        let _ = central_meridian(zone)?;
        raw::finite([height.in_meters()])?;
        let utm = Self {
            zone,
            hemisphere,
            grid: raw::finite(grid.into_raw())?,
            height,
        };
        require(
            raw::zip(utm.on_projection(), REACH, |x, reach| x.abs() <= reach) == [true; 2],
            Error::OffTheGrid,
        )
        .map(|()| utm)
    }

    /// The place in its standard zone, with the exceptions for Norway and Svalbard.
    ///
    /// # Errors
    ///
    /// [`Error::OffTheGrid`] south of 80° S or north of 84° N.
    pub fn from_geodetic(place: Geodetic) -> Result<Self, Error> {
        require(
            place.latitude() >= degrees(-80.0) && place.latitude() <= degrees(84.0),
            Error::OffTheGrid,
        )?;
        let hemisphere = if place.latitude() < Quantity::ZERO {
            Hemisphere::South
        } else {
            Hemisphere::North
        };
        Self::from_geodetic_in(place, standard_zone(place), hemisphere)
    }

    /// The place in a chosen zone, so that a site on the edge of one stays on one grid.
    ///
    /// # Errors
    ///
    /// Those of [`new`](Self::new).
    pub fn from_geodetic_in(
        place: Geodetic,
        zone: u8,
        hemisphere: Hemisphere,
    ) -> Result<Self, Error> {
        let longitude = (place.longitude() - central_meridian(zone)?).wrap_signed();
        // Far from the meridian the series diverges, and could land anywhere.
        require(
            (longitude.sin() * place.latitude().cos()).abs() < 0.5,
            Error::OffTheGrid,
        )?;
        let found = mercator::project(place.latitude().in_radians(), longitude.in_radians());
        let grid = [
            FALSE_EASTING + CENTRAL_SCALE * found.east,
            hemisphere.false_northing() + CENTRAL_SCALE * found.north,
        ];
        Self::new(zone, hemisphere, Vector2::from_raw(grid), place.height())
    }

    fn on_projection(self) -> [f64; 2] {
        raw::sub(self.grid, [FALSE_EASTING, self.hemisphere.false_northing()])
    }

    fn unprojected(self) -> (f64, f64) {
        let [east, north] = raw::divide(self.on_projection(), CENTRAL_SCALE);
        mercator::unproject(east, north)
    }

    /// The same place by latitude and longitude.
    #[must_use]
    pub fn to_geodetic(self) -> Geodetic {
        let (latitude, longitude) = self.unprojected();
        let longitude = central_meridian(self.zone).unwrap_or_default() + radians(longitude);
        Geodetic::within_range(
            Latitude(radians(latitude)),
            Longitude(longitude),
            self.height,
        )
    }

    /// The zone, from 1 to 60.
    #[must_use]
    pub const fn zone(self) -> u8 {
        self.zone
    }

    /// The half of the zone.
    #[must_use]
    pub const fn hemisphere(self) -> Hemisphere {
        self.hemisphere
    }

    /// The easting, which is 500 km on the central meridian.
    pub const fn easting(self) -> Quantity<Length> {
        meters(self.grid[0])
    }

    /// The northing.
    pub const fn northing(self) -> Quantity<Length> {
        meters(self.grid[1])
    }

    /// The height above the ellipsoid.
    pub const fn height(self) -> Quantity<Length> {
        self.height
    }

    /// The bearing of grid north, clockwise from true north.
    pub fn convergence(self) -> Quantity<Angle> {
        let (latitude, longitude) = self.unprojected();
        radians(mercator::project(latitude, longitude).convergence)
    }

    /// A short distance on the grid, over the same on the ellipsoid.
    #[must_use]
    pub fn scale(self) -> f64 {
        let (latitude, longitude) = self.unprojected();
        CENTRAL_SCALE * mercator::project(latitude, longitude).scale
    }

    /// The step on the grid from here to `other`, which may be across the equator.
    ///
    /// # Errors
    ///
    /// [`Error::DifferentZones`]: put both in one with [`from_geodetic_in`](Self::from_geodetic_in).
    pub fn offset_to(self, other: Self) -> Result<Vector2<UtmGrid>, Error> {
        require(
            self.zone == other.zone,
            Error::DifferentZones {
                zones: [self.zone, other.zone],
            },
        )?;
        Ok(Vector2::from_raw(raw::sub(
            other.on_projection(),
            self.on_projection(),
        )))
    }

    /// The place a `step` away, on the same grid.
    ///
    /// # Errors
    ///
    /// Those of [`new`](Self::new).
    pub fn offset_by(self, step: Vector2<UtmGrid>) -> Result<Self, Error> {
        Self::new(
            self.zone,
            self.hemisphere,
            Vector2::from_raw(self.grid) + step,
            self.height,
        )
    }
}

/// `zone 38 north, 444141 m E, 3684706 m N`. A precision applies to both lengths.
/// Nothing has this, so that `-` can say what to write instead.
#[diagnostic::on_unimplemented(
    message = "UTM points cannot be subtracted, since their zones may differ",
    note = "write `start.offset_to(end)?`, which checks the zone and the hemisphere"
)]
pub trait InKnownZone {}

#[doc(hidden)]
impl<Other: InKnownZone> Sub<Other> for Utm {
    type Output = Other;

    fn sub(self, other: Other) -> Other {
        other
    }
}

impl fmt::Display for Utm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "zone {} {}, ",
            self.zone,
            if self.hemisphere == Hemisphere::North {
                "north"
            } else {
                "south"
            }
        )?;
        self.easting().fmt(f)?;
        f.write_str(" E, ")?;
        self.northing().fmt(f)?;
        f.write_str(" N")
    }
}
