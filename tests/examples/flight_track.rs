//! The `flight` example: its figures, its map, and files as people save them.
//!
//! The expected figures come from a separate calculation in Python, with rotation matrices and
//! no code of this crate. For the recorded flight, pyproj gives the same first four.

use crate::flight;
use crate::support;

use std::path::PathBuf;
use std::sync::atomic::{AtomicUsize, Ordering};

use crate::flight::arguments::{Request, parse};

const TRACK: &str = include_str!("../../examples/flight/simulated-track.csv");
const HEADER: &str = "time_boot_ms,lat_deg,lon_deg,alt_msl_m";
const ATTITUDE_HEADER: &str = "time_boot_ms,roll_rad,pitch_rad,yaw_rad";
const FIGURES: &str = "fixes: 138
duration: 137.0 s
path length: 2374.4 m
farthest from start: 623.6 m
farthest point: bearing 56.3°, elevation 7.4°";

/// A file that is removed when the test is done with it.
struct Scratch(PathBuf);

impl Scratch {
    fn new(content: impl AsRef<[u8]>) -> Self {
        static COUNT: AtomicUsize = AtomicUsize::new(0);
        let name = format!(
            "flight-{}-{}",
            std::process::id(),
            COUNT.fetch_add(1, Ordering::Relaxed)
        );
        let path = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name);
        std::fs::write(&path, content).unwrap();
        Self(path)
    }

    fn path(&self) -> &str {
        self.0.to_str().unwrap()
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        let _ = std::fs::remove_file(&self.0);
    }
}

fn run(words: &[&str]) -> Result<String, String> {
    let text = parse(words).and_then(|request| match request {
        Request::Run(arguments) => flight::run(&arguments),
        Request::Help => Ok(flight::arguments::help()),
    });
    text.map_err(|failure| failure.to_string())
}

fn run_track(content: impl AsRef<[u8]>) -> Result<String, String> {
    let file = Scratch::new(content);
    run(&[file.path()]).map_err(|message| message.replace(file.path(), "FILE"))
}

/// Hovers 100 m above the start from 1 s to 2 s, with the given rows of attitude.
fn run_hover(attitude: &str) -> Result<String, String> {
    let track = Scratch::new(format!("{HEADER}\n0,47,8,0\n1000,47,8,100\n2000,47,8,100"));
    let attitude = Scratch::new(format!("{ATTITUDE_HEADER}\n{attitude}"));
    run(&[track.path(), "--attitude", attitude.path()])
}

fn each_line(change: impl Fn(&str) -> String) -> String {
    TRACK.lines().map(|line| change(line) + "\n").collect()
}

#[track_caller]
fn has(text: &str, part: &str) {
    assert!(text.contains(part), "{part:?} is not in {text:?}");
}

#[test]
fn the_simulated_flight_runs_with_no_argument() {
    let text = run(&[]).unwrap();
    assert!(text.starts_with("simulated flight"));
    has(&text, FIGURES);
    has(
        &text,
        "attitude: 138\ncamera sees the ground at: 132 fixes\n",
    );
    has(&text, "farthest ground seen from start: 674.3 m");
}

#[test]
#[ignore = "needs the data sets at TRUEFRAME_DATA"]
fn the_recorded_flight_gives_the_known_figures() {
    let [track, attitude] = ["position", "attitude"]
        .map(|log| support::data(&format!("flight-cmac-quadplane/{log}.csv")));
    let text = run(&[
        track.to_str().unwrap(),
        "--attitude",
        attitude.to_str().unwrap(),
    ]);
    let expected = "fixes: 1098
duration: 588.5 s
path length: 1377.1 m
farthest from start: 494.3 m
farthest point: bearing 294.5°, elevation 6.4°
fixes with attitude: 1098
camera sees the ground at: 142 fixes
farthest ground seen from start: 551.3 m";
    assert_eq!(text.unwrap(), expected);
}

#[test]
fn the_camera_looks_60_degrees_below_the_nose() {
    // 100 m / tan 60°; then 100 m / tan 45°, halfway through pitching up by 30°.
    has(&run_hover("1000,0,0,0").unwrap(), "seen from start: 57.7 m");
    has(
        &run_hover("500,0,0,0\n1500,0,0.523599,0").unwrap(),
        "seen from start: 100.0 m",
    );
    for skyward_or_far in ["1000,3.14,0,0", "1000,0,1.04,0"] {
        assert!(
            run_hover(skyward_or_far)
                .unwrap()
                .ends_with("ground at: 0 fixes")
        );
    }
}

#[test]
fn attitude_is_not_guessed_across_a_gap_or_beyond_the_log() {
    has(
        &run_hover("500,0,0,0\n9000,0,0,0").unwrap(),
        "with attitude: 0\n",
    );
    has(
        &run_hover("500,0,0,0\n1500,0,0,0").unwrap(),
        "with attitude: 1\n",
    );
    has(
        &run_hover("0,0,0,270").unwrap_err(),
        ":2: yaw_rad is \"270\": beyond ±6.3",
    );
}

#[test]
fn files_as_people_save_them_give_the_same_figures() {
    let marked = format!("\u{FEFF}{}", TRACK.replace('\n', "\r\n"));
    let texts = [
        marked.clone(),
        TRACK.replace('\n', "\r"),
        TRACK.trim_end().to_owned(),
        TRACK.to_uppercase(),
        TRACK.replace(',', " , "),
        TRACK.replace(',', ";"),
        TRACK.replace(',', "\t"),
        each_line(|line| format!("\n  \n,,,\n{line}")),
        each_line(|line| line.rsplit(',').collect::<Vec<_>>().join(",")),
        each_line(|line| format!("\"{}\"", line.replace(',', "\",\""))),
        each_line(|line| format!("\"a, b\",{line},")),
    ];
    let encoded = [
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        TRACK
            .lines()
            .flat_map(|line| [line.as_bytes(), b",H\xF6he\n"].concat())
            .collect(),
    ];
    for (index, file) in texts
        .map(String::into_bytes)
        .into_iter()
        .chain(encoded)
        .enumerate()
    {
        assert_eq!(run_track(file).as_deref(), Ok(FIGURES), "variant {index}");
    }
}

#[test]
fn other_files_get_a_message_with_file_line_and_cause() {
    for (content, expected) in [
        ("", "1: the file is empty"),
        ("\nHEADER\n", "2: there are no rows"),
        (
            "My flight\nHEADER\n0,47,8,0",
            "1: no column is named time_boot_ms",
        ),
        (
            "time_boot_ms|lat_deg|lon_deg|alt_msl_m\n0|47|8|0",
            "1: no column is named",
        ),
        (
            "HEADER,LAT_DEG\n0,47,8,0,48",
            "1: two columns are named lat_deg",
        ),
        ("t\0i\0m\0e\0", "1: this is not text"),
        (
            "HEADER\n0,47,2,8,6,450",
            "2: the header has 4 cells and this row has 6; is there a comma",
        ),
        (
            "HEADER\n0,47,8,0\n1,47",
            "3: the header has 4 cells and this row has 2",
        ),
        (
            "HEADER\n0,\"47,2\",8,0",
            "2: lat_deg is \"47,2\": write a decimal point",
        ),
        (
            "HEADER\n70.600,47,8,0",
            "2: time_boot_ms is \"70.600\": not a whole number",
        ),
        (
            "HEADER\r\n\r\n0,47,8,0\r\n\r\n\r\n1,47,8,NaN",
            "6: alt_msl_m is \"NaN\": not a finite",
        ),
        ("HEADER\n0,47,,0", "2: lon_deg is \"\": not a number"),
        ("HEADER\n0,149,-35,0", "2: lat_deg is \"149\": beyond ±90"),
        (
            "HEADER\n0,47,8,1e308",
            "2: alt_msl_m is \"1e308\": beyond ±100000",
        ),
        ("HEADER\n0,0,0,0\n1,47,8,0", "2: latitude 0, longitude 0"),
        (
            "HEADER\n5,47,8,0\n4,47,8,0",
            "3: time runs backwards, from 5 to 4 ms",
        ),
        (
            "HEADER,note\n0,47,8,0,\"oops\n1,47,8,0,\n",
            "2: a quote is not closed",
        ),
    ] {
        let message = run_track(content.replace("HEADER", HEADER)).unwrap_err();
        has(&message, &format!("FILE:{expected}"));
    }
    has(
        &run(&["no-such-track.csv"]).unwrap_err(),
        "no-such-track.csv: ",
    );
}

#[test]
fn the_map_in_the_docs_is_the_one_the_example_draws() {
    let svg = Scratch::new("");
    run(&["--svg", svg.path()]).unwrap();
    let drawn = std::fs::read_to_string(svg.path()).unwrap();
    let current = drawn
        .lines()
        .eq(include_str!("../../docs/flight.svg").lines());
    assert!(
        current,
        "run: cargo run --example flight -- --svg docs/flight.svg"
    );
}

#[test]
fn a_single_fix_and_a_flight_round_the_world_both_get_a_scale() {
    for (rows, scale) in [
        ("0,47,8,0", ">2 m<"),
        ("0,0,1,0\n1,0,91,0\n2,0,-89,0", ">2000000 m<"),
    ] {
        let (track, svg) = (Scratch::new(format!("{HEADER}\n{rows}")), Scratch::new(""));
        run(&[track.path(), "--svg", svg.path()]).unwrap();
        has(&std::fs::read_to_string(svg.path()).unwrap(), scale);
    }
}

#[test]
fn wrong_arguments_get_the_usage_and_harm_no_file() {
    let log = Scratch::new(TRACK);
    for (words, expected) in [
        (&["a.csv", "b.csv"][..], "TRACK.csv is given twice"),
        (&["--svg"], "missing argument"),
        (&["--sgv", "map.svg"], "--sgv"),
        (&["--svg", log.path()], "would overwrite"),
    ] {
        let message = run(words).unwrap_err();
        has(&message, expected);
        has(&message, "usage: flight");
    }
    assert_eq!(std::fs::read_to_string(log.path()).unwrap(), TRACK);
    has(&run(&["--help"]).unwrap(), "--attitude FILE  columns");
}

#[test]
fn a_closed_pipe_is_no_failure_but_a_full_output_is() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    assert!(flight::common::output::print(writer, "fixes: 1").is_ok());
    assert!(flight::common::output::print(&mut [0; 4][..], "fixes: 1").is_err());
}
