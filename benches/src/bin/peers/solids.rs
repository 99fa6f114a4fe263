//! Building real meshes, moving them, and uniting each with its moved copy.
//!
//! `TRUEFRAME_DATA` names the folder of the data sets. `TRUEFRAME_MESH` keeps only the meshes whose
//! names contain it.

#[path = "../../../../examples/parts/stl.rs"]
mod stl;

use std::collections::HashMap;
use std::hint::black_box;
use std::path::Path;
use std::time::{Duration, Instant};
use std::{env, fs};

use manifold_rust::linalg::{Mat3x4, Vec3};
use manifold_rust::manifold::Manifold;
use manifold_rust::types::{BooleanEngine, MeshGL64};
use serde_json::Value;
use trueframe::points::bounding_box;
use trueframe::prelude::*;
use trueframe::region::{PolyhedronSet, Region};

use crate::contender::OURS;
use crate::table::{Table, Target, Timing};

frame!(Part);

const WELD_DISTANCE: f64 = 1e-9;
/// Where the pose sends the centre of a mesh's box, in parts of the way across that box.
const SHARES: [f64; 3] = [0.61, 0.57, 0.55];
/// Of a volume, relative.
const TOLERANCE: f64 = 1e-9;
const MOST_ROUNDS: usize = 15;
/// No round starts after this long on one mesh.
const TIME_PER_MESH: Duration = Duration::from_secs(3);

type Pose = Isometry3<Part, Part>;

/// Of building, moving and uniting.
#[derive(Clone, Copy)]
struct Steps {
    seconds: [f64; 3],
    volumes: [f64; 3],
}

impl Steps {
    fn of<Solid>(
        build: impl FnOnce() -> Solid,
        shift: impl FnOnce(&Solid) -> Solid,
        unite: impl FnOnce(&Solid, &Solid) -> Solid,
        volume: impl Fn(&Solid) -> f64,
    ) -> Self {
        let (fixed, building) = timed(build);
        let (moved, moving) = timed(|| shift(&fixed));
        let (union, uniting) = timed(|| unite(&fixed, &moved));
        Self {
            seconds: [building, moving, uniting],
            volumes: [&fixed, &moved, &union].map(volume),
        }
    }

    fn keep_best(&mut self, other: Self) {
        self.seconds = [0, 1, 2].map(|step| self.seconds[step].min(other.seconds[step]));
    }
}

fn timed<R>(work: impl FnOnce() -> R) -> (R, f64) {
    let start = Instant::now();
    (black_box(work()), start.elapsed().as_secs_f64())
}

fn pose(soup: &[[Point3<Part>; 3]]) -> Pose {
    let [yaw, pitch, roll] = [0.7, 0.4, 0.2].map(radians);
    let turn = Rotation3::from_euler(YawPitchRoll { yaw, pitch, roll }).unwrap();
    let bounds = bounding_box(soup.as_flattened()).unwrap();
    let center = Pose::new(turn, Point3::default()).apply(bounds.center());
    let [low, high, center] = [bounds.min(), bounds.max(), center].map(Point3::into_raw);
    let shift = [0, 1, 2].map(|i| low[i] + SHARES[i] * (high[i] - low[i]) - center[i]);
    Pose::new(turn, Point3::from_raw(shift))
}

fn ours(soup: &[[Point3<Part>; 3]], pose: Pose) -> Steps {
    Steps::of(
        || PolyhedronSet::from_triangles(soup, meters(WELD_DISTANCE)).unwrap(),
        |fixed| pose.apply(fixed).unwrap(),
        |fixed, moved| fixed.union(moved).unwrap(),
        |solid| solid.size().into_raw(),
    )
}

/// The peer gets its mesh welded, outside its time. Our time includes welding.
fn indexed(soup: &[stl::Triangle]) -> MeshGL64 {
    let (mut mesh, mut known) = (MeshGL64::default(), HashMap::new());
    mesh.num_prop = 3;
    for corner in soup.as_flattened() {
        let (cell, next) = (
            corner.map(|x| (x / WELD_DISTANCE).round() as i64),
            known.len(),
        );
        mesh.tri_verts.push(*known.entry(cell).or_insert_with(|| {
            mesh.vert_properties.extend(corner);
            next as u64
        }));
    }
    mesh
}

fn theirs(mesh: &MeshGL64, pose: Pose, engine: BooleanEngine) -> Steps {
    let column = |[x, y, z]: [f64; 3]| Vec3::new(x, y, z);
    let [x, y, z] = [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]]
        .map(|axis| column(pose.apply(Vector3::<Part>::from_raw(axis)).into_raw()));
    let matrix = Mat3x4::from_cols(x, y, z, column(pose.origin().into_raw()));
    Steps::of(
        || match engine {
            BooleanEngine::Robust => Manifold::from_mesh_gl64_robust(mesh),
            _ => Manifold::from_mesh_gl64(mesh),
        },
        |fixed| fixed.transform(&matrix),
        |fixed, moved| fixed.union_with_engine(moved, engine),
        Manifold::volume,
    )
}

fn race(table: &mut Table, file: &Path, computed: &Value) {
    let name = file.file_name().unwrap().display();
    let triangles = stl::parse(&read(file)).unwrap();
    let soup: Vec<_> = triangles.iter().map(|t| t.map(Point3::from_raw)).collect();
    let (mesh, pose) = (indexed(&triangles), pose(&soup));
    let round = || {
        [
            ours(&soup, pose),
            theirs(&mesh, pose, BooleanEngine::Robust),
            theirs(&mesh, pose, BooleanEngine::default()),
        ]
    };
    let (began, mut bests) = (Instant::now(), round());
    for _ in (1..MOST_ROUNDS).take_while(|_| began.elapsed() < TIME_PER_MESH) {
        for (best, steps) in bests.iter_mut().zip(round()) {
            best.keep_best(steps);
        }
    }
    let [ours, robust, default] = bests;

    let [summed, solid, union] = ["volume", "solid_volume", "union_with_moved_copy"]
        .map(|key| computed[key].as_f64().unwrap());
    let mut check = |what: &str, found: f64, expected: f64| {
        let what = format!("{name}: {what}");
        table.check_value(&what, found, expected, TOLERANCE * expected);
    };
    check("our solid", ours.volumes[0], solid);
    check("our moved solid", ours.volumes[1], solid);
    check("our union", ours.volumes[2], union);
    check("the `Robust` union", robust.volumes[2], union);
    // The default engine does not unite the shells of one operand.
    let shells_overlap = summed - solid > TOLERANCE * solid;
    if !shells_overlap {
        check("the default union", default.volumes[2], union);
    }

    let timing = |name: &'static str, seconds: f64| Timing { name, seconds };
    let total = |name: &'static str, steps: Steps| timing(name, steps.seconds.iter().sum());
    let [building, moving, uniting] = ours.seconds;
    let our_build = timing("our own build", building);
    let default_name = if shells_overlap {
        "manifold-rust default (overlaps count twice)"
    } else {
        "manifold-rust default"
    };
    let robust = total("manifold-rust `Robust`", robust);
    let (all, default) = (total(OURS, ours), total(default_name, default));
    for (job, target, timings) in [
        (
            "move",
            Target::Within(4.0),
            [timing(OURS, moving), our_build],
        ),
        ("unite", Target::None, [timing(OURS, uniting), our_build]),
        ("build, move and unite", Target::Within(2.0), [all, robust]),
        ("build, move and unite", Target::None, [all, default]),
    ] {
        table.row(&format!("`{name}`: {job}"), target, &timings);
    }
}

fn read(file: &Path) -> Vec<u8> {
    fs::read(file).unwrap_or_else(|why| panic!("{}: {why}", file.display()))
}

pub fn run(table: &mut Table) {
    let Some(data) = env::var_os("TRUEFRAME_DATA") else {
        return table.fail("`solids` needs TRUEFRAME_DATA, the folder that holds `meshes-cad`");
    };
    let folder = Path::new(&data).join("meshes-cad");
    let computed: Value = serde_json::from_slice(&read(&folder.join("computed.json"))).unwrap();
    let wish = env::var("TRUEFRAME_MESH").unwrap_or_default();
    let meshes = computed["meshes"].as_object().unwrap().iter();
    let wanted: Vec<_> = meshes.filter(|(name, _)| name.contains(&wish)).collect();
    if wanted.is_empty() {
        table.fail(&format!("no mesh has `{wish}` in its name"));
    }
    for (name, computed) in wanted {
        race(table, &folder.join(name), computed);
    }
}
