//! Gives the numbers in the logs their units and frames, and turns states back into numbers.

use std::path::Path;

use trueframe::geodetic::{Ecef, Geodetic};
use trueframe::prelude::*;

use super::filter::{Body, Field, Fix, Imu};
use super::table::{Column, Text, number};
use super::{Clock, Failure, Timed, input};

/// Leaves room for seconds since 1970, but not for milliseconds.
pub const LATEST: f64 = 1e10;

const TIME: Column = ("time_s", |cell| number(cell, LATEST));
const IMU: [Column; 7] = [
    TIME,
    ("gyro_x_rad_s", |cell| number(cell, 100.0)),
    ("gyro_y_rad_s", |cell| number(cell, 100.0)),
    ("gyro_z_rad_s", |cell| number(cell, 100.0)),
    ("force_x_m_s2", |cell| number(cell, 5000.0)),
    ("force_y_m_s2", |cell| number(cell, 5000.0)),
    ("force_z_m_s2", |cell| number(cell, 5000.0)),
];
const GNSS: [Column; 7] = *REFERENCE.first_chunk().unwrap();
const REFERENCE: [Column; 10] = [
    TIME,
    ("lat_deg", |cell| number(cell, 90.0)),
    ("lon_deg", |cell| number(cell, 360.0)),
    ("height_m", |cell| number(cell, 100_000.0)),
    ("vn_m_s", |cell| number(cell, 10_000.0)),
    ("ve_m_s", |cell| number(cell, 10_000.0)),
    ("vd_m_s", |cell| number(cell, 10_000.0)),
    ("roll_deg", |cell| number(cell, 360.0)),
    ("pitch_deg", |cell| number(cell, 360.0)),
    ("yaw_deg", |cell| number(cell, 360.0)),
];

/// The part of the state that a reference has too.
#[derive(Clone, Copy)]
pub struct Motion {
    pub position: Point3<Field>,
    pub velocity: Vector3<Field, Velocity>,
    pub attitude: Rotation3<Body, Field>,
}

/// Each log is in order of time, and only the reference may be empty.
pub struct Logs {
    /// Where [`Field`] has its origin.
    pub origin: Geodetic,
    pub imu: Vec<Timed<Imu>>,
    pub fixes: Vec<Timed<Fix>>,
    pub reference: Vec<Timed<Motion>>,
}

pub fn read(imu: &Path, gnss: &Path, reference: Option<&Path>) -> Result<Logs, Failure> {
    let (imu, gnss) = (Text::open(imu)?, Text::open(gnss)?);
    from_texts(&imu, &gnss, reference.map(Text::open).transpose()?.as_ref())
}

pub fn from_texts(imu: &Text, gnss: &Text, reference: Option<&Text>) -> Result<Logs, Failure> {
    let imu = samples(imu, IMU, |[_, p, q, r, x, y, z]| {
        Ok(Imu {
            gyro: Body::vector([p, q, r].map(radians_per_second)),
            force: Body::vector([x, y, z].map(meters_per_second_squared)),
        })
    })?;

    let mut origin: Option<Geodetic> = None;
    let mut locate = |logged: [f64; 3]| -> Result<Point3<Field>, Failure> {
        let place = input::logged_place(logged)?;
        let field_to_ecef = origin.get_or_insert(place).local_frame::<Field>();
        Ok(field_to_ecef.inverse().apply(place.to_ecef()))
    };
    let fixes = samples(gnss, GNSS, |[_, lat, lon, height, north, east, down]| {
        Ok(Fix {
            position: locate([lat, lon, height])?,
            velocity: Field::vector([north, east, down].map(meters_per_second)),
        })
    })?;
    let motion = |[_, lat, lon, height, north, east, down, angles @ ..]: [f64; 10]| {
        let [roll, pitch, heading] = angles.map(degrees);
        Ok(Motion {
            position: locate([lat, lon, height])?,
            velocity: Field::vector([north, east, down].map(meters_per_second)),
            attitude: Rotation3::from_attitude(Attitude {
                heading,
                pitch,
                roll,
            })?,
        })
    };
    let reference = reference.map(|text| samples(text, REFERENCE, motion));
    Ok(Logs {
        origin: origin.ok_or("there are no fixes")?,
        imu,
        fixes,
        reference: reference.transpose()?.unwrap_or_default(),
    })
}

/// Makes a sample of each row, and checks that time, the first column, does not run backwards.
fn samples<const N: usize, V>(
    text: &Text,
    columns: [Column; N],
    mut sample: impl FnMut([f64; N]) -> Result<V, Failure>,
) -> Result<Vec<Timed<V>>, Failure> {
    let (mut samples, mut latest) = (Vec::new(), f64::MIN);
    for row in text.rows(columns)? {
        let time = row.values[0];
        if time < latest {
            let cause = format!("time runs backwards, from {latest} to {time} s");
            return Err(text.fault(row.line, cause));
        }
        latest = time;
        samples.push(Timed {
            time: Clock::point([seconds(time)]),
            value: sample(row.values).map_err(|cause| text.fault(row.line, cause))?,
        });
    }
    Ok(samples)
}

/// From −180 to 180.
pub fn signed_degrees(angle: Quantity<Angle>) -> f64 {
    angle.wrap_signed().in_degrees()
}

pub fn header() -> String {
    REFERENCE.map(|(name, _)| name).join(",")
}

/// A table that [`read`] takes as a reference.
pub fn table(
    rows: impl Iterator<Item = Timed<Motion>>,
    field_to_ecef: Isometry3<Field, Ecef>,
) -> Result<String, Failure> {
    let mut text = header() + "\n";
    for Timed { time, value } in rows {
        let place = Geodetic::from_ecef(field_to_ecef.apply(value.position))?;
        let (velocity, attitude) = (value.velocity, value.attitude.to_attitude());
        text += &format!(
            "{},{:.9},{:.9},{:.4},{:.4},{:.4},{:.4},{:.4},{:.4},{:.4}\n",
            time.x().in_seconds(),
            place.latitude().in_degrees(),
            place.longitude().in_degrees(),
            place.height().in_meters(),
            velocity.north().in_meters_per_second(),
            velocity.east().in_meters_per_second(),
            velocity.down().in_meters_per_second(),
            attitude.roll.in_degrees(),
            attitude.pitch.in_degrees(),
            signed_degrees(attitude.heading),
        );
    }
    Ok(text)
}
