//! Tests of the examples, whose sources are compiled in as modules.
#![allow(clippy::duplicate_mod, reason = "each example brings `common`")]

#[allow(dead_code, reason = "`main` is not called")]
#[path = "../../examples/flight/main.rs"]
mod flight;
#[allow(dead_code, reason = "`main` is not called")]
#[path = "../../examples/lidar/main.rs"]
mod lidar;
#[allow(dead_code, reason = "`main` is not called")]
#[path = "../../examples/navigate/main.rs"]
mod navigate;
#[allow(dead_code, reason = "`main` is not called")]
#[path = "../../examples/parts/main.rs"]
mod parts;
#[allow(dead_code, reason = "`main` is not called")]
#[path = "../../examples/radar/main.rs"]
mod radar;
#[path = "../support/mod.rs"]
mod support;

mod flight_fence;
mod flight_track;
mod hostile_files;
mod lidar_scan;
mod navigate_logs;
mod parts_files;
mod radar_track;
