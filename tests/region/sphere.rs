//! Regions of the sphere against closed forms and brute force over their edges.

use std::array::from_fn;
use std::f64::consts::{FRAC_PI_2, PI, TAU};
use std::hint::black_box;

use crate::support::laws::{location, operations_act_point_by_point};
use crate::support::solids::{Xyz, cross, inner, length, minus, solid_angle, turned, unit};
use crate::support::{Rng, all_close, close, for_all, uniform};
use trueframe::Error;
use trueframe::geodetic::{Geodetic, Latitude, Longitude};
use trueframe::prelude::*;
use trueframe::region::{Cut, Location, MAX_NODES, Region, SphericalPolygonSet, SubHyperplane};
use trueframe::shape::GreatCircle;

type Patches = SphericalPolygonSet<Unframed>;
type Toward = Direction3<Unframed>;

const X: Toward = Direction3::X;
const Y: Toward = Direction3::Y;
const Z: Toward = Direction3::Z;

fn toward(place: Xyz) -> Toward {
    Unframed::direction(place).unwrap()
}

fn at([north, east]: [f64; 2]) -> Toward {
    let place = Geodetic::new(
        Latitude(degrees(north)),
        Longitude(degrees(east)),
        meters(0.0),
    );
    toward(place.unwrap().direction().into_raw())
}

fn patch(ring: &[Toward]) -> Patches {
    Patches::from_ring(ring).unwrap()
}

fn area(set: &Patches) -> f64 {
    set.size().in_steradians()
}

fn angle(a: Xyz, b: Xyz) -> f64 {
    length(cross(a, b)).atan2(inner(a, b))
}

/// Counter-clockwise around z, at this angle from it.
fn regular(sides: usize, radius: f64) -> impl DoubleEndedIterator<Item = Xyz> {
    let (level, z) = radius.sin_cos();
    let turns = (0..sides).map(move |i| TAU * i as f64 / sides as f64);
    turns.map(move |turn| [level * turn.cos(), level * turn.sin(), z])
}

/// Each side makes a triangle with the centre, of which two sides and their angle are known.
fn regular_area(sides: usize, radius: f64) -> f64 {
    let ((sin, cos), square) = ((TAU / sides as f64).sin_cos(), (radius / 2.0).tan().powi(2));
    2.0 * sides as f64 * (square * sin).atan2(1.0 + square * cos)
}

/// Few vertices make edges coincide or miss by an ulp, over the whole sphere or a few metres.
fn regions(rng: &mut Rng) -> [Patches; 3] {
    let tiny = |[x, y, _]: Xyz| turned([1e-6 * x, 1e-6 * y, 1.0]);
    let graticule = |[x, y, z]: Xyz| at([45.0 * (x + z), 180.0 * y + 45.0 * z]).into_raw();
    let place = [|place| place, turned, tiny, graticule][rng.usize(..4)];
    from_fn(|_| {
        loop {
            let sites = (0..rng.usize(3..=5)).map(|_| from_fn(|_| rng.i8(-1..=1).into()));
            let sites = sites.filter(|&[x, y, z]: &Xyz| x + y + z != 0.0);
            if let Ok(set) = Patches::from_ring(sites.map(place).map(toward)) {
                break set;
            }
        }
    })
}

crate::boolean_laws!(100, regions);

#[test]
fn regular_rings_from_metres_to_most_of_the_sphere_have_their_closed_forms() {
    // Around each pole, across the antimeridian, and askew.
    let places: [fn(Xyz) -> Xyz; 4] = [
        |v| v,
        |[x, y, z]| [y, x, -z],
        |[x, y, z]| [-z, y, x],
        turned,
    ];
    for radius in [3e-7, 1e-4, 0.1, 1.0, 1.5, FRAC_PI_2, 1.6, 2.5, PI - 1e-4] {
        for (sides, place) in [3, 4, 7, 60]
            .into_iter()
            .flat_map(|n| places.map(|p| (n, p)))
        {
            let ring: Vec<_> = regular(sides, radius).map(place).map(toward).collect();
            let (set, centre) = (patch(&ring), toward(place([0.0, 0.0, 1.0])));
            let (size, n) = (regular_area(sides, radius), sides as f64);
            let perimeter = 2.0 * n * (radius.sin() * (PI / n).sin()).asin();
            // Rounding moves each vertex by about an ulp of 1.
            close(area(&set), size, 1e-15 * perimeter + 1e-14 * size);
            close(set.boundary_size().in_radians(), perimeter, 1e-13);
            all_close(set.centroid().unwrap().into_raw(), centre.into_raw(), 1e-12);
            assert_eq!(set.locate(centre), Ok(Location::Inside));
            assert_eq!(set.locate(-centre), Ok(Location::Outside));
            assert!((ring.iter()).all(|&vertex| set.locate(vertex) == Ok(Location::Boundary)));
            assert_eq!(Patches::from_ring(ring.iter().rev()), Ok(set.complement()));
        }
    }
}

#[test]
fn a_small_field_keeps_its_digits() {
    let ring = [
        [0.1504230736114679, -0.6603084987333554, 0.7357754993377947],
        [0.15011191112224423, -0.6603400871954631, 0.7358106980616113],
        [0.15008035620222715, -0.6605195692153062, 0.7356560238085725],
        [0.1503914563063968, -0.6604879854490165, 0.7356208472763267],
    ];
    let set = patch(&ring.map(toward));
    close(
        area(&set).min(area(&set.complement())),
        7.4547159232e-8,
        1e-18,
    );
    close(set.boundary_size().in_radians(), 0.00110745804045, 1e-14);
}

#[test]
fn single_precision_directions_make_regions() -> Result<(), Error> {
    let narrow = |vertex: Xyz| Unframed::direction(turned(vertex).map(|x| x as f32)).unwrap();
    let set = SphericalPolygonSet::from_ring(regular(5, 0.3).map(narrow))?;
    close(
        set.size().in_steradians().into(),
        regular_area(5, 0.3),
        1e-6,
    );
    assert_eq!(SphericalPolygonSet::from_rings(set.to_rings()?)?, set);
    Ok(())
}

#[test]
fn slits_and_repeated_points_leave_no_trace() {
    let ring = |places: &[[f64; 2]]| Patches::from_ring(places.iter().copied().map(at)).unwrap();
    let coast = [
        [-70., 180.],
        [-65., 90.],
        [-75., 0.],
        [-60., -90.],
        [-70., -180.],
    ];
    let slit = ring(&[&coast[..], &[[-90., -180.], [-90., 180.], [-70., 180.]]].concat());
    assert_eq!(slit, ring(&coast[..4]));
    assert_eq!(slit.locate(at([-80.0, 180.0])), Ok(Location::Inside));
    assert_eq!(slit.locate(-Z), Ok(Location::Inside));

    let west = [[-20., 170.], [-20., 180.], [10., 180.]].map(at);
    let east = [[10., -180.], [-20., -180.], [-20., -170.]].map(at);
    let joined = ring(&[[-20., 170.], [-20., 180.], [-20., -170.], [10., 180.]]);
    assert_eq!(Patches::from_rings([west, east]), Ok(joined));

    // The way back has a vertex more, which rounding puts on either side of the way out.
    for_all(60, |rng| {
        let east = 170.0 * (2.0 * rng.f64() - 1.0);
        let cap = [0.0, 120.0, 240.0, 0.0].map(|more| [60.0, east + more]);
        let slit = ring(&[&cap[..], &[[75.0, east], [90.0, east]]].concat());
        close(area(&slit), regular_area(3, PI / 6.0), 1e-14);
    });
    assert!(patch(&[]).is_empty() && patch(&[X]).is_empty() && patch(&[X, Y, X]).is_empty());
}

#[test]
fn holes_bands_and_islands_go_by_the_left_of_each_ring() -> Result<(), Error> {
    let ring = |radius| {
        regular(8, radius)
            .map(turned)
            .map(toward)
            .collect::<Vec<_>>()
    };
    let hole = |radius| ring(radius).into_iter().rev().collect::<Vec<_>>();
    for [outer, middle, core] in [[0.5, 0.2, 0.1], [2.0, 1.0, 1e-6], [3.0, 2.9, 2.0]] {
        let band = Patches::from_rings([hole(middle), ring(outer)])?;
        let size = regular_area(8, outer) - regular_area(8, middle);
        close(area(&band), size, 1e-13);
        assert_eq!(band, patch(&ring(outer)).difference(&patch(&ring(middle)))?);
        assert_eq!(band.to_rings()?.len(), 2);
        assert_eq!(
            Patches::from_rings([hole(outer), ring(middle)])?,
            band.complement()
        );
        let with_island = Patches::from_rings([ring(core), ring(outer), hole(middle)])?;
        close(area(&with_island), size + regular_area(8, core), 1e-13);
    }
    Ok(())
}

#[test]
fn hemispheres_and_lunes_come_back_as_rings() -> Result<(), Error> {
    for place in [|place| place, turned] {
        let half = |pole| Patches::half_space(GreatCircle::from_pole(toward(place(pole))));
        let first = half([0.0, -1.0, 0.0]);
        let mut cases = vec![(first.clone(), PI)];
        for width in [1e-3_f64, 1.0, 3.0] {
            let second = half([-width.sin(), width.cos(), 0.0]);
            cases.push((first.intersection(&second)?, width));
            cases.push((first.complement().union(&second.complement())?, width - TAU));
        }
        for (set, signed) in cases {
            let (rings, middle) = (set.to_rings()?, signed / 2.0);
            assert_eq!(rings.len(), 1);
            for set in [set, Patches::from_rings(rings)?] {
                close(area(&set), 2.0 * signed.abs(), 1e-12);
                close(set.boundary_size().in_radians(), TAU, 1e-12);
                let centre = place([middle.cos(), middle.sin(), 0.0]);
                all_close(set.centroid()?.into_raw(), centre, 1e-11);
            }
        }
    }
    Ok(())
}

#[test]
fn the_whole_sphere_and_balanced_regions_have_no_centroid() -> Result<(), Error> {
    let whole = Patches::whole();
    assert_eq!((area(&whole), whole.to_rings()?.len()), (2.0 * TAU, 0));
    assert_eq!(whole.centroid(), Err(Error::ZeroLength));
    assert_eq!(whole.project_to_boundary(X), Err(Error::NoBoundary));
    assert_eq!(Patches::empty().centroid(), Err(Error::Empty));
    let balanced = Patches::from_rings([[X, Y, Z], [-Z, -Y, -X]])?;
    close(area(&balanced), PI, 1e-14);
    assert_eq!(balanced.centroid(), Err(Error::ZeroLength));
    Ok(())
}

#[test]
fn an_edge_between_opposite_directions_is_refused() {
    let (here, antipode) = (at([33.0, 21.0]), at([-33.0, -159.0]));
    for ring in [[X, -X, Y], [X, Y, -X], [Y, here, antipode]] {
        let refused = Patches::from_ring(ring);
        assert!(
            matches!(refused, Err(Error::OppositeVertices { .. })),
            "{refused:?}"
        );
    }
    close(area(&patch(&[Z, X, -Z, Y])), PI, 1e-14);
}

#[test]
fn an_edge_between_nearly_opposite_directions_keeps_the_area() {
    // The other two angles are right, so the area is the angle at the pole.
    for gap in [1e-3_f64, 1e-6, 1e-9, 1e-12] {
        let set = patch(&[X, toward([-1.0, gap, 0.0]), Z]);
        close(area(&set), PI - gap.atan(), 1e-12);
    }
}

#[test]
fn a_great_circle_is_a_hyperplane() -> Result<(), Error> {
    let equator = GreatCircle::from_pole(Z);
    assert_eq!(GreatCircle::from_points([Y, X])?, equator);
    assert_eq!(GreatCircle::from_points([X, -X]), Err(Error::Parallel));
    assert_eq!(GreatCircle::from_points([X, X]), Err(Error::Parallel));
    assert_eq!(Cut::from_points([Y, X])?.to_hyperplane()?, equator);
    assert_eq!(Patches::half_space(equator), patch(&[Y, X, -Y, -X]));
    for north in [-89.999, -30.0, 0.0, 1e-9, 60.0] {
        let place = at([north, 40.0]);
        close(equator.offset(place).in_degrees(), north, 1e-13);
        close(equator.reverse().offset(place).in_degrees(), -north, 1e-13);
        all_close(
            equator.project(place).into_raw(),
            at([0.0, 40.0]).into_raw(),
            1e-15,
        );
        let moved = equator.move_to_offset(place, degrees(25.0))?;
        all_close(moved.into_raw(), at([25.0, 40.0]).into_raw(), 1e-15);
    }
    for on_it in [equator.project(Z), equator.arbitrary_point()] {
        assert_eq!(on_it.into_raw()[2], 0.0);
    }
    let beyond = equator.move_to_offset(X, degrees(91.0));
    assert_eq!(beyond, Err(Error::LatitudeOutOfRange));
    assert!(
        equator.same_orientation_as(equator) && !equator.same_orientation_as(equator.reverse())
    );

    let parts = SubHyperplane::from_corners([at([-10.0, 5.0]), at([50.0, 5.0])])?.split(equator);
    let sizes = [parts.minus, parts.on, parts.plus].map(|part| part.size().in_degrees());
    all_close(sizes, [10.0, 0.0, 50.0], 1e-13);
    close(
        SubHyperplane::whole(equator).size().in_radians(),
        TAU,
        1e-15,
    );
    Ok(())
}

#[test]
fn area_and_projection_agree_with_brute_force() {
    for_all(100, |rng| {
        // A star around z is a fan of triangles.
        let spike = |i| regular(9, 0.2 + 1.3 * rng.f64()).nth(i).unwrap();
        let ring = from_fn::<_, 9, _>(spike).map(turned);
        let (set, centre) = (patch(&ring.map(toward)), turned([0.0, 0.0, 1.0]));
        let fan: [_; 9] = from_fn(|i| [centre, ring[i], ring[(i + 1) % 9]]);
        close(area(&set), fan.map(solid_angle).iter().sum(), 1e-13);
        let left = |a, b, probe| inner(cross(a, b), probe) > 0.0;
        let distance_to = |probe| {
            let to_edge = |[_, a, b]: [Xyz; 3]| {
                let pole = unit(cross(a, b));
                if left(pole, a, probe) && left(b, pole, probe) {
                    (angle(pole, probe) - FRAC_PI_2).abs()
                } else {
                    angle(a, probe).min(angle(b, probe))
                }
            };
            fan.map(to_edge).into_iter().fold(PI, f64::min)
        };
        for probe in [(); 12].map(|()| unit(uniform(rng, 1.0))) {
            let covers = |t: &[Xyz; 3]| (0..3).all(|i| left(t[i], t[(i + 1) % 3], probe));
            let (inside, distance) = (fan.iter().any(covers), distance_to(probe));
            let found = set.project_to_boundary(toward(probe)).unwrap();
            close(
                found.offset.in_radians(),
                if inside { -distance } else { distance },
                1e-13,
            );
            close(angle(found.point.into_raw(), probe), distance, 1e-13);
            close(distance_to(found.point.into_raw()), 0.0, 1e-13);
            let within = |tolerance| set.locate_within(toward(probe), radians(tolerance));
            assert_eq!(within(distance + 1e-12), Ok(Location::Boundary));
            assert_eq!(within(distance - 1e-12), Ok(location(inside)));
        }
    });
}

#[test]
fn operations_act_on_points_and_survive_a_rotation() {
    for_all(300, |rng| {
        let [a, b, _] = regions(rng);
        let near = |offset| minus(turned([0.0, 0.0, 1.0]), offset);
        let probes = [(); 10].map(|()| [uniform(rng, 1.0), near(uniform(rng, 1e-6))].map(toward));
        operations_act_point_by_point([&a, &b], probes.as_flattened()).unwrap();
        let [either, both] = [a.union(&b), a.intersection(&b)].map(|set| area(&set.unwrap()));
        close(either + both, area(&a) + area(&b), 1e-13);

        let set = a.symmetric_difference(&b).unwrap();
        let (axis, angle) = (toward(uniform(rng, 1.0)), radians(7.0 * rng.f64()));
        let turn = Rotation3::<Unframed, Unframed>::from_axis_angle(axis, angle).unwrap();
        let moved = turn.apply(&set).unwrap();
        close(area(&moved), area(&set), 1e-13);
        for &probe in probes.as_flattened() {
            assert_eq!(moved.locate(turn.apply(probe)), set.locate(probe));
        }
    });
}

#[test]
fn a_result_is_rebuilt_from_its_tree_its_boundary_or_its_rings() {
    for_all(300, |rng| {
        let [a, b, _] = regions(rng);
        let set = a.difference(&b).unwrap();
        assert_eq!(Patches::from_tree(set.tree()).unwrap(), set);
        let mut pieces = set.boundary();
        rng.shuffle(&mut pieces);
        if !pieces.is_empty() {
            let reversed = pieces.iter().map(|piece| piece.reverse());
            assert_eq!(Patches::from_boundary(reversed), Ok(set.complement()));
            assert_eq!(Patches::from_boundary(pieces).unwrap(), set);
        }
        // Rounding may close or turn over a sliver, and its ring then says nothing of the rest.
        if area(&set).min(area(&set.complement())) > 1e-14 {
            let again = Patches::from_rings(set.to_rings().unwrap()).unwrap();
            close(area(&again.symmetric_difference(&set).unwrap()), 0.0, 1e-13);
        }
    });
}

#[test]
fn queries_do_not_allocate() -> Result<(), Error> {
    let first = Patches::from_ring(regular(100, 2.0).map(toward))?;
    let set = first.difference(&Patches::from_ring(
        regular(77, 1.0).map(turned).map(toward),
    )?)?;
    // Vertices and rounded crossings defeat a floating-point filter.
    let mut points = set.to_rings()?.concat();
    points.extend([X, Z, -Z, toward([1.0, 5e-324, 0.0])]);
    let counted = allocation_counter::measure(|| {
        let _ = black_box((set.size(), set.boundary_size(), set.centroid().unwrap()));
        for &probe in &points {
            black_box(set.locate(probe)).unwrap();
            black_box(set.locate_within(probe, degrees(1.0))).unwrap();
            black_box(set.project_to_boundary(probe)).unwrap();
        }
    });
    assert_eq!(counted.count_total, 0);
    Ok(())
}

#[test]
fn a_long_ring_builds_answers_and_drops_on_a_small_stack() {
    let work = || -> Result<(), Error> {
        let cap = Patches::from_ring(regular(20_000, 1.0).map(toward))?;
        assert!(cap.depth() <= 4 * 15, "depth {}", cap.depth());
        close(area(&cap), regular_area(20_000, 1.0), 1e-12);
        close(
            cap.project_to_boundary(X)?.offset.in_radians(),
            FRAC_PI_2 - 1.0,
            1e-13,
        );
        assert_eq!(cap.to_rings()?.concat().len(), 20_000);
        let rest = cap.difference(&patch(&[X, Y, Z]))?;
        close(area(&rest), 0.75 * regular_area(20_000, 1.0), 1e-12);
        Ok(())
    };
    let thread = std::thread::Builder::new().stack_size(128 * 1024);
    thread.spawn(work).unwrap().join().unwrap().unwrap();
}

#[test]
#[ignore = "slow"]
fn a_ring_past_the_node_limit_is_refused() {
    // Each edge of this star crosses nearly all the others.
    let corners: Vec<_> = regular(4001, 1.0).map(toward).collect();
    let refused = Patches::from_ring((0..4001).map(|i| corners[i * 2000 % 4001]));
    assert_eq!(refused.err(), Some(Error::TooLarge { limit: MAX_NODES }));
}

#[test]
fn the_smaller_side_is_the_same_either_way_round() {
    for_all(40, |rng| {
        let (sides, radius) = (rng.usize(3..9), 1.5 * 0.1_f64.powf(9.0 * rng.f64().powi(3)));
        let ring: Vec<Toward> = regular(sides, radius).map(turned).map(toward).collect();
        let [left, right] = [patch(&ring), patch(&ring).complement()];
        let expected = if left.locate(toward(turned([0.0, 0.0, 1.0]))) == Ok(Location::Inside) {
            left
        } else {
            right
        };
        assert_eq!(Patches::smaller_side_of(&ring).unwrap(), expected);
        assert_eq!(
            Patches::smaller_side_of(ring.iter().rev()).unwrap(),
            expected
        );
    });
}

#[test]
fn the_smaller_side_of_a_bow_tie_is_its_wings() -> Result<(), Error> {
    let mut ring = [[0.0, 0.0], [1.0, 0.0], [0.0, 1.0], [1.0, 1.0]].map(at);
    for _ in 0..2 {
        close(
            area(&Patches::smaller_side_of(ring)?),
            1.523_048_419_892_094e-4,
            1e-16,
        );
        ring.reverse();
    }
    Ok(())
}

#[test]
fn the_smaller_side_of_a_star_leaves_out_its_middle() -> Result<(), Error> {
    let tips: Vec<Toward> = regular(5, 0.5).map(toward).collect();
    let star = Patches::smaller_side_of([0, 2, 4, 1, 3].map(|tip| tips[tip]))?;
    let in_tip = toward(regular(5, 0.4).next().unwrap());
    assert_eq!(
        [Z, in_tip, -Z].map(|probe| star.locate(probe)),
        [false, true, false].map(|is_inside| Ok(location(is_inside)))
    );
    Ok(())
}

#[test]
fn a_tiny_ring_keeps_its_area_around_any_axis() -> Result<(), Error> {
    for (axis, sign) in (0..3).flat_map(|axis| [(axis, 1.0), (axis, -1.0)]) {
        let ring = [
            [-1e-30, -1e-30, sign],
            [3e-30, -1e-30, sign],
            [-1e-30, 3e-30, sign],
        ];
        let ring = ring.map(|xyz| toward(from_fn(|i| xyz[(i + axis) % 3])));
        close(area(&Patches::smaller_side_of(ring)?), 8e-60, 1e-73);
    }
    Ok(())
}

#[test]
fn a_ring_without_area_has_an_empty_smaller_side() -> Result<(), Error> {
    for ring in [&[][..], &[X], &[X, Y], &[X, Y, Z, X, Y, Z]] {
        assert!(Patches::smaller_side_of(ring)?.is_empty());
    }
    Ok(())
}

#[test]
fn a_ring_that_halves_the_sphere_has_no_smaller_side() {
    let tilted = regular(7, FRAC_PI_2).map(turned).map(toward);
    assert_eq!(Patches::smaller_side_of(tilted), Err(Error::NoSmallerSide));
    assert_eq!(
        Patches::smaller_side_of([X, Y, -X, -Y]),
        Err(Error::NoSmallerSide)
    );
    let nearly = Patches::smaller_side_of(regular(7, FRAC_PI_2 + 1e-12).map(toward));
    assert_eq!(nearly.unwrap().locate(-Z), Ok(Location::Inside));
}
