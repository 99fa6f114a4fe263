//! Moving a scan. At ten times the size it no longer fits in the faster caches.

use std::hint::black_box;
use std::mem::take;

use trueframe::batch::PointCloud;
use trueframe::prelude::*;
use trueframe_benches::scan;

use crate::{cost, report};

frame!(Lidar);

type Point = Point3<Lidar, Length, f32>;

fn points(count: usize) -> Vec<Point> {
    scan(count).into_iter().map(Point::from_raw).collect()
}

pub fn run() {
    let turn = Rotation3::from_rotation_vector(Vector3::from_raw([0.1, -0.2, 0.7])).unwrap();
    let pose: Isometry3<Lidar, Lidar, Length, f32> =
        black_box(Isometry3::new(turn, Point::from_raw([1.0, 2.0, 0.5])));
    report("Transform a simulated scan, slice", 120_000, |count| {
        let (points, mut moved) = (points(count), points(count));
        cost(|| pose.apply_slice(&points, black_box(&mut moved)).unwrap())
    });
    report("Transform a simulated scan, cloud", 120_000, |count| {
        let mut cloud: PointCloud<3, f32, Lidar> = points(count).into_iter().collect();
        cost(|| cloud = black_box(pose.apply_cloud(take(&mut cloud))))
    });
}
