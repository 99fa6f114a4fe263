//! Gives the numbers in the logs their units and frames.

use std::path::PathBuf;

use trueframe::geodetic::{Geodetic, Latitude, Longitude};
use trueframe::prelude::*;

use super::arguments::Arguments;
use super::table::{Column, Row, Text, number, whole_number};
use super::{Body, Failure, Instant, Level, fence_file};

const SIMULATED_TRACK: &[u8] = include_bytes!("simulated-track.csv");
const SIMULATED_ATTITUDE: &[u8] = include_bytes!("simulated-attitude.csv");
const SIMULATED_FENCE: &[u8] = include_bytes!("simulated-fence.txt");

const TIME: Column = ("time_boot_ms", whole_number);
const TRACK: [Column; 4] = [
    TIME,
    ("lat_deg", |cell| number(cell, 90.0)),
    ("lon_deg", |cell| number(cell, 360.0)),
    ("alt_msl_m", |cell| number(cell, 100_000.0)),
];
/// A full turn, rounded up. Anything more is probably in degrees.
const TURN: f64 = 6.3;
const ATTITUDE: [Column; 4] = [
    TIME,
    ("roll_rad", |cell| number(cell, TURN)),
    ("pitch_rad", |cell| number(cell, TURN)),
    ("yaw_rad", |cell| number(cell, TURN)),
];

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
    pub attitudes: Option<Vec<AttitudeSample>>,
    pub fence: Option<Vec<Geodetic>>,
}

/// Reads the files that the arguments name. Without a track, simulated ones fill in.
pub fn read(arguments: &Arguments) -> Result<Flight, Failure> {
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

    let fixes = samples(&track, TRACK, fix)?;
    let attitudes = attitude.map(|text| samples(&text, ATTITUDE, attitude_sample));
    let fence = fence
        .zip(fixes.first())
        .map(|(text, first)| fence_file::corners(&text, first.place));
    Ok(Flight {
        fixes,
        attitudes: attitudes.transpose()?,
        fence: fence.transpose()?,
    })
}

fn fix(time: Instant, [latitude, longitude, altitude]: [f64; 3]) -> Result<Fix, Failure> {
    if latitude == 0.0 && longitude == 0.0 {
        return Err(
            "latitude 0, longitude 0 is what a receiver logs without a fix; remove the row".into(),
        );
    }
    // Sea level stands in for the ellipsoid. Each 100 m between them scales distances by 16 ppm.
    let place = Geodetic::new(
        Latitude(degrees(latitude)),
        Longitude(degrees(longitude)),
        meters(altitude),
    )?;
    Ok(Fix { time, place })
}

fn attitude_sample(time: Instant, angles: [f64; 3]) -> Result<AttitudeSample, Failure> {
    let [roll, pitch, heading] = angles.map(radians);
    let body_to_level = Rotation3::from_attitude(Attitude {
        heading,
        pitch,
        roll,
    })?;
    Ok(AttitudeSample {
        time,
        body_to_level,
    })
}

/// Makes a sample of each row, and checks that time does not run backwards.
fn samples<Sample>(
    text: &Text,
    columns: [Column; 4],
    sample: fn(Instant, [f64; 3]) -> Result<Sample, Failure>,
) -> Result<Vec<Sample>, Failure> {
    let mut latest = 0.0;
    let convert = |Row { line, values }: Row<4>| {
        let [time, rest @ ..] = values;
        if time < latest {
            return Err(text.fault(
                line,
                format!("time runs backwards, from {latest} to {time} ms"),
            ));
        }
        latest = time;
        let instant = Instant::from_milliseconds(time as i64)
            .map_err(|_| text.fault(line, "the time is too large; check the unit"))?;
        sample(instant, rest).map_err(|cause| text.fault(line, cause))
    };
    text.rows(columns)?.into_iter().map(convert).collect()
}
