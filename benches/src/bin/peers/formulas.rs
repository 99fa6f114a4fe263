//! `cargo check` of a library full of formulas, written with our units and with uom's.

use std::fs;
use std::time::Instant;

use crate::contender::OURS;
use crate::project::Project;
use crate::table::{Table, Target, Timing};

const ROUNDS: usize = 10;
const LINES: usize = 200;
/// Both crates have these names.
const UNITS: [&str; 10] = [
    "Length",
    "Time",
    "Mass",
    "Velocity",
    "Acceleration",
    "Force",
    "Energy",
    "Power",
    "Area",
    "Pressure",
];

/// Lines of `a * b / c * d` with random operands, in functions of `per_function` lines.
fn formulas(per_function: usize, type_of: fn(&str) -> String) -> String {
    let mut random = fastrand::Rng::with_seed(1);
    let parameters = UNITS.map(|unit| format!("{}: {}", unit.to_lowercase(), type_of(unit)));
    let mut source = String::from("#![allow(unused)]\n");
    for function in 0..LINES / per_function {
        source += &format!("pub fn f{function}({}) {{\n", parameters.join(", "));
        for _ in 0..per_function {
            let [a, b, c, d] = [(); 4].map(|()| random.choice(UNITS).unwrap().to_lowercase());
            source += &format!("    let _ = {a} * {b} / {c} * {d};\n");
        }
        source += "}\n";
    }
    source
}

pub fn run(table: &mut Table) {
    let ours = |unit: &str| format!("trueframe::units::Quantity<trueframe::units::{unit}>");
    let theirs = |unit: &str| format!("uom::si::f64::{unit}");
    let crates = [(OURS, ours as fn(&str) -> String), ("uom", theirs)];
    // The compiler remembers more within a function than from one to the next.
    for per_function in [LINES, 10, 1] {
        let mut checks = crates.map(|(name, type_of)| {
            let seconds = f64::INFINITY;
            let source = formulas(per_function, type_of);
            (Project::using(name), source, Timing { name, seconds })
        });
        // The first round may also check the dependencies, so it is never the best.
        for _ in 0..ROUNDS {
            for (project, source, timing) in &mut checks {
                fs::write(project.library(), source).unwrap();
                let start = Instant::now();
                project.cargo(&["check", "--offline"]);
                timing.seconds = timing.seconds.min(start.elapsed().as_secs_f64());
            }
        }
        let job = format!("Check {LINES} formulas, {per_function} to a function");
        table.row(
            &job,
            Target::Within(1.0),
            &checks.map(|(.., timing)| timing),
        );
    }
}
