//! Axes, planes, segments, boxes and sketch planes.

use std::f64::consts::FRAC_1_SQRT_2;

use crate::support::{Rng, all_close, close, for_all, uniform};
use trueframe::Error;
use trueframe::prelude::*;

frame!(Sketch);
frame!(Moved);

type Space = Unframed;

fn place(rng: &mut Rng) -> Point3<Space, Unitless> {
    point(uniform(rng, 10.0))
}

fn direction(rng: &mut Rng) -> Direction3<Space> {
    Space::direction(uniform(rng, 1.0)).unwrap()
}

fn plane(rng: &mut Rng) -> Plane3<Space, Unitless> {
    Plane3::through(place(rng), direction(rng)).unwrap()
}

fn segment<const D: usize>(start: [f64; D], end: [f64; D]) -> Segment<D, Space, Unitless> {
    Segment::new(point(start), point(end)).unwrap()
}

#[test]
fn vectors_mirror_and_project_wherever_the_mirror_stands() -> Result<(), Error> {
    let horizon = Axis2::through(point([100.0, 200.0]), Direction2::X)?;
    assert_eq!(horizon.mirror(vector([2.0, 3.0])), vector([2.0, -3.0]));
    assert_eq!(horizon.mirror(point([2.0, 3.0])), point([2.0, 397.0]));
    assert_eq!(horizon.project(vector([-1.0, 2.0])), vector([-1.0, 0.0]));
    assert_eq!(horizon.reverse().coordinate_of(point([90.0, 0.0])), 10.0);

    let wall = Plane3::through(point([7.0, 0.0, 0.0]), Direction3::X)?;
    assert_eq!(
        wall.mirror(vector([1.0, 2.0, 3.0])),
        vector([-1.0, 2.0, 3.0])
    );
    assert_eq!(
        wall.project(vector([2.0, 1.0, 3.0])),
        vector([0.0, 1.0, 3.0])
    );
    assert_eq!(wall.project(Direction3::X), Vector3::ZERO);
    Ok(())
}

#[test]
fn hyperplanes_keep_their_laws() {
    for_all(500, |rng| {
        let (plane, p, offset) = (plane(rng), place(rng), rng.f64());
        let foot = Hyperplane::project(plane, p);

        close(plane.offset(foot), 0.0, 1e-13);
        close(foot.distance_to(p), plane.offset(p).abs(), 1e-13);
        close(plane.offset(plane.mirror(p)), -plane.offset(p), 1e-13);
        all_close(
            plane.move_to_offset(p, offset).unwrap().into_raw(),
            (foot + plane.normal() * offset).into_raw(),
            1e-13,
        );
        assert_eq!(plane.offset(plane.arbitrary_point()), 0.0);
        assert_eq!(plane.reverse().offset(p), -plane.offset(p));
        assert!(plane.same_orientation_as(plane) && !plane.same_orientation_as(plane.reverse()));
        assert_eq!(plane.move_to_offset(p, f64::NAN), Err(Error::NotFinite));
    });
}

#[test]
fn points_fix_a_hyperplane_and_its_sides() -> Result<(), Error> {
    assert_eq!(
        OrientedPoint::through(point([2.0]), -Direction1::X)?.offset(point([5.0])),
        -3.0
    );
    assert_eq!(
        Line2::from_points([[0.0, 0.0], [5.0, 0.0]].map(point))?.offset(point([1.0, 2.0])),
        -2.0
    );
    assert_eq!(
        Plane3::from_points([[0.0, 0.0, 1.0], [2.0, 0.0, 1.0], [1.0, 3.0, 1.0]].map(point))?
            .normal(),
        Direction3::Z
    );
    assert_eq!(
        Plane3::from_points([[0.0; 3], [0.1, 0.2, 0.3], [0.3, 0.6, 0.9]].map(point)),
        Err(Error::Parallel)
    );
    assert_eq!(
        Line2::from_points([point([1.0, 1.0]); 2]),
        Err(Error::ZeroLength)
    );
    assert_eq!(
        Plane::through(point([f64::NAN]), Direction1::X),
        Err(Error::NotFinite)
    );
    assert_eq!(
        Axis::through(point([f64::INFINITY]), Direction1::X),
        Err(Error::NotFinite)
    );
    assert_eq!(
        Segment::new(point([0.0]), point([f64::NAN])),
        Err(Error::NotFinite)
    );
    Ok(())
}

#[test]
fn sketches_are_placed_and_projected() -> Result<(), Error> {
    let (x, y, z) = (Direction3::X, Direction3::Y, Direction3::Z);
    let sketch = |first, second| {
        SketchPlane::<Sketch, Space, Unitless>::new(point([0.0, 0.0, 9.0]), first, second)
    };
    let sketches = [sketch(x, y)?, sketch(y, z)?, sketch(z, x)?];

    assert_eq!(
        sketches.map(|s| s.place(Sketch::vector([2.0, 3.0]))),
        [[2.0, 3.0, 0.0], [0.0, 2.0, 3.0], [3.0, 0.0, 2.0]].map(vector)
    );
    assert_eq!(
        sketches.map(|s| s.project_into(vector([2.0, 1.0, 3.0]))),
        [[2.0, 1.0], [1.0, 3.0], [3.0, 2.0]].map(Sketch::vector)
    );
    assert_eq!(
        sketches[1].place(Sketch::point([2.0, 3.0])),
        point([0.0, 2.0, 12.0])
    );
    assert_eq!(
        sketches[1].project_into(point([5.0, 2.0, 12.0])),
        Sketch::point([2.0, 3.0])
    );
    assert_eq!(sketches[1].plane()?.normal(), x);

    let polar = Vector2::<Sketch>::from_polar(meters(2.0), degrees(30.0))?;
    all_close(
        sketches[1].place(polar).into_raw(),
        [0.0, 3_f64.sqrt(), 1.0],
        1e-15,
    );
    let tilted = Isometry3::rotation_around(Axis3::through(Point3::ORIGIN, x)?, degrees(45.0))?
        .apply(sketches[0]);
    all_close(
        tilted.place(Sketch::vector([1.0, 1.0])).into_raw(),
        [1.0, FRAC_1_SQRT_2, FRAC_1_SQRT_2],
        1e-15,
    );

    assert_eq!(
        sketch(x, Space::direction([0.0009, 1.0, 0.0])?)?.axes(),
        [x, y]
    );
    assert_eq!(
        sketch(x, Space::direction([0.0011, 1.0, 0.0])?),
        Err(Error::NotPerpendicular)
    );
    Ok(())
}

#[test]
fn an_intersection_lies_on_both_shapes() {
    for_all(500, |rng| {
        let (first, second) = (plane(rng), plane(rng));
        let axis = Axis3::through(place(rng), direction(rng)).unwrap();
        let hit = axis.intersect_plane(first).unwrap();
        let shared = first.intersect_plane(second).unwrap().point_at(3.0);
        all_close(
            [
                first.offset(hit),
                axis.distance_to(hit),
                first.offset(shared),
                second.offset(shared),
            ],
            [0.0; 4],
            1e-10,
        );

        let leg = Segment::new(place(rng), place(rng)).unwrap();
        let crossing = leg.intersect_plane(first).unwrap();
        assert_eq!(
            crossing.is_some(),
            first.offset(leg.start()) * first.offset(leg.end()) < 0.0
        );
        crossing.inspect(|&p| {
            all_close(
                [first.offset(p), leg.distance_to(p).unwrap()],
                [0.0; 2],
                1e-13,
            )
        });
    });
}

#[test]
fn lines_in_the_plane_cross() -> Result<(), Error> {
    let (rising, falling) = (
        [[0.0, 0.0], [4.0, 2.0]].map(point),
        [[0.0, 3.0], [3.0, 0.0]].map(point),
    );

    all_close(
        Axis::from_points(rising)?
            .intersect_axis(Axis::from_points(falling)?)?
            .into_raw(),
        [2.0, 1.0],
        1e-15,
    );
    all_close(
        Line2::from_points(rising)?
            .intersect_plane(Line2::from_points(falling)?)?
            .into_raw(),
        [2.0, 1.0],
        1e-15,
    );
    Ok(())
}

#[test]
fn parallel_shapes_do_not_meet_in_rounding_noise() {
    for_all(500, |rng| {
        let step = vector(uniform::<3>(rng, 1.0));
        let [a, b] = [1.0, -3.7]
            .map(|k| Axis3::through(place(rng), (step * k).direction().unwrap()).unwrap());
        let [first, second] =
            [a, b].map(|axis| Plane3::through(axis.origin(), axis.direction()).unwrap());

        assert_eq!(a.shortest_segment_to(b), Err(Error::Parallel));
        assert_eq!(first.intersect_plane(second), Err(Error::Parallel));
        assert_eq!(
            a.intersect_plane(Plane3::through(b.origin(), b.direction().perpendicular()).unwrap()),
            Err(Error::Parallel)
        );
    });
    let floor = Line2::through(point([0.0, 0.0]), Direction2::Y).unwrap();
    assert_eq!(
        segment([0.0, 0.0], [1.0, 0.0]).intersect_plane(floor),
        Err(Error::Parallel)
    );
    assert_eq!(
        segment([0.0, 1.0], [1.0, 1.0]).intersect_plane(floor),
        Ok(None)
    );
    assert_eq!(
        segment([0.0, 1.0], [1.0, 0.0]).intersect_plane(floor),
        Ok(Some(point([1.0, 0.0])))
    );
    for (start, end) in [([1.0, 0.0], [0.0, 1.0]), ([1.0, 0.0], [0.0, -1.0])] {
        assert_eq!(
            segment(start, end).intersect_plane(floor),
            Ok(Some(point(start)))
        );
    }
    assert_eq!(
        segment([0.0, -1.0], [1.0, -2.0]).intersect_plane(floor),
        Ok(None)
    );
    assert_eq!(
        Axis::through(point([0.0, 1e300]), Space::direction([1.0, 1e-12]).unwrap())
            .unwrap()
            .intersect_plane(floor),
        Err(Error::Overflow)
    );
}

#[test]
fn no_pair_of_points_is_nearer_than_the_shortest_segment() {
    for_all(300, |rng| {
        let a = Segment::new(place(rng), place(rng)).unwrap();
        let start = place(rng);
        let b = Segment::new(
            start,
            [place(rng), start, start + (a.end() - a.start())][rng.usize(..3)],
        )
        .unwrap();
        let link = a.shortest_segment_to(b).unwrap();

        all_close(
            [
                a.distance_to(link.start()).unwrap(),
                b.distance_to(link.end()).unwrap(),
            ],
            [0.0; 2],
            1e-13,
        );
        for (s, t) in
            (0..=20).flat_map(|s| (0..=20).map(move |t| (f64::from(s) / 20.0, f64::from(t) / 20.0)))
        {
            assert!(
                a.start()
                    .lerp(a.end(), s)
                    .distance_to(b.start().lerp(b.end(), t))
                    >= link.length() - 1e-13
            );
        }
    });
    let (low, high) = (
        segment([0.0, 1.0, 0.0], [1.0, 1.0, 0.0]),
        segment([5.0, 9.0, 2.0], [5.0, 8.0, 2.0]),
    );
    assert_eq!(
        low.axis()
            .unwrap()
            .shortest_segment_to(high.axis().unwrap()),
        Ok(segment([5.0, 1.0, 2.0], [5.0, 1.0, 0.0]).reverse())
    );
}

#[test]
fn boxes_hold_clip_and_combine() -> Result<(), Error> {
    let boxed = |min: [f64; 2], max: [f64; 2]| Bounds::new(point(min), point(max));
    let bay = boxed([0.0, 0.0], [4.0, 2.0])?;

    assert_eq!(
        (bay.center(), bay.diagonal()),
        (point([2.0, 1.0]), vector([4.0, 2.0]))
    );
    assert_eq!(
        [[0.0, 2.0], [-0.1, 1.0], [1.0, 2.1]].map(|xy| bay.contains(point(xy))),
        [true, false, false].map(Ok)
    );
    assert_eq!(bay.contains(point([f64::NAN, 0.0])), Err(Error::NotFinite));
    assert_eq!(
        boxed([0.0, 0.0], [1.0, -1.0]),
        Err(Error::Reversed { axis: 1 })
    );
    assert_eq!(
        bay.union(boxed([3.0, -1.0], [5.0, 1.0])?),
        boxed([0.0, -1.0], [5.0, 2.0])?
    );
    assert_eq!(
        bay.intersection(boxed([4.0, -1.0], [5.0, 1.0])?)?,
        Some(boxed([4.0, 0.0], [4.0, 1.0])?)
    );
    assert_eq!(bay.intersection(boxed([4.5, 0.0], [5.0, 1.0])?)?, None);

    assert_eq!(
        segment([-2.0, 0.0], [2.0, 1.0]).intersect_bounds(bay)?,
        Some(segment([0.0, 0.5], [2.0, 1.0]))
    );
    assert_eq!(
        segment([-2.0, 1.0], [1.0, 4.0]).intersect_bounds(bay)?,
        None
    );
    assert_eq!(
        segment([9.0, 2.0], [8.0, 2.0])
            .axis()?
            .intersect_bounds(bay)?,
        Some(segment([4.0, 2.0], [0.0, 2.0]))
    );
    for y in [-1.0, 3.0] {
        assert_eq!(
            segment([9.0, y], [8.0, y]).axis()?.intersect_bounds(bay)?,
            None
        );
    }
    Ok(())
}

#[test]
fn an_isometry_keeps_every_distance_to_a_shape() {
    for_all(300, |rng| {
        let turn = Rotation3::from_axis_angle(direction(rng), turns(rng.f64())).unwrap();
        let pose: Isometry3<Space, Moved, Unitless> =
            Isometry3::new(turn, place(rng).assume_frame());
        let (p, plane, leg) = (
            place(rng),
            plane(rng),
            Segment::new(place(rng), place(rng)).unwrap(),
        );
        let (moved, axis) = (pose.apply(p), leg.axis().unwrap());
        let bounds = Bounds::new(p, p + vector([1.0, 2.0, 3.0])).unwrap();

        close(pose.apply(plane).offset(moved), plane.offset(p), 1e-13);
        close(
            pose.apply(axis).coordinate_of(moved),
            axis.coordinate_of(p),
            1e-13,
        );
        close(
            pose.apply(leg).distance_to(moved).unwrap(),
            leg.distance_to(p).unwrap(),
            1e-13,
        );
        let reach = turn
            .to_matrix()
            .map(|row| vector(row.map(f64::abs)).dot(bounds.diagonal()));
        all_close(pose.apply(bounds).diagonal().into_raw(), reach, 1e-13);
        all_close(
            pose.apply(bounds).center().into_raw(),
            pose.apply(bounds.center()).into_raw(),
            1e-13,
        );
    });
}

#[test]
fn a_segment_along_a_side_of_a_box_is_in_it_and_one_beside_it_is_not() -> Result<(), Error> {
    let bay = Bounds::new(point([0.0, 0.0]), point([4.0, 2.0]))?;
    let at = |y| segment([-4.0, y], [12.0, y]).intersect_bounds(bay);
    for y in [0.0, 1.0, 2.0] {
        assert_eq!(at(y)?, Some(segment([0.0, y], [4.0, y])));
    }
    assert_eq!([at(-0.5)?, at(2.5)?], [None; 2]);
    assert_eq!(
        segment([3.0, 3.0], [5.0, 1.0]).intersect_bounds(bay)?,
        Some(segment([4.0, 2.0], [4.0, 2.0]))
    );
    Ok(())
}

#[test]
fn a_shape_moved_to_nowhere_decides_nothing() -> Result<(), Error> {
    let lost = Isometry2::from_origin(point([f64::NAN, 0.0]));
    let (leg, here) = (segment([0.0, 0.0], [1.0, 1.0]), point([0.0, 0.0]));
    let (bay, floor) = (
        Bounds::new(leg.start(), leg.end())?,
        Line2::through(here, Direction2::Y)?,
    );

    assert_eq!(lost.apply(bay).contains(here), Err(Error::NotFinite));
    assert_eq!(lost.apply(leg).closest_point(here), Err(Error::NotFinite));
    assert_eq!(
        leg.intersect_plane(lost.apply(floor)),
        Err(Error::NotFinite)
    );
    assert_eq!(leg.intersect_bounds(lost.apply(bay)), Err(Error::NotFinite));
    Ok(())
}
