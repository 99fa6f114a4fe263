//! Reads a fence: lines of `lat lon` in degrees, with `#` comments.

use trueframe::geodetic::Geodetic;

use super::Failure;
use super::fence::{Rule, Shape, Zone, check_order, place_near, ring};
use super::table::{Row, Text, number};

pub fn zones(text: &Text, start: Geodetic) -> Result<Vec<Zone>, Failure> {
    let (mut rows, mut is_longitude_first) = (Vec::new(), false);
    for (line, content) in text.lines() {
        let mut cells = cells(content);
        if cells.is_empty() {
            continue;
        }
        if rows.is_empty() && is_title(&cells) {
            let [latitude, longitude] = ["lat", "lon"].map(|name| {
                cells
                    .iter()
                    .position(|cell| cell.to_lowercase().starts_with(name))
            });
            if latitude.is_some() && longitude.is_some() {
                is_longitude_first = longitude < latitude;
            }
            continue;
        }
        if is_longitude_first {
            cells.reverse();
        }
        let values = read_pair(&cells).map_err(|cause| text.fault(line, cause))?;
        place_near(start, values).map_err(|cause| text.fault(line, cause))?;
        rows.push(Row { line, values });
    }
    // Autopilots save a return point ahead of the closed ring.
    if let [_, second, .., last] = &rows[..]
        && second.values == last.values
    {
        rows.remove(0);
    }
    let first = rows
        .first()
        .ok_or_else(|| text.fault(1, "the file has no corners"))?;
    let pairs: Vec<[f64; 2]> = rows.iter().map(|row| row.values).collect();
    let corners = ring(start, &pairs).map_err(|cause| text.fault(first.line, cause))?;
    check_order(start, &pairs).map_err(|cause| text.fault(first.line, cause))?;
    let shape = Shape::Polygon(vec![corners]);
    Ok(vec![Zone {
        rule: Rule::Inclusion,
        shape,
    }])
}

/// Words and at most one number, so that a corner with a label or a slip is not dropped.
fn is_title(cells: &[&str]) -> bool {
    let has_digit = |cell: &&&str| cell.contains(|letter: char| letter.is_ascii_digit());
    let is_number = |cell: &&str| number(&cell.replace(',', "."), f64::MAX).is_ok();
    !cells.first().is_some_and(is_number) && cells.iter().filter(has_digit).count() < 2
}

/// The cells of a line, without its comment, padding and quotes.
fn cells(line: &str) -> Vec<&str> {
    let data = line.split_once('#').map_or(line, |(data, _)| data);
    let is_gap = |letter: char| letter.is_whitespace() || letter == ';' || letter == '"';
    // In `47,2 8,6` the commas are decimal, and must stay.
    let has_two = |part: &str| part.trim_matches(is_gap).contains(is_gap);
    let commas_separate = data.contains(char::is_alphabetic) || !data.split(',').any(has_two);
    data.split(|letter| is_gap(letter) || (commas_separate && letter == ','))
        .filter(|cell| !cell.is_empty())
        .collect()
}

fn read_pair(cells: &[&str]) -> Result<[f64; 2], String> {
    let is_words = |cell: &&str| !cell.contains(|letter: char| letter.is_ascii_digit());
    let read = |name: &str, cell: &str, limit: f64| {
        number(&cell.replace(',', "."), limit)
            .map_err(|cause| format!("{name} is {cell:?}: {cause}"))
    };
    match cells {
        [first, ..] if is_words(first) => Err(format!(
            "{first:?} is not a latitude; start a comment with #"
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
