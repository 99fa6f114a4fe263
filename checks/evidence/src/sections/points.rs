use core::hint::black_box;

use trueframe::Error;
use trueframe::points::{
    bounding_box, centroid, compare_around, compare_around_clockwise, convex_hull_in_place,
    insertion_index_around_by_key, quadrant, sort_around, sort_around_by_key,
    sort_around_clockwise, sort_around_clockwise_by_key,
};
use trueframe::prelude::*;

use super::{Float, Number, World};
use crate::Io;

const COUNT: usize = 12;

type Place<T> = Point2<World, Length, T>;

pub fn all(io: &mut Io<'_>) {
    exact::<f32>(io);
    exact::<f64>(io);
    exact::<i64>(io);
    means::<f32>(io);
    means::<f64>(io);
}

fn exact<T: Number>(io: &mut Io<'_>) {
    let [center, a, b]: [Place<T>; 3] = io.draw();
    let (points, count): ([Place<T>; COUNT], usize) = (io.draw(), io.length(COUNT));
    let key = |point: &Place<T>| *point;
    let on_copy = |work: &dyn Fn(&mut [Place<T>]) -> Result<usize, Error>| {
        let mut points = points;
        let outcome = work(black_box(points.get_mut(..count).unwrap_or_default()));
        (outcome, points)
    };
    calls! { io;
        quadrant(center, a);
        [compare_around(center, a, b), compare_around_clockwise(center, a, b)];
        on_copy(&|all| convex_hull_in_place(all, key).map(|hull| hull.len()));
        on_copy(&|all| sort_around_clockwise(center, all).map(|()| 0));
        on_copy(&|all| sort_around_by_key(center, all, key).map(|()| 0));
        on_copy(&|all| sort_around_clockwise_by_key(center, all, key).map(|()| 0));
        on_copy(&|all| insertion_index_around_by_key(center, all, a, key));
        on_copy(&|all| {
            sort_around(center, all)?;
            insertion_index_around_by_key(center, all, a, key)
        });
        bounding_box::<2, T, World, Length>(points.iter().take(count));
    }
}

fn means<T: Float>(io: &mut Io<'_>) {
    let points: [Point3<World, Length, T>; 20] = io.draw();
    let some = black_box(points.get(..io.length(20)).unwrap_or_default());
    calls! { io;
        centroid::<3, T, World, Length>(some);
        bounding_box::<3, T, World, Length>(some);
    }
}
