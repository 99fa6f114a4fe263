//! Takes a lidar scan through its frames and picks out the points in each labelled box.
//! The geometry is here; `docs/lidar.md` has the file formats.

pub(crate) mod files;
#[allow(dead_code, reason = "KITTI's files have no logged places")]
#[path = "../common/input.rs"]
mod input;
#[allow(dead_code, reason = "this example writes no file")]
#[path = "../common/output.rs"]
mod output;
pub(crate) mod simulated;

use std::path::PathBuf;
use std::process::ExitCode;

use trueframe::Error;
use trueframe::batch::{Batch, PointCloud};
use trueframe::prelude::*;

use files::File;

frame! {
    /// The scanner: forward, left, up.
    pub Lidar: Flu
}
frame! {
    /// The reference camera as it is mounted: right, down, forward.
    pub Lens: Camera
}
frame! {
    /// That camera, turned to line up with the others. The labels refer to this frame.
    pub Rectified: Camera
}
frame! {
    /// At the bottom centre of one box: forward, down, left.
    pub Object
}

type Point<F> = Point3<F, Length, f32>;
type Cloud<F> = PointCloud<3, f32, F>;
type Pose<From, To> = Isometry3<From, To, Length, f32>;
type Failure = Box<dyn std::error::Error>;

const USAGE: &str = "usage: lidar [SCAN.bin CALIB.txt LABEL.txt]";

trueframe::frame_tree! {
    pub(crate) struct Calibration {
        lidar_to_lens: Pose<Lidar, Lens>,
        lens_to_rectified: Pose<Lens, Rectified>,
    }
}

pub(crate) struct Label {
    kind: String,
    /// Tilted in the scan, but along the axes of its own frame.
    pub bounds: Bounds3<Object, Length, f32>,
    pub object_to_rectified: Pose<Object, Rectified>,
}

/// The points of the scan that are in a label's box.
fn pick(
    scan: &Cloud<Lidar>,
    calibration: &Calibration,
    label: &Label,
) -> Result<Cloud<Lidar>, Error> {
    // The compiler finds the way through the calibration, which must end where the label's pose does.
    let lidar_to_object: Pose<Lidar, Object> = calibration
        .transform::<Lidar, Rectified>()
        .then(label.object_to_rectified.inverse());

    // The steps are joined first, so each point is moved once.
    let moved: Cloud<Object> = lidar_to_object.apply_cloud(scan.clone());
    let mut is_inside = vec![false; moved.len()];
    moved.select_in_bounds(label.bounds, &mut is_inside)?;

    // A move keeps the order, so the marks fit the scan too.
    let mut picked = scan.clone();
    picked.retain_selected(&is_inside)?;
    Ok(picked)
}

fn describe(kind: &str, picked: &Cloud<Lidar>) -> Result<String, Error> {
    if picked.is_empty() {
        return Ok(format!("{kind}: no points"));
    }
    let centroid: Point<Lidar> = picked.centroid()?;
    let range: Quantity<Length, f32> = picked.nearest_to(Point::ORIGIN)?.distance;
    Ok(format!(
        "{kind}: {} points, nearest {range:.2}, centroid {centroid:.2}",
        picked.len()
    ))
}

fn survey([scan, calibration, labels]: &[File; 3]) -> Result<String, Failure> {
    let scan: Cloud<Lidar> = scan.to_scan()?;
    let calibration: Calibration = calibration.to_calibration()?;

    let mut lines = vec![format!("scan: {} points", scan.len())];
    for label in labels.to_labels()? {
        lines.push(describe(&label.kind, &pick(&scan, &calibration, &label)?)?);
    }
    Ok(lines.join("\n"))
}

/// Reads the files and returns the text to print.
pub(crate) fn run(arguments: &[PathBuf]) -> Result<String, Failure> {
    match arguments {
        [] => Ok(format!("simulated {}", survey(&simulated::files())?)),
        [flag] if flag == "--help" || flag == "-h" => Ok(USAGE.into()),
        [scan, calibration, labels] => survey(&[
            File::read(scan)?,
            File::read(calibration)?,
            File::read(labels)?,
        ]),
        _ => Err(format!("name three files or none\n{USAGE}").into()),
    }
}

fn main() -> ExitCode {
    let arguments: Vec<PathBuf> = std::env::args_os().skip(1).map(PathBuf::from).collect();
    output::finish("lidar", run(&arguments))
}
