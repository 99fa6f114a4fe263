//! The `navigate` example, on a real flight and on simulated logs whose truth is known in closed form.

use std::path::PathBuf;

use crate::navigate::arguments::COMMAND;
use crate::{navigate, support};

const IMU: &str =
    "time_s,gyro_x_rad_s,gyro_y_rad_s,gyro_z_rad_s,force_x_m_s2,force_y_m_s2,force_z_m_s2";
const GNSS: &str = "time_s,lat_deg,lon_deg,height_m,vn_m_s,ve_m_s,vd_m_s";
const NAMES: [&str; 6] = ["horizontal", "vertical", "velocity", "roll", "pitch", "yaw"];

type Row = [f64; 10];

/// A folder that is removed when the test is done with it.
struct Folder(PathBuf);

impl Folder {
    fn new(name: &str) -> Self {
        let name = format!("navigate-{}-{name}", std::process::id());
        let path = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name);
        std::fs::create_dir_all(&path).unwrap();
        Self(path)
    }

    fn write(&self, name: &str, text: &str) {
        std::fs::write(self.0.join(name), text).unwrap();
    }

    fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.0.join(name)).unwrap()
    }

    /// `@` stands for the folder, in the words and in a failure.
    fn run(&self, words: &str) -> Result<String, String> {
        let folder = format!("{}/", self.0.display());
        let words = words
            .split_whitespace()
            .map(|word| word.replace('@', &folder));
        let text = COMMAND.answer(words, navigate::run);
        text.map_err(|failure| failure.to_string().replace(&folder, "@"))
    }

    #[track_caller]
    fn refuses(&self, words: &str, cause: &str) {
        let message = self.run(words).unwrap_err();
        assert!(message.contains(cause), "{message}");
    }

    /// Writes the logs of [`truth`] at these times, on a clock that counts from 1970.
    fn simulate(&self, imu: impl Iterator<Item = f64>, gnss: impl Iterator<Item = f64>) {
        let imu = imu.map(|time| {
            let [north, east] = [2.0 * (0.5 * time).sin(), 1.5 * (0.3 * time).sin()];
            let (sin, cos) = truth(time)[9].to_radians().sin_cos();
            let (x, y) = (cos * north + sin * east, cos * east - sin * north);
            format!("\n{},0,0,0.02,{x},{y},-9.80665", EPOCH + time)
        });
        let gnss = gnss.map(|time| {
            let cells = truth(time).map(|cell| cell.to_string());
            format!("\n{}", cells[..7].join(","))
        });
        self.write("imu.csv", &(IMU.to_owned() + &imu.collect::<String>()));
        self.write("gnss.csv", &(GNSS.to_owned() + &gnss.collect::<String>()));
    }
}

impl Drop for Folder {
    fn drop(&mut self) {
        let _ = std::fs::remove_dir_all(&self.0);
    }
}

const EPOCH: f64 = 1.7e9;

/// A level vehicle on the equator. It weaves north from 15 m/s, and starts nearly tail first.
fn truth(time: f64) -> Row {
    let north = 19.0 * time - 8.0 * (0.5 * time).sin();
    let east = 5.0 * time - 5.0 / 0.3 * (0.3 * time).sin();
    let (vn, ve) = (
        19.0 - 4.0 * (0.5 * time).cos(),
        5.0 - 5.0 * (0.3 * time).cos(),
    );
    let (lat, lon) = (north / 110_574.3, 30.0 + east / 111_319.5);
    let yaw = 150.0 + (0.02 * time).to_degrees();
    [EPOCH + time, lat, lon, 0.0, vn, ve, 0.0, 0.0, 0.0, yaw]
}

fn times(rate: u32, from: u32, until: u32) -> impl Iterator<Item = f64> + Clone {
    (from * rate..=until * rate).map(move |tick| f64::from(tick) / f64::from(rate))
}

fn rows(text: &str) -> Vec<Row> {
    let row = |line: &str| {
        line.split(',')
            .map(|cell| cell.parse().unwrap())
            .collect::<Vec<_>>()
    };
    text.lines()
        .skip(1)
        .map(|line| row(line).try_into().unwrap())
        .collect()
}

fn nearest(rows: &[Row], time: f64) -> Row {
    let apart = |row: &Row| (row[0] - time).abs();
    *rows
        .iter()
        .min_by(|a, b| apart(a).total_cmp(&apart(b)))
        .unwrap()
}

/// In the order of `NAMES`. The length of a degree is good to 0.5%.
fn differences(a: Row, b: Row) -> [f64; 6] {
    let d: Row = std::array::from_fn(|i| a[i] - b[i]);
    let angle = |i: usize| (d[i] + 180.0).rem_euclid(360.0) - 180.0;
    let horizontal = 111_100.0 * d[1].hypot(d[2] * a[1].to_radians().cos());
    [
        horizontal,
        d[3],
        d[4].hypot(d[5]).hypot(d[6]),
        angle(7),
        angle(8),
        angle(9),
    ]
    .map(f64::abs)
}

/// The first number after `label`.
#[track_caller]
fn figure(text: &str, label: &str) -> f64 {
    let (_, rest) = text.split_once(label).expect(text);
    rest.split([' ', '°', '\n'])
        .next()
        .unwrap()
        .parse()
        .unwrap()
}

/// Runs on the simulated logs, and holds the rows from `settled` seconds on to the truth.
#[track_caller]
fn follow(folder: &Folder, flags: &str, settled: f64) -> String {
    let text = folder
        .run(&format!("@imu.csv @gnss.csv --out @out.csv {flags}"))
        .unwrap();
    let out = rows(&folder.read("out.csv"));
    assert_eq!(out.len() + 1, folder.read("imu.csv").lines().count());
    assert!(out.last().unwrap()[0] > EPOCH + settled);
    for &row in out.iter().filter(|row| row[0] >= EPOCH + settled) {
        let off = differences(row, truth(row[0] - EPOCH));
        let limits = [0.4, 0.3, 0.1, 1.0, 1.0, 2.0];
        assert!(
            off.iter().zip(limits).all(|(off, limit)| *off < limit),
            "{off:?} at {}\n{text}",
            row[0]
        );
    }
    text
}

#[test]
fn the_simulated_flight_stays_near_its_truth_and_is_the_one_in_the_docs() {
    let folder = Folder::new("simulated");
    let text = folder.run("--svg @map.svg").unwrap();
    assert!(text.starts_with("simulated flight"));
    assert!(
        (3.5..6.5).contains(&figure(&text, "innovation: ")),
        "{text}"
    );
    assert!(figure(&text, "drift at its end: ") < figure(&text, "its end: within "));
    assert!(
        figure(&text, "RMS roll: ") < 1.0 && figure(&text, "RMS yaw: ") < 5.0,
        "{text}"
    );
    assert!(folder.read("map.svg") == include_str!("../../docs/navigate.svg"));
}

#[test]
fn the_heading_is_found_in_motion_and_is_not_the_course() {
    let folder = Folder::new("heading");
    folder.simulate(times(25, 0, 50), times(5, 0, 50));
    assert!(follow(&folder, "", 30.0).contains("heading 150.0° (assumed"));
}

#[test]
fn a_heading_that_rest_does_not_show_is_called_unknown() {
    let folder = Folder::new("rest");
    folder.write(
        "imu.csv",
        &format!("{IMU}\n0,0,0,0,0,0,-9.8\n0.5,0,0,0,0,0,-9.8"),
    );
    folder.write(
        "gnss.csv",
        &format!("{GNSS}\n0,47,8,0,0,0,0\n0.5,47,8,0,0,0,0"),
    );
    assert!(
        folder
            .run("@imu.csv @gnss.csv")
            .unwrap()
            .contains("yaw may be far off")
    );
}

#[test]
fn slow_repeated_and_missing_rows_are_followed() {
    let folder = Folder::new("rows");
    // Each fix falls between two rows, which are 3 m apart.
    let imu = times(5, 0, 50).filter(|time| !(10.1..10.7).contains(time));
    folder.simulate(
        imu.flat_map(|time| [time; 2]),
        times(1, 0, 50).map(|time| time + 0.07),
    );
    follow(&folder, "--heading 150", 35.0);

    let imu = times(25, 0, 60).filter(|time| !(5.0..25.0).contains(time));
    folder.simulate(imu, times(5, 0, 60));
    assert!(follow(&folder, "--heading 150", 55.0).contains("restart after a gap"));
}

#[test]
fn either_log_may_start_first() {
    let folder = Folder::new("starts");
    folder.simulate(times(25, 0, 60), times(5, 20, 60));
    assert!(follow(&folder, "", 55.0).contains("no fix to start from: 475 "));
    folder.simulate(times(25, 20, 60), times(5, 0, 60));
    follow(&folder, "", 55.0);
}

#[test]
fn faults_are_named() {
    let folder = Folder::new("faults");
    folder.simulate(times(25, 0, 2), times(5, 100, 102));
    folder.refuses("@imu.csv @gnss.csv", "one clock");
    folder.refuses(
        "@gnss.csv @imu.csv",
        "@gnss.csv:1: no column is named gyro_x",
    );
    folder.refuses("@imu.csv", "name two files");
    folder.refuses("--heading nan", "not a finite number");
    folder.refuses("--outage 1 --outage 2", "given twice");
    folder.refuses("--outage 500", "--outage falls");
    for (row, cause) in [
        ("0,47,8,0,0,0,0", "time runs backwards"),
        ("2,47,8,0,x,0,0", "vn_m_s is \"x\": not a number"),
        ("2,0,0,0,0,0,0", "latitude 0, longitude 0"),
    ] {
        folder.write("gnss.csv", &format!("{GNSS}\n1,47,8,0,0,0,0\n{row}"));
        folder.refuses("@imu.csv @gnss.csv", &format!("@gnss.csv:3: {cause}"));
    }
}

#[test]
fn no_input_or_file_of_another_kind_is_overwritten() {
    let folder = Folder::new("guards");
    folder.simulate(times(25, 0, 2), times(5, 0, 2));
    for _ in 0..2 {
        folder
            .run("@imu.csv @gnss.csv --out @out.csv --svg @map.svg")
            .unwrap();
    }
    for words in [
        "--out @imu.csv",
        "--out @map.svg",
        "--svg @out.csv",
        "--out @new --svg @./new",
        "@imu.csv @gnss.csv --reference @out.csv --out @./out.csv",
    ] {
        folder.refuses(words, "would overwrite");
    }
}

#[test]
#[ignore = "needs the data sets at TRUEFRAME_DATA"]
fn the_real_flight_meets_its_marks() {
    let folder = Folder::new("real");
    for name in ["imu.csv", "gnss.csv", "reference.csv"] {
        folder.write(
            name,
            &support::read_text(&format!("nav-cmac-quadcopter/{name}")),
        );
    }
    let computed = support::read_json("nav-cmac-quadcopter/computed.json");
    let number = |value: &serde_json::Value| value.as_f64().unwrap();
    let reference = rows(&folder.read("reference.csv"));
    let fly = |flags: &str| {
        let words = "@imu.csv @gnss.csv --gnss-delay 0.2705 --reference @reference.csv";
        let text = folder.run(&format!("{words} --out @out.csv {flags}"));
        (text.unwrap(), rows(&folder.read("out.csv")))
    };

    let (text, out) = fly("");
    assert_eq!(out.len(), 8879);
    assert!(out.as_flattened().iter().all(|cell| cell.is_finite()));
    assert!(out[8878][7].abs() > 170.0, "it comes to rest upside down");

    let settings = &computed["settings"];
    let window = number(&settings["score_from_s"])..=number(&settings["score_until_s"]);
    let scored = reference.iter().filter(|row| window.contains(&row[0]));
    let scored: Vec<_> = scored
        .map(|&row| differences(nearest(&out, row[0]), row))
        .collect();
    assert_eq!(scored.len(), 1319);
    for (i, unit) in ["m", "m", "m_s", "deg", "deg", "deg"].iter().enumerate() {
        let name = NAMES[i];
        let theirs = number(&computed["against_reference"]["rms"][format!("{name}_{unit}")]);
        let ours = (scored.iter().map(|row| row[i] * row[i]).sum::<f64>() / 1319.0).sqrt();
        println!("{name}: {ours:.3} against {theirs:.3}");
        assert!(ours <= 1.25 * theirs, "{name}: {ours}");
        support::close(figure(&text, &format!("RMS {name}: ")), ours, 0.1 * ours);
    }

    for outage in computed["outages"].as_array().unwrap() {
        let (text, out) = fly(&format!("--outage {}", outage["start_s"]));
        let (end, theirs) = (
            number(&outage["taken_at_s"]),
            number(&outage["horizontal_m"]),
        );
        let [ours, ..] = differences(nearest(&out, end), nearest(&reference, end));
        println!("outage to {end}: {ours:.2} against {theirs:.2}");
        support::close(ours, theirs, 0.25 * theirs);
        support::close(figure(&text, "drift at its end: "), ours, 0.5);
    }
}
