//! Meshes as CAD tools saved them, against figures from other programs.

#[path = "../../examples/parts/stl.rs"]
mod stl;

use crate::support::solids::length;
use crate::support::{all_close, close, data, read_json};
use serde_json::Value;
use trueframe::Error;
use trueframe::points::bounding_box;
use trueframe::prelude::*;
use trueframe::region::{PolyhedronSet, Region};

frame!(Part);

type Solid = PolyhedronSet<Part>;
type Pose = Isometry3<Part, Part>;

pub fn triangles(path: &str) -> Vec<stl::Triangle> {
    stl::parse(&std::fs::read(data(path)).unwrap()).unwrap()
}

fn soup(path: &str) -> Vec<[Point3<Part>; 3]> {
    let corners = |triangle: stl::Triangle| triangle.map(Point3::from_raw);
    triangles(path).into_iter().map(corners).collect()
}

fn solid(path: &str) -> Solid {
    let solid = Solid::from_triangles(soup(path), nanometers(1.0));
    solid.unwrap_or_else(|error| panic!("{path}: {error}"))
}

fn numbers(list: &Value) -> [f64; 3] {
    serde_json::from_value(list.clone()).unwrap()
}

/// Each mesh's path, with its figures.
fn meshes() -> Vec<(String, Value)> {
    let computed = read_json("meshes-cad/computed.json");
    let meshes = computed["meshes"].as_object().unwrap();
    assert_eq!(meshes.len(), 10);
    let entry =
        |(name, figures): (&String, &Value)| (format!("meshes-cad/{name}"), figures.clone());
    meshes.iter().map(entry).collect()
}

/// The data set's turn, and then a shift.
fn pose(shift: [f64; 3]) -> Pose {
    let [yaw, pitch, roll] = [0.7, 0.4, 0.2].map(radians);
    let turn = Rotation3::from_euler(YawPitchRoll { yaw, pitch, roll }).unwrap();
    Pose::new(turn, Point3::from_raw(shift))
}

/// It sends the centre of the mesh's box to a place off that centre.
fn pose_of_copy(path: &str) -> Pose {
    let bounds = bounding_box(soup(path).as_flattened()).unwrap();
    let center = pose([0.0; 3]).apply(bounds.center());
    let [low, high, center] = [bounds.min(), bounds.max(), center].map(Point3::into_raw);
    pose([0, 1, 2].map(|i| low[i] + [0.61, 0.57, 0.55][i] * (high[i] - low[i]) - center[i]))
}

#[track_caller]
fn agrees(path: &str, found: f64, expected: &Value) {
    let error = found / expected.as_f64().unwrap() - 1.0;
    assert!(error.abs() <= 1e-9, "{path}: {found} for {expected}");
}

#[track_caller]
fn has_sizes(path: &str, solid: &Solid, figures: &Value) {
    agrees(path, solid.size().into_raw(), &figures["solid_volume"]);
    agrees(
        path,
        solid.boundary_size().into_raw(),
        &figures["solid_area"],
    );
}

#[test]
#[ignore = "needs the data sets at TRUEFRAME_DATA"]
fn ten_meshes_have_their_sizes_as_they_are_moved_and_united() -> Result<(), Error> {
    for (path, figures) in meshes() {
        let fixed = solid(&path);
        has_sizes(&path, &fixed, &figures);
        let moved = pose_of_copy(&path).apply(&fixed)?;
        has_sizes(&path, &moved, &figures);
        let union = fixed.union(&moved)?.size().into_raw();
        agrees(&path, union, &figures["union_with_moved_copy"]);
    }
    Ok(())
}

#[test]
#[ignore = "needs the data sets at TRUEFRAME_DATA"]
fn pairs_of_meshes_combine_to_their_volumes() -> Result<(), Error> {
    let computed = read_json("meshes-cad/computed.json");
    let pairs = computed["pairs"].as_array().unwrap();
    assert_eq!(pairs.len(), 4);
    for pair in pairs {
        let [a, b] = ["a", "b"].map(|key| format!("meshes-cad/{}", pair[key].as_str().unwrap()));
        let (fixed, moved) = (
            solid(&a),
            pose(numbers(&pair["translation"])).apply(&solid(&b))?,
        );
        for (key, result) in [
            ("union", fixed.union(&moved)?),
            ("intersection", fixed.intersection(&moved)?),
            ("a_minus_b", fixed.difference(&moved)?),
            ("b_minus_a", moved.difference(&fixed)?),
        ] {
            agrees(
                &format!("{key} of {a} and {b}"),
                result.size().into_raw(),
                &pair[key],
            );
        }
    }
    Ok(())
}

#[test]
#[ignore = "needs the data sets at TRUEFRAME_DATA"]
fn parts_have_their_published_inertia() -> Result<(), Error> {
    let parts = read_json("meshes-trimesh/mass_properties.json");
    // The published figures are of the curved parts, and the second mesh is 0.18% from them. So each
    // mesh also has its own moments about x, y and z, summed in Python's fractions.
    let meshes = [
        (
            "angle_block.STL",
            1e-3,
            [
                8.315_237_092_070e-3,
                1.282_522_117_859e-2,
                9.006_979_549_470e-3,
            ],
        ),
        (
            "idler_riser.STL",
            2e-3,
            [
                1.208_617_816_069e-1,
                9.115_560_258_688e-2,
                2.053_901_874_503e-1,
            ],
        ),
    ];
    for (index, (file, tolerance, moments)) in meshes.into_iter().enumerate() {
        let part = &parts[index];
        assert_eq!(part["filename"], file);
        let solid = solid(&format!("meshes-trimesh/{file}"));
        let [density, mass] = ["density", "mass"].map(|key| part[key].as_f64().unwrap());
        let inertia = solid.inertia(kilograms_per_cubic_meter(density))?;
        close(inertia.mass().in_kilograms(), mass, 1e-3 * mass);
        let center = numbers(&part["center_mass"]);
        all_close(
            inertia.center_of_mass().into_raw(),
            center,
            1e-3 * length(center),
        );
        for (axis, row) in inertia.tensor().into_raw().into_iter().enumerate() {
            let published = numbers(&part["inertia"][axis]);
            all_close(row, published, tolerance * published[axis]);
            close(row[axis], moments[axis], 1e-11 * moments[axis]);
        }
    }
    Ok(())
}
