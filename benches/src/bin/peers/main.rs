//! Times us beside other libraries and fails if their answers differ from ours.
//!
//! The data is simulated, but for the meshes of `solids`.
//!
//! Arguments pick sections by name. `--all` also lists every contender, on standard error.

mod build;
mod contender;
mod filter;
mod formulas;
mod geodesics;
mod geodetic;
mod hulls;
mod orientation;
mod polygons;
mod project;
mod queries;
mod single;
mod solids;
mod table;
mod transform;
mod tree;
mod vectors;

use std::process::ExitCode;

use table::Table;

type Section = (&'static str, fn(&mut Table));

const SECTIONS: &[Section] = &[
    ("single", single::run),
    ("transform", transform::run),
    ("vectors", vectors::run),
    ("queries", queries::run),
    ("orientation", orientation::run),
    ("hulls", hulls::run),
    ("polygons", polygons::run),
    ("solids", solids::run),
    ("geodetic", geodetic::run),
    ("geodesics", geodesics::run),
    ("filter", filter::run),
    ("tree", tree::run),
    ("formulas", formulas::run),
    ("build", build::run),
];

/// These run only when named: one needs the data sets, and the others run the compiler.
const ON_REQUEST: [&str; 3] = ["solids", "formulas", "build"];

fn main() -> ExitCode {
    let (flags, wanted): (Vec<String>, Vec<String>) =
        std::env::args().skip(1).partition(|word| word == "--all");
    let names: Vec<&str> = SECTIONS.iter().map(|&(name, _)| name).collect();
    if let Some(unknown) = wanted.iter().find(|wish| !names.contains(&wish.as_str())) {
        eprintln!("no section `{unknown}`; there are: {}", names.join(", "));
        return ExitCode::FAILURE;
    }
    if cfg!(debug_assertions) {
        eprintln!("the times mean nothing without `--release`");
        return ExitCode::FAILURE;
    }

    let mut table = Table::begin(!flags.is_empty());
    for &(name, run) in SECTIONS {
        let is_default = wanted.is_empty() && !ON_REQUEST.contains(&name);
        if is_default || wanted.iter().any(|wish| wish == name) {
            run(&mut table);
        }
    }
    table.finish()
}
