//! The normal gravity of WGS84, and the Earth's rate.

use super::Geodetic;
use super::ellipsoid::{A, B, E2, meridian_point};
use crate::frame::EarthFixed;
use crate::scalar::math::{atan2, hypot, sin_cos_of_turn, sqrt};
use crate::units::{
    Acceleration, AngularVelocity, Vector3, meters_per_second_squared, radians_per_second,
};
use crate::vector::{Direction3, Frame};

/// The Earth's mass times the constant of gravitation, in m³/s², and its rate in rad/s.
const GM: f64 = 3.986_004_418e14;
const SPIN: f64 = 7.292_115e-5;

/// q and q′ of the normal potential, on the ellipsoid with this `focus` and `minor` semi-axis.
fn flattening_terms(focus: f64, minor: f64) -> (f64, f64) {
    let x = focus / minor;
    if x > 0.25 {
        let (angle, y) = (atan2(focus, minor), minor / focus);
        return (
            ((1.0 + 3.0 * y * y) * angle - 3.0 * y) / 2.0,
            3.0 * (1.0 + y * y) * (1.0 - y * angle) - 1.0,
        );
    }
    // The closed forms would cancel to a millionth of their terms.
    let (q, slope) = (1..=14_u8)
        .rev()
        .map(f64::from)
        .fold((0.0, 0.0), |(q, slope), k| {
            let divisor = (2.0 * k + 1.0) * (2.0 * k + 3.0);
            (2.0 * k / divisor - x * x * q, 6.0 / divisor - x * x * slope)
        });
    (q * x * x * x, slope * x * x)
}

/// The gradient of the normal potential, away from the axis and along it.
fn gradient(p: f64, z: f64) -> (f64, f64) {
    let focus = A * sqrt(E2);
    // The ellipsoid through the point that shares the Earth's foci.
    let major = 0.5 * hypot(p - focus, z) + 0.5 * hypot(p + focus, z);
    let minor = sqrt((major - focus).max(0.0)) * sqrt(major + focus);
    let (cos, ratio) = (p / major, minor / major);
    let sin = if minor > 0.0 {
        z / minor
    } else {
        sqrt((1.0 - cos * cos).max(0.0))
    };

    let ((q, q_slope), (q_surface, _)) =
        (flattening_terms(focus, minor), flattening_terms(focus, B));
    let bulge = SPIN * SPIN * A * A / q_surface;
    let outward = SPIN * SPIN * minor * cos * cos
        - (GM + bulge * focus * q_slope * (sin * sin / 2.0 - 1.0 / 6.0)) / major / major;
    let northward = (bulge * q / major - SPIN * SPIN * major) * sin * cos;
    let metric = sin * sin + ratio * ratio * cos * cos;
    (
        (outward * ratio * cos - northward * sin) / metric,
        (outward * sin + northward * ratio * cos) / metric,
    )
}

impl Geodetic {
    /// The normal gravity of WGS84, along the compass axes of this place. It includes the centrifugal
    /// part, so it is what a plumb line at rest shows.
    ///
    /// From 500 m below the ellipsoid to 100 km above, it is within 1e-9 m/s² of the model. Below the
    /// ellipsoid the outer field is continued, which has no meaning deep inside the Earth.
    ///
    /// ```
    /// use trueframe::geodetic::{Geodetic, Latitude, Longitude};
    /// use trueframe::prelude::*;
    /// frame!(Field: Ned);
    ///
    /// let pole = Geodetic::new(Latitude(degrees(90.0)), Longitude(degrees(0.0)), meters(0.0))?;
    /// assert_eq!(format!("{:.4}", pole.gravity::<Field>().down()), "9.8322 m/s²");
    /// # Ok::<(), trueframe::Error>(())
    /// ```
    pub fn gravity<F: Frame<Convention: EarthFixed>>(self) -> Vector3<F, Acceleration> {
        let (p, z) = meridian_point(self.latitude().in_radians(), self.height().in_meters());
        let ((out, up), (sin, cos)) = (
            gradient(p, z),
            sin_cos_of_turn(self.latitude().in_radians()),
        );
        Direction3::<F>::NORTH * meters_per_second_squared(up * cos - out * sin)
            + Direction3::<F>::UP * meters_per_second_squared(out * cos + up * sin)
    }

    /// How the Earth turns against the stars, along the compass axes of this place: what a gyro at rest reads.
    pub fn earth_rate<F: Frame<Convention: EarthFixed>>(self) -> Vector3<F, AngularVelocity> {
        let (sin, cos) = sin_cos_of_turn(self.latitude().in_radians());
        (Direction3::<F>::NORTH * cos + Direction3::<F>::UP * sin) * radians_per_second(SPIN)
    }
}
