//! The command line.

use std::path::PathBuf;

use lexopt::Arg::{Long, Short, Value};
use trueframe::prelude::*;
use trueframe::units::Density;

use super::Failure;
use super::command::{Command, Request, set_once};

const USAGE: &str = "usage: parts [A.stl [B.stl]] [--unit UNIT] [--density NUMBER] [--weld NUMBER]";

pub const COMMAND: Command<Arguments> = Command {
    usage: USAGE,
    help,
    request,
};

fn help() -> String {
    format!(
        "{USAGE}

  A.stl B.stl       closed meshes in one frame, binary or text (default: two simulated parts)
  --unit UNIT       of the files' lengths: {} (default: mm)
  --density NUMBER  in kg/m³ (default: 1000)
  --weld NUMBER     joins corners this close, in the files' unit (default: 1e-6)",
        unit_names()
    )
}

/// STL does not say what its numbers count.
#[derive(Clone, Copy)]
pub struct LengthUnit {
    pub name: &'static str,
    pub length: fn(f64) -> Quantity<Length>,
}

const fn unit(name: &'static str, length: fn(f64) -> Quantity<Length>) -> LengthUnit {
    LengthUnit { name, length }
}

const UNITS: [LengthUnit; 5] = [
    unit("mm", millimeters),
    unit("cm", centimeters),
    unit("m", meters),
    unit("in", inches),
    unit("ft", feet),
];

fn unit_names() -> String {
    UNITS.map(|unit| unit.name).join(", ")
}

pub struct Arguments {
    pub files: Vec<PathBuf>,
    pub unit: LengthUnit,
    pub density: Quantity<Density>,
    /// In `unit`.
    pub weld: f64,
}

fn request(mut parser: lexopt::Parser) -> Result<Request<Arguments>, Failure> {
    let (mut files, mut unit, mut density, mut weld) = (Vec::new(), None, None, None);
    while let Some(word) = parser.next()? {
        let (flag, slot) = match word {
            Short('h') | Long("help") => return Ok(Request::Help),
            Value(_) if files.len() == 2 => return Err("name two files at most".into()),
            Value(path) => {
                files.push(path.into());
                continue;
            }
            Long("unit") => ("--unit", &mut unit),
            Long("density") => ("--density", &mut density),
            Long("weld") => ("--weld", &mut weld),
            _ => return Err(word.unexpected().into()),
        };
        set_once(flag, slot, parser.value()?.to_string_lossy().into_owned())?;
    }
    Ok(Request::Run(Arguments {
        files,
        unit: unit_named(unit.as_deref().unwrap_or("mm"))?,
        density: kilograms_per_cubic_meter(amount("--density", density, 1000.0)?),
        weld: amount("--weld", weld, 1e-6)?,
    }))
}

fn unit_named(name: &str) -> Result<LengthUnit, String> {
    let found = UNITS.into_iter().find(|unit| unit.name == name);
    found.ok_or_else(|| format!("--unit is one of {}, not `{name}`", unit_names()))
}

fn amount(flag: &str, text: Option<String>, default: f64) -> Result<f64, String> {
    let Some(text) = text else { return Ok(default) };
    let number = text
        .parse()
        .ok()
        .filter(|number| (0.0..f64::INFINITY).contains(number));
    number.ok_or_else(|| format!("{flag} needs a plain number, zero or more, not `{text}`"))
}
