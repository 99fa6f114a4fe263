//! One rigid transform of a simulated scan, against every loop that a peer's user might write.
//! The peers get their matrices ready-made, and glam may also keep its points padded.

use std::hint::black_box;
use std::mem::take;

use euclid::default::{Point3D, Transform3D};
use glam::{Affine3, Affine3A, Mat4, Quat, Vec3, Vec3A};
use nalgebra as na;
use trueframe::batch::PointCloud;
use trueframe::prelude::{Isometry3, Length, Point3, Quaternion, Rotation3, frame};
use trueframe_benches::{at_each_level, scan};

use crate::contender::{Buffer, Contender, OURS, buffer, numbers};
use crate::table::{Job, Table, Target, time};

frame!(Lidar);

type Point = Point3<Lidar, Length, f32>;

const POINTS: usize = 120_000;

const JOB: Job = Job {
    name: "Transform 120,000 points",
    items: 1,
    tolerance: 1e-4,
    target: Target::None,
};

#[inline(never)]
fn update<P: Copy>(points: &mut [P], apply: &impl Fn(P) -> P) {
    for point in points {
        *point = apply(*point);
    }
}

/// Makes the peers' loops over a scan.
struct Loops<'a> {
    scan: &'a [[f32; 3]],
    is_in_place: bool,
}

impl Loops<'_> {
    fn of<P: Copy + From<[f32; 3]> + Into<[f32; 3]> + 'static>(
        &self,
        name: &'static str,
        apply: impl Fn(P) -> P + 'static,
    ) -> Contender<'static> {
        let point = |index: usize| P::from(self.scan[index]);
        if !self.is_in_place {
            return Contender::each::<POINTS, _, _, _, _>(name, point, apply, P::into);
        }
        Contender::new(
            name,
            buffer::<POINTS, P>(point),
            move |points| update(points, &apply),
            |points| numbers(points.iter().map(|&point| point.into())),
        )
    }

    fn all(&self, turn: Quat, shift: Vec3) -> Vec<Contender<'static>> {
        let packed = Affine3::from_rotation_translation(turn, shift);
        let padded = Affine3A::from_rotation_translation(turn, shift);
        let full = Mat4::from_rotation_translation(turn, shift);
        let rotation = na::UnitQuaternion::new_unchecked(turn.to_array().into());
        let isometry = na::Isometry3::from_parts(shift.to_array().into(), rotation);
        let matrix = na::IsometryMatrix3::from_parts(isometry.translation, rotation.into());
        let euclid = Transform3D::from_array(full.to_cols_array());
        vec![
            self.of("glam `Affine3`, `Vec3`", move |p| {
                packed.transform_point3(p)
            }),
            self.of("glam `Affine3A`, `Vec3`", move |p| {
                padded.transform_point3(p)
            }),
            self.of("glam `Affine3A`, `Vec3A`", move |p| {
                padded.transform_point3a(p)
            }),
            self.of("glam `Mat4`, `Vec3`", move |p| full.transform_point3(p)),
            self.of("glam `Quat`, `Vec3A`", move |p: Vec3A| {
                turn * p + padded.translation
            }),
            self.of("nalgebra `Isometry3`", move |p: na::Point3<f32>| {
                isometry * p
            }),
            self.of("nalgebra `IsometryMatrix3`", move |p: na::Point3<f32>| {
                matrix * p
            }),
            // Its `transform_point3d` also divides by w, which a rigid transform does not need.
            self.of("euclid `Transform3D`", move |p: Point3D<f32>| {
                let moved = euclid.transform_point3d_homogeneous(p);
                Point3D::new(moved.x, moved.y, moved.z)
            }),
        ]
    }
}

/// A row against the best peer, and one against copying the bytes, both timed in the same turns.
fn race(
    table: &mut Table,
    form: &str,
    [target, copy_target]: [Target; 2],
    ours: Contender<'static>,
    mut contenders: Vec<Contender<'static>>,
) {
    let name = &format!("{}, {form}", JOB.name);
    contenders.insert(0, ours);
    table.check(Job { name, ..JOB }, &contenders);
    contenders.push(Contender::new(
        "copying the bytes",
        [(); 2].map(|()| buffer::<POINTS, [f32; 3]>(|_| [1.0; 3])),
        |[from, to]| to.copy_from_slice(from),
        |_| Vec::new(),
    ));
    let timings = time(&mut contenders, JOB.items);
    let (&copy, libraries) = timings.split_last().unwrap();
    table.row(name, target, libraries);
    table.row(name, copy_target, &[timings[0], copy]);
}

pub fn run(table: &mut Table) {
    at_each_level(|level| run_at(table, level));
}

fn run_at(table: &mut Table, level: &str) {
    let scan = &scan(POINTS);
    let turn = black_box(Quat::from_scaled_axis(Vec3::new(0.1, -0.2, 0.7)));
    let shift = black_box(Vec3::new(1.0, 2.0, 0.5));
    let peers = |is_in_place: bool| Loops { scan, is_in_place }.all(turn, shift);

    let [x, y, z, w] = turn.to_array();
    let rotation = Rotation3::from_quaternion(Quaternion { w, x, y, z }).unwrap();
    let pose: Isometry3<Lidar, Lidar, Length, f32> =
        Isometry3::new(rotation, Point::from_raw(shift.into()));
    let points = || buffer::<POINTS, Point>(|index| Point::from_raw(scan[index]));
    let read = |points: &Buffer<Point>| numbers(points.iter().map(|point| point.into_raw()));

    let targets = [Target::Faster(2.0), Target::None];
    let ours = Contender::new(
        OURS,
        [points(), points()],
        move |[points, moved]| pose.apply_slice(points, moved).unwrap(),
        |[_, moved]| read(moved),
    );
    race(
        table,
        &format!("slice, out of place, {level}"),
        targets,
        ours,
        peers(false),
    );

    let ours = Contender::new(OURS, points(), move |all| pose.apply_in_place(all), read);
    race(
        table,
        &format!("slice, in place, {level}"),
        targets,
        ours,
        peers(true),
    );

    let targets = [Target::Within(0.28), Target::Within(1.25)];
    let ours = Contender::new(
        OURS,
        PointCloud::from_iter(points().iter().copied()),
        move |cloud| *cloud = pose.apply_cloud(take(cloud)),
        |cloud| numbers(cloud.iter().map(Point::into_raw)),
    );
    race(
        table,
        &format!("`PointCloud`, in place, {level}"),
        targets,
        ours,
        peers(true),
    );
}
