//! The `flight` example: its figures, its map, and files as people save them.
//!
//! The expected figures come from a separate calculation in Python, with rotation matrices and
//! no code of this crate. For the recorded flight, pyproj gives the same first four.

use crate::flight;
use crate::support;

use std::path::PathBuf;
use std::sync::atomic::{AtomicUsize, Ordering};

use crate::flight::arguments::COMMAND;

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
    let text = COMMAND.answer(words, flight::run);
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
        format!("Flight 7, \"north; field\n# lat_deg is WGS84\n\n{TRACK}# end"),
        TRACK.replace(HEADER, &format!("{HEADER}\n(ms),°,degrees,m")),
        TRACK.replace(HEADER, &format!("Clock,Position,,\n{HEADER}")),
        TRACK.replace(HEADER, "time,lat,lon,alt\nboot ms,[deg],[deg],msl_m"),
        format!("sep=|\n{}", TRACK.replace(',', "|")),
        TRACK.replace(',', ";").replace('.', ","),
        TRACK.replace(',', "\t").replace('.', ","),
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
            "My flight\ntime,lat_deg,lon_deg,alt_msl_m\n0,47,8,0",
            "2: no column is named time_boot_ms",
        ),
        (
            "0,47,8,0\nHEADER\n1,47,8,0",
            "1: a row of numbers is above the header",
        ),
        (
            "HEADER\nms,deg,deg,[ft]\n1,47,8,0",
            "2: alt_msl_m has the unit \"[ft]\"",
        ),
        (
            "HEADER\ns,deg,deg,m\n1,47,8,0",
            "2: time_boot_ms has the unit \"s\"",
        ),
        (
            "sep=;\nSEMICOLONS\n0;47;8;1,234",
            "3: alt_msl_m is \"1,234\": the comma may be",
        ),
        (
            "SEMICOLONS\n0;47.2;8.6;1,234",
            "2: alt_msl_m is \"1,234\": other cells have a point",
        ),
        (
            "SEMICOLONS\n0;47,2;8,6;1.234",
            "2: lat_deg is \"47,2\": other cells have a point",
        ),
        (
            "SEMICOLONS\n1,000;47,2;8,6;0",
            "2: time_boot_ms is \"1,000\": not a whole",
        ),
        ("HEADER\n,47,8,0", "2: the time is missing"),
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
            "HEADER\r\n\r\n0,47,8,0\r\n\r\n\r\n1,47,8,inf",
            "6: alt_msl_m is \"inf\": not a finite",
        ),
        ("HEADER\n0,47,,0", "2: there is no fix"),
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
        let content = content.replace("SEMICOLONS", &HEADER.replace(',', ";"));
        let message = run_track(content.replace("HEADER", HEADER)).unwrap_err();
        has(&message, &format!("FILE:{expected}"));
    }
    has(
        &run(&["no-such-track.csv"]).unwrap_err(),
        "no-such-track.csv: ",
    );
}

#[test]
fn a_unicode_minus_is_a_minus() {
    let text = run_track(format!("{HEADER}\n0,−47,8,−5\n1,-47,8,5")).unwrap();
    has(&text, "path length: 10.0 m");
}

#[test]
fn rows_with_no_fix_are_skipped_and_counted() {
    let gaps = format!("{HEADER}\nNaN,NaN,NaN,NaN\n1,,,\n2,nan,nan,450");
    let expected = FIGURES.replace("138\n", "138\nrows skipped for having no fix: 3\n");
    assert_eq!(run_track(TRACK.replace(HEADER, &gaps)), Ok(expected));
}

#[test]
fn each_kind_of_track_is_known_by_its_content() {
    // Each climbs 30 m in 2 s, and has a row with no fix.
    for content in [
        "timestamp,lat,lon,alt,lat_lon_valid\n0,0,0,0,0\n5,47.5,8,10,1\n2000005,47.5,8,40,1",
        "timestamp,lat,lon,alt,fix_type\n0,0,0,0,0\n5,475000000,-80000000,10000,3\n\
         2000005,475000000,-80000000,40000,4",
        "timestamp,latitude_deg,longitude_deg,altitude_msl_m,fix_type\n\
         0,47,8,0,2\n5,47.5,8,10,3\n2000005,47.5,8,40,3",
        "AXXX\nHFDTE010120\nB2359580000000N00000000EV0000000000\n\
         B2359594730000N00800000EA0000000010\nB0000014730000N00800000EA0000000040",
        "<gpx><trk><trkseg><trkpt lat='47' lon='8'/>\
         <trkpt lat='47.5' lon='8'><ele>10</ele><time>2020-12-31T23:59:59.5</time></trkpt>\
         <trkpt lat='47.5' lon='8'><ele>40</ele><time>2021-01-01T01:00:01.5+01:00</time></trkpt>\
         </trkseg></trk></gpx>",
    ] {
        let expected = "fixes: 2\nrows skipped for having no fix: 1\n\
                        duration: 2.0 s\npath length: 30.0 m";
        has(&run_track(content).unwrap(), expected);
    }
    for (content, expected) in [
        (
            "timestamp,lat,lon,alt,fix_type\n0,47.5,8,0,3",
            "2: lat is \"47.5\": beside a fix_type",
        ),
        (
            "timestamp,lat,lon,alt\n0,475000000,8,0",
            "2: lat is \"475000000\": beyond ±90",
        ),
        ("AXXX\nHFDTE010120\nB235958", "3: not an IGC fix"),
        (
            "<gpx>\n<trkpt lat='91' lon='8'/></gpx>",
            "2: lat is \"91\": beyond",
        ),
        ("<gpx>\n\n</trk>", "3: "),
        ("<gpx/>", "1: this XML has no GPX track points"),
    ] {
        has(
            &run_track(content).unwrap_err(),
            &format!("FILE:{expected}"),
        );
    }
}

#[test]
fn a_quaternion_turns_the_camera_as_its_angles_do() {
    let track = Scratch::new(format!("{HEADER}\n0,47,8,0\n1000,47,8,100"));
    let fly = |row: &str| {
        let attitude = Scratch::new(format!("timestamp,q[0],q[1],q[2],q[3]\n{row}"));
        run(&[track.path(), "--attitude", attitude.path()])
    };
    // Pitched up by 15°.
    has(
        &fly("1000000,0.991445,0,0.130526,0").unwrap(),
        "seen from start: 100.0 m",
    );
    has(
        &fly("0,0,0,0,0").unwrap_err(),
        ":2: the quaternion's length is 0.000",
    );
}

#[test]
#[ignore = "needs the data sets at TRUEFRAME_DATA"]
fn real_tracks_and_attitudes_give_the_known_figures() {
    let path = |name: &str| support::data(&format!("flight-files/{name}"));
    let computed = support::read_json("flight-files/computed.json");
    let tracks = computed["tracks"].as_object().unwrap();
    assert_eq!(tracks.len(), 5);
    for (name, known) in tracks {
        let [duration, length, farthest] = ["duration_s", "path_length_m", "farthest_from_start_m"]
            .map(|key| known[key].as_f64().unwrap());
        let expected = format!(
            "fixes: {}\nduration: {duration:.1} s\npath length: {length:.1} m\n\
             farthest from start: {farthest:.1} m",
            known["fixes"]
        );
        has(&run(&[path(name).to_str().unwrap()]).unwrap(), &expected);
    }

    let name = "px4_2025_vehicle_attitude_0.csv";
    let arguments = flight::arguments::Arguments {
        track: Some(path("px4_2025_vehicle_global_position_0.csv")),
        attitude: Some(path(name)),
        ..Default::default()
    };
    let samples = flight::read::flight(&arguments).unwrap().attitudes.unwrap();
    let known = &computed["attitude"][name];
    assert_eq!(known["samples"], samples.len());
    for (sample, end) in [(samples.first(), "first"), (samples.last(), "last")] {
        let found = sample.unwrap().body_to_level.to_attitude();
        for (index, angle) in [found.heading, found.pitch, found.roll].iter().enumerate() {
            let expected = known[format!("{end}_yaw_pitch_roll_deg")][index].as_f64();
            support::close(angle.wrap_signed().in_degrees(), expected.unwrap(), 1e-4);
        }
    }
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
