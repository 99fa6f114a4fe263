//! Inertial navigation, corrected by GNSS. The filter is in `filter.rs`, and the rest feeds it and
//! reports on it; `docs/navigate.md` has the file formats.

pub(crate) mod arguments;
#[allow(dead_code, reason = "only `flight` uses all of it")]
#[path = "../common/mod.rs"]
pub(crate) mod common;
mod drawing;
mod filter;
pub(crate) mod logs;
#[path = "../common/noise.rs"]
mod noise;
mod replay;
mod score;
mod simulated;

use std::process::ExitCode;

use trueframe::prelude::*;

use arguments::{Arguments, COMMAND};
use common::{Failure, command, input, output, svg, table};
use logs::Logs;
use replay::{FRESH, Fit, Solution, Stretch};

frame! {
    /// The clock of the logs.
    pub Clock
}

type Instant = Point1<Clock, Time>;

const OUTAGE: Quantity<Time> = seconds(10.0);
/// After a longer gap in the IMU's rows the attitude is lost, and the filter starts again.
const LONGEST_GAP: Quantity<Time> = seconds(1.0);

#[derive(Clone, Copy)]
pub(crate) struct Timed<V> {
    pub time: Instant,
    pub value: V,
}

/// What the filter made of the logs.
#[derive(Default)]
struct Track {
    /// The IMU rows at which the filter ran. It has one unless it never started.
    live: Vec<Timed<Solution>>,
    starts: Vec<Instant>,
    /// The median time between IMU rows.
    step: Quantity<Time>,
    fit: Fit,
}

/// The row nearest to `time`, the earlier on a tie, if it is within `reach`.
fn nearest<V>(rows: &[Timed<V>], time: Instant, reach: Quantity<Time>) -> Option<&Timed<V>> {
    let (earlier, later) = rows.split_at(rows.partition_point(|row| row.time.x() <= time.x()));
    let apart = |row: &Timed<V>| row.time.distance_to(time);
    let sides = earlier.last().into_iter().chain(later.first());
    sides
        .reduce(|a, b| if apart(b) < apart(a) { b } else { a })
        .filter(|row| apart(row) <= reach)
}

/// The heading to start with, and where it comes from.
fn first_heading(
    arguments: &Arguments,
    logs: &Logs,
    start: Instant,
) -> Option<(Quantity<Angle>, &'static str)> {
    let known = nearest(&logs.reference, start, FRESH);
    let known = known.map(|row| {
        (
            row.value.attitude.to_attitude().heading,
            "from the reference",
        )
    });
    arguments
        .heading
        .map(|heading| (heading, "as given"))
        .or(known)
}

fn navigate(arguments: &Arguments, logs: &Logs, lines: &mut Vec<String>) -> Result<Track, Failure> {
    let steps = logs
        .imu
        .array_windows()
        .map(|[a, b]| a.time.distance_to(b.time).in_seconds());
    let mut steps: Vec<f64> = steps.filter(|&step| step > 0.0).collect();
    steps.sort_by(f64::total_cmp);
    let step = seconds(
        *steps
            .get(steps.len() / 2)
            .ok_or("the IMU's rows span no time")?,
    );
    if step > LONGEST_GAP {
        return Err(format!("the IMU's rows are {step} apart; is time_s in seconds?").into());
    }
    let longest_step = step * 5.0;

    let mut track = Track {
        step,
        ..Track::default()
    };
    for rows in logs
        .imu
        .chunk_by(|a, b| a.time.distance_to(b.time) <= LONGEST_GAP + step)
    {
        let Some(stretch) = Stretch::new(rows, logs, longest_step) else {
            continue;
        };
        let (start, is_first) = (stretch.start_time(), track.starts.is_empty());
        let (heading, source) = match first_heading(arguments, logs, start).filter(|_| is_first) {
            Some(known) => known,
            None => match stretch.likeliest_heading()? {
                Some(heading) => (heading, "assumed: of 12 tried, it fits the fixes best"),
                None => (
                    degrees(0.0),
                    "assumed: the motion does not show it, so yaw may be far off",
                ),
            },
        };
        lines.push(format!(
            "{}: {:.1}, heading {:.1}° ({source})",
            if is_first {
                "start"
            } else {
                "restart after a gap in the IMU's rows"
            },
            start.x(),
            logs::signed_degrees(heading),
        ));
        track.starts.push(start);
        stretch.replay(heading, &mut track.fit, |time, filter| {
            track.live.push(Timed {
                time,
                value: Solution::of(filter),
            });
        })?;
    }
    if track.fit.squared_distances.is_empty() {
        return Err(
            "no fix after the first falls among the IMU's rows; are the files on one clock?".into(),
        );
    }
    Ok(track)
}

/// How lost the filter is at the `last` row of an outage.
fn describe_outage(
    start: Instant,
    last: &Timed<Solution>,
    logs: &Logs,
) -> Result<Vec<String>, Failure> {
    let reach = last.value.doubt.ellipse(0.95)?.semi_major;
    let mut lines = vec![
        format!("outage: {:.1} to {:.1}", start.x(), last.time.x()),
        format!("95% ellipse at its end: within {reach:.1}"),
    ];
    if let Some(Timed { time, value }) = nearest(&logs.reference, last.time, FRESH) {
        let there = value.position + value.velocity * (last.time - *time).x();
        let drift = (last.value.motion.position - there).truncate().length();
        lines.push(format!("horizontal drift at its end: {drift:.1}"));
    }
    Ok(lines)
}

/// Runs the filter, writes the files that are wanted, and returns the text to print.
pub(crate) fn run(arguments: &Arguments) -> Result<String, Failure> {
    let (mut lines, mut outage) = (Vec::new(), arguments.outage);
    let mut logs = match &arguments.logs {
        Some([imu, gnss]) => logs::read(imu, gnss, arguments.reference.as_deref())?,
        None => {
            lines.push("simulated flight (name IMU.csv and GNSS.csv to read your own)".into());
            outage.get_or_insert(Clock::point([simulated::OUTAGE_START]));
            simulated::flight()?
        }
    };
    lines.push(format!("IMU rows: {}", logs.imu.len()));
    let fixes = logs.fixes.len();
    for fix in &mut logs.fixes {
        fix.time -= Clock::vector([arguments.gnss_delay.unwrap_or_default()]);
    }
    let is_blind = |time: Instant| {
        outage.is_some_and(|start| (start.x()..start.x() + OUTAGE).contains(&time.x()))
    };
    logs.fixes.retain(|fix| !is_blind(fix.time));
    // A fix that is logged twice is no more certain for it.
    logs.fixes
        .dedup_by(|a, b| a.time == b.time && a.value == b.value);

    let track = navigate(arguments, &logs, &mut lines)?;
    if let idle @ 1.. = logs.imu.len() - track.live.len() {
        lines.push(format!(
            "IMU rows with no fix to start from: {idle} (they copy the nearest state)"
        ));
    }
    let mut surprises = track.fit.squared_distances.clone();
    surprises.sort_by(f64::total_cmp);
    let surprise = surprises[surprises.len() / 2];
    lines.push(format!("fixes used: {} of {fixes}", surprises.len()));
    lines.push(format!(
        "median squared innovation: {surprise:.2} (5.35 if the noise is as assumed)"
    ));

    let blind: Vec<_> = track
        .live
        .iter()
        .filter(|row| is_blind(row.time))
        .copied()
        .collect();
    if let Some(start) = outage {
        let last = blind
            .last()
            .ok_or("--outage falls where the filter does not run; give a time_s of the logs")?;
        lines.extend(describe_outage(start, last, &logs)?);
    }
    if !logs.reference.is_empty() {
        lines.extend(score::compare(&track, &logs)?);
    }

    if let Some(path) = &arguments.out {
        // Rows may share a time, so those that the filter ran at are taken in turn.
        let mut live = track.live.iter().peekable();
        let rows = logs.imu.iter().filter_map(|&Timed { time, .. }| {
            let own = live.next_if(|row| row.time == time);
            let value = own
                .or_else(|| nearest(&track.live, time, seconds(f64::MAX)))?
                .value
                .motion;
            Some(Timed { time, value })
        });
        output::write(path, &logs::table(rows, logs.origin.local_frame())?)?;
    }
    if let Some(path) = &arguments.svg {
        output::write(path, &drawing::draw(&track, &blind, &logs)?.to_svg())?;
    }
    Ok(lines.join("\n"))
}

fn main() -> ExitCode {
    output::finish("navigate", COMMAND.answer(std::env::args_os().skip(1), run))
}
