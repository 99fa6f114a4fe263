//! Bearing, elevation and range.

use core::f64::consts::FRAC_PI_2;

use crate::Error;
use crate::frame::{Axes, EarthFixed};
use crate::scalar::math::{atan2, hypot, sin_cos};
use crate::units::{Angle, Length, Quantity, Vector3, meters, radians};
use crate::vector::{Frame, raw};

/// Marks an angle as a bearing: clockwise from true north, seen from above.
/// [`LookAngles::new`] checks it.
///
/// See [`LookAngles`] for an example.
#[derive(Clone, Copy, Debug, PartialEq)]
#[doc(alias = "Azimuth")]
pub struct Bearing(pub Quantity<Angle>);

/// Marks an angle as an elevation: positive above the horizontal. [`LookAngles::new`] checks it.
///
/// See [`LookAngles`] for an example.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Elevation(pub Quantity<Angle>);

/// A displacement in a local level frame, as bearing, elevation and range.
///
/// The three mean the same in NED and in ENU. They do not record the frame that they were
/// measured in: turn them into a vector where they enter the program.
///
/// # Example: a radar echo
///
/// ```
/// use trueframe::geodetic::{Bearing, Elevation, LookAngles};
/// use trueframe::prelude::*;
///
/// frame!(Radar: Enu);
///
/// let echo = LookAngles::new(Bearing(degrees(90.0)), Elevation(degrees(30.0)), meters(1000.0))?;
/// let offset: Vector3<Radar> = echo.to_vector();
/// assert_eq!(format!("{:.0}, {:.0}", offset.east(), offset.up()), "866 m, 500 m");
/// # Ok::<(), trueframe::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[doc(alias = "AER")]
pub struct LookAngles {
    bearing: Option<Quantity<Angle>>,
    elevation: Quantity<Angle>,
    range: Quantity<Length>,
}

impl LookAngles {
    /// Checks the three parts, and wraps the bearing into [0°, 360°).
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`] if a part is NaN or infinite, [`Error::ElevationOutOfRange`] if the
    /// elevation is beyond ±90°, and [`Error::Negative`] if the range is below zero.
    pub fn new(
        Bearing(bearing): Bearing,
        Elevation(elevation): Elevation,
        range: Quantity<Length>,
    ) -> Result<Self, Error> {
        if !(bearing.is_finite() && elevation.is_finite() && range.is_finite()) {
            return Err(Error::NotFinite);
        }
        if elevation.in_radians().abs() > FRAC_PI_2 {
            return Err(Error::ElevationOutOfRange);
        }
        if range < meters(0.0) {
            return Err(Error::Negative);
        }
        Ok(Self {
            bearing: Some(bearing.wrap_positive()),
            elevation,
            range,
        })
    }

    /// The bearing, elevation and range of a vector in a NED or ENU frame.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`] if a component is NaN or infinite, [`Error::ZeroLength`] for the zero
    /// vector, and [`Error::Overflow`] if the range is too large for an `f64`.
    ///
    /// # Example: straight up has no bearing
    ///
    /// ```
    /// use trueframe::geodetic::LookAngles;
    /// use trueframe::prelude::*;
    ///
    /// frame!(Field: Ned);
    ///
    /// let overhead = LookAngles::from_vector(Field::vector([0.0, 0.0, -80.0].map(meters)))?;
    /// assert_eq!(overhead.bearing(), None);
    /// assert_eq!((overhead.elevation(), overhead.range()), (degrees(90.0), meters(80.0)));
    /// # Ok::<(), trueframe::Error>(())
    /// ```
    pub fn from_vector<F: Frame<Convention: EarthFixed>>(
        vector: Vector3<F>,
    ) -> Result<Self, Error> {
        if !vector.is_finite() {
            return Err(Error::NotFinite);
        }
        let [north, east, down] =
            [vector.north(), vector.east(), vector.down()].map(Quantity::in_meters);
        let level = hypot(north, east);
        let range = hypot(level, down);
        if range == 0.0 {
            return Err(Error::ZeroLength);
        }
        if !range.is_finite() {
            return Err(Error::Overflow);
        }
        // Subtracting from zero, and adding it, keep −0 out of the angles.
        Ok(Self {
            bearing: (level > 0.0).then(|| radians(atan2(east + 0.0, north)).wrap_positive()),
            elevation: radians(atan2(0.0 - down, level)),
            range: meters(range),
        })
    }

    /// The vector with this bearing, elevation and range in a NED or ENU frame.
    pub fn to_vector<F: Frame<Convention: EarthFixed>>(self) -> Vector3<F> {
        let range = self.range.in_meters();
        let (rise, run) = sin_cos(self.elevation.in_radians());
        let (east, north) = self.bearing.map_or((0.0, 0.0), |b| sin_cos(b.in_radians()));
        let ned = [range * run * north, range * run * east, -range * rise];
        let from_ned = raw::transpose(F::Convention::TO_REFERENCE).map(|row| row.map(f64::from));
        Vector3::from_raw(raw::matrix_times(from_ned, ned))
    }

    /// The angle clockwise from north, in [0°, 360°). It is `None` if these angles came from a
    /// vector that points exactly up or down.
    #[must_use]
    #[doc(alias = "azimuth")]
    pub const fn bearing(self) -> Option<Quantity<Angle>> {
        self.bearing
    }

    /// The angle above the horizontal, within ±90°.
    pub const fn elevation(self) -> Quantity<Angle> {
        self.elevation
    }

    /// The straight-line distance.
    pub const fn range(self) -> Quantity<Length> {
        self.range
    }
}
