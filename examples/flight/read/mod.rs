//! Recognises each file by its content, and gives its numbers their units and frames.

mod corner_list;
mod csv_log;
pub mod fence;
mod gpx;
mod igc;
mod json_fence;
mod waypoints;

use std::path::PathBuf;

use trueframe::geodetic::Geodetic;
use trueframe::prelude::*;

use super::arguments::Arguments;
use super::table::{self, Row, Text};
use super::{Body, Failure, Instant, Level, input};

const SIMULATED_TRACK: &[u8] = include_bytes!("../simulated-track.csv");
const SIMULATED_ATTITUDE: &[u8] = include_bytes!("../simulated-attitude.csv");
const SIMULATED_FENCE: &[u8] = include_bytes!("../simulated-fence.txt");

/// Microseconds, degrees of latitude and longitude, and metres. NaN is a missing value.
type TrackRow = Row<4>;

pub struct Fix {
    pub time: Instant,
    pub place: Geodetic,
}

pub struct AttitudeSample {
    pub time: Instant,
    pub body_to_level: Rotation3<Body, Level>,
}

/// What the files say. The logs are in order of time.
pub struct Flight {
    pub fixes: Vec<Fix>,
    /// The rows of the track that have no fix.
    pub skipped: usize,
    pub attitudes: Option<Vec<AttitudeSample>>,
    pub fence: Option<Vec<fence::Zone>>,
}

/// Reads the files that the arguments name. Without a track, simulated ones fill in.
pub fn flight(arguments: &Arguments) -> Result<Flight, Failure> {
    let track = match &arguments.track {
        Some(path) => Text::open(path)?,
        None => Text::decode("simulated-track.csv", SIMULATED_TRACK)?,
    };
    let optional = |path: &Option<PathBuf>, name: &str, simulated: &[u8]| match path {
        Some(path) => Text::open(path).map(Some),
        None if arguments.track.is_none() => Text::decode(name, simulated).map(Some),
        None => Ok(None),
    };
    let attitude = optional(
        &arguments.attitude,
        "simulated-attitude.csv",
        SIMULATED_ATTITUDE,
    )?;
    let fence = optional(&arguments.fence, "simulated-fence.txt", SIMULATED_FENCE)?;
    from_texts(&track, attitude.as_ref(), fence.as_ref())
}

pub fn from_texts(
    track: &Text,
    attitude: Option<&Text>,
    fence: Option<&Text>,
) -> Result<Flight, Failure> {
    let (rows, is_utc) = if gpx::is_xml(track) {
        (gpx::track(track)?, true)
    } else if igc::is_igc(track) {
        (igc::track(track)?, true)
    } else {
        (csv_log::track(track)?, false)
    };
    if is_utc && attitude.is_some() {
        return Err(track.fault(
            1,
            "its times are UTC, and those of --attitude count from boot",
        ));
    }
    let fixes = fixes(track, &rows)?;
    let Some(first) = fixes.first() else {
        let line = rows.first().map_or(1, |row| row.line);
        return Err(track.fault(line, "there is no fix with latitude, longitude and height"));
    };
    Ok(Flight {
        skipped: rows.len() - fixes.len(),
        attitudes: attitude.map(csv_log::attitudes).transpose()?,
        fence: fence
            .map(|text| fence::zones(text, first.place))
            .transpose()?,
        fixes,
    })
}

fn fixes(text: &Text, rows: &[TrackRow]) -> Result<Vec<Fix>, Failure> {
    let has_fix = |row: &&TrackRow| !row.values[1..].iter().any(|value| value.is_nan());
    samples(
        text,
        rows.iter().filter(has_fix),
        |time, [_, place @ ..]| {
            // Sea level stands in for the ellipsoid. Each 100 m between them scales distances by 16 ppm.
            let place = input::logged_place(place)?;
            Ok(Fix { time, place })
        },
    )
}

/// Makes a sample of each row, whose first value is microseconds that must not run backwards.
fn samples<'a, const N: usize, Sample>(
    text: &Text,
    rows: impl IntoIterator<Item = &'a Row<N>>,
    sample: impl Fn(Instant, [f64; N]) -> Result<Sample, Failure>,
) -> Result<Vec<Sample>, Failure> {
    let mut latest = f64::MIN;
    let convert = |&Row { line, values }: &Row<N>| {
        let time = values[0];
        if time.is_nan() {
            return Err(text.fault(line, "the time is missing"));
        }
        if time < latest {
            let [from, to] = [latest, time].map(|time| time / 1000.0);
            return Err(text.fault(line, format!("time runs backwards, from {from} to {to} ms")));
        }
        latest = time;
        let instant = Instant::from_microseconds(time as i64)
            .map_err(|_| text.fault(line, "the time is too large; check the unit"))?;
        sample(instant, values).map_err(|cause| text.fault(line, cause))
    };
    rows.into_iter().map(convert).collect()
}
