//! The other batch queries on a simulated scan, against plain loops that check nothing.

use std::hint::black_box;

use glam::Vec3;
use trueframe::batch::{Batch, PointCloud};
use trueframe::prelude::*;
use trueframe_benches::scan;

use crate::contender::{Contender, OURS, buffer, numbers};
use crate::table::{Job, Table, Target};

frame!(Lidar);

type Point = Point3<Lidar, Length, f32>;

const POINTS: usize = 120_000;

/// Both sides give their contenders in this order. The plain sum drifts, hence its tolerance.
const JOBS: [(&str, f64); 7] = [
    ("Bounds", 0.0),
    ("Centroid", 1e-3),
    ("Offsets from a plane", 1e-4),
    ("Distances to a point", 1e-4),
    ("Nearest point", 1e-4),
    ("Select by box", 0.0),
    ("Select by half-space", 0.0),
];

const TARGET: [f32; 3] = [8.0, -2.0, 0.5];
const NORMAL: [f32; 3] = [0.36, 0.48, 0.8];
const CORNERS: [[f32; 3]; 2] = [[-20.0, -10.0, -1.0], [30.0, 25.0, 2.0]];

/// `work` writes one result for each point.
fn filling<'a, R: Copy + 'a, Returned, T: Into<f64>>(
    name: &'static str,
    blank: R,
    work: impl Fn(&mut [R]) -> Returned + 'a,
    read: impl Fn(R) -> T,
) -> Contender<'a> {
    Contender::new(
        name,
        buffer::<POINTS, R>(|_| blank),
        move |results| drop(black_box(work(results))),
        |results| numbers(results.iter().map(|&result| [read(result)])),
    )
}

fn ours<B: Batch<3, Lidar, Length, f32> + ?Sized>(points: &B) -> [Contender<'_>; JOBS.len()] {
    let (target, normal, corners) = black_box((TARGET, NORMAL, CORNERS));
    let (target, [min, max]) = (Point::from_raw(target), corners.map(Point::from_raw));
    let plane = Plane::through(target, Direction3::try_from_raw(normal).unwrap()).unwrap();
    let bounds = Bounds::new(min, max).unwrap();
    [
        Contender::returning(
            OURS,
            || points.bounding_box().unwrap(),
            |bounds| numbers([bounds.min(), bounds.max()].map(Point::into_raw)),
        ),
        Contender::returning(
            OURS,
            || points.centroid().unwrap(),
            |centroid| numbers([centroid.into_raw()]),
        ),
        filling(
            OURS,
            meters(0.0),
            move |offsets| points.offsets_from(plane, offsets).unwrap(),
            Quantity::into_raw,
        ),
        filling(
            OURS,
            meters(0.0),
            move |distances| points.distances_to(target, distances).unwrap(),
            Quantity::into_raw,
        ),
        Contender::returning(
            OURS,
            move || points.nearest_to(target).unwrap(),
            |nearest| vec![nearest.index as f64, nearest.distance.into_raw().into()],
        ),
        filling(
            OURS,
            false,
            move |marks| points.select_in_bounds(bounds, marks).unwrap(),
            u8::from,
        ),
        filling(
            OURS,
            false,
            move |marks| points.select_in_half_space(plane, marks).unwrap(),
            u8::from,
        ),
    ]
}

#[inline(never)]
fn measure(points: &[Vec3], results: &mut [f32], each: impl Fn(Vec3) -> f32) {
    for (result, &point) in results.iter_mut().zip(points) {
        *result = each(point);
    }
}

#[inline(never)]
fn select(points: &[Vec3], marks: &mut [bool], is_wanted: impl Fn(Vec3) -> bool) -> usize {
    let mut count = 0;
    for (mark, &point) in marks.iter_mut().zip(points) {
        *mark = is_wanted(point);
        count += usize::from(*mark);
    }
    count
}

#[inline(never)]
fn nearest(points: &[Vec3], target: Vec3) -> (usize, f32) {
    let (mut nearest, mut least) = (0, f32::INFINITY);
    for (index, point) in points.iter().enumerate() {
        let squared = point.distance_squared(target);
        if squared < least {
            (nearest, least) = (index, squared);
        }
    }
    (nearest, least.sqrt())
}

fn glam(points: &[Vec3]) -> [Contender<'_>; JOBS.len()] {
    const NAME: &str = "glam loop";
    let [target, normal, min, max] =
        black_box([TARGET, NORMAL, CORNERS[0], CORNERS[1]]).map(Vec3::from);
    let widen = |[min, max]: [Vec3; 2], &point: &Vec3| [min.min(point), max.max(point)];
    let offset = move |point: Vec3| (point - target).dot(normal);
    let is_in_box = move |point: Vec3| (point.cmpge(min) & point.cmple(max)).all();
    [
        Contender::returning(
            NAME,
            move || points.iter().fold([points[0]; 2], widen),
            |corners| numbers(corners.map(|corner| corner.to_array())),
        ),
        Contender::returning(
            NAME,
            || points.iter().sum::<Vec3>() / points.len() as f32,
            |centroid| numbers([centroid.to_array()]),
        ),
        filling(
            NAME,
            0.0,
            move |all| measure(points, all, offset),
            f64::from,
        ),
        filling(
            NAME,
            0.0,
            move |distances| measure(points, distances, move |point| point.distance(target)),
            f64::from,
        ),
        Contender::returning(
            NAME,
            move || nearest(points, target),
            |(index, distance)| vec![index as f64, distance.into()],
        ),
        filling(
            NAME,
            false,
            move |marks| select(points, marks, is_in_box),
            u8::from,
        ),
        filling(
            NAME,
            false,
            move |marks| select(points, marks, move |point| offset(point) <= 0.0),
            u8::from,
        ),
    ]
}

pub fn run(table: &mut Table) {
    let scan = scan(POINTS);
    let theirs = buffer::<POINTS, Vec3>(|index| scan[index].into());
    let slice = buffer::<POINTS, Point>(|index| Point::from_raw(scan[index]));
    let cloud: PointCloud<3, f32, Lidar> = slice.iter().copied().collect();
    for (form, ours) in [("slice", ours(&slice[..])), ("`PointCloud`", ours(&cloud))] {
        for (((name, tolerance), ours), peer) in JOBS.into_iter().zip(ours).zip(glam(&theirs)) {
            let job = Job {
                name: &format!("{name}, 120,000 points, {form}"),
                items: 1,
                tolerance,
                target: Target::None,
            };
            table.race(job, [ours, peer]);
        }
    }
}
