//! The command line.

use std::path::PathBuf;

use lexopt::Arg::{Long, Short, Value};

use super::command::{Command, Request, set_once};
use super::{Failure, output};

const USAGE: &str = "usage: flight [TRACK.csv] [--attitude FILE] [--fence FILE] [--svg FILE]";

pub const COMMAND: Command<Arguments> = Command {
    usage: USAGE,
    help,
    request,
};

fn help() -> String {
    format!(
        "{USAGE}

  TRACK.csv        columns time_boot_ms, lat_deg, lon_deg, alt_msl_m; or PX4 CSV, GPX or IGC
                   (default: a simulated flight)
  --attitude FILE  columns time_boot_ms, roll_rad, pitch_rad, yaw_rad, or PX4 CSV; follows the camera
  --fence FILE     lines of `lat lon` in degrees, QGC WPL 110, .plan or GeoJSON;
                   finds where the track leaves the fence
  --svg FILE       draws the flight from above"
    )
}

#[derive(Default)]
pub struct Arguments {
    pub track: Option<PathBuf>,
    pub attitude: Option<PathBuf>,
    pub fence: Option<PathBuf>,
    pub svg: Option<PathBuf>,
}

fn request(mut parser: lexopt::Parser) -> Result<Request<Arguments>, Failure> {
    let mut arguments = Arguments::default();
    while let Some(word) = parser.next()? {
        let (name, slot, path) = match word {
            Short('h') | Long("help") => return Ok(Request::Help),
            Value(path) => ("TRACK.csv", &mut arguments.track, path),
            Long("attitude") => ("--attitude", &mut arguments.attitude, parser.value()?),
            Long("fence") => ("--fence", &mut arguments.fence, parser.value()?),
            Long("svg") => ("--svg", &mut arguments.svg, parser.value()?),
            _ => return Err(word.unexpected().into()),
        };
        set_once(name, slot, path.into())?;
    }
    if let Some(path) = &arguments.svg {
        output::require_kind("--svg", path, "svg")?;
    }
    Ok(Request::Run(arguments))
}
