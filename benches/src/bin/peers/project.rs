//! A library with one dependency, on which to time the compiler.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::contender::OURS;

pub struct Project(PathBuf);

impl Project {
    /// Writes an empty library beside this program, and fetches `name` with its default features.
    pub fn using(name: &str) -> Self {
        let root = Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap();
        let source = match name {
            OURS => format!("{{ path = {root:?} }}"),
            _ => "\"*\"".to_owned(),
        };
        let manifest = format!(
            "[package]\nname = \"uses-{name}\"\nedition = \"2024\"\n\n\
             [workspace]\n\n[dependencies]\n{name} = {source}\n"
        );
        let program = std::env::current_exe().unwrap();
        let project = Self(program.with_file_name("projects").join(name));
        fs::create_dir_all(project.0.join("src")).unwrap();
        fs::write(project.0.join("Cargo.toml"), manifest).unwrap();
        fs::write(project.library(), "").unwrap();
        // It then builds the versions that the other sections time.
        let lock = include_str!("../../../Cargo.lock");
        fs::write(project.0.join("Cargo.lock"), lock).unwrap();
        project.cargo(&["fetch"]);
        project
    }

    pub fn library(&self) -> PathBuf {
        self.0.join("src/lib.rs")
    }

    pub fn cargo(&self, arguments: &[&str]) {
        let output = Command::new(env!("CARGO"))
            .args(arguments)
            .current_dir(&self.0)
            // A shared directory or a cache would spare the compiler the work that is timed.
            .env("CARGO_TARGET_DIR", self.0.join("target"))
            .env("CARGO_BUILD_BUILD_DIR", self.0.join("target"))
            .env("CARGO_INCREMENTAL", "0")
            .env("RUSTC_WRAPPER", "")
            .output()
            .expect("cargo should start");
        let messages = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.success(), "cargo {arguments:?}: {messages}");
    }
}
