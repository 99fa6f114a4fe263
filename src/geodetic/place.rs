//! Latitude, longitude and height.

use core::f64::consts::{FRAC_PI_2, FRAC_PI_4};
use core::fmt;

use super::{Ecef, ellipsoid};
use crate::Error;
use crate::frame::EarthFixed;
use crate::scalar::math::{atan2, sin_cos, sin_cos_of_turn};
use crate::transform::{Isometry3, Quaternion, Rotation3};
use crate::units::{Angle, Length, Point3, Quantity, meters, radians};
use crate::vector::{Direction3, Frame};

crate::frame!(LocalNed: Ned);

/// Marks an angle as a geodetic latitude, positive north, so that it cannot be passed as a
/// longitude. [`Geodetic::new`] checks it.
///
/// See [`Geodetic`] for an example.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Latitude(pub Quantity<Angle>);

/// Marks an angle as a longitude, positive east, so that it cannot be passed as a latitude.
/// [`Geodetic::new`] checks it.
///
/// See [`Geodetic`] for an example.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Longitude(pub Quantity<Angle>);

/// A place given by WGS84 latitude, longitude and height above the ellipsoid.
///
/// All three are finite, the latitude is within ±90° and the longitude within (−180°, 180°].
/// The height is not the height above sea level, which differs from it by up to about 100 m:
/// for such a height, use [`Geoid::place`](super::Geoid::place).
///
/// `==` compares the three numbers, so one pole with two longitudes is unequal.
///
/// # Example
///
/// ```
/// use trueframe::geodetic::{Geodetic, Latitude, Longitude};
/// use trueframe::prelude::*;
///
/// let place = Geodetic::new(Latitude(degrees(-14.3)), Longitude(degrees(190.55)), meters(9.0))?;
/// assert_eq!(format!("{place:.2}"), "14.30° S, 169.45° W, 9.00 m");
/// # Ok::<(), trueframe::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[doc(alias = "Wgs84", alias = "LLA")]
pub struct Geodetic {
    latitude: Quantity<Angle>,
    longitude: Quantity<Angle>,
    height: Quantity<Length>,
}

impl Geodetic {
    /// The place at `height` above the ellipsoid. The longitude is wrapped into (−180°, 180°].
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`] if a part is NaN or infinite, and [`Error::LatitudeOutOfRange`] if
    /// the latitude is beyond a pole.
    ///
    /// # Example
    ///
    /// ```
    /// use trueframe::geodetic::{Geodetic, Latitude, Longitude};
    /// use trueframe::{Error, prelude::*};
    ///
    /// let swapped = Geodetic::new(Latitude(degrees(149.2)), Longitude(degrees(-35.4)), meters(0.0));
    /// assert_eq!(swapped, Err(Error::LatitudeOutOfRange));
    /// ```
    #[inline]
    pub fn new(
        Latitude(latitude): Latitude,
        Longitude(longitude): Longitude,
        height: Quantity<Length>,
    ) -> Result<Self, Error> {
        if !(latitude.is_finite() && longitude.is_finite() && height.is_finite()) {
            return Err(Error::NotFinite);
        }
        if latitude.in_radians().abs() > FRAC_PI_2 {
            return Err(Error::LatitudeOutOfRange);
        }
        Ok(Self::within_range(
            Latitude(latitude),
            Longitude(longitude),
            height,
        ))
    }

    /// For finite parts, and a latitude within ±90°.
    #[inline]
    pub(super) fn within_range(
        Latitude(latitude): Latitude,
        Longitude(longitude): Longitude,
        height: Quantity<Length>,
    ) -> Self {
        Self {
            latitude,
            longitude: longitude.wrap_signed(),
            height,
        }
    }

    /// The angle from the equatorial plane to the ellipsoid's normal, positive north.
    pub const fn latitude(self) -> Quantity<Angle> {
        self.latitude
    }

    /// The angle east of the prime meridian, in (−180°, 180°].
    pub const fn longitude(self) -> Quantity<Angle> {
        self.longitude
    }

    /// The height above the ellipsoid, along its normal.
    #[doc(alias = "altitude")]
    pub const fn height(self) -> Quantity<Length> {
        self.height
    }

    /// Straight up from this place: its latitude and longitude as a point of the unit sphere.
    ///
    /// It is the ellipsoid's normal, which is up to 0.2° from the line from the Earth's centre.
    /// The poles and the antimeridian are exact.
    #[doc(alias = "n_vector", alias = "up")]
    pub fn direction(self) -> Direction3<Ecef> {
        let (z, level) = sin_cos_of_turn(self.latitude.in_radians());
        let (sin, cos) = sin_cos_of_turn(self.longitude.in_radians());
        Direction3::tagged([level * cos, level * sin, z])
    }

    /// This place in Earth-centred coordinates.
    ///
    /// # Example
    ///
    /// ```
    /// use trueframe::geodetic::{Geodetic, Latitude, Longitude};
    /// use trueframe::prelude::*;
    ///
    /// let place = Geodetic::new(Latitude(degrees(0.0)), Longitude(degrees(0.0)), meters(3.0))?;
    /// assert_eq!(place.to_ecef().x(), meters(6_378_140.0));
    /// # Ok::<(), trueframe::Error>(())
    /// ```
    #[inline]
    pub fn to_ecef(self) -> Point3<Ecef> {
        let (p, z) = ellipsoid::meridian_point(self.latitude.in_radians(), self.height.in_meters());
        let (sin, cos) = sin_cos(self.longitude.in_radians());
        Point3::from_raw([p * cos, p * sin, z])
    }

    /// The place of an Earth-centred point, measured from the nearest point of the ellipsoid.
    ///
    /// Up to 5,000 km above or below the surface, a round trip through [`to_ecef`](Self::to_ecef)
    /// moves a point by less than 20 nm. The work is fixed: two Newton steps, or 64 halvings
    /// within 800 km of the Earth's centre.
    ///
    /// On the polar axis the longitude is 0. Where a northern and a southern point of the surface
    /// are equally near, the northern one is taken, so the centre itself is the north pole at a
    /// height of −6,356,752.314 m.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`] if a coordinate is NaN or infinite, and [`Error::Overflow`] if the
    /// height is too large for an `f64`.
    ///
    /// # Example
    ///
    /// ```
    /// use trueframe::geodetic::{Ecef, Geodetic};
    /// use trueframe::prelude::*;
    ///
    /// let point = Ecef::point([3_816_209.60, 3_737_108.55, 3_485_109.57].map(meters));
    /// let place = Geodetic::from_ecef(point)?;
    /// assert_eq!(format!("{place:.1}"), "33.3° N, 44.4° E, 6000.0 m");
    /// # Ok::<(), trueframe::Error>(())
    /// ```
    #[inline]
    pub fn from_ecef(point: Point3<Ecef>) -> Result<Self, Error> {
        if !point.is_finite() {
            return Err(Error::NotFinite);
        }
        let [x, y, z] = point.into_raw();
        let (latitude, height) = ellipsoid::latitude_and_height([x, y, z]);
        if !height.is_finite() {
            return Err(Error::Overflow);
        }
        Ok(Self {
            latitude: radians(latitude),
            // Adding zero turns −0 into +0, which `atan2` would tell apart.
            longitude: radians(atan2(y + 0.0, x + 0.0)).wrap_signed(),
            height: meters(height),
        })
    }

    /// The level frame with its origin here, as the transform from it to [`Ecef`].
    ///
    /// The axes follow the convention of `F`: north, east, down or east, north, up. Down is along
    /// the ellipsoid's normal. At a pole, north and east are what they are just short of it on
    /// this place's meridian.
    ///
    /// The type `F` does not record the origin: declare one frame for each origin in use.
    ///
    /// # Example
    ///
    /// ```
    /// use trueframe::geodetic::{Geodetic, Latitude, Longitude};
    /// use trueframe::prelude::*;
    ///
    /// frame!(Map: Enu);
    ///
    /// let home = Geodetic::new(Latitude(degrees(55.0)), Longitude(degrees(5.0)), meters(200.0))?;
    /// let overhead = home.local_frame().apply(Map::point([0.0, 0.0, 50.0].map(meters)));
    /// assert_eq!(format!("{:.3}", Geodetic::from_ecef(overhead)?), "55.000° N, 5.000° E, 250.000 m");
    /// # Ok::<(), trueframe::Error>(())
    /// ```
    #[doc(alias = "NED", alias = "ENU", alias = "tangent_plane")]
    pub fn local_frame<F: Frame<Convention: EarthFixed>>(self) -> Isometry3<F, Ecef> {
        // North, east and down are z, y and −x, tipped by the latitude about y and then turned by
        // the longitude about z.
        let (sin_tip, cos_tip) = sin_cos(-0.5 * self.latitude.in_radians() - FRAC_PI_4);
        let (sin_turn, cos_turn) = sin_cos(0.5 * self.longitude.in_radians());
        let [w, x, y, z] = [
            cos_turn * cos_tip,
            -sin_turn * sin_tip,
            cos_turn * sin_tip,
            sin_turn * cos_tip,
        ];
        let ned = Rotation3::<LocalNed, Ecef>::from_unit_quaternion(Quaternion { w, x, y, z });
        let rotation = Rotation3::<F, LocalNed>::between_conventions().then(ned);
        Isometry3::new(rotation, self.to_ecef())
    }
}

/// Degrees with their hemispheres, then metres. A precision applies to all three.
impl fmt::Display for Geodetic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (angle, positive, negative) in [(self.latitude, 'N', 'S'), (self.longitude, 'E', 'W')] {
            let degrees = angle.in_degrees();
            fmt::Display::fmt(&degrees.abs(), f)?;
            write!(f, "° {}, ", if degrees < 0.0 { negative } else { positive })?;
        }
        fmt::Display::fmt(&self.height, f)
    }
}
