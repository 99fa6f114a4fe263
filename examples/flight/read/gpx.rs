//! Reads the track points of a GPX file.

use std::collections::HashSet;

use chrono::{DateTime, NaiveDateTime};
use roxmltree::{Document, Node};

use super::csv_log::{height, latitude, longitude};
use super::table::{Column, Row, Text};
use super::{Failure, TrackRow};

/// Of attributes in a tag, and of namespace prefixes in a file. The parser's time grows with the
/// square of the first, and its memory with the square of the second.
const MOST_NAMES: usize = 256;

pub fn is_xml(text: &Text) -> bool {
    let content = text.content().trim_start();
    ["<?xml", "<gpx", "<!--"]
        .iter()
        .any(|start| content.starts_with(start))
}

pub fn track(text: &Text) -> Result<Vec<TrackRow>, Failure> {
    check_names(text)?;
    let content = text.content();
    let document =
        Document::parse(content).map_err(|cause| text.fault(cause.pos().row as usize, cause))?;
    let (mut rows, mut line, mut counted) = (Vec::new(), 1, 0);
    for point in document
        .descendants()
        .filter(|node| node.has_tag_name("trkpt"))
    {
        let start = point.range().start;
        line += content[counted..start].matches('\n').count();
        counted = start;
        let values = values(point).map_err(|cause| text.fault(line, cause))?;
        rows.push(Row { line, values });
    }
    if rows.is_empty() {
        return Err(text.fault(1, "this XML has no GPX track points (trkpt)"));
    }
    Ok(rows)
}

/// Counts without parsing, so text that looks like an attribute counts as one.
fn check_names(text: &Text) -> Result<(), Failure> {
    let (mut line, mut prefixes) = (1, HashSet::new());
    for tag in text.content().split('<') {
        let mut attributes = 0;
        for (before, after) in tag.split('=').zip(tag.split('=').skip(1)) {
            if after.trim_start().starts_with(['"', '\'']) {
                attributes += 1;
                let name = before.split_whitespace().next_back();
                prefixes.extend(name.filter(|name| name.starts_with("xmlns:")));
            }
        }
        if attributes.max(prefixes.len()) > MOST_NAMES {
            let cause = format!("over {MOST_NAMES} attributes or namespaces; is this GPX?");
            return Err(text.fault(line, cause));
        }
        line += tag.matches('\n').count();
    }
    Ok(())
}

fn values(point: Node) -> Result<[f64; 4], String> {
    let field = |name: &str| {
        let child = || {
            point
                .children()
                .find(|node| node.has_tag_name(name))?
                .text()
        };
        point
            .attribute(name)
            .or_else(child)
            .unwrap_or_default()
            .trim()
    };
    let read = |(name, read): Column| {
        let cell = field(name);
        read(cell).map_err(|cause| format!("{name} is {cell:?}: {cause}"))
    };
    if field("fix") == "none" {
        return Ok([f64::NAN; 4]);
    }
    Ok([
        read(("time", microseconds))?,
        read(("lat", latitude))?,
        read(("lon", longitude))?,
        read(("ele", height))?,
    ])
}

/// A time with no zone is UTC, as GPX defines it.
fn microseconds(cell: &str) -> Result<f64, String> {
    if cell.is_empty() {
        return Ok(f64::NAN);
    }
    let time = DateTime::parse_from_rfc3339(cell)
        .map(|time| time.naive_utc())
        .or_else(|_| cell.parse::<NaiveDateTime>())
        .map_err(|_| "not a time like 2020-12-18T06:24:32Z")?;
    Ok(time.and_utc().timestamp_micros() as f64)
}
