//! The area inside a ring of geodesics.

use core::f64::consts::TAU;

use crate::geodetic::Geodetic;
use crate::geodetic::ellipsoid::AUTHALIC_SQUARED;
use crate::scalar::compensated::RunningSum;
use crate::units::{Area, Quantity, square_meters};

/// The area on the ellipsoid of the smaller side of a ring whose edges are geodesics: positive if the
/// ring runs counter-clockwise around it, as seen from above.
///
/// The ring may be open or closed, and may hold a pole. Where it crosses itself, each loop counts with
/// its own sign.
///
/// ```
/// use trueframe::geodetic::{Geodetic, Latitude, Longitude, ring_area};
/// use trueframe::prelude::*;
///
/// let place = |north, east| Geodetic::new(Latitude(degrees(north)), Longitude(degrees(east)), meters(0.0));
/// let cell = [place(0.0, 0.0)?, place(0.0, 1.0)?, place(1.0, 1.0)?, place(1.0, 0.0)?];
/// assert_eq!(ring_area(cell).in_square_kilometers().round(), 12_309.0);
/// # Ok::<(), trueframe::Error>(())
/// ```
pub fn ring_area(corners: impl IntoIterator<Item = Geodetic>) -> Quantity<Area> {
    let mut corners = corners.into_iter();
    let Some(first) = corners.next() else {
        return Quantity::ZERO;
    };
    let (mut area, mut eastward, mut last) = (RunningSum::zero(), 0.0, first);
    for corner in corners.chain([first]) {
        let pair = last.pair_with(corner);
        area = area.plus(-pair.area(&pair.solve()));
        (eastward, last) = (eastward + pair.signed_longitude, corner);
    }
    // Each turn round the axis leaves out the half of the Earth between the equator and a pole.
    let half = TAU * AUTHALIC_SQUARED;
    let area = area.plus(libm::round(eastward / TAU) * half);
    square_meters(
        area.plus(-2.0 * half * libm::round(area.value() / (2.0 * half)))
            .value(),
    )
}
