//! What the readers of fences share: the zones, and the checks of their corners.

use trueframe::Error;
use trueframe::geodetic::{Geodetic, Latitude, Longitude};
use trueframe::prelude::*;
use trueframe::region::{Location, PolygonSet, Region};

use super::table::Text;
use super::{Failure, corner_list, json_fence, waypoints};

/// Farther than this from the first fix, a fence is taken for another site's.
const FARTHEST: Quantity<Length> = meters(100_000.0);
/// In degrees, about 10 cm. A fence that is narrower on average is a line with rounded corners.
const LEAST_WIDTH: f64 = 1e-6;

pub enum Shape {
    /// An outline, and then its holes.
    Polygon(Vec<Vec<Geodetic>>),
    Circle(Geodetic, Quantity<Length>),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Rule {
    /// The aircraft must be in one of these.
    Part,
    /// It must be in all of these, as autopilots ask.
    Inclusion,
    /// It must be in none of these.
    Exclusion,
}

pub struct Zone {
    pub rule: Rule,
    pub shape: Shape,
}

/// There is at least one zone.
pub fn zones(text: &Text, start: Geodetic) -> Result<Vec<Zone>, Failure> {
    let content = text.content().trim_start();
    let zones = if content.starts_with("QGC WPL") {
        waypoints::zones(text, start)?
    } else if content.starts_with('{') {
        json_fence::zones(text, start)?
    } else {
        corner_list::zones(text, start)?
    };
    if zones.is_empty() {
        return Err(text.fault(1, "the file has no fence polygon or circle"));
    }
    Ok(zones)
}

pub fn circle(center: Geodetic, radius: f64) -> Result<Shape, Failure> {
    if radius <= 0.0 || meters(radius) > FARTHEST {
        let limit = FARTHEST.in_kilometers();
        return Err(
            format!("the radius is {radius} m; it must be over 0 and within {limit} km").into(),
        );
    }
    Ok(Shape::Circle(center, meters(radius)))
}

/// The corners of a ring, from pairs of latitude and longitude.
pub fn ring(start: Geodetic, pairs: &[[f64; 2]]) -> Result<Vec<Geodetic>, Failure> {
    let corners = pairs.iter().map(|&pair| place_near(start, pair));
    let corners = corners.collect::<Result<_, _>>()?;
    let area = in_degrees(start, pairs.iter().copied())?;
    if 2.0 * area.size() <= LEAST_WIDTH * area.boundary_size() {
        return Err("the fence has no area; it needs three corners that are not in a line".into());
    }
    Ok(corners)
}

pub fn place_near(start: Geodetic, [latitude, longitude]: [f64; 2]) -> Result<Geodetic, Failure> {
    let at = |latitude: f64, longitude: f64| -> Result<Geodetic, Error> {
        let (latitude, longitude) = (Latitude(degrees(latitude)), Longitude(degrees(longitude)));
        Geodetic::new(latitude, longitude, meters(0.0))
    };
    let is_near = |place: Geodetic| start.geodesic_to(place).length() <= FARTHEST;

    if latitude.abs() > 90.0 {
        return Err(format!(
            "latitude {latitude} is beyond ±90; are latitude and longitude swapped?"
        )
        .into());
    }
    if longitude.abs() > 360.0 {
        return Err(format!("longitude {longitude} is beyond ±360").into());
    }
    let place = at(latitude, longitude)?;
    if is_near(place) {
        return Ok(place);
    }
    let hint = if at(longitude, latitude).is_ok_and(is_near) {
        "are latitude and longitude swapped?"
    } else {
        "check the signs, and that the fence belongs to this flight"
    };
    let limit = FARTHEST.in_kilometers();
    Err(format!("{latitude} {longitude} is over {limit} km from the first fix; {hint}").into())
}

/// Where latitude and longitude are nearly equal, a swap moves an outline only a little.
pub fn check_order(start: Geodetic, pairs: &[[f64; 2]]) -> Result<(), Failure> {
    let written = in_degrees(start, pairs.iter().copied())?;
    let swapped = in_degrees(start, pairs.iter().map(|&[a, b]| [b, a]))?;
    let start = point([0.0, 0.0]);
    let is_plausible = pairs.iter().all(|[a, b]| (a - b).abs() < 2.0);
    if is_plausible
        && written.locate(start)? == Location::Outside
        && swapped.locate(start)? == Location::Inside
    {
        return Err("the first fix is inside only with latitude and longitude swapped".into());
    }
    Ok(())
}

/// A ring in degrees from `start`, since corners along a parallel bend into a sliver on the ground.
fn in_degrees(
    start: Geodetic,
    pairs: impl Iterator<Item = [f64; 2]>,
) -> Result<PolygonSet<Unframed, Unitless>, Error> {
    PolygonSet::from_ring(pairs.map(|[latitude, longitude]| {
        let east = longitude - start.longitude().in_degrees();
        let north = latitude - start.latitude().in_degrees();
        point([(east + 180.0).rem_euclid(360.0) - 180.0, north])
    }))
}
