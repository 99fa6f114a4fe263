//! The track from above, with its error ellipses.

use trueframe::Error;
use trueframe::prelude::*;

use super::filter::Field;
use super::logs::Logs;
use super::replay::Solution;
use super::svg::{Map, Style};
use super::{Timed, Track};

/// The outline of the area that holds the true position with a probability of 95%.
fn outline(row: &Timed<Solution>) -> Result<Vec<Point3<Field>>, Error> {
    let ellipse = row.value.doubt.ellipse(0.95)?;
    let (north, east) = (ellipse.major_axis.north(), ellipse.major_axis.east());
    let major = Field::direction([north, east, 0.0])? * ellipse.semi_major;
    let minor = Field::direction([-east, north, 0.0])? * ellipse.semi_minor;
    let angles = (0..=60).map(|step| degrees(f64::from(step * 6)));
    let center = row.value.motion.position;
    Ok(angles
        .map(|angle| center + major * angle.cos() + minor * angle.sin())
        .collect())
}

/// `blind` are the rows of the outage.
pub fn draw(track: &Track, blind: &[Timed<Solution>], logs: &Logs) -> Result<Map, Error> {
    let line = |rows: &[Timed<Solution>]| -> Vec<Point3<Field>> {
        let rows = rows.iter().step_by(rows.len() / 4000 + 1);
        rows.map(|row| row.value.motion.position).collect()
    };
    let ellipses = |rows: &[Timed<Solution>], count: usize| -> Result<Vec<_>, Error> {
        rows.iter()
            .rev()
            .step_by(rows.len() / count + 1)
            .map(outline)
            .collect()
    };

    let mut map = Map::default();
    map.dots(
        "fixes",
        Style::new("#9aa4af", 2.5),
        logs.fixes.iter().map(|fix| fix.value.position),
    );
    if !logs.reference.is_empty() {
        let reference = logs.reference.iter().map(|row| row.value.position);
        map.lines("reference", Style::new("#1a7f37", 1.0), [reference]);
    }
    map.lines("track", Style::new("#1f5fa8", 1.8), [line(&track.live)]);
    if blind.is_empty() {
        map.lines(
            "95% ellipses",
            Style::new("#d9730d", 1.0),
            ellipses(&track.live, 40)?,
        );
    } else {
        map.lines(
            "95% ellipses",
            Style::new("#d9730d", 1.0),
            ellipses(blind, 10)?,
        );
        map.lines("without GNSS", Style::new("#cf222e", 2.4), [line(blind)]);
    }
    Ok(map)
}
