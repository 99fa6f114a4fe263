//! The examples' readers refuse any bytes, or give numbers that are finite and in range.
//!
//! The first byte chooses the reader.
#![no_main]
#![allow(clippy::duplicate_mod, reason = "each example brings `common`")]

mod corpus;
#[allow(dead_code, reason = "only the readers are called")]
#[path = "../../../examples/flight/main.rs"]
mod flight;
#[allow(dead_code, reason = "only the readers are called")]
#[path = "../../../examples/lidar/main.rs"]
mod lidar;
#[allow(dead_code, reason = "only the readers are called")]
#[path = "../../../examples/navigate/main.rs"]
mod navigate;
#[allow(dead_code, reason = "only the readers are called")]
#[path = "../../../examples/parts/main.rs"]
mod parts;

use trueframe::geodetic::Geodetic;
use trueframe::prelude::*;

use flight::common::Failure;
use flight::read::Flight;
use flight::read::fence::Shape;
use lidar::{Lidar, Rectified};
use navigate::Timed;

/// Fails with the reader's refusal, and panics if the reader accepts what it should not.
type Reader = fn(&[u8]) -> Result<(), Failure>;

macro_rules! seeds {
    ($($path:literal),+) => {
        &[$(include_bytes!(concat!("../seeds/", $path))),+]
    };
}

const TRACK: &[u8] = b"time_boot_ms,lat_deg,lon_deg,alt_msl_m\n0,47.2,8.6,450\n";
const IMU: &[u8] = include_bytes!("../seeds/imu.csv");
/// It has the columns of a receiver's log too.
const REFERENCE: &[u8] = include_bytes!("../seeds/reference.csv");

const READERS: [(Reader, &[&[u8]]); 9] = [
    (
        track,
        seeds!(
            "track.csv",
            "spreadsheet.csv",
            "px4.csv",
            "track.gpx",
            "track.igc"
        ),
    ),
    (attitude, seeds!("angles.csv", "quaternions.csv")),
    (
        fence,
        seeds!(
            "corners.txt",
            "fence.waypoints",
            "fence.plan",
            "fence.geojson"
        ),
    ),
    (|bytes| logs([bytes, REFERENCE]), &[IMU]),
    (|bytes| logs([IMU, bytes]), &[REFERENCE]),
    (scan, &[&[0x40; 32]]),
    (calibration, seeds!("calibration.txt")),
    (labels, seeds!("labels.txt")),
    (
        mesh,
        &[include_bytes!("../seeds/triangle.stl"), &BINARY_STL],
    ),
];

/// One triangle.
const BINARY_STL: [u8; 134] = {
    let mut bytes = [0; 134];
    bytes[80] = 1;
    bytes
};

/// What stands between two of these is repeated, since only a long file can nest deeply enough to
/// overflow the stack, or show that a reader takes quadratic time.
const REPEAT: &[u8] = b"<<>>";
const REPEATED_BYTES: usize = 1 << 19;
/// A long file takes as long as thousands of short ones, so only one input in so many is stretched.
const STRETCH_ONE_IN: usize = 251;
/// The reader of fences, whose input is not stretched: a ring that runs over itself takes n² steps.
const FENCE: usize = 2;

fn stretched(bytes: &[u8]) -> Option<Vec<u8>> {
    fn split(bytes: &[u8]) -> Option<(&[u8], &[u8])> {
        let at = bytes
            .windows(REPEAT.len())
            .position(|part| part == REPEAT)?;
        Some((&bytes[..at], &bytes[at + REPEAT.len()..]))
    }
    let (before, rest) = split(bytes)?;
    let (part, after) = split(rest)?;
    Some(
        [
            before,
            &part.repeat(REPEATED_BYTES.checked_div(part.len())?),
            after,
        ]
        .concat(),
    )
}

#[track_caller]
fn within<const N: usize>(numbers: [impl Into<f64>; N], limit: f64) {
    let numbers: [f64; N] = numbers.map(Into::into);
    assert!(
        numbers.iter().all(|number| number.abs() <= limit),
        "{numbers:?}"
    );
}

#[track_caller]
fn near_the_ground(place: Geodetic) {
    within([place.latitude().in_degrees()], 90.0);
    within([place.longitude().in_degrees()], 180.0);
    within([place.height().in_meters()], 100_000.0);
}

#[track_caller]
fn rigid<From: Frame, To: Frame>(turn: Rotation3<From, To>) {
    let Quaternion { w, x, y, z } = turn.to_quaternion();
    within([w * w + x * x + y * y + z * z - 1.0], 1e-14);
}

fn read_flight(
    track: &[u8],
    attitude: Option<&[u8]>,
    fence: Option<&[u8]>,
) -> Result<Flight, Failure> {
    let decode = |bytes: &[u8]| flight::common::table::Text::decode("input", bytes);
    let (attitude, fence) = (
        attitude.map(decode).transpose()?,
        fence.map(decode).transpose()?,
    );
    flight::read::from_texts(&decode(track)?, attitude.as_ref(), fence.as_ref())
}

fn track(bytes: &[u8]) -> Result<(), Failure> {
    let fixes = read_flight(bytes, None, None)?.fixes;
    assert!(!fixes.is_empty() && fixes.is_sorted_by_key(|fix| fix.time));
    fixes.iter().for_each(|fix| near_the_ground(fix.place));
    Ok(())
}

fn attitude(bytes: &[u8]) -> Result<(), Failure> {
    let samples = read_flight(TRACK, Some(bytes), None)?.attitudes.unwrap();
    assert!(!samples.is_empty() && samples.is_sorted_by_key(|sample| sample.time));
    samples
        .iter()
        .for_each(|sample| rigid(sample.body_to_level));
    Ok(())
}

fn fence(bytes: &[u8]) -> Result<(), Failure> {
    let flight = read_flight(TRACK, None, Some(bytes))?;
    let (start, zones) = (flight.fixes[0].place, flight.fence.unwrap());
    let nearby =
        |place: Geodetic| within([start.geodesic_to(place).length().in_kilometers()], 100.0);
    assert!(!zones.is_empty());
    for zone in zones {
        match zone.shape {
            Shape::Circle(center, radius) => {
                nearby(center);
                assert!(meters(0.0) < radius && radius <= kilometers(100.0));
            }
            Shape::Polygon(rings) => {
                assert!(rings.iter().all(|ring| ring.len() >= 3));
                rings.into_iter().flatten().for_each(nearby);
            }
        }
    }
    Ok(())
}

#[track_caller]
fn in_order<V>(rows: &[Timed<V>]) {
    assert!(!rows.is_empty() && rows.is_sorted_by_key(|row| row.time.x()));
    rows.iter()
        .for_each(|row| within(row.time.into_raw(), navigate::logs::LATEST));
}

fn logs(files: [&[u8]; 2]) -> Result<(), Failure> {
    let [imu, places] = files.map(|bytes| navigate::common::table::Text::decode("input", bytes));
    let (imu, places) = (imu?, places?);
    let logs = navigate::logs::from_texts(&imu, &places, Some(&places))?;
    near_the_ground(logs.origin);
    in_order(&logs.imu);
    in_order(&logs.fixes);
    in_order(&logs.reference);
    for row in &logs.imu {
        within(row.value.gyro.into_raw(), 100.0);
        within(row.value.force.into_raw(), 5000.0);
    }
    for (fix, row) in logs.fixes.iter().zip(&logs.reference) {
        // The Earth's diameter, and the greatest height at each end.
        within(fix.value.position.into_raw(), 13e6);
        within(fix.value.velocity.into_raw(), 10_000.0);
        assert!(
            row.value.position == fix.value.position && row.value.velocity == fix.value.velocity
        );
        rigid(row.value.attitude);
    }
    Ok(())
}

fn kitti(bytes: &[u8]) -> lidar::files::File {
    lidar::files::File {
        name: "input".into(),
        bytes: bytes.into(),
    }
}

fn scan(bytes: &[u8]) -> Result<(), Failure> {
    let echoes = kitti(bytes).to_scan()?;
    echoes
        .iter()
        .for_each(|echo| within(echo.into_raw(), 10_000.0));
    Ok(())
}

fn calibration(bytes: &[u8]) -> Result<(), Failure> {
    let pose = kitti(bytes)
        .to_calibration()?
        .transform::<Lidar, Rectified>();
    within(pose.origin().into_raw(), 20_000.0);
    pose.rotation()
        .to_matrix()
        .into_iter()
        .for_each(|row| within(row, 1.0001));
    Ok(())
}

fn labels(bytes: &[u8]) -> Result<(), Failure> {
    for label in kitti(bytes).to_labels()? {
        within(label.bounds.diagonal().into_raw(), 10_000.0);
        within(label.object_to_rectified.origin().into_raw(), 10_000.0);
    }
    Ok(())
}

fn mesh(bytes: &[u8]) -> Result<(), Failure> {
    let triangles = parts::stl::parse(bytes)?;
    assert!(!triangles.is_empty());
    triangles
        .into_iter()
        .flatten()
        .for_each(|corner| within(corner, f64::MAX));
    Ok(())
}

fn seed() {
    for (choice, (reader, seeds)) in READERS.into_iter().enumerate() {
        for content in seeds {
            // A seed that is refused would leave the end of its reader unreached.
            reader(content).unwrap();
            corpus::seed(choice, content);
        }
    }
    let stretching: [(usize, &str); 3] = [
        (0, "<gpx><<>><trk><<>>"),
        (0, "time_boot_ms<<>>, 0123456789abcdef<<>>"),
        (8, "<<>>solid\n<<>>"),
    ];
    for (choice, content) in stretching {
        let (reader, _) = READERS[choice];
        assert!(reader(&stretched(content.as_bytes()).unwrap()).is_err());
        corpus::seed(choice, content.as_bytes());
    }
}

libfuzzer_sys::fuzz_target!(init: seed(), |input: &[u8]| {
    if let [choice, bytes @ ..] = input {
        let choice = usize::from(*choice) % READERS.len();
        let (reader, _) = READERS[choice];
        let _ = reader(bytes);
        let checksum: usize = bytes.iter().copied().map(usize::from).sum();
        if choice != FENCE && checksum.is_multiple_of(STRETCH_ONE_IN)
            && let Some(long) = stretched(bytes)
        {
            let _ = reader(&long);
        }
    }
});
