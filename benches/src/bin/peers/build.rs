//! Clean release builds of an empty library that depends on us, or on sguaba, with default features.

use std::time::Instant;

use crate::contender::OURS;
use crate::project::Project;
use crate::table::{Table, Target, Timing};

const ROUNDS: usize = 2;

pub fn run(table: &mut Table) {
    let mut builds = [OURS, "sguaba"].map(|name| {
        let seconds = f64::INFINITY;
        (Project::using(name), Timing { name, seconds })
    });
    for _ in 0..ROUNDS {
        for (project, timing) in &mut builds {
            project.cargo(&["clean"]);
            let start = Instant::now();
            project.cargo(&["build", "--release", "--offline"]);
            timing.seconds = timing.seconds.min(start.elapsed().as_secs_f64());
        }
    }
    let timings = builds.map(|(_, timing)| timing);
    table.row("Clean release build", Target::Within(0.6), &timings);
}
