//! Reads tracks and attitudes from tables: the example's own columns, and PX4's.

use std::collections::HashSet;

use trueframe::prelude::*;

use super::table::{Column, Text, number, whole_number};
use super::{AttitudeSample, Failure, TrackRow, samples};

const TIME: Column = ("time_boot_ms", |cell| {
    gap_or(cell, || Ok(whole_number(cell)? * 1000.0))
});
const PX4_TIME: Column = ("timestamp", |cell| gap_or(cell, || whole_number(cell)));

const TRACK: [Column; 4] = [
    TIME,
    ("lat_deg", latitude),
    ("lon_deg", longitude),
    ("alt_msl_m", height),
];
const PX4_RECEIVER: [Column; 4] = [
    PX4_TIME,
    ("latitude_deg", latitude),
    ("longitude_deg", longitude),
    ("altitude_msl_m", height),
];
const PX4_ESTIMATE: [Column; 4] = [
    PX4_TIME,
    ("lat", latitude),
    ("lon", longitude),
    ("alt", height),
];
/// The names of the estimate, in other units. Only a receiver's log has a `fix_type`.
const PX4_OLD_RECEIVER: [Column; 4] = [
    PX4_TIME,
    ("lat", |cell| steps(cell, 1e7, 90.0)),
    ("lon", |cell| steps(cell, 1e7, 360.0)),
    ("alt", |cell| steps(cell, 1e3, HIGHEST)),
];
const HIGHEST: f64 = 100_000.0;
/// Columns that PX4 may add, each with the least value that means a fix in three dimensions.
const VALIDITY: [(&str, f64); 3] = [
    ("fix_type", 3.0),
    ("lat_lon_valid", 1.0),
    ("alt_valid", 1.0),
];

/// A full turn, rounded up. Anything more is probably in degrees.
const TURN: f64 = 6.3;
const ANGLES: [Column; 4] = [
    TIME,
    ("roll_rad", |cell| number(cell, TURN)),
    ("pitch_rad", |cell| number(cell, TURN)),
    ("yaw_rad", |cell| number(cell, TURN)),
];
/// How far rounding may take a quaternion's length from 1.
const ROUNDING: f64 = 0.01;
const PX4_QUATERNION: [Column; 5] = [
    PX4_TIME,
    ("q[0]", |cell| number(cell, 1.0 + ROUNDING)),
    ("q[1]", |cell| number(cell, 1.0 + ROUNDING)),
    ("q[2]", |cell| number(cell, 1.0 + ROUNDING)),
    ("q[3]", |cell| number(cell, 1.0 + ROUNDING)),
];

pub fn track(text: &Text) -> Result<Vec<TrackRow>, Failure> {
    let has = |name| text.count_columns(&[PX4_TIME.0, name]) == 2;
    if missing(text, TRACK) == 0 {
        return text.rows(TRACK);
    }
    let short_names = if has("fix_type") {
        PX4_OLD_RECEIVER
    } else {
        PX4_ESTIMATE
    };
    let layouts = [TRACK, PX4_RECEIVER, short_names].into_iter();
    let nearest = layouts.min_by_key(|&columns| missing(text, columns));
    let mut rows = text.rows(nearest.unwrap_or(TRACK))?;

    let mut invalid = HashSet::new();
    for (name, least) in VALIDITY.into_iter().filter(|&(name, _)| has(name)) {
        let flags = text.rows([PX4_TIME, (name, |cell| gap_or(cell, || whole_number(cell)))])?;
        let low = flags.iter().filter(|row| row.values[1] < least);
        invalid.extend(low.map(|row| row.line));
    }
    for row in rows.iter_mut().filter(|row| invalid.contains(&row.line)) {
        row.values.fill(f64::NAN);
    }
    Ok(rows)
}

pub fn attitudes(text: &Text) -> Result<Vec<AttitudeSample>, Failure> {
    if missing(text, PX4_QUATERNION) < missing(text, ANGLES) {
        return samples(
            text,
            &text.rows(PX4_QUATERNION)?,
            |time, [_, w, x, y, z]| {
                let length = (w * w + x * x + y * y + z * z).sqrt();
                if (length - 1.0).abs() > ROUNDING {
                    return Err(format!("the quaternion's length is {length:.3}, not 1").into());
                }
                let body_to_level = Rotation3::nearest_to_quaternion(Quaternion { w, x, y, z })?;
                Ok(AttitudeSample {
                    time,
                    body_to_level,
                })
            },
        );
    }
    samples(text, &text.rows(ANGLES)?, |time, [_, angles @ ..]| {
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
    })
}

/// How many of the columns the header lacks.
fn missing<const N: usize>(text: &Text, columns: [Column; N]) -> usize {
    N - text.count_columns(&columns.map(|(name, _)| name))
}

/// NaN for a cell that is empty or NaN.
fn gap_or(cell: &str, read: impl Fn() -> Result<f64, String>) -> Result<f64, String> {
    if cell.is_empty() || cell.parse().is_ok_and(f64::is_nan) {
        return Ok(f64::NAN);
    }
    read()
}

pub fn latitude(cell: &str) -> Result<f64, String> {
    gap_or(cell, || number(cell, 90.0))
}

pub fn longitude(cell: &str) -> Result<f64, String> {
    gap_or(cell, || number(cell, 360.0))
}

pub fn height(cell: &str) -> Result<f64, String> {
    gap_or(cell, || number(cell, HIGHEST))
}

/// Reads a whole number of steps, of which `per_unit` make a degree or a metre.
fn steps(cell: &str, per_unit: f64, limit: f64) -> Result<f64, String> {
    gap_or(cell, || match number(cell, limit * per_unit)? {
        count if count.fract() == 0.0 => Ok(count / per_unit),
        _ => Err("beside a fix_type, PX4 writes whole 1e-7 degrees and millimetres".into()),
    })
}
