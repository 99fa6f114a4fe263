//! Reads a fence from a `QGC WPL 110` list of MAVLink commands.

use trueframe::geodetic::Geodetic;

use super::Failure;
use super::fence::{Rule, Shape, Zone, circle, place_near, ring};
use super::table::{Row, Text, named_number};

pub fn zones(text: &Text, start: Geodetic) -> Result<Vec<Zone>, Failure> {
    let is_filled =
        |(_, content): &(usize, &str)| !content.trim().is_empty() && !content.starts_with('#');
    let mut lines = text.lines().filter(is_filled);
    if let Some((line, version)) = lines.next()
        && version.trim() != "QGC WPL 110"
    {
        return Err(text.fault(line, "only QGC WPL 110 is read"));
    }
    let mut items = Vec::new();
    for (line, content) in lines {
        let values = item(content, start).map_err(|cause| text.fault(line, cause))?;
        items.push(Row { line, values });
    }

    let (mut zones, mut rest) = (Vec::new(), &items[..]);
    while let Some(first) = rest.first() {
        let (zone, used) =
            zone(first.values, rest, start).map_err(|cause| text.fault(first.line, cause))?;
        zones.extend(zone);
        rest = &rest[used..];
    }
    Ok(zones)
}

/// The command, its first parameter, the latitude and the longitude.
fn item(line: &str, start: Geodetic) -> Result<[f64; 4], Failure> {
    let cells: Vec<&str> = line.split_whitespace().collect();
    let [_, _, _, command, size, _, _, _, latitude, longitude, _, _] = cells[..] else {
        return Err(format!("expected 12 values, and found {}", cells.len()).into());
    };
    let command = named_number("the command", command, 65_535.0)?;
    if !(5000.0..=5004.0).contains(&command) || command.fract() != 0.0 {
        return Err(format!("command {command} is no part of a fence; is this a mission?").into());
    }
    let size = named_number("the first parameter", size, 1e9)?;
    let latitude = named_number("latitude", latitude, 90.0)?;
    let longitude = named_number("longitude", longitude, 360.0)?;
    place_near(start, [latitude, longitude])?;
    Ok([command, size, latitude, longitude])
}

/// The zone that the first of `items` starts, and how many items it takes.
fn zone(
    [command, size, center @ ..]: [f64; 4],
    items: &[Row<4>],
    start: Geodetic,
) -> Result<(Option<Zone>, usize), Failure> {
    let (rule, is_circle) = match command as u16 {
        5001 => (Rule::Inclusion, false),
        5002 => (Rule::Exclusion, false),
        5003 => (Rule::Inclusion, true),
        5004 => (Rule::Exclusion, true),
        // The return point.
        _ => return Ok((None, 1)),
    };
    if is_circle {
        let shape = circle(place_near(start, center)?, size)?;
        return Ok((Some(Zone { rule, shape }), 1));
    }
    let alike = items
        .iter()
        .take_while(|item| item.values[..2] == [command, size]);
    let pairs = alike
        .take(size as usize)
        .map(|item| [item.values[2], item.values[3]]);
    let pairs: Vec<[f64; 2]> = pairs.collect();
    if pairs.len() as f64 != size {
        return Err(format!(
            "this polygon should have {size} corners, and has {}",
            pairs.len()
        )
        .into());
    }
    let shape = Shape::Polygon(vec![ring(start, &pairs)?]);
    Ok((Some(Zone { rule, shape }), pairs.len()))
}
