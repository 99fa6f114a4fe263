//! The command line.

use std::path::{Path, PathBuf};

use lexopt::Arg::{Long, Short, Value};
use lexopt::ValueExt;
use trueframe::prelude::*;

use super::command::{Command, Request, set_once};
use super::table::{Text, named_number};
use super::{Clock, Failure, Instant, logs, output};

const USAGE: &str = "usage: navigate [IMU.csv GNSS.csv] [--heading DEG] [--gnss-delay S] \
    [--reference FILE] [--outage START] [--out FILE.csv] [--svg FILE]";

pub const COMMAND: Command<Arguments> = Command {
    usage: USAGE,
    help,
    request,
};

fn help() -> String {
    format!(
        "{USAGE}

  IMU.csv           columns time_s, gyro_x_rad_s, gyro_y_rad_s, gyro_z_rad_s, force_x_m_s2,
                    force_y_m_s2, force_z_m_s2; forward, right, down (default: a simulated flight)
  GNSS.csv          columns time_s, lat_deg, lon_deg, height_m, vn_m_s, ve_m_s, vd_m_s
  --heading DEG     at the start, from true north (default: the reference's, or the best fit)
  --gnss-delay S    how long after its instant a fix is stamped (default: 0)
  --reference FILE  columns of GNSS.csv and roll_deg, pitch_deg, yaw_deg; prints the differences
  --outage START    drops the fixes for 10 s from this time_s
  --out FILE.csv    writes the state at each IMU row, in the columns of a reference
  --svg FILE        draws the track and its error ellipses"
    )
}

#[derive(Default)]
pub struct Arguments {
    /// The IMU's and the receiver's.
    pub logs: Option<[PathBuf; 2]>,
    pub heading: Option<Quantity<Angle>>,
    pub gnss_delay: Option<Quantity<Time>>,
    pub reference: Option<PathBuf>,
    pub outage: Option<Instant>,
    pub out: Option<PathBuf>,
    pub svg: Option<PathBuf>,
}

fn request(mut parser: lexopt::Parser) -> Result<Request<Arguments>, Failure> {
    let (mut given, mut files) = (Arguments::default(), Vec::<PathBuf>::new());
    while let Some(word) = parser.next()? {
        let flag = match word {
            Short('h') | Long("help") => return Ok(Request::Help),
            Value(path) => {
                files.push(path.into());
                continue;
            }
            Long(name) => format!("--{name}"),
            Short(_) => return Err(word.unexpected().into()),
        };
        let mut amount = |limit: f64| -> Result<f64, Failure> {
            Ok(named_number(&flag, &parser.value()?.string()?, limit)?)
        };
        match flag.as_str() {
            "--heading" => set_once(&flag, &mut given.heading, degrees(amount(360.0)?))?,
            "--gnss-delay" => set_once(&flag, &mut given.gnss_delay, seconds(amount(60.0)?))?,
            "--outage" => {
                let start = Clock::point([seconds(amount(logs::LATEST)?)]);
                set_once(&flag, &mut given.outage, start)?;
            }
            "--reference" => set_once(&flag, &mut given.reference, parser.value()?.into())?,
            "--out" => set_once(&flag, &mut given.out, parser.value()?.into())?,
            "--svg" => set_once(&flag, &mut given.svg, parser.value()?.into())?,
            _ => return Err(format!("invalid option '{flag}'").into()),
        }
    }
    if !files.is_empty() {
        given.logs = Some(
            files
                .try_into()
                .map_err(|_| "name two files: IMU.csv and GNSS.csv")?,
        );
    } else if given.reference.is_some() {
        return Err("--reference needs IMU.csv and GNSS.csv".into());
    }
    protect_files(&given)?;
    Ok(Request::Run(given))
}

fn protect_files(given: &Arguments) -> Result<(), Failure> {
    let mut taken: Vec<&PathBuf> = given
        .logs
        .iter()
        .flatten()
        .chain(&given.reference)
        .collect();
    for (flag, path) in [("--out", &given.out), ("--svg", &given.svg)] {
        let Some(path) = path else { continue };
        if taken.iter().any(|other| resolved(other) == resolved(path)) {
            let path = path.display();
            return Err(format!("{flag} would overwrite {path}, which this run also uses").into());
        }
        taken.push(path);
    }
    if let Some(path) = &given.svg {
        output::require_kind("--svg", path, "svg")?;
    }
    // Logs are CSV too, so the header tells the kind.
    if let Some(path) = &given.out
        && output::has_content(path)
        && !Text::open(path).is_ok_and(|text| text.lines().next() == Some((1, &logs::header())))
    {
        let path = path.display();
        return Err(format!("--out would overwrite {path}, which is not a table of states").into());
    }
    Ok(())
}

/// The path without links, even if its file is yet to be made.
fn resolved(path: &Path) -> PathBuf {
    let unmade = || {
        let full = std::path::absolute(path).ok()?;
        Some(full.parent()?.canonicalize().ok()?.join(full.file_name()?))
    };
    path.canonicalize()
        .ok()
        .or_else(unmade)
        .unwrap_or(path.into())
}
