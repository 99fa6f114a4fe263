//! Building and uniting polyhedra.

use std::f64::consts::{PI, TAU};
use std::path::Path;

use trueframe::prelude::*;
use trueframe::region::{PolyhedronSet, Region};

use crate::{cost, report};

frame!(Cell);

struct Surface {
    vertices: Vec<Point3<Cell>>,
    triangles: Vec<[usize; 3]>,
}

impl Surface {
    fn build(&self) -> PolyhedronSet<Cell> {
        PolyhedronSet::from_mesh(&self.vertices, &self.triangles).unwrap()
    }
}

/// A simulated sphere of radius about 1, with the same bumps at every size.
fn bumpy_sphere(faces: usize, centre: [f64; 3]) -> Surface {
    let north = faces / 2;
    let rows = (1..=(north / 2).isqrt())
        .rfind(|&rows| north.is_multiple_of(rows))
        .unwrap();
    let (columns, south) = (north / rows, north + 1);
    let place = |down: f64, around: f64| {
        let unit = [
            down.sin() * around.cos(),
            down.sin() * around.sin(),
            down.cos(),
        ];
        let bumps: f64 = unit.iter().map(|x| (7.0 * x + 1.0).sin()).product();
        Cell::point([0, 1, 2].map(|i| meters(centre[i] + unit[i] * (1.0 + 0.1 * bumps))))
    };
    let (mut vertices, mut triangles) = (Vec::new(), Vec::new());
    for (row, column) in (0..north).map(|i| (i / columns, i % columns)) {
        let down = PI * (row + 1) as f64 / (rows + 1) as f64;
        vertices.push(place(down, TAU * column as f64 / columns as f64));
        let [a, b] = [column, (column + 1) % columns].map(|i| row * columns + i);
        let above = a.checked_sub(columns).unwrap_or(north);
        let below = if row + 1 < rows { b + columns } else { south };
        triangles.extend([[a, b, above], [b, a, below]]);
    }
    vertices.extend([place(0.0, 0.0), place(PI, 0.0)]);
    Surface {
        vertices,
        triangles,
    }
}

/// A unit cube, each side a grid of triangles.
fn gridded_cube(faces: usize) -> Vec<[[f64; 3]; 3]> {
    let side = (faces as f64 / 12.0).sqrt().round() as usize;
    let halves = |(face, square): (usize, usize)| {
        let corner = |right: usize, up: usize| {
            let [x, y] =
                [square % side + right, square / side + up].map(|i| i as f64 / side as f64);
            let mut place = if face < 3 { [1.0, x, y] } else { [0.0, y, x] };
            place.rotate_right(face % 3);
            place
        };
        [
            [corner(0, 0), corner(1, 0), corner(1, 1)],
            [corner(0, 0), corner(1, 1), corner(0, 1)],
        ]
    };
    let squares = (0..6).flat_map(|face| (0..side * side).map(move |square| (face, square)));
    squares.flat_map(halves).collect()
}

/// Every triangle is long and thin: fans for the ends, and strips between them.
fn cylinder(faces: usize) -> Vec<[[f64; 3]; 3]> {
    let count = faces / 4;
    let rim = |step: usize, z: f64| {
        let angle = TAU * (step % count) as f64 / count as f64;
        [angle.cos(), angle.sin(), z]
    };
    let wedge = |step: usize| {
        let [a, b, c, d] = [
            rim(step, -1.5),
            rim(step + 1, -1.5),
            rim(step + 1, 1.5),
            rim(step, 1.5),
        ];
        [
            [[0.0, 0.0, -1.5], b, a],
            [[0.0, 0.0, 1.5], d, c],
            [a, b, c],
            [a, c, d],
        ]
    };
    (0..count).flat_map(wedge).collect()
}

/// Rounding leaves the flat faces of the moved copy almost flat.
fn move_and_unite(name: &str, triangles: fn(usize) -> Vec<[[f64; 3]; 3]>) {
    let turn = Rotation3::from_rotation_vector(Cell::vector([0.2, 0.4, 0.7].map(radians)));
    let pose: Isometry3<Cell, Cell> =
        Isometry3::new(turn.unwrap(), Cell::point([0.3, 0.2, 0.1].map(meters)));
    let build = |faces: usize| {
        let soup = triangles(faces)
            .into_iter()
            .map(|corners| corners.map(|xyz| Cell::point(xyz.map(meters))));
        PolyhedronSet::from_triangles(soup, meters(0.0)).unwrap()
    };
    report(&format!("Turn {name}"), 2_000, |faces| {
        let solid = build(faces);
        cost(|| pose.apply(&solid).unwrap())
    });
    report(
        &format!("Unite {name} with its turned copy"),
        2_000,
        |faces| {
            let solid = build(faces);
            let moved = pose.apply(&solid).unwrap();
            cost(|| solid.union(&moved).unwrap())
        },
    );
}

/// Reads an OFF file of triangles.
fn read_off(path: &Path) -> Surface {
    let text =
        std::fs::read_to_string(path).unwrap_or_else(|error| panic!("{}: {error}", path.display()));
    let words: Vec<_> = text.split_whitespace().collect();
    let (vertices, faces) = words[4..].split_at(3 * words[1].parse::<usize>().unwrap());
    let vertex = |xyz: &[&str; 3]| Cell::point(xyz.map(|word| meters(word.parse().unwrap())));
    let triangle = |&[_, corners @ ..]: &[&str; 4]| corners.map(|word| word.parse().unwrap());
    Surface {
        vertices: vertices.as_chunks().0.iter().map(vertex).collect(),
        triangles: faces.as_chunks().0.iter().map(triangle).collect(),
    }
}

/// On standard error, where it stays out of the table.
fn time_the_balls(data: &Path) {
    let meshes =
        ["ballA.off", "ballB.off"].map(|file| read_off(&data.join("meshes-trimesh").join(file)));
    let build = || meshes.each_ref().map(Surface::build);
    let [a, b] = build();
    let combine = || [a.union(&b), a.intersection(&b), a.difference(&b)].map(Result::unwrap);
    eprintln!(
        "The two balls: {:.2} s to build both, {:.2} s for union, intersection and difference",
        cost(build).seconds,
        cost(combine).seconds,
    );
}

pub fn run() {
    report(
        "Build a polyhedron, simulated bumpy sphere",
        2_000,
        |faces| {
            let surface = bumpy_sphere(faces, [0.0; 3]);
            eprintln!(
                "Bumpy sphere: depth {} at {faces} faces",
                surface.build().depth()
            );
            cost(|| surface.build())
        },
    );
    report(
        "Unite two polyhedra, simulated bumpy spheres",
        2_000,
        |faces| {
            let [a, b] =
                [[0.0; 3], [0.7, 0.4, 0.2]].map(|centre| bumpy_sphere(faces, centre).build());
            cost(|| a.union(&b).unwrap())
        },
    );
    move_and_unite("a cube of small triangles", gridded_cube);
    move_and_unite("a cylinder of long ones", cylinder);
    if let Some(data) = std::env::var_os("TRUEFRAME_DATA") {
        time_the_balls(Path::new(&data));
    }
}
