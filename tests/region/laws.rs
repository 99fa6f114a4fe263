//! Laws of regions, on seeded shapes with shared and nearly parallel edges.

use std::array::from_fn;

use crate::support::exact::{Exact, anywhere, dot, exact, root, two_to};
use crate::support::laws::{location, operations_act_point_by_point};
use crate::support::rings::{
    Polygons, Ring, Spot, cross, distance_to, edges, exact_area, fill, lies_on, meeting, minus,
    polygon, rectangle, rings_of, rounded, signed_area, winding_count,
};
use crate::support::{Rng, all_close, close, for_all, uniform};
use trueframe::prelude::*;
use trueframe::region::{ArcSet, Cut, FillRule, IntervalSet, Location, Region};

type Intervals = IntervalSet<Unframed, Unitless>;
type Arcs = ArcSet<Unframed>;

/// Where vertices come from. A small lattice makes edges coincide, and rounding it makes them
/// miss by an ulp.
#[derive(Clone, Copy)]
enum Lattice {
    Whole,
    Tenths,
    Nudged,
    Turned,
    Distant,
}

impl Lattice {
    fn any(rng: &mut Rng) -> Self {
        [
            Self::Whole,
            Self::Tenths,
            Self::Nudged,
            Self::Turned,
            Self::Distant,
        ][rng.usize(..5)]
    }

    fn vertex(self, rng: &mut Rng) -> [f64; 2] {
        let [x, y] = from_fn(|_| f64::from(rng.u8(1..=5)));
        match self {
            Self::Whole => [x, y],
            Self::Tenths => [0.1 * x, 0.1 * y],
            Self::Nudged => [x, y].map(|c| [c.next_down(), c, c, c.next_up()][rng.usize(..4)]),
            Self::Turned => [0.8 * x - 0.6 * y + 9.0, 0.6 * x + 0.8 * y],
            Self::Distant => [4e8 + x / 3.0, -3e8 + y / 7.0],
        }
    }

    fn ring(self, rng: &mut Rng) -> Ring {
        (0..rng.usize(3..=6)).map(|_| self.vertex(rng)).collect()
    }

    fn rings(self, rng: &mut Rng) -> Vec<Ring> {
        (0..rng.usize(1..=2)).map(|_| self.ring(rng)).collect()
    }

    /// Now and then unbounded.
    fn region(self, rng: &mut Rng) -> Polygons {
        let set = polygon(&self.ring(rng));
        match (
            rng.u8(..6),
            Cut::from_points(from_fn::<_, 2, _>(|_| point(self.vertex(rng)))),
        ) {
            (0, _) => set.complement(),
            (1, Ok(cut)) => set
                .symmetric_difference(&Polygons::half_space(cut))
                .unwrap(),
            _ => set,
        }
    }

    /// Vertices and midpoints, which lie on edges or within an ulp of them.
    fn probe(self, rng: &mut Rng) -> [f64; 2] {
        let (a, b) = (self.vertex(rng), self.vertex(rng));
        [a, from_fn(|i| a[i].midpoint(b[i]))][rng.usize(..2)]
    }
}

fn polygon_sets(rng: &mut Rng) -> [Polygons; 3] {
    let lattice = Lattice::any(rng);
    from_fn(|_| lattice.region(rng))
}

fn wild_ring(rng: &mut Rng) -> Ring {
    anywhere::<8, f64>(rng).as_chunks().0.to_vec()
}

fn wild_polygon_sets(rng: &mut Rng) -> [Polygons; 3] {
    let numbers = anywhere::<18, f64>(rng);
    from_fn(|i| polygon(&numbers.as_chunks().0[3 * i..3 * i + 3]))
}

fn interval_sets(rng: &mut Rng) -> [Intervals; 3] {
    let ends = [
        -f64::INFINITY,
        -1e300,
        -1.0,
        -0.0,
        0.0,
        5e-324,
        0.3,
        0.1 + 0.2,
        7.0,
    ];
    from_fn(|_| {
        let pairs = [(); 3].map(|()| {
            let lower = rng.usize(..ends.len() - 1);
            let upper = (lower + rng.usize(1..=2)).min(ends.len() - 1);
            (point([ends[lower]]), point([ends[upper]]))
        });
        let set = Intervals::from_intervals(pairs).unwrap();
        if rng.bool() { set.complement() } else { set }
    })
}

fn arc_sets(rng: &mut Rng) -> [Arcs; 3] {
    from_fn(|_| {
        let [a, b] = from_fn(|_| {
            let [start, end] = from_fn(|_| 30.0 * f64::from(rng.i8(-3..12)));
            let nudge = [0.0, 0.0, 1e-13][rng.usize(..3)];
            Arcs::new(degrees(start + nudge), degrees(end)).unwrap()
        });
        a.symmetric_difference(&b).unwrap()
    })
}

mod on_the_line {
    crate::boolean_laws!(200, super::interval_sets);
}

mod on_the_circle {
    crate::boolean_laws!(200, super::arc_sets);
}

mod in_the_plane {
    crate::boolean_laws!(150, super::polygon_sets);
}

mod at_any_magnitude {
    crate::boolean_laws!(12, super::wild_polygon_sets);
}

#[test]
fn operations_act_point_by_point_in_every_space() {
    for_all(150, |rng| {
        let [a, b, _] = &interval_sets(rng);
        let points = [-2e300, -2.0, -0.5, 0.0, 0.1, 1.0, 8.0].map(|x| point([x]));
        operations_act_point_by_point([a, b], &points).unwrap();

        let [a, b, _] = &arc_sets(rng);
        let directions = [(); 20].map(|()| Unframed::direction(uniform(rng, 1.0)).unwrap());
        operations_act_point_by_point([a, b], &directions).unwrap();

        let lattice = Lattice::any(rng);
        let [a, b] = &from_fn(|_| lattice.region(rng));
        let points = [(); 20].map(|()| point(lattice.probe(rng)));
        operations_act_point_by_point([a, b], &points).unwrap();
    });
}

macro_rules! round_trips {
    ($set:ty, $draw:ident) => {
        for_all(150, |rng| {
            let [a, b, _] = $draw(rng);
            let set = a.difference(&b).unwrap();
            assert_eq!(<$set>::from_tree(set.tree()).unwrap(), set);

            let mut pieces = set.boundary();
            rng.shuffle(&mut pieces);
            assert_eq!(pieces.is_empty(), set.is_empty() || set.is_whole());
            if !pieces.is_empty() {
                let reversed = pieces.iter().map(|piece| piece.reverse());
                assert_eq!(<$set>::from_boundary(reversed).unwrap(), set.complement());
                assert_eq!(<$set>::from_boundary(pieces).unwrap(), set);
            }
        })
    };
}

#[test]
fn a_region_is_rebuilt_from_its_tree_or_its_shuffled_boundary() {
    round_trips!(Intervals, interval_sets);
    round_trips!(Arcs, arc_sets);
    round_trips!(Polygons, polygon_sets);
}

fn all_edges(rings: &[Ring]) -> Vec<[Spot; 2]> {
    rings.iter().flat_map(|ring| edges(ring)).collect()
}

/// An edge with the same filling on both sides is no boundary, so a point on edges is judged by
/// a sample from each sector around it.
fn exact_location(edges: &[[Spot; 2]], spot: &Spot, fills: fn(i32) -> bool) -> Location {
    let (near, nearer) = (two_to(-300), two_to(-600));
    let mut samples = Vec::new();
    for [a, b] in edges.iter().filter(|edge| lies_on(edge, spot)) {
        samples.extend([minus(a, b), minus(b, a)].map(|[x, y]| {
            [
                &spot[0] + &x * &near - &y * &nearer,
                &spot[1] + y * &near + x * &nearer,
            ]
        }));
    }
    let inside = |sample: &Spot| fills(winding_count(edges, sample));
    let first = inside(samples.first().unwrap_or(spot));
    if samples.iter().all(|sample| inside(sample) == first) {
        location(first)
    } else {
        Location::Boundary
    }
}

const RULES: [(FillRule, fn(i32) -> bool); 2] = [
    (FillRule::EvenOdd, |count| count % 2 != 0),
    (FillRule::NonZero, |count| count != 0),
];

#[test]
fn locate_agrees_with_an_exact_winding_count() {
    for_all(150, |rng| {
        let lattice = Lattice::any(rng);
        let rings = lattice.rings(rng);
        let edges = all_edges(&rings);
        for (rule, fills) in RULES {
            let set = fill(&rings, rule);
            for probe in [(); 16].map(|()| lattice.probe(rng)) {
                let expected = Ok(exact_location(&edges, &probe.map(exact), fills));
                let found = [
                    set.locate(point(probe)),
                    set.locate_within(point(probe), 0.0),
                ];
                assert_eq!(found, [expected; 2], "{probe:?} in {rings:?}, {rule:?}");
            }
        }
    });
}

#[test]
fn locate_agrees_with_an_exact_winding_count_at_any_magnitude() {
    for_all(100, |rng| {
        let ring = wild_ring(rng);
        let (set, edges) = (polygon(&ring), edges(&ring).collect::<Vec<_>>());
        for _ in 0..8 {
            let probe = from_fn(|axis| ring[rng.usize(..4)][axis] * 0.75);
            let spot = probe.map(exact);
            if !edges.iter().any(|edge| lies_on(edge, &spot)) {
                let expected = location(winding_count(&edges, &spot) % 2 != 0);
                assert_eq!(
                    set.locate(point(probe)),
                    Ok(expected),
                    "{probe:?} in {ring:?}"
                );
            }
        }
    });
}

#[test]
fn size_is_the_exact_area_rounded() {
    for_all(200, |rng| {
        let rings = Lattice::any(rng).rings(rng);
        for (rule, fills) in RULES {
            let area = rounded(&exact_area(&rings, |counts| fills(counts.iter().sum())));
            let size = fill(&rings, rule).size();
            assert!(
                (size - area).abs() <= 1e-13 * area,
                "{size} for {area}: {rings:?}, {rule:?}"
            );
        }
    });
}

#[test]
fn size_does_not_depend_on_where_a_region_lies() {
    for x in [0.0, 1e6, 1e9, 1e15] {
        // The lobes meet at x + 2/3, which no float holds.
        let bow = polygon(&[[x, 0.0], [x + 2.0, 2.0], [x + 2.0, 0.0], [x, 1.0]]);
        close(bow.size(), 5.0 / 3.0, 1e-13);
    }
}

#[test]
fn the_centroid_is_the_weighted_mean_of_the_parts() {
    let moment = |set: &Polygons| match set.centroid() {
        Ok(centre) => centre.into_raw().map(|x| x * set.size()),
        Err(_) => [0.0; 2],
    };
    for_all(100, |rng| {
        let [a, b] = from_fn(|_| polygon(&Lattice::Nudged.ring(rng)));
        let [shared, rest] = [a.intersection(&b), a.difference(&b)].map(|s| moment(&s.unwrap()));
        all_close(from_fn(|i| shared[i] + rest[i]), moment(&a), 1e-12);
    });
}

#[test]
fn rings_come_back_simple_and_without_spare_vertices() {
    for_all(200, |rng| {
        // Crossings of upright rectangles need no rounding.
        let mut corner = || Lattice::Tenths.vertex(rng);
        let boxes = [(); 5].map(|()| rectangle(corner(), corner()));
        let set = fill(&boxes, FillRule::EvenOdd);
        let rings = rings_of(&set);

        assert_eq!(fill(&rings, FillRule::NonZero), set);
        let area = rings
            .iter()
            .fold(Exact::ZERO, |sum, ring| sum + signed_area(ring));
        assert_eq!(area, exact_area(&boxes, |n| n.iter().sum::<i32>() % 2 != 0));
        for ring in &rings {
            let sides: Vec<_> = edges(ring).collect();
            assert_eq!(sides.len(), ring.len());
            for (i, side) in sides.iter().enumerate() {
                let next = &sides[(i + 1) % sides.len()];
                assert!(
                    meeting(side, next).is_some(),
                    "a straight corner in {ring:?}"
                );
                let met = sides.iter().filter_map(|other| meeting(side, other));
                assert_eq!(met.count(), 2, "{ring:?} touches itself");
            }
        }
    });
}

/// A ring with no edges on one line, so that by the even-odd rule all of it is boundary.
fn outline(rng: &mut Rng, lattice: Lattice) -> (Ring, Vec<[Spot; 2]>) {
    loop {
        let ring = lattice.ring(rng);
        let edges: Vec<_> = edges(&ring).collect();
        let in_line = |[a, b]: &[Spot; 2], other: &[Spot; 2]| {
            (other.iter()).all(|end| cross(&minus(b, a), &minus(end, a)).is_zero())
        };
        let alone = |edge| edges.iter().filter(|other| in_line(edge, other)).count() == 1;
        if !edges.is_empty() && edges.iter().all(alone) {
            return (ring, edges);
        }
    }
}

#[test]
fn projection_and_tolerance_go_by_the_nearest_edge() {
    for_all(150, |rng| {
        let lattice = [Lattice::Whole, Lattice::Nudged, Lattice::Turned][rng.usize(..3)];
        let (ring, edges) = outline(rng, lattice);
        let set = polygon(&ring);
        for _ in 0..8 {
            let probe = lattice.probe(rng).map(|x| x + 3.0 * (rng.f64() - 0.5));
            let distance = distance_to(&edges, probe);
            let inside = winding_count(&edges, &probe.map(exact)) % 2 != 0;

            let found = set.project_to_boundary(point(probe)).unwrap();
            close(
                found.offset,
                if inside { -distance } else { distance },
                1e-13,
            );
            close(found.point.distance_to(point(probe)), distance, 1e-13);
            close(distance_to(&edges, found.point.into_raw()), 0.0, 1e-13);

            let within = |tolerance| set.locate_within(point(probe), tolerance);
            assert_eq!(within(distance + 1e-12), Ok(Location::Boundary));
            assert_eq!(within(distance - 1e-12), Ok(location(inside)));
        }
    });
}

#[test]
fn the_boundary_is_as_long_as_the_edges() {
    for_all(100, |rng| {
        let (ring, edges) = outline(rng, Lattice::Nudged);
        let steps = edges.iter().map(|[a, b]| minus(a, b));
        let length = steps.map(|step| rounded(&root(&dot(&step, &step)))).sum();
        close(polygon(&ring).boundary_size(), length, 1e-12);
    });
}

#[test]
fn the_first_crossing_is_the_earliest_meeting_with_any_edge() {
    for_all(200, |rng| {
        let lattice = [Lattice::Whole, Lattice::Nudged, Lattice::Turned][rng.usize(..3)];
        let (ring, edges) = outline(rng, lattice);
        let set = polygon(&ring);
        for _ in 0..8 {
            let ends = [lattice.probe(rng), lattice.probe(rng)];
            let path = ends.map(|end| end.map(exact));
            // A path that runs onto a parallel edge meets its neighbour at the same corner.
            let expected = if edges.iter().any(|edge| lies_on(edge, &path[0])) {
                Some(0.0)
            } else {
                let meetings = edges.iter().filter_map(|edge| meeting(&path, edge));
                meetings.min().map(|t| rounded(&t))
            };

            let segment = Segment2::new(point(ends[0]), point(ends[1])).unwrap();
            let found = set.first_crossing(segment).unwrap();
            assert_eq!(
                found.is_some(),
                expected.is_some(),
                "{ends:?} over {ring:?}"
            );
            if let (Some(found), Some(t)) = (found, expected) {
                let place = from_fn(|i| ends[0][i] + t * (ends[1][i] - ends[0][i]));
                all_close(found.point.into_raw(), place, 1e-13);
                close(found.distance, t * segment.length(), 1e-13);
            }
        }
    });
}

#[test]
fn a_moved_region_is_sound_and_keeps_its_size() {
    for_all(200, |rng| {
        let lattice = [Lattice::Whole, Lattice::Nudged, Lattice::Turned][rng.usize(..3)];
        let [a, b] = from_fn(|_| polygon(&lattice.ring(rng)));
        let set = a.symmetric_difference(&b).unwrap();
        let turn = Rotation2::from_angle(radians(7.0 * rng.f64())).unwrap();
        let motion =
            Isometry2::<Unframed, Unframed, Unitless>::new(turn, point(uniform(rng, 99.0)));
        let moved = motion.apply(&set).unwrap();

        assert!(moved.is_bounded());
        close(moved.size(), set.size(), 1e-11);
        if !moved.is_empty() {
            assert_eq!(Polygons::from_boundary(moved.boundary()).unwrap(), moved);
        }
        for probe in [(); 8].map(|()| point(lattice.probe(rng))) {
            let before = set.locate_within(probe, 1e-9);
            if before != Ok(Location::Boundary) {
                assert_eq!(moved.locate(motion.apply(probe)), before);
            }
        }
    });
}
