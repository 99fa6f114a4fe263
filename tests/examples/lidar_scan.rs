//! The `lidar` example, and the promise that batch work needs no heap.
//!
//! The expected figures come from a separate calculation in Python, with matrices in `f64` and no
//! code of this crate.

use crate::lidar;
use crate::support;

use std::hint::black_box;
use std::path::PathBuf;
use std::sync::atomic::{AtomicUsize, Ordering};

use crate::lidar::{Lens, Lidar};
use trueframe::Error;
use trueframe::batch::{Batch, PointCloud};
use trueframe::prelude::*;
use trueframe::scalar::Ieee;

const NAMES: [&str; 3] = ["scan.bin", "calib.txt", "label.txt"];
const FIGURES: &str = "scan: 1267 points
Pedestrian: 67 points, nearest 8.21 m, centroid (8.00, -2.00, -0.75) m in Lidar
Car: 200 points, nearest 13.61 m, centroid (15.00, 3.00, -0.75) m in Lidar";

fn simulated(name: &str) -> Vec<u8> {
    let index = NAMES.iter().position(|&known| known == name).unwrap();
    lidar::simulated::files()[index].bytes.clone()
}

fn simulated_text(name: &str) -> String {
    String::from_utf8(simulated(name)).unwrap()
}

fn run(paths: &[PathBuf]) -> Result<String, String> {
    lidar::run(paths).map_err(|failure| failure.to_string())
}

/// Runs on the simulated files, with other content in one of them.
fn run_with(changed: &str, content: impl AsRef<[u8]>) -> Result<String, String> {
    static COUNT: AtomicUsize = AtomicUsize::new(0);
    let count = COUNT.fetch_add(1, Ordering::Relaxed);
    let folder = PathBuf::from(env!("CARGO_TARGET_TMPDIR"))
        .join(format!("lidar-{}-{count}", std::process::id()));
    std::fs::create_dir_all(&folder).unwrap();
    for name in NAMES {
        std::fs::write(folder.join(name), simulated(name)).unwrap();
    }
    std::fs::write(folder.join(changed), content).unwrap();
    let outcome = run(&NAMES.map(|name| folder.join(name)));
    std::fs::remove_dir_all(folder).unwrap();
    outcome
}

#[track_caller]
fn has(text: &str, part: &str) {
    assert!(text.contains(part), "{part:?} is not in {text:?}");
}

#[track_caller]
fn refuses(name: &str, content: impl AsRef<[u8]>, cause: &str) {
    has(
        &run_with(name, content).unwrap_err(),
        &format!("{name}:{cause}"),
    );
}

#[test]
fn the_simulated_scan_runs_with_no_argument() {
    assert_eq!(run(&[]).unwrap(), format!("simulated {FIGURES}"));
}

#[test]
#[ignore = "needs the data sets at TRUEFRAME_DATA"]
fn the_recorded_scan_has_376_points_on_the_pedestrian() {
    let paths = ["000000.bin", "calib.txt", "label.txt"]
        .map(|name| support::data(&format!("lidar-kitti/{name}")));
    let expected = "scan: 115384 points
Pedestrian: 376 points, nearest 8.68 m, centroid (8.69, -1.79, -0.74) m in Lidar";
    assert_eq!(run(&paths).unwrap(), expected);
}

#[test]
fn files_as_people_save_them_give_the_same_figures() {
    for name in ["calib.txt", "label.txt"] {
        let text = simulated_text(name);
        for variant in [
            format!("\u{FEFF}{}", text.replace('\n', "\r\n")),
            text.replace(' ', " \t").replace('\n', " \n\n"),
            text + "DontCare -1 -1 -10 503 169 590 190 -1 -1 -1 -1000 -1000 -1000 -10\n",
        ] {
            assert_eq!(run_with(name, variant).as_deref(), Ok(FIGURES));
        }
    }
}

#[test]
fn a_box_may_be_empty() {
    let text = run_with("label.txt", "Van 0 0 0 0 0 0 0 2 2 5 0 1.55 90 0\n");
    assert_eq!(text.unwrap(), "scan: 1267 points\nVan: no points");
}

#[test]
fn a_bad_scan_gets_a_message_with_file_and_cause() {
    let scan = simulated("scan.bin");
    refuses("scan.bin", "", " the file is empty");
    for lost in [1, 4, 12] {
        refuses("scan.bin", &scan[..scan.len() - lost], " cut short");
    }
    for number in [f32::NAN, f32::NEG_INFINITY, f32::MAX] {
        let mut scan = scan.clone();
        scan[40..44].copy_from_slice(&number.to_le_bytes());
        refuses("scan.bin", scan, &format!(" point 3: {number:?} is not"));
    }
}

#[test]
fn a_bad_calibration_gets_a_message_with_file_and_cause() {
    for (old, new, cause) in [
        ("R0_rect", "R_rect", " R0_rect is missing"),
        ("Tr_velo", "Tr_imu", " Tr_velo_to_cam is missing"),
        ("Tr_velo", "R0_rect:\nTr_velo", "2: R0_rect is given twice"),
        (
            " -0.3",
            "",
            "2: Tr_velo_to_cam: expected 12 numbers, found 11",
        ),
        ("-0.3", "NaN", "2: Tr_velo_to_cam: NaN is not a number"),
        (
            "-0.3",
            "-0,3",
            "2: Tr_velo_to_cam: \"-0,3\" is not a number",
        ),
        ("0 1 0", "0 2 0", "1: R0_rect: the matrix is more than"),
        ("0 1 0", "0 -1 0", "1: R0_rect: the matrix is a reflection"),
    ] {
        refuses(
            "calib.txt",
            simulated_text("calib.txt").replace(old, new),
            cause,
        );
    }
}

#[test]
fn a_bad_label_gets_a_message_with_file_and_cause() {
    for (old, new, cause) in [
        ("Car ", "", "2: expected 14 numbers, found 13"),
        ("4.4", "4 4", "2: expected 14 numbers, found 15"),
        ("4.4", "long", "2: \"long\" is not a number"),
        ("4.4", "-4.4", "2: height, width and length must be"),
        ("7.59", "inf", "1: inf is not a number"),
    ] {
        refuses(
            "label.txt",
            simulated_text("label.txt").replace(old, new),
            cause,
        );
    }
    refuses("label.txt", simulated("scan.bin"), " this is not UTF-8");
}

#[test]
fn text_that_is_cut_within_a_line_is_refused() {
    for name in ["calib.txt", "label.txt"] {
        let text = simulated(name);
        for end in (1..text.len()).filter(|&end| text[end - 1] != b'\n') {
            refuses(name, &text[..end], " cut short");
        }
    }
}

#[test]
fn wrong_arguments_get_the_usage_or_the_missing_file() {
    has(&run(&["scan.bin".into()]).unwrap_err(), "usage: lidar");
    has(&run(&["--help".into()]).unwrap(), "usage: lidar");
    has(&run(&NAMES.map(PathBuf::from)).unwrap_err(), "scan.bin: ");
}

fn allocations<T: Ieee>(count: usize) -> Result<u64, Error> {
    let at = |x: usize| Lidar::point([x, x % 7, 1].map(|x| meters(T::from(x).unwrap())));
    let mut scan: Vec<Point3<Lidar, Length, T>> = (0..count).map(at).collect();
    let cloud: PointCloud<3, T, Lidar> = scan.iter().copied().collect();
    let mut moved = vec![Point3::ORIGIN; count];
    let mut lengths = vec![meters(T::zero()); count];
    let mut marks = vec![false; count];

    let mount = Isometry3::new(
        Rotation3::<Lidar, Lens, T>::between_conventions(),
        Point3::ORIGIN,
    );
    let shift = Isometry3::<Lidar, Lidar, Length, T>::from_origin(at(1));
    let plane = Plane3::through(at(3), Direction3::X)?;
    let bounds = Bounds3::new(at(0), at(5))?;

    let work = || -> Result<(), Error> {
        mount.apply_slice(&scan, black_box(&mut moved))?;
        shift.apply_in_place(black_box(&mut scan));
        let _ = black_box(mount.apply_cloud(cloud));
        let _ = black_box((
            scan.bounding_box()?,
            scan.centroid()?,
            scan.nearest_to(at(1))?,
        ));
        scan.offsets_from(plane, black_box(&mut lengths))?;
        // A distance of zero takes the slow path, which rescales.
        scan.distances_to(scan[0], black_box(&mut lengths))?;
        scan.select_in_bounds(bounds, black_box(&mut marks))?;
        scan.select_in_half_space(plane, black_box(&mut marks))?;
        Ok(())
    };
    let mut outcome = Ok(());
    let measured = allocation_counter::measure(|| outcome = work());
    outcome.map(|()| measured.count_total)
}

#[test]
fn batch_functions_on_slices_and_apply_cloud_do_not_allocate() {
    let control = allocation_counter::measure(|| drop(black_box(Box::new(1))));
    assert_eq!(control.count_total, 1);
    for count in [1, 64, 1003] {
        assert_eq!(allocations::<f32>(count), Ok(0));
        assert_eq!(allocations::<f64>(count), Ok(0));
    }
}
