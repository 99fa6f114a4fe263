//! Hulls, orders around a centre, quadrants, summaries and clusters.

use std::cell::Cell;
use std::f64::consts::TAU;

use crate::support::{Rng, all_close, close, for_all, read_json, read_scan, uniform};
use trueframe::Error;
use trueframe::points::*;
use trueframe::predicates::{Orientation, orient2d, signed_area};
use trueframe::prelude::*;

type Whole = Point2<Unframed, Unitless, i32>;

fn crowd(rng: &mut Rng) -> Vec<Whole> {
    let (width, height) = (rng.i32(0..6), rng.i32(0..6));
    (0..rng.usize(..30))
        .map(|_| point([rng.i32(-width..=width), rng.i32(-height..=height)]))
        .collect()
}

fn sorted(mut points: Vec<Whole>) -> Vec<Whole> {
    points.sort_by(Vector::total_cmp);
    points
}

/// Gift wrapping, in whole numbers.
fn wrapped(points: &[Whole]) -> Vec<Whole> {
    let mut hull = Vec::from_iter(points.iter().copied().min_by(Vector::total_cmp));
    while let Some(&last) = hull.last() {
        let outer = |best: Whole, p: Whole| {
            let key = (
                (p - last).cross(best - last),
                last.distance_squared_to(p) - last.distance_squared_to(best),
            );
            if key > (0, 0) { p } else { best }
        };
        match points.iter().copied().fold(last, outer) {
            next if next == hull[0] => break,
            next => hull.push(next),
        }
    }
    hull
}

#[test]
fn every_form_of_the_hull_agrees_with_gift_wrapping() {
    for_all(5000, |rng| {
        let points = crowd(rng);
        let expected = wrapped(&points);
        let firsts: Vec<_> = expected
            .iter()
            .map(|corner| points.iter().position(|p| p == corner).unwrap())
            .collect();
        let mut shuffled = points.clone();
        rng.shuffle(&mut shuffled);

        assert_eq!(convex_hull(&shuffled).unwrap(), expected);
        assert_eq!(convex_hull_indices(&points, |&p| p).unwrap(), firsts);
        assert_eq!(
            convex_hull_in_place(&mut shuffled, |&p| p).unwrap(),
            expected
        );
        assert_eq!(sorted(shuffled), sorted(points));
    });
}

#[test]
fn the_hull_of_nearly_collinear_points_is_convex_and_holds_them_all() {
    for_all(200, |rng| {
        let points: Vec<_> = (0..60)
            .map(|_| point([0.1, 0.7]).lerp(point([17.3, 3.9]), rng.f64()))
            .collect();
        let hull = convex_hull(&points).unwrap();
        for (i, &corner) in hull.iter().enumerate() {
            let turn_to = |p| orient2d(corner, hull[(i + 1) % hull.len()], p).unwrap();
            assert_eq!(
                turn_to(hull[(i + 2) % hull.len()]),
                Orientation::CounterClockwise
            );
            assert!(points.iter().all(|&p| turn_to(p) != Orientation::Clockwise));
        }
    });
}

#[test]
fn hulls_that_other_libraries_got_wrong() -> Result<(), Error> {
    assert_eq!(
        convex_hull(&[[0, 0], [1, 1], [2, 2]].map(point))?,
        [[0, 0], [2, 2]].map(point)
    );
    let hull = convex_hull(&[[0.0, -1.0], [-0.0, 1.0], [0.0, 1.0]].map(point))?;
    assert_eq!(
        format!("{hull:?}"),
        "[Position(0.0, -1.0), Position(0.0, 1.0)]"
    );
    Ok(())
}

#[test]
fn an_error_leaves_the_slice_as_it_was() {
    let center = point([0.0, 0.0]);
    for bad in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY] {
        let mut points = [
            [9.0, 9.0],
            [-9.0, 9.0],
            [0.0, bad],
            [-9.0, -9.0],
            [9.0, -9.0],
        ]
        .map(point);
        let (before, refused) = (format!("{points:?}"), Some(Error::NotFinite));

        assert_eq!(convex_hull_in_place(&mut points, |&p| p).err(), refused);
        assert_eq!(
            [
                sort_around(center, &mut points).err(),
                sort_around_clockwise(points[2], &mut []).err()
            ],
            [refused; 2]
        );
        assert_eq!(
            [
                convex_hull(&points).err(),
                convex_hull_indices(&points, |&p| p).err()
            ],
            [refused; 2]
        );
        assert_eq!(
            [
                bounding_box(points).err(),
                centroid(points).err(),
                cluster(&points, 9).err()
            ],
            [refused; 3]
        );
        assert_eq!(
            [
                quadrant(center, points[2]).err(),
                compare_around(center, center, points[2]).err()
            ],
            [refused; 2]
        );
        assert_eq!(
            partition_into_quadrants_by_key(center, &points, |&p| p).err(),
            refused
        );
        assert_eq!(
            insertion_index_around_by_key(center, &points, center, |&p| p).err(),
            refused
        );
        assert_eq!(format!("{points:?}"), before);
    }
}

/// The angle from +x and the distance. Dividing by the L1 length makes a ray's angles equal.
fn polar(step: [i32; 2]) -> (bool, f64, i32) {
    let length = vector(step).length_l1();
    let [x, y] = step.map(|n| f64::from(n) / f64::from(length.max(1)));
    (length > 0, y.atan2(x).rem_euclid(TAU), length)
}

#[test]
fn sorting_around_follows_angle_then_distance() {
    for_all(2000, |rng| {
        let (points, center) = (crowd(rng), point([rng.i32(-1..=1), rng.i32(-1..=1)]));
        let (mut counter, mut clockwise) = (points.clone(), points.clone());
        sort_around(center, &mut counter).unwrap();
        sort_around_clockwise(center, &mut clockwise).unwrap();

        assert!(counter.is_sorted_by_key(|&p| polar((p - center).into_raw())));
        assert!(clockwise.is_sorted_by_key(|&p| polar([p.x() - center.x(), center.y() - p.y()])));
        assert!(
            counter
                .windows(2)
                .all(|w| compare_around(center, w[1], w[0]).unwrap().is_gt() == (w[0] != w[1]))
        );
        assert!(
            clockwise
                .is_sorted_by(|&a, &b| compare_around_clockwise(center, a, b).unwrap().is_le())
        );
        assert_eq!(
            [sorted(counter), sorted(clockwise)],
            [sorted(points.clone()), sorted(points)]
        );
    });
}

#[test]
fn insertion_keeps_a_ring_in_order_wherever_it_starts() {
    let center = point([0, 0]);
    for_all(2000, |rng| {
        let (mut ring, new) = (crowd(rng), point([rng.i32(-3..=3), rng.i32(-3..=3)]));
        sort_around(center, &mut ring).unwrap();
        let start = rng.usize(..=ring.len());
        ring.rotate_left(start);
        let index = insert_around(center, &mut ring, new).unwrap();

        let angle = |i: usize| polar(ring[i % ring.len()].into_raw());
        assert_eq!(ring[index], new);
        assert!(
            (0..ring.len()).filter(|&i| angle(i + 1) < angle(i)).count() <= 1,
            "{ring:?}"
        );
    });
    let mut tangled = [[1, 0], [-1, 0], [0, 1], [0, -1]].map(point).to_vec();
    assert_eq!(
        insert_around(center, &mut tangled, center),
        Err(Error::Unsorted { index: 3 })
    );
    assert_eq!(tangled.len(), 4);
}

#[test]
fn quadrants_and_quarters_have_their_own_boundaries() {
    use Quadrant::*;
    let ring = [
        [0, 0],
        [1, 0],
        [1, 1],
        [0, 1],
        [-1, 1],
        [-1, 0],
        [-1, -1],
        [0, -1],
        [1, -1],
    ]
    .map(|xy| point([5, 7]) + vector(xy));
    let quarters = partition_into_quadrants_by_key(ring[0], &ring, |&p| p).unwrap();

    assert_eq!(
        ring.map(|p| quadrant(ring[0], p).unwrap()),
        [
            TopRight,
            TopRight,
            TopRight,
            TopLeft,
            TopLeft,
            BottomLeft,
            BottomLeft,
            BottomRight,
            BottomRight
        ]
    );
    assert_eq!(
        quarters,
        Quadrants {
            top_right: vec![0, 1, 2, 3],
            top_left: vec![4, 5],
            bottom_left: vec![6],
            bottom_right: vec![7, 8]
        }
    );
}

#[test]
fn a_centroid_far_from_the_origin_loses_nothing() -> Result<(), Error> {
    let far: Vec<_> = (0..100_001_u32)
        .map(|i| point([6e6_f32 + (i % 11) as f32, -0.1, i as f32]))
        .collect();

    assert_eq!(centroid(&far)?, point([6_000_005.0, -0.1, 50_000.0]));
    assert_eq!(
        bounding_box(&far)?,
        Bounds::new(
            point([6e6, -0.1, 0.0]),
            point([6_000_010.0, -0.1, 100_000.0])
        )?
    );
    assert_eq!(
        [centroid(&far[..0]).err(), bounding_box(&far[..0]).err()],
        [Some(Error::Empty); 2]
    );
    for_all(100, |rng| {
        let points: Vec<_> = (0..rng.usize(1..70))
            .map(|_| point(uniform::<4>(rng, 5.0)))
            .collect();
        all_close(
            centroid(&points).unwrap().into_raw(),
            VectorN::mean(points.iter().map(|p| p.to_vector()))
                .unwrap()
                .into_raw(),
            1e-14,
        );
    });
    Ok(())
}

#[test]
fn the_published_fifteen_points_give_their_four_groups() {
    let sites = [
        [0, 0],
        [1, 0],
        [2, 1],
        [0, 2],
        [5, 2],
        [5, 4],
        [4, 3],
        [4, 4],
        [8, 2],
        [9, 3],
        [10, 2],
        [11, 4],
        [12, 3],
        [13, 3],
        [13, 5],
    ];
    let groups = cluster_by_key(&sites, 5, |&xy| point(xy)).unwrap();

    assert_eq!(
        groups,
        [
            vec![0, 1, 2, 3],
            vec![4, 5, 6, 7],
            vec![8, 9, 10],
            vec![11, 12, 13, 14]
        ]
    );
    assert_eq!(
        cluster(&[[0], [1], [2]].map(point), 2).unwrap(),
        [vec![0, 1], vec![2]]
    );
    assert_eq!(cluster(&sites.map(point), 0), Err(Error::ZeroLimit));
    assert_eq!(cluster(&sites.map(point)[..0], 1), Ok(vec![]));
}

#[test]
fn clusters_end_within_the_limit_where_the_rule_cannot_split() {
    let equal = vec![point([1.0, 1.0]); 5000];
    let anti_diagonal = (0..5000)
        .map(|i| point([f64::from(i), f64::from(-i)]))
        .collect();
    for points in [equal, anti_diagonal] {
        let groups = cluster(&points, 7).unwrap();
        assert!(groups.iter().all(|group| (3..=7).contains(&group.len())));
        assert!(groups.concat().into_iter().eq(0..5000));
    }
}

#[test]
fn clusters_stop_peeling_single_points() {
    let points: Vec<_> = (0..600).map(|i| point([3_f64.powi(i - 300)])).collect();
    let groups = cluster(&points, 7).unwrap();

    assert_eq!(groups.iter().filter(|group| group.len() == 1).count(), 64);
    assert!(groups.iter().all(|group| group.len() <= 7) && groups.concat().into_iter().eq(0..600));
}

#[test]
fn a_key_that_changes_its_mind_loses_no_item() {
    let rng = Cell::new(Rng::with_seed(1));
    let fickle = |_: &i32| {
        let mut next = rng.take();
        let place = point([next.i32(-5..5), next.i32(-5..5)]);
        rng.set(next);
        place
    };
    let mut items: Vec<_> = (0..200).collect();
    convex_hull_in_place(&mut items, fickle).unwrap();
    sort_around_by_key(point([0, 0]), &mut items, fickle).unwrap();

    items.sort_unstable();
    assert!(items.into_iter().eq(0..200));
}

#[test]
#[ignore = "needs the data sets at TRUEFRAME_DATA"]
fn the_scan_has_its_published_hull_area() {
    let ground: Vec<_> = read_scan()
        .into_iter()
        .map(|[x, y, _]| point([x, y].map(f64::from).map(meters)))
        .collect();
    let hull = convex_hull(&ground).unwrap();
    let area: Quantity<Area> = hull
        .windows(2)
        .map(|edge| signed_area(hull[0], edge[0], edge[1]).unwrap())
        .sum();

    close(
        area.in_square_meters(),
        read_json("lidar-kitti/computed.json")["hull_xy_area_m2"]
            .as_f64()
            .unwrap(),
        1e-9,
    );
}
