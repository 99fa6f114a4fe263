//! Regions of space against closed forms and brute force over their triangles.

use std::array::from_fn;
use std::hint::black_box;

use crate::support::exact::exact;
use crate::support::laws::{location, operations_act_point_by_point};
use crate::support::rings::{Polygons, polygon, rectangle};
use crate::support::solids::{Polyhedra, Surface, Xyz, exact_minus, length, minus, turned};
use crate::support::{Rng, all_close, close, for_all, uniform};
use trueframe::Error;
use trueframe::prelude::*;
use trueframe::region::{
    Cut, IntervalSet, Location, MAX_NODES, PolyhedronSet, Region, SubHyperplane,
};

type Heights = IntervalSet<Unframed, Unitless>;
type Motion = Isometry3<Unframed, Unframed, Unitless>;

/// Area 12, perimeter 16, centroid (5/3, 5/3). A fan from its first vertex stays inside it.
const ELL: [[f64; 2]; 6] = [[2., 2.], [2., 4.], [0., 4.], [0., 0.], [4., 0.], [4., 2.]];

/// Whole numbers make faces coincide, and rounding them makes faces miss by an ulp.
const LATTICES: [fn(Xyz) -> Xyz; 4] = [
    |place| place,
    |place| place.map(|x| 0.1 * x),
    turned,
    |[x, y, z]| [4e6 + x / 3.0, -3e6 + y / 7.0, 5e6 + z],
];

fn ell() -> Surface {
    Surface::extruded(&ELL, [0.0, 2.0])
}

fn cube(low: f64, high: f64) -> Surface {
    Surface::cuboid([low; 3], [high; 3])
}

fn block(low: Xyz, high: Xyz) -> Polyhedra {
    Polyhedra::from_bounds(Bounds::new(point(low), point(high)).unwrap()).unwrap()
}

fn site(rng: &mut Rng) -> Xyz {
    from_fn(|_| f64::from(rng.u8(..4)))
}

/// Boxes and wedges, now and then unbounded.
fn regions(rng: &mut Rng) -> [Polyhedra; 3] {
    let place = LATTICES[rng.usize(..4)];
    from_fn(|_| {
        let [x, y, z] = from_fn(|_| [rng.u8(..2), rng.u8(2..4)].map(f64::from));
        let mut ring = rectangle([x[0], y[0]], [x[1], y[1]]);
        if rng.bool() {
            ring.remove(rng.usize(..4));
        }
        let set = Surface::extruded(&ring, z).map(place).build().unwrap();
        let cut = Cut::from_points([(); 3].map(|()| point(place(site(rng)))));
        match (rng.u8(..8), cut.map(Polyhedra::half_space)) {
            (0, _) => set.complement(),
            (1, Ok(half)) => set.symmetric_difference(&half).unwrap(),
            (2, Ok(half)) => set.intersection(&half).unwrap(),
            _ => set,
        }
    })
}

crate::boolean_laws!(20, regions);

#[track_caller]
fn measures(set: &Polyhedra, [volume, area]: [f64; 2], centroid: Xyz, tolerance: f64) {
    all_close([set.size(), set.boundary_size()], [volume, area], tolerance);
    all_close(set.centroid().unwrap().into_raw(), centroid, tolerance);
}

#[test]
fn a_concave_face_may_start_anywhere_and_be_planar_only_to_rounding() -> Result<(), Error> {
    for start in 0..6 {
        let mut mesh = ell();
        mesh.faces[..2]
            .iter_mut()
            .for_each(|face| face.rotate_left(start));
        assert_eq!(mesh.build()?, ell().fanned().build()?);
        for (offset, tolerance) in [(0.0, 1e-13), (6.4e6, 1e-7), (1e12, 1e-2)] {
            let place = |vertex| turned(vertex).map(|x| x + offset);
            let centroid = place([5.0 / 3.0, 5.0 / 3.0, 1.0]);
            measures(
                &mesh.clone().map(place).build()?,
                [24.0, 56.0],
                centroid,
                tolerance,
            );
        }
    }
    let far = ell().map(|vertex| vertex.map(|x| x + 1e15)).build()?;
    assert_eq!([far.size(), far.boundary_size()], [24.0, 56.0]);
    Ok(())
}

#[test]
fn single_precision_is_accepted_at_its_own_rounding() -> Result<(), Error> {
    for (offset, tolerance) in [(0.0, 1e-5), (2e5, 0.5)] {
        let mesh = ell().map(turned);
        let narrow = |vertex: &Xyz| point(vertex.map(|x| (x + offset) as f32));
        let vertices: Vec<_> = mesh.vertices.iter().map(narrow).collect();
        let set = PolyhedronSet::from_mesh(&vertices, &mesh.faces)?;
        close(set.size().into(), 24.0, tolerance);
        assert!((vertices.iter()).all(|&vertex| set.locate(vertex) == Ok(Location::Boundary)));
    }
    Ok(())
}

#[test]
fn shells_make_cavities_islands_and_unions() -> Result<(), Error> {
    let hollow = cube(0.0, 6.0).with(cube(1.0, 4.0).reversed());
    measures(&hollow.build()?, [189.0, 270.0], [580.5 / 189.0; 3], 1e-14);
    assert_eq!(hollow.build()?.locate(point([2.0; 3]))?, Location::Outside);
    assert_eq!(hollow.with(cube(2.0, 3.0)).build()?.size(), 190.0);
    let overlapping = cube(0.0, 2.0).with(cube(1.0, 3.0)).build()?;
    measures(&overlapping, [15.0, 42.0], [1.5; 3], 1e-14);
    // The second cube shares a face, an edge or a corner.
    for (low, area) in [([1., 0., 0.], 10.0), ([1., 1., 0.], 12.0), ([1.0; 3], 12.0)] {
        let pair = cube(0.0, 1.0).with(Surface::cuboid(low, low.map(|x| x + 1.0)));
        measures(
            &pair.build()?,
            [2.0, area],
            low.map(|x| 0.5 + x / 2.0),
            1e-14,
        );
    }
    assert!(Surface::default().build()?.is_empty());
    Ok(())
}

#[test]
fn each_refusal_names_its_face_or_edge() {
    let refusal = |spoil: &dyn Fn(&mut Surface)| {
        let mut mesh = cube(0.0, 1.0);
        spoil(&mut mesh);
        (mesh.build().unwrap_err(), mesh.faces)
    };
    let runs = |face: &[usize], edge| (0..4).any(|i| [face[i], face[(i + 1) % 4]] == edge);
    let (bad, _) = refusal(&|mesh| mesh.faces[3][1] = 8);
    assert_eq!(bad, Error::BadIndex { face: 3, index: 8 });
    let (short, _) = refusal(&|mesh| mesh.faces[4].truncate(2));
    assert_eq!(short, Error::ShortFace { face: 4 });
    let (not_finite, _) = refusal(&|mesh| mesh.vertices[5][1] = f64::NAN);
    assert_eq!(not_finite, Error::NotFiniteItem { index: 5 });
    // Raising a corner bends the roof and leaves the walls flat.
    let (bent, _) = refusal(&|mesh| mesh.vertices[6][2] = 1.02);
    assert_eq!(bent, Error::NotPlanar { face: 1 });
    let (inward, _) = refusal(&|mesh| *mesh = mesh.clone().with(cube(2.0, 3.0).reversed()));
    assert!(
        matches!(inward, Error::InsideOut { face: 6..12 }),
        "{inward:?}"
    );
    let inward = cube(0.0, 1.0).reversed().build();
    assert!(matches!(inward, Err(Error::InsideOut { face: 0..6 })));
    for tip in [1.0, 3.0] {
        let bow = Surface::extruded(&[[0., 0.], [2., tip], [2., 0.], [0., 1.]], [0.0, 1.0]);
        assert_eq!(bow.build(), Err(Error::TangledFace { face: 0 }));
    }
    for (i, spoilt) in cube(0.0, 1.0).faces.iter().enumerate() {
        let (open, faces) = refusal(&|mesh| drop(mesh.faces.remove(i)));
        let Error::OpenEdge { face, edge: [a, b] } = open else {
            panic!("{open:?}")
        };
        assert!(runs(&faces[face], [a, b]) && runs(spoilt, [b, a]));
        let (flipped, faces) = refusal(&|mesh| mesh.faces[i].reverse());
        let Error::MisorientedEdge { face, edge } = flipped else {
            panic!("{flipped:?}")
        };
        assert!(runs(&faces[face], edge) && runs(&faces[i], edge));
    }
}

#[test]
fn boxes_and_half_spaces_agree_with_meshes() -> Result<(), Error> {
    let set = block([1.0; 3], [2.0, 3.0, 4.0]);
    measures(&set, [6.0, 22.0], [1.5, 2.0, 2.5], 0.0);
    assert_eq!(set, Surface::cuboid([1.0; 3], [2.0, 3.0, 4.0]).build()?);
    assert!(block([1.0; 3], [2.0, 1.0, 4.0]).is_empty());

    let mut planes = Vec::new();
    for axis in [Direction3::X, Direction3::Y, Direction3::Z] {
        planes.push(Plane::through(point([1.0; 3]), -axis)?);
        planes.push(Plane::through(point([2.0, 3.0, 4.0]), axis)?);
    }
    assert_eq!(Polyhedra::from_half_spaces(planes.clone())?, set);
    let shaft = Polyhedra::from_half_spaces(planes[..5].iter().copied())?;
    assert_eq!([shaft.size(), shaft.boundary_size()], [f64::INFINITY; 2]);
    assert_eq!(shaft.centroid(), Err(Error::Unbounded));
    assert_eq!(shaft.to_mesh(), Err(Error::Unbounded));

    let slope = Cut::from_points([[2., 1., 1.], [1., 2., 1.], [1., 1., 2.]].map(point))?;
    let corner = shaft.intersection(&Polyhedra::half_space(slope))?;
    measures(
        &corner,
        [1.0 / 6.0, 1.5 + 0.75_f64.sqrt()],
        [1.25; 3],
        1e-15,
    );
    Ok(())
}

#[test]
fn prisms_have_holes_storeys_and_open_ends() -> Result<(), Error> {
    let span = |low, high| Heights::new(point([low]), point([high]));
    let prism = Polyhedra::prism;
    assert_eq!(prism(&polygon(&ELL), &span(0.0, 2.0)?)?, ell().build()?);
    let [outer, hole] = [[0.0, 4.0], [1.0, 2.0]].map(|[a, b]| polygon(&rectangle([a; 2], [b; 2])));
    let (yard, storeys) = (
        outer.difference(&hole)?,
        span(0.0, 1.0)?.union(&span(3.0, 5.0)?)?,
    );
    let centroid = [30.5 / 15.0, 30.5 / 15.0, 8.5 / 3.0];
    measures(&prism(&yard, &storeys)?, [45.0, 120.0], centroid, 1e-14);

    let half = Polygons::half_space(Cut::from_points([[0.0, 0.0], [3.0, 1.0]].map(point))?);
    let above = span(2.0, f64::INFINITY)?;
    for footprint in [
        yard.complement(),
        yard,
        half,
        Polygons::whole(),
        Polygons::empty(),
    ] {
        for heights in [
            &storeys,
            &storeys.complement(),
            &above,
            &Heights::whole(),
            &Heights::empty(),
        ] {
            let set = prism(&footprint, heights)?;
            for_all(80, |rng| {
                let [x, y, z] = from_fn(|_| f64::from(rng.i8(-2..12)) / 2.0);
                let parts = [footprint.locate(point([x, y])), heights.locate(point([z]))];
                let order = [Location::Outside, Location::Boundary, Location::Inside];
                let expected = order
                    .map(Ok)
                    .into_iter()
                    .find(|place| parts.contains(place));
                assert_eq!(Some(set.locate(point([x, y, z]))), expected);
            });
        }
    }
    Ok(())
}

#[test]
fn measures_and_projections_agree_with_brute_force() -> Result<(), Error> {
    for mesh in [ell(), ell().fanned().map(turned), Surface::bumpy_ball(8)] {
        let (set, (volume, centroid)) = (mesh.build()?, mesh.volume_and_centroid());
        measures(&set, [volume, mesh.area()], centroid, 1e-13);
        for_all(200, |rng| {
            let reach = [0.3, 5.0][rng.usize(..2)];
            let probe = minus(*rng.choice(&mesh.vertices).unwrap(), uniform(rng, reach));
            let (distance, inside) = (mesh.distance_to(probe), mesh.encloses(probe));
            let found = set.project_to_boundary(point(probe)).unwrap();
            close(
                found.offset,
                if inside { -distance } else { distance },
                1e-13,
            );
            close(found.point.distance_to(point(probe)), distance, 1e-13);
            close(mesh.distance_to(found.point.into_raw()), 0.0, 1e-13);
            let within = |tolerance| set.locate_within(point(probe), tolerance);
            assert_eq!(within(distance + 1e-12), Ok(Location::Boundary));
            assert_eq!(within(distance - 1e-12), Ok(location(inside)));
        });
    }
    Ok(())
}

#[test]
fn the_first_crossing_is_the_earliest_meeting_with_any_triangle() -> Result<(), Error> {
    let mut rng = Rng::with_seed(1);
    for (place, tolerance) in LATTICES.into_iter().zip([1e-13, 1e-13, 1e-13, 1e-8]) {
        let mesh = ell().fanned().map(place);
        let set = mesh.build()?;
        for _ in 0..300 {
            // Paths on the lattice run in faces, along edges and through corners.
            let [start, end] = from_fn(|_| place([6, 6, 4].map(|top| rng.i8(-1..top).into())));
            let step = exact_minus(&end.map(exact), &start.map(exact));
            let found = set.first_crossing(Segment::new(point(start), point(end))?)?;
            let mut cases = vec![(
                found,
                mesh.first_meeting(start, &step, 1.0),
                minus(end, start),
            )];
            if let Ok(ray) = Axis::from_points([start, end].map(point)) {
                let along = ray.direction().into_raw();
                let expected = mesh.first_meeting(start, &along.map(exact), 1e9);
                cases.push((set.first_ray_crossing(ray)?, expected, along));
            }
            for (found, expected, step) in cases {
                assert_eq!(
                    found.is_some(),
                    expected.is_some(),
                    "{start:?} along {step:?}"
                );
                if let (Some(found), Some(t)) = (found, expected) {
                    let spot = from_fn(|i| start[i] + t * step[i]);
                    all_close(found.point.into_raw(), spot, tolerance);
                    close(found.distance, t * length(step), tolerance);
                }
            }
        }
    }
    Ok(())
}

#[test]
#[ignore = "slow"]
fn operations_act_on_points_and_survive_a_motion() {
    for_all(20, |rng| {
        let [a, b, _] = regions(rng);
        let probes = [(); 40].map(|()| minus(site(rng), uniform(rng, 0.7)));
        let points = LATTICES.map(|place| probes.map(place).map(point)).concat();
        operations_act_point_by_point([&a, &b], &points).unwrap();

        let axis = Unframed::direction(uniform(rng, 1.0)).unwrap();
        let turn = Rotation3::from_axis_angle(axis, radians(7.0 * rng.f64())).unwrap();
        let motion = Motion::new(turn, point(uniform(rng, 99.0)));
        let set = a.symmetric_difference(&b).unwrap();
        let moved = motion.apply(&set).unwrap();
        assert_eq!(moved.is_bounded(), set.is_bounded());
        close(moved.size(), set.size(), 1e-7);
        for probe in points {
            // Far from its vertices, a rounded plane strays further.
            let before = set.locate_within(probe, 0.02);
            if before != Ok(Location::Boundary) {
                assert_eq!(moved.locate(motion.apply(probe)), before);
            }
        }
    });
}

#[test]
#[ignore = "slow"]
fn a_result_is_rebuilt_from_its_tree_its_boundary_or_its_mesh() {
    for_all(24, |rng| {
        let [a, b, c] = regions(rng);
        let set = a.union(&b).unwrap().difference(&c).unwrap();
        assert_eq!(Polyhedra::from_tree(set.tree()).unwrap(), set);
        let mut pieces = set.boundary();
        rng.shuffle(&mut pieces);
        if !pieces.is_empty() {
            let reversed = pieces.iter().map(|piece| piece.reverse());
            assert_eq!(Polyhedra::from_boundary(reversed), Ok(set.complement()));
            let open = Polyhedra::from_boundary(pieces[1..].iter().cloned());
            assert!(matches!(open, Err(Error::OpenBoundary { .. })), "{open:?}");
            assert_eq!(Polyhedra::from_boundary(pieces).unwrap(), set);
        }
        if set.is_bounded() {
            let mesh = Surface::of(&set);
            close(mesh.volume_and_centroid().0, set.size(), 1e-7);
            close(mesh.build().unwrap().size(), set.size(), 1e-7);
        }
    });
}

#[test]
fn faces_are_split_and_drawn_on_sketch_planes() -> Result<(), Error> {
    let wall = Plane::through(point([1.0, 0.0, 3.0]), Direction3::X)?;
    let sizes = |face: &SubHyperplane<_>, cut: Cut<_>| -> [f64; 3] {
        let parts = face.split(cut);
        [parts.minus, parts.on, parts.plus].map(|part| part.size())
    };
    let face = SubHyperplane::from_corners([[0., 0., 3.], [4., 0., 3.], [0., 4., 3.]].map(point))?;
    assert_eq!(sizes(&face, wall.into()), [3.5, 0.0, 4.5]);
    assert_eq!(sizes(&face.reverse(), face.cut()), [0.0, 8.0, 0.0]);
    assert_eq!(SubHyperplane::whole(face.cut()).size(), f64::INFINITY);

    let sketch = SketchPlane::new(point([0.0, 0.0, 3.0]), Direction3::X, Direction3::Y)?;
    let drawn = SubHyperplane::on(sketch, &polygon(&ELL))?;
    assert_eq!(drawn.cut(), face.cut());
    assert_eq!(sizes(&drawn, wall.into()), [4.0, 0.0, 8.0]);
    Ok(())
}

#[test]
fn queries_do_not_allocate() -> Result<(), Error> {
    let ball = Surface::bumpy_ball(4);
    let set = ball.build()?.difference(&ball.map(turned).build()?)?;
    // Vertices and rounded crossings defeat a floating-point filter.
    let mut points = set.to_mesh()?.vertices;
    points.extend([[0.0; 3], [1e100, 5e-324, 0.0], [3.0; 3]].map(point));
    let counted = allocation_counter::measure(|| {
        let _ = black_box((set.size(), set.boundary_size(), set.centroid().unwrap()));
        for &[a, b] in points.array_windows() {
            black_box((set.locate(a).unwrap(), set.locate_within(a, 0.01).unwrap()));
            black_box(set.project_to_boundary(a)).unwrap();
            black_box(set.first_crossing(Segment::new(a, b).unwrap())).unwrap();
            black_box(set.first_ray_crossing(Axis::through(a, Direction3::Z).unwrap())).unwrap();
        }
    });
    assert_eq!(counted.count_total, 0);
    Ok(())
}

#[test]
#[ignore = "slow"]
fn a_large_mesh_builds_answers_and_drops_on_a_small_stack() {
    let work = || -> Result<(), Error> {
        let mesh = Surface::bumpy_ball(50);
        let (ball, volume) = (mesh.build()?, mesh.volume_and_centroid().0);
        close(ball.size(), volume, 1e-13);
        let centre = point([0.0; 3]);
        close(
            ball.project_to_boundary(centre)?.offset,
            -mesh.distance_to([0.0; 3]),
            1e-13,
        );
        let upward = ball.first_ray_crossing(Axis::through(centre, Direction3::Z)?)?;
        close(upward.unwrap().distance, 1.0, 1e-15);
        let hollow = ball.difference(&block([0.0; 3], [0.5; 3]))?;
        close(
            Surface::of(&hollow).volume_and_centroid().0,
            volume - 0.125,
            1e-12,
        );
        Ok(())
    };
    let thread = std::thread::Builder::new().stack_size(128 * 1024);
    thread.spawn(work).unwrap().join().unwrap().unwrap();
}

#[test]
#[ignore = "slow"]
fn a_mesh_past_the_node_limit_is_refused() {
    let corners = [[0., 0., 0.], [1., 0., 0.], [0., 1., 0.], [0., 0., 1.]].map(point);
    let faces = [[0, 2, 1], [0, 1, 3], [1, 2, 3], [0, 3, 2]];
    let refused = Polyhedra::from_mesh(&corners, faces.iter().cycle().take(MAX_NODES + 4));
    assert_eq!(refused, Err(Error::TooLarge { limit: MAX_NODES }));
}
