//! How far the filter is from a reference.

use trueframe::prelude::*;

use super::filter::Imu;
use super::logs::{Logs, Motion, signed_degrees};
use super::{Clock, Failure, Instant, Timed, Track, nearest};

/// Left out after each start and each shock, since neither estimate means much then.
const SETTLING: Quantity<Time> = seconds(30.0);
/// Also left out, since a crash begins before its hardest blow.
const BEFORE_SHOCK: Quantity<Time> = seconds(1.0);

const FIGURES: [(&str, &str); 6] = [
    ("horizontal", " m"),
    ("vertical", " m"),
    ("velocity", " m/s"),
    ("roll", "°"),
    ("pitch", "°"),
    ("yaw", "°"),
];

/// A blow such as a crash, which is near the end of most sensors' range.
fn is_shock(imu: Imu) -> bool {
    imu.force.length() > meters_per_second_squared(100.0)
        || imu.gyro.length() > degrees_per_second(1000.0)
}

/// The sizes of the differences, in the order and the units of [`FIGURES`].
fn differences(ours: Motion, theirs: Motion) -> [f64; 6] {
    let offset = ours.position - theirs.position;
    let (a, b) = (ours.attitude.to_attitude(), theirs.attitude.to_attitude());
    let apart = |angle: Quantity<Angle>| signed_degrees(angle).abs();
    [
        offset.truncate().length().in_meters(),
        offset.down().abs().in_meters(),
        (ours.velocity - theirs.velocity)
            .length()
            .in_meters_per_second(),
        apart(a.roll - b.roll),
        apart(a.pitch - b.pitch),
        apart(a.heading - b.heading),
    ]
}

fn rms(values: &[f64]) -> f64 {
    (values.iter().map(|value| value * value).sum::<f64>() / values.len() as f64).sqrt()
}

pub fn compare(track: &Track, logs: &Logs) -> Result<Vec<String>, Failure> {
    let shocks: Vec<Instant> = logs
        .imu
        .iter()
        .filter(|row| is_shock(row.value))
        .map(|row| row.time)
        .collect();
    let follows = |events: &[Instant], time: Instant| {
        let past = &events[..events.partition_point(|event| event.x() <= time.x())];
        past.last()
            .is_some_and(|event| event.distance_to(time) < SETTLING)
    };

    let (mut all, mut settled) = (Vec::new(), Vec::new());
    for &Timed { time, value } in &logs.reference {
        if let Some(row) = nearest(&track.live, time, track.step) {
            let figures = differences(row.value.motion, value);
            all.push(figures);
            let is_shaken = follows(&shocks, row.time)
                || follows(&shocks, row.time + Clock::vector([BEFORE_SHOCK]));
            if !follows(&track.starts, row.time) && !is_shaken {
                settled.push(figures);
            }
        }
    }
    if all.is_empty() {
        return Err("no row of the reference is at a time when the filter runs; are the files on one clock?".into());
    }

    let mut lines = Vec::new();
    if let Some(first) = shocks.first() {
        lines.push(format!(
            "IMU rows with a shock: {}, the first at {:.1}",
            shocks.len(),
            first.x()
        ));
    }
    let rule = format!("{SETTLING} after a start or a shock, or the {BEFORE_SHOCK} before a shock");
    lines.push(if settled.is_empty() {
        settled.clone_from(&all);
        format!(
            "reference rows scored: all {}, though each is in the {rule}",
            all.len()
        )
    } else {
        format!(
            "reference rows scored: {} of {}, none in the {rule}",
            settled.len(),
            all.len()
        )
    });
    for (place, (name, unit)) in FIGURES.into_iter().enumerate() {
        let column = |rows: &[[f64; 6]]| rows.iter().map(|row| row[place]).collect::<Vec<_>>();
        let mut sizes = column(&settled);
        sizes.sort_by(f64::total_cmp);
        lines.push(format!(
            "RMS {name}: {:.2}{unit} (median {:.2}; RMS of all rows {:.2})",
            rms(&sizes),
            sizes[sizes.len() / 2],
            rms(&column(&all)),
        ));
    }
    Ok(lines)
}
