//! What a control loop relies on: no allocation in queries, a small stack, shallow trees, a limit.

use std::f64::consts::{PI, TAU};
use std::hint::black_box;

use crate::support::rings::{Polygons, Ring, fill, polygon, rectangle, rounded, signed_area};
use crate::support::{Rng, close, uniform};
use trueframe::Error;
use trueframe::prelude::*;
use trueframe::region::{ArcSet, Cut, FillRule, IntervalSet, Location, MAX_NODES, Node, Region};

type Intervals = IntervalSet<Unframed, Unitless>;

fn outline(vertices: usize, radius: impl Fn(f64) -> f64) -> Ring {
    (0..vertices)
        .map(|i| TAU * i as f64 / vertices as f64)
        .map(|angle| [angle.cos(), angle.sin()].map(|x| x * radius(angle)))
        .collect()
}

fn circle(vertices: usize) -> Ring {
    outline(vertices, |_| 1.0)
}

/// Bays within bays, between the radii 0.6 and 1.4. It never crosses itself.
fn coast(vertices: usize) -> Ring {
    outline(vertices, |angle| {
        let waves = (1..14).map(|k| 0.55_f64.powi(k) * (f64::from(2 << k) * angle + 1.0).sin());
        1.0 + 0.3 * waves.sum::<f64>()
    })
}

fn windows(count: u32) -> Intervals {
    let starts = (0..count).map(|i| 2.0 * f64::from(i));
    Intervals::from_intervals(starts.map(|x| (point([x]), point([x + 1.0])))).unwrap()
}

fn on_a_small_stack(work: impl FnOnce() -> Result<(), Error> + Send + 'static) {
    let thread = std::thread::Builder::new().stack_size(128 * 1024);
    thread.spawn(work).unwrap().join().unwrap().unwrap();
}

#[track_caller]
fn queries_do_not_allocate<R: Region<Point: Copy, Distance: Copy>>(
    region: &R,
    points: &[R::Point],
    tolerances: &[R::Distance],
) {
    let counted = allocation_counter::measure(|| {
        for &point in points {
            black_box(region.locate(point)).unwrap();
            for &tolerance in tolerances {
                black_box(region.locate_within(point, tolerance)).unwrap();
            }
        }
    });
    assert_eq!(counted.count_total, 0);
}

#[test]
fn the_counter_sees_allocations() {
    let counted = allocation_counter::measure(|| drop(black_box(circle(3))));
    assert!(counted.count_total > 0);
}

#[test]
fn locating_in_the_plane_does_not_allocate() -> Result<(), Error> {
    let shore = coast(1000);
    let other: Ring = shore.iter().map(|&[x, y]| [y + 0.1, x]).collect();
    let set = polygon(&shore).symmetric_difference(&polygon(&other))?;

    // Vertices, rounded crossings and midpoints defeat a floating-point filter.
    let mut points = set.to_rings()?.concat();
    let midpoints = (shore.array_windows()).map(|[a, b]| [0, 1].map(|i| a[i].midpoint(b[i])));
    points.extend(midpoints.map(point));
    let mut rng = Rng::with_seed(1);
    points.extend((0..500).map(|_| point(uniform(&mut rng, 2.0))));
    points.extend([[1e300, 5e-324], [0.0, -5e-324]].map(point));

    queries_do_not_allocate(&set, &points, &[0.0, 1e-16, 0.01, 10.0]);
    Ok(())
}

#[test]
fn locating_among_extreme_magnitudes_does_not_allocate() {
    let ring = [
        [-1e300, -1e300],
        [1e300, 1e300],
        [5e-324, 1e300],
        [1.0, -5e-324],
    ];
    let points = [[5e-324, 5e-324], [0.0, 5e-324], [1e300, 1e300], [1.0, 1.0]].map(point);
    queries_do_not_allocate(&polygon(&ring), &points, &[0.0, 5e-324, 1.0, 1e300]);
}

#[test]
fn locating_on_the_line_and_the_circle_does_not_allocate() -> Result<(), Error> {
    let points: Vec<_> = (-4..400).map(|i| point([f64::from(i) / 2.0])).collect();
    queries_do_not_allocate(&windows(90), &points, &[0.0, 0.5, 1e9]);

    let arcs = ArcSet::<Unframed>::new(degrees(350.0), degrees(20.0))?
        .union(&ArcSet::new(degrees(90.0), degrees(300.0))?)?;
    let mut directions = vec![Direction2::X, Direction2::Y, -Direction2::X];
    directions.extend(arcs.iter().flat_map(|arc| [arc.start(), arc.end()]));
    queries_do_not_allocate(&arcs, &directions, &[0.0, 1.0, 200.0].map(degrees));
    Ok(())
}

#[test]
fn a_long_coast_builds_answers_and_drops_on_a_small_stack() {
    on_a_small_stack(|| {
        let ring = coast(100_000);
        let land = polygon(&ring);
        assert!(land.depth() <= 4 * 17, "depth {}", land.depth());

        close(land.size(), rounded(&signed_area(&ring)), 1e-12);
        assert_eq!(land.locate(point([0.0, 0.0]))?, Location::Inside);
        assert_eq!(land.locate(point(ring[77_777]))?, Location::Boundary);
        assert_eq!(
            land.locate_within(point([2.0, 0.0]), 0.5)?,
            Location::Outside
        );
        assert!(land.project_to_boundary(point([0.0, 0.0]))?.offset < -0.6);
        let outward = Segment2::new(point([0.0, 0.0]), point([2.0, 0.0]))?;
        close(
            land.first_crossing(outward)?.unwrap().distance,
            ring[0][0],
            1e-15,
        );
        assert_eq!(land.to_rings()?.concat().len(), ring.len());

        let core = polygon(&rectangle([-0.25; 2], [0.25; 2]));
        close(land.difference(&core)?.size(), land.size() - 0.25, 1e-12);
        assert!(land.is_superset(&core) && !land.complement().is_bounded());
        Ok(())
    });
}

#[test]
fn many_intervals_fit_a_small_stack() {
    on_a_small_stack(|| {
        let set = windows(50_000);
        assert_eq!((set.size(), set.iter().count()), (50_000.0, 50_000));
        assert!(set.union(&set.complement())?.is_whole());
        Ok(())
    });
}

#[test]
#[ignore = "slow"]
fn a_tree_given_as_a_list_fits_a_small_stack() {
    on_a_small_stack(|| {
        let mut nodes = Vec::new();
        for i in 0..20_000 {
            let leaf = if i % 2 == 0 {
                Node::Outside
            } else {
                Node::Inside
            };
            nodes.extend([Node::Cut(Cut::from_points([point([f64::from(i)])])?), leaf]);
        }
        nodes.push(Node::Outside);
        assert_eq!(Intervals::from_tree(nodes)?, windows(10_000));
        Ok(())
    });
}

#[test]
fn depth_grows_as_the_logarithm() {
    for bits in [7, 10, 13] {
        let count = 1 << bits;
        let depths = [
            polygon(&circle(count)).depth(),
            polygon(&coast(count)).depth(),
            windows(count as u32).depth(),
        ];
        assert!(
            depths.iter().all(|&depth| depth <= 4 * bits),
            "{depths:?} for {count}"
        );
    }
}

#[test]
fn depth_stays_low_when_a_region_grows_piece_by_piece() -> Result<(), Error> {
    let (mut line, mut plane) = (Intervals::empty(), Polygons::empty());
    for i in 0..256 {
        let x = 2.0 * f64::from(i);
        line = line.union(&Intervals::new(point([x]), point([x + 1.0]))?)?;
        plane = plane.union(&polygon(&rectangle([x, x], [x + 1.0, x + 1.0])))?;
    }
    assert!(line.depth() <= 4 * 9, "depth {}", line.depth());
    assert!(plane.depth() <= 4 * 10, "depth {}", plane.depth());
    Ok(())
}

#[test]
fn many_half_planes_make_a_shallow_tree() -> Result<(), Error> {
    let ring = circle(1024);
    let sides = (0..1024).map(|i| Cut::from_points([ring[i], ring[(i + 1) % 1024]].map(point)));
    let disc = Polygons::from_half_spaces(sides.collect::<Result<Vec<_>, _>>()?)?;
    close(disc.size(), 512.0 * (PI / 512.0).sin(), 1e-13);
    assert!(disc.depth() <= 4 * 10, "depth {}", disc.depth());
    Ok(())
}

#[test]
#[ignore = "slow"]
fn a_result_past_the_node_limit_is_refused_and_the_operands_stay_whole() -> Result<(), Error> {
    // Each square where two strips cross needs a leaf of its own.
    let strips = MAX_NODES.isqrt() + 1;
    let length = 2.0 * strips as f64;
    let starts = (0..strips).map(|i| 2.0 * i as f64);
    let rows = starts
        .clone()
        .map(|y| rectangle([0.0, y], [length, y + 1.0]));
    let columns = starts.map(|x| rectangle([x, 0.0], [x + 1.0, length]));
    let rings = [rows.collect::<Vec<_>>(), columns.collect()];
    let [rows, columns] = rings.each_ref().map(|rings| fill(rings, FillRule::EvenOdd));

    let refused = rows.intersection(&columns).err();
    assert_eq!(refused, Some(Error::TooLarge { limit: MAX_NODES }));
    for (set, rings) in [&rows, &columns].into_iter().zip(&rings) {
        assert_eq!(set.size(), length * strips as f64);
        assert!(*set == fill(rings, FillRule::EvenOdd));
    }
    Ok(())
}

#[test]
#[ignore = "slow"]
fn rings_past_the_node_limit_are_refused() {
    // Each edge of this star crosses nearly all the others.
    let corners = circle(4001);
    let star = (0..4001).map(|i| point(corners[i * 2000 % 4001]));
    let refused = Polygons::from_ring(star).err();
    assert_eq!(refused, Some(Error::TooLarge { limit: MAX_NODES }));
}

#[test]
#[ignore = "slow"]
fn a_tree_past_the_node_limit_is_refused() {
    let steps = (0..MAX_NODES).flat_map(|i| {
        let leaf = if i % 2 == 0 {
            Node::Outside
        } else {
            Node::Inside
        };
        [
            Node::Cut(Cut::from_points([point([i as f64])]).unwrap()),
            leaf,
        ]
    });
    let refused = Intervals::from_tree(steps.chain([Node::Outside])).err();
    assert_eq!(refused, Some(Error::TooLarge { limit: MAX_NODES }));
}
