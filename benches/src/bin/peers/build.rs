//! Clean release builds of an empty library that depends on us, or on sguaba, with default features.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

use crate::contender::OURS;
use crate::table::{Table, Target, Timing};

const ROUNDS: usize = 2;

fn cargo(project: &Path, arguments: &[&str]) {
    let output = Command::new(env!("CARGO"))
        .args(arguments)
        .current_dir(project)
        // A shared directory or a compiler cache would keep the build from being clean.
        .env("CARGO_TARGET_DIR", project.join("target"))
        .env("CARGO_BUILD_BUILD_DIR", project.join("target"))
        .env("RUSTC_WRAPPER", "")
        .output()
        .expect("cargo should start");
    let messages = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "cargo {arguments:?}: {messages}");
}

/// Writes a project beside this program, and fetches what it needs.
fn project(name: &str, source: &str) -> PathBuf {
    let program = std::env::current_exe().unwrap();
    let project = program.with_file_name("clean-builds").join(name);
    let manifest = format!(
        "[package]\nname = \"uses-{name}\"\nedition = \"2024\"\n\n\
         [workspace]\n\n[dependencies]\n{name} = {source}\n"
    );
    fs::create_dir_all(project.join("src")).unwrap();
    fs::write(project.join("Cargo.toml"), manifest).unwrap();
    fs::write(project.join("src/lib.rs"), "").unwrap();
    // It then builds the versions that the other sections time.
    fs::write(
        project.join("Cargo.lock"),
        include_str!("../../../Cargo.lock"),
    )
    .unwrap();
    cargo(&project, &["fetch"]);
    project
}

pub fn run(table: &mut Table) {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap();
    let ours = format!("{{ path = {root:?} }}");
    let mut builds = [(OURS, ours.as_str()), ("sguaba", "\"*\"")].map(|(name, source)| {
        let seconds = f64::INFINITY;
        (project(name, source), Timing { name, seconds })
    });
    for _ in 0..ROUNDS {
        for (project, timing) in &mut builds {
            cargo(project, &["clean"]);
            let start = Instant::now();
            cargo(project, &["build", "--release", "--offline"]);
            timing.seconds = timing.seconds.min(start.elapsed().as_secs_f64());
        }
    }
    let timings = builds.map(|(_, timing)| timing);
    table.row("Clean release build", Target::Within(0.25), &timings);
}
