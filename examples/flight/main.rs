//! Places a flight log in a local frame, measures it, and follows a camera's line of sight to
//! the ground. The geometry is here and in `fence.rs`; `docs/flight.md` has the file formats.

pub(crate) mod arguments;
#[path = "../common/mod.rs"]
pub(crate) mod common;
mod fence;
pub(crate) mod read;

use std::process::ExitCode;

use trueframe::Error;
use trueframe::geodetic::{Ecef, LookAngles};
use trueframe::prelude::*;
use trueframe::timeline::{History, Timestamp};
use trueframe::units::const_f64;

use arguments::{Arguments, COMMAND};
use common::{Failure, command, input, output, svg, table};
use read::{AttitudeSample, Fix, Flight};
use svg::{Map, Style};

frame! {
    /// Level at the first fix: north, east, down.
    pub Field: Ned
}
frame! {
    /// Level at the aircraft. The autopilot's attitude refers to this frame, which tilts away
    /// from `Field` by a degree in 111 km.
    pub Level: Ned
}
frame! {
    /// The airframe: forward, right, down.
    pub Body: Frd
}
frame! {
    /// The camera: right, down, forward.
    pub Lens: Camera
}
frame! {
    /// The autopilot's clock.
    pub Boot
}

type Instant = Timestamp<Boot>;

/// How far below the nose the camera looks.
const CAMERA_TILT: Quantity<Angle> = const_f64::degrees(60.0);
/// Ground beyond this counts as out of sight.
const CAMERA_REACH: Quantity<Length> = meters(1000.0);
/// Below this the aircraft counts as on the ground.
const LOWEST_HEIGHT: Quantity<Length> = meters(2.0);
/// The attitude is unknown between two samples that are further apart than this.
const LONGEST_GAP: Quantity<Time> = seconds(3.0);

/// Where the camera was, and the ground at the centre of its picture.
struct Sighting {
    lens: Point3<Field>,
    ground: Point3<Field>,
}

/// Follows the camera's axis down to the ground, taken as the level plane of the first fix.
fn sighting(lens_to_field: Isometry3<Lens, Field>) -> Result<Option<Sighting>, Error> {
    let sight: Ray3<Field> =
        lens_to_field.apply(Ray3::<Lens>::new(Point3::ORIGIN, Direction3::FORWARD)?);
    let lens: Point3<Field> = sight.origin();
    if lens.up() <= LOWEST_HEIGHT {
        return Ok(None);
    }
    let ground = sight.intersect_plane(Plane3::through(Point3::ORIGIN, Direction3::UP)?)?;
    let in_reach = ground.filter(|&ground| lens.distance_to(ground) <= CAMERA_REACH);
    Ok(in_reach.map(|ground| Sighting { lens, ground }))
}

/// For each fix with a known attitude, what the camera saw.
fn follow_camera(
    fixes: &[Fix],
    attitudes: &[AttitudeSample],
    ecef_to_field: Isometry3<Ecef, Field>,
) -> Result<Vec<Option<Sighting>>, Error> {
    let lens_to_body = Rotation3::<Lens, Body>::from_mounting(Mounting {
        pan: degrees(0.0),
        tilt: -CAMERA_TILT,
        roll: degrees(0.0),
    })?;

    // The log streams through a history, as it would on board.
    let mut history = History::<Rotation3<Body, Level>, Boot, 2>::new(LONGEST_GAP)?;
    let (mut samples, mut sightings) = (attitudes.iter(), Vec::new());
    for fix in fixes {
        while history.newest().is_none_or(|(newest, _)| newest < fix.time) {
            let Some(sample) = samples.next() else { break };
            history.insert(sample.time, sample.body_to_level)?;
        }
        if let Ok(body_to_level) = history.at(fix.time) {
            // Each step starts in the frame where the last one ended, or this does not compile.
            let lens_to_field = lens_to_body
                .then(body_to_level)
                .then(fix.place.local_frame::<Level>())
                .then(ecef_to_field);
            sightings.push(sighting(lens_to_field)?);
        }
    }
    Ok(sightings)
}

/// The figures of a flight, as lines of text, and its map.
fn survey(flight: &Flight) -> Result<(Vec<String>, Map), Failure> {
    let fixes: &[Fix] = &flight.fixes;
    let (first, last) = fixes
        .first()
        .zip(fixes.last())
        .ok_or("the track has no fixes")?;
    let ecef_to_field: Isometry3<Ecef, Field> = first.place.local_frame().inverse();
    let locate = |fix: &Fix| -> Point3<Field> { ecef_to_field.apply(fix.place.to_ecef()) };
    let track: Vec<Point3<Field>> = fixes.iter().map(locate).collect();
    let start = locate(first);

    // A point minus a point is a vector, and its length carries the unit.
    let duration: Quantity<Time> = last.time - first.time;
    let legs = track.array_windows().map(|&[from, to]| to - from);
    let path_length = legs.fold(meters(0.0), |sum, leg| sum + leg.length());
    let farthest = farthest_from(start, track.iter().copied());

    let mut lines = vec![
        format!("fixes: {}", fixes.len()),
        format!("duration: {duration:.1}"),
        format!("path length: {path_length:.1}"),
        format!("farthest from start: {:.1}", start.distance_to(farthest)),
    ];
    if flight.skipped > 0 {
        lines.insert(
            1,
            format!("rows skipped for having no fix: {}", flight.skipped),
        );
    }
    // An aircraft that never moved has no farthest point to look at.
    if let Ok(look) = LookAngles::from_vector(farthest - start) {
        lines.push(format!("farthest point: {}", describe(look)));
    }

    let mut map = Map::default();
    if let Some(attitudes) = &flight.attitudes {
        let attempts = follow_camera(fixes, attitudes, ecef_to_field)?;
        let seen: Vec<&Sighting> = attempts.iter().flatten().collect();
        lines.push(format!("fixes with attitude: {}", attempts.len()));
        lines.push(format!("camera sees the ground at: {} fixes", seen.len()));
        if !seen.is_empty() {
            let ground = || seen.iter().map(|sighting| sighting.ground);
            let reach = start.distance_to(farthest_from(start, ground()));
            lines.push(format!("farthest ground seen from start: {reach:.1}"));
            let rays = seen.iter().map(|sighting| [sighting.lens, sighting.ground]);
            map.lines("line of sight", Style::new("#f0b37e", 0.8), rays);
            map.dots("ground seen", Style::new("#d9730d", 3.5), ground());
        }
    }
    if let Some(zones) = &flight.fence {
        lines.extend(fence::check(zones, first.place, fixes, &mut map)?);
    }
    map.lines("track", Style::new("#1f5fa8", 2.0), [track]);
    map.dots("start", Style::new("#1a7f37", 11.0), [start]);
    map.dots("farthest", Style::new("#8250df", 11.0), [farthest]);
    Ok((lines, map))
}

fn farthest_from(
    start: Point3<Field>,
    points: impl Iterator<Item = Point3<Field>>,
) -> Point3<Field> {
    points.fold(start, |best, point| {
        if start.distance_to(point) > start.distance_to(best) {
            point
        } else {
            best
        }
    })
}

fn describe(look: LookAngles) -> String {
    let elevation = look.elevation().in_degrees();
    match look.bearing() {
        Some(bearing) => format!(
            "bearing {:.1}°, elevation {elevation:.1}°",
            bearing.in_degrees()
        ),
        None => format!("elevation {elevation:.1}°"),
    }
}

/// Reads the logs, writes the map if one is wanted, and returns the text to print.
pub(crate) fn run(arguments: &Arguments) -> Result<String, Failure> {
    let (mut lines, map) = survey(&read::flight(arguments)?)?;
    if arguments.track.is_none() {
        lines.insert(
            0,
            "simulated flight (name a TRACK.csv to read your own)".into(),
        );
    }
    if let Some(path) = &arguments.svg {
        output::write(path, &map.to_svg())?;
    }
    Ok(lines.join("\n"))
}

fn main() -> ExitCode {
    output::finish("flight", COMMAND.answer(std::env::args_os().skip(1), run))
}
