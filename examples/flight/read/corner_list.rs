//! Reads a fence: lines of `lat lon` in degrees, with `#` comments.

use trueframe::Error;
use trueframe::geodetic::{Geodetic, Latitude, Longitude};
use trueframe::prelude::*;
use trueframe::region::{Location, PolygonSet, Region};

use super::Failure;
use super::table::{Row, Text, number};

/// The fence is laid in the level plane of the first fix, which only holds nearby.
const FARTHEST_CORNER: Quantity<Length> = meters(100_000.0);
/// In degrees, about 10 cm. A fence that is narrower on average is a line with rounded corners.
const LEAST_WIDTH: f64 = 1e-6;

/// The corners of the fence, at the height of `start`.
pub fn corners(text: &Text, start: Geodetic) -> Result<Vec<Geodetic>, Failure> {
    let (mut rows, mut places) = (Vec::new(), Vec::new());
    for (line, content) in text.lines() {
        let cells = cells(content);
        if !cells.is_empty() {
            let values = read_pair(&cells).map_err(|cause| text.fault(line, cause))?;
            places.push(place_near(start, values).map_err(|cause| text.fault(line, cause))?);
            rows.push(Row { line, values });
        }
    }
    // Autopilots save a return point ahead of the closed ring.
    if let [_, second, .., last] = &rows[..]
        && second.values == last.values
    {
        rows.remove(0);
        places.remove(0);
    }
    let first = rows
        .first()
        .ok_or_else(|| text.fault(1, "the file has no corners"))?;
    let ring: Vec<[f64; 2]> = rows.iter().map(|row| row.values).collect();
    check_ring(&ring, start).map_err(|cause| text.fault(first.line, cause))?;
    Ok(places)
}

/// The cells of a line, without its comment, padding and quotes.
fn cells(line: &str) -> Vec<&str> {
    let data = line.split_once('#').map_or(line, |(data, _)| data);
    let is_gap = |letter: char| letter.is_whitespace() || letter == ';' || letter == '"';
    // In `47,2 8,6` the commas are decimal, and must stay for `number` to refuse.
    let commas_separate = !data
        .split(',')
        .any(|part| part.trim_matches(is_gap).contains(is_gap));
    data.split(|letter| is_gap(letter) || (commas_separate && letter == ','))
        .filter(|cell| !cell.is_empty())
        .collect()
}

fn read_pair(cells: &[&str]) -> Result<[f64; 2], String> {
    let is_words = |cell: &&str| !cell.contains(|letter: char| letter.is_ascii_digit());
    let read = |name: &str, cell: &str, limit: f64| {
        number(cell, limit).map_err(|cause| format!("{name} is {cell:?}: {cause}"))
    };
    match cells {
        [first, ..] if is_words(first) => Err(format!(
            "{first:?} is not a latitude; start a title or header with #"
        )),
        [first, second] if number(first, 90.0).is_err() && read_swapped(first, second) => Err(
            format!("latitude is {first:?}: beyond ±90; are latitude and longitude swapped?"),
        ),
        [first, second] => Ok([
            read("latitude", first, 90.0)?,
            read("longitude", second, 360.0)?,
        ]),
        _ => Err(format!(
            "expected 2 values, latitude and longitude with decimal points, and found {}",
            cells.len()
        )),
    }
}

/// Whether the cells would do as longitude and then latitude.
fn read_swapped(first: &str, second: &str) -> bool {
    number(first, 360.0).is_ok() && number(second, 90.0).is_ok()
}

fn place_near(start: Geodetic, [latitude, longitude]: [f64; 2]) -> Result<Geodetic, Failure> {
    let at = |latitude: f64, longitude: f64| -> Result<Geodetic, Error> {
        let (latitude, longitude) = (Latitude(degrees(latitude)), Longitude(degrees(longitude)));
        Geodetic::new(latitude, longitude, start.height())
    };
    let is_near = |place: Geodetic| place.to_ecef().distance_to(start.to_ecef()) <= FARTHEST_CORNER;

    let place = at(latitude, longitude)?;
    if is_near(place) {
        return Ok(place);
    }
    let hint = if at(longitude, latitude).is_ok_and(is_near) {
        "are latitude and longitude swapped?"
    } else {
        "check the signs, and that the fence belongs to this flight"
    };
    let limit = FARTHEST_CORNER.in_kilometers();
    Err(format!("{latitude} {longitude} is over {limit} km from the first fix; {hint}").into())
}

/// Judges the ring in degrees, since corners along a parallel bend into a sliver on the ground.
fn check_ring(ring: &[[f64; 2]], start: Geodetic) -> Result<(), Failure> {
    let from_start = |[latitude, longitude]: [f64; 2]| {
        let east = longitude - start.longitude().in_degrees();
        let north = latitude - start.latitude().in_degrees();
        point([(east + 180.0).rem_euclid(360.0) - 180.0, north])
    };
    let written = PolygonSet::from_ring(ring.iter().copied().map(from_start))?;
    if 2.0 * written.size() <= LEAST_WIDTH * written.boundary_size() {
        return Err("the fence has no area; it needs three corners that are not in a line".into());
    }
    // Where latitude and longitude are nearly equal, a swap moves the fence only a little.
    let swapped = PolygonSet::from_ring(ring.iter().map(|&[a, b]| from_start([b, a])))?;
    let start = point([0.0, 0.0]);
    let is_plausible = ring.iter().all(|[a, b]| (a - b).abs() < 2.0);
    if is_plausible
        && written.locate(start)? == Location::Outside
        && swapped.locate(start)? == Location::Inside
    {
        return Err("the first fix is inside only with latitude and longitude swapped".into());
    }
    Ok(())
}
