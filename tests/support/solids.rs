//! Meshes of raw coordinates, and what brute force says about them.

use std::array::from_fn;
use std::collections::HashMap;
use std::f64::consts::{PI, TAU};

use trueframe::Error;
use trueframe::prelude::*;
use trueframe::region::PolyhedronSet;

use super::exact::{Exact, dot, exact};
use super::rings::{rectangle, rounded};

pub type Xyz = [f64; 3];
pub type Polyhedra = PolyhedronSet<Unframed, Unitless>;

#[derive(Clone, Debug, Default)]
pub struct Surface {
    pub vertices: Vec<Xyz>,
    pub faces: Vec<Vec<usize>>,
}

impl Surface {
    /// The floor, the roof and then the walls. Floor and roof start at the ring's first vertex.
    pub fn extruded(ring: &[[f64; 2]], heights: [f64; 2]) -> Self {
        let n = ring.len();
        let level = |z| ring.iter().map(move |&[x, y]| [x, y, z]);
        let mut faces = vec![(0..n).map(|i| (n - i) % n).collect(), (n..2 * n).collect()];
        faces.extend((0..n).map(|i| vec![i, (i + 1) % n, (i + 1) % n + n, i + n]));
        let vertices = heights.into_iter().flat_map(level).collect();
        Self { vertices, faces }
    }

    pub fn cuboid([x, y, z]: Xyz, [far_x, far_y, far_z]: Xyz) -> Self {
        Self::extruded(&rectangle([x, y], [far_x, far_y]), [z, far_z])
    }

    /// `4 * rows * rows` triangles, between the radii 0.95 and 1.05.
    pub fn bumpy_ball(rows: usize) -> Self {
        let (mut ball, columns) = (Self::default(), 2 * rows);
        let [north, south] = [rows * columns, rows * columns + 1];
        for (row, column) in (0..north).map(|i| (i / columns, i % columns)) {
            let down = PI * (row + 1) as f64 / (rows + 1) as f64;
            let around = TAU * column as f64 / columns as f64;
            let (level, z) = down.sin_cos();
            let radius = 1.0 + 0.05 * (6.0 * down).sin() * (5.0 * around).cos();
            let unit = [level * around.cos(), level * around.sin(), z];
            ball.vertices.push(unit.map(|x| x * radius));

            let [a, b] = [column, (column + 1) % columns].map(|i| row * columns + i);
            let above = a.checked_sub(columns).unwrap_or(north);
            let below = if row + 1 < rows { b + columns } else { south };
            ball.faces.extend([vec![a, b, above], vec![b, a, below]]);
        }
        ball.vertices.extend([[0.0, 0.0, 1.0], [0.0, 0.0, -1.0]]);
        ball
    }

    /// The mesh of a set, which must use each edge as often one way as the other.
    pub fn of(set: &Polyhedra) -> Self {
        let mesh = set.to_mesh().unwrap();
        let mut balance = HashMap::new();
        for &[a, b, c] in &mesh.triangles {
            for [from, to] in [[a, b], [b, c], [c, a]] {
                assert_ne!(from, to);
                *balance.entry([from.min(to), from.max(to)]).or_insert(0) += from.cmp(&to) as i32;
            }
        }
        assert!(balance.values().all(|&uses| uses == 0), "a crack");
        Self {
            vertices: mesh.vertices.iter().map(|v| v.into_raw()).collect(),
            faces: mesh.triangles.iter().map(|face| face.to_vec()).collect(),
        }
    }

    pub fn build(&self) -> Result<Polyhedra, Error> {
        let vertices: Vec<_> = self.vertices.iter().copied().map(point).collect();
        Polyhedra::from_mesh(&vertices, &self.faces)
    }

    pub fn map(mut self, place: impl FnMut(Xyz) -> Xyz) -> Self {
        self.vertices = self.vertices.into_iter().map(place).collect();
        self
    }

    pub fn reversed(mut self) -> Self {
        self.faces.iter_mut().for_each(|face| face.reverse());
        self
    }

    pub fn with(mut self, other: Self) -> Self {
        let shift = |face: &Vec<usize>| face.iter().map(|i| i + self.vertices.len()).collect();
        self.faces.extend(other.faces.iter().map(shift));
        self.vertices.extend(other.vertices);
        self
    }

    /// Each face as a fan from its first vertex.
    pub fn fanned(mut self) -> Self {
        self.faces = self.fans().map(Vec::from).collect();
        self
    }

    fn fans(&self) -> impl Iterator<Item = [usize; 3]> {
        (self.faces.iter())
            .flat_map(|face| face[1..].array_windows().map(|&[b, c]| [face[0], b, c]))
    }

    pub fn triangles(&self) -> impl Iterator<Item = [Xyz; 3]> {
        self.fans().map(|corners| corners.map(|i| self.vertices[i]))
    }

    /// Exact sums over the tetrahedra between the origin and each triangle.
    pub fn volume_and_centroid(&self) -> (f64, Xyz) {
        let (mut six_volumes, mut moment) = (Exact::ZERO, [Exact::ZERO; 3]);
        for [a, b, c] in self.triangles().map(exactly) {
            let weight = dot(&a, &exact_cross(&b, &c));
            moment = from_fn(|i| &moment[i] + &weight * (&a[i] + &b[i] + &c[i]));
            six_volumes += weight;
        }
        let centroid = moment.map(|sum| rounded(&sum) / (4.0 * rounded(&six_volumes)));
        (rounded(&(six_volumes / exact(6.0))), centroid)
    }

    pub fn area(&self) -> f64 {
        let area = |[a, b, c]: [Xyz; 3]| length(cross(minus(b, a), minus(c, a))) / 2.0;
        self.triangles().map(area).sum()
    }

    /// By the solid angle that the surface fills, so only for points clear of it.
    pub fn encloses(&self, probe: Xyz) -> bool {
        let angles = (self.triangles()).map(|t| solid_angle(t.map(|v| unit(minus(v, probe)))));
        angles.sum::<f64>() > TAU
    }

    pub fn distance_to(&self, probe: Xyz) -> f64 {
        let to_triangle = |corners: [Xyz; 3]| {
            let [a, b, c] = corners.map(|corner| minus(corner, probe));
            let (normal, sides) = (cross(minus(b, a), minus(c, a)), [[a, b], [b, c], [c, a]]);
            if sides.iter().all(|&[p, q]| inner(cross(p, q), normal) > 0.0) {
                return inner(a, unit(normal)).abs();
            }
            let to_side = |[p, q]: [Xyz; 2]| {
                let along = minus(q, p);
                let t = (-inner(p, along) / inner(along, along)).clamp(0.0, 1.0);
                length(from_fn(|i| p[i] + t * along[i]))
            };
            sides.map(to_side).into_iter().fold(f64::INFINITY, f64::min)
        };
        (self.triangles().map(to_triangle)).fold(f64::INFINITY, f64::min)
    }

    /// The least `t` from 0 to `limit` for which `start + t * step` is on a triangle. Exact.
    pub fn first_meeting(&self, start: Xyz, step: &[Exact; 3], limit: f64) -> Option<f64> {
        let start = start.map(exact);
        let meeting = |[a, b, c]: [[Exact; 3]; 3]| {
            let normal = exact_cross(&exact_minus(&b, &a), &exact_minus(&c, &a));
            let inward = |from, to| exact_cross(&normal, &exact_minus(to, from));
            // A triangle is what five closed half-spaces share.
            let walls = [
                (&a, normal.clone()),
                (&a, normal.clone().map(|x| -x)),
                (&a, inward(&a, &b)),
                (&b, inward(&b, &c)),
                (&c, inward(&c, &a)),
            ];
            let (mut first, mut last) = (Exact::ZERO, exact(limit));
            for (anchor, inward) in walls {
                let depth = dot(&exact_minus(&start, anchor), &inward);
                match dot(step, &inward) {
                    rate if rate > Exact::ZERO => first = first.max(-depth / rate),
                    rate if rate < Exact::ZERO => last = last.min(-depth / rate),
                    _ if depth < Exact::ZERO => return None,
                    _ => {}
                }
            }
            (first <= last).then_some(first)
        };
        let meetings = self.triangles().map(exactly).filter_map(meeting);
        meetings.min().map(|t| rounded(&t))
    }
}

fn exactly(corners: [Xyz; 3]) -> [[Exact; 3]; 3] {
    corners.map(|corner| corner.map(exact))
}

pub fn exact_minus(a: &[Exact; 3], b: &[Exact; 3]) -> [Exact; 3] {
    from_fn(|i| &a[i] - &b[i])
}

pub fn exact_cross(a: &[Exact; 3], b: &[Exact; 3]) -> [Exact; 3] {
    [[1, 2], [2, 0], [0, 1]].map(|[i, j]| &a[i] * &b[j] - &a[j] * &b[i])
}

pub fn minus(a: Xyz, b: Xyz) -> Xyz {
    from_fn(|i| a[i] - b[i])
}

pub fn cross(a: Xyz, b: Xyz) -> Xyz {
    [[1, 2], [2, 0], [0, 1]].map(|[i, j]| a[i] * b[j] - a[j] * b[i])
}

pub fn inner(a: Xyz, b: Xyz) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

pub fn length(a: Xyz) -> f64 {
    inner(a, a).sqrt()
}

pub fn unit(a: Xyz) -> Xyz {
    a.map(|x| x / length(a))
}

/// The signed area of the spherical triangle of three unit vectors.
pub fn solid_angle([a, b, c]: [Xyz; 3]) -> f64 {
    let turn = inner(a, cross(minus(b, a), minus(c, a)));
    2.0 * turn.atan2(1.0 + inner(a, b) + inner(b, c) + inner(c, a))
}

/// A rotation that rounds nearly every coordinate.
pub fn turned(place: Xyz) -> Xyz {
    [[2.0, 3.0, 6.0], [3.0, -6.0, 2.0], [6.0, 2.0, -3.0]].map(|row| inner(row, place) / 7.0)
}
