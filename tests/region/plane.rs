//! Regions of the plane, on shapes whose answers are known by hand.

use std::f64::consts::SQRT_2;

use crate::support::rings::{Polygons, fill, polygon, rectangle, rings_of};
use crate::support::{all_close, close};
use trueframe::Error;
use trueframe::predicates::Side;
use trueframe::prelude::*;
use trueframe::region::Location::{Boundary, Inside, Outside};
use trueframe::region::{Cut, FillRule, IntervalSet, Node, PolygonSet, Region, SubHyperplane};

frame!(Deck);
frame!(Quay);

type Place = Point2<Unframed, Unitless>;

fn square(low: f64, high: f64) -> Polygons {
    polygon(&rectangle([low; 2], [high; 2]))
}

/// 10 by 10, with a hole of 2 by 2 in the middle.
fn yard() -> Polygons {
    square(0.0, 10.0).difference(&square(4.0, 6.0)).unwrap()
}

fn cut(a: [f64; 2], b: [f64; 2]) -> Cut<Place> {
    Cut::from_points([a, b].map(point)).unwrap()
}

fn edge(a: [f64; 2], b: [f64; 2]) -> SubHyperplane<Place> {
    SubHyperplane::from_corners([a, b].map(point)).unwrap()
}

#[test]
fn a_shape_has_its_area_perimeter_and_centroid() -> Result<(), Error> {
    let ell = square(0.0, 4.0).difference(&square(2.0, 5.0))?;
    assert_eq!((ell.size(), ell.boundary_size()), (12.0, 16.0));
    all_close(ell.centroid()?.into_raw(), [5.0 / 3.0; 2], 1e-15);
    assert_eq!((yard().size(), yard().boundary_size()), (96.0, 48.0));
    assert!(yard().is_superset(&ell) && !yard().is_superset(&square(3.0, 7.0)));
    Ok(())
}

#[test]
fn winding_closing_and_repeats_make_no_difference() {
    let [a, b, c, d] = [[0.0, 0.0], [2.0, 0.0], [2.0, 2.0], [0.0, 2.0]];
    let rings = [
        vec![d, c, b, a],
        vec![a, b, c, d, a],
        vec![a, a, [1.0, 0.0], b, c, c, c, d, [-0.0, 0.0]],
        vec![a, b, [7.0, -3.0], b, c, [1.0, 1.0], c, d],
    ];
    for ring in rings {
        assert_eq!(polygon(&ring), square(0.0, 2.0));
        assert_eq!(rings_of(&polygon(&ring)), [[a, b, c, d]]);
    }
    for flat in [&[][..], &[a], &[a, c], &[a, [1.0, 1.0], c]] {
        assert!(polygon(flat).is_empty());
    }
    assert!(fill(&[], FillRule::EvenOdd).is_empty());
}

#[test]
fn the_fill_rule_decides_where_rings_overlap() -> Result<(), Error> {
    let mut rings = [
        rectangle([0.0; 2], [10.0; 2]),
        rectangle([4.0; 2], [6.0; 2]),
    ];
    let points = rings.iter().map(|ring| ring.iter().copied().map(point));
    assert_eq!(Polygons::from_rings(points)?, yard());
    assert_eq!(fill(&rings, FillRule::NonZero), square(0.0, 10.0));
    rings[1].reverse();
    assert_eq!(fill(&rings, FillRule::NonZero), yard());

    let twice = [rings[0].repeat(2)];
    assert!(fill(&twice, FillRule::EvenOdd).is_empty());
    assert_eq!(fill(&twice, FillRule::NonZero), square(0.0, 10.0));
    Ok(())
}

#[test]
fn rings_come_back_with_holes_clockwise_and_pinches_parted() -> Result<(), Error> {
    let hole = vec![[4.0, 4.0], [4.0, 6.0], [6.0, 6.0], [6.0, 4.0]];
    assert_eq!(rings_of(&yard()), [rectangle([0.0; 2], [10.0; 2]), hole]);

    let bow = polygon(&[[0.0, 0.0], [2.0, 2.0], [2.0, 0.0], [0.0, 2.0]]);
    assert_eq!(
        rings_of(&bow),
        [
            [[0.0, 0.0], [1.0, 1.0], [0.0, 2.0]],
            [[1.0, 1.0], [2.0, 0.0], [2.0, 2.0]]
        ]
    );

    // The hole touches the middle of an outer edge.
    let notch = vec![[1.0, 2.0], [3.0, 2.0], [2.0, 0.0]];
    let pinched = square(0.0, 4.0).difference(&polygon(&notch))?;
    assert_eq!(rings_of(&pinched), [rectangle([0.0; 2], [4.0; 2]), notch]);
    assert!(Polygons::empty().to_rings()?.is_empty());
    Ok(())
}

#[test]
fn a_shared_edge_leaves_no_trace() -> Result<(), Error> {
    let below = polygon(&[[0.0, 0.0], [2.0, 0.0], [2.0, 2.0]]);
    let above = polygon(&[[0.0, 0.0], [2.0, 2.0], [0.0, 2.0]]);
    let both = below.union(&above)?;
    assert!(below.intersection(&above)?.is_empty());
    assert_eq!(rings_of(&both), [rectangle([0.0; 2], [2.0; 2])]);
    assert_eq!(both.locate_within(point([1.0, 1.0]), 0.9)?, Inside);
    assert_eq!(both.boundary_size(), 8.0);
    Ok(())
}

#[test]
fn a_tolerance_is_a_true_distance() -> Result<(), Error> {
    let wedge =
        Polygons::from_half_spaces([cut([0.0; 2], [1.0, -0.001]), cut([1.0, 0.001], [0.0; 2])])?;
    let behind = point([-0.5, 0.0]);
    assert_eq!(wedge.locate(point([0.5, 0.0]))?, Inside);
    assert_eq!(wedge.locate_within(behind, 1e-3)?, Outside);
    let found = wedge.project_to_boundary(behind)?;
    assert_eq!((found.point, found.offset), (point([0.0, 0.0]), 0.5));

    assert_eq!(yard().locate_within(point([13.0, 14.0]), 4.999)?, Outside);
    assert_eq!(yard().locate_within(point([13.0, 14.0]), 5.0)?, Boundary);
    close(
        yard().project_to_boundary(point([3.0, 3.0]))?.offset,
        -SQRT_2,
        1e-15,
    );
    assert_eq!(yard().project_to_boundary(point([5.0, 5.5]))?.offset, 0.5);
    Ok(())
}

#[test]
fn edges_may_cross_where_no_float_is() -> Result<(), Error> {
    let level = 332_473_624.5;
    let a = polygon(&[
        [444_881_047.0, level],
        [444_882_817.0, level],
        [444_882_817.0, 332_475_000.0],
    ]);
    let b = polygon(&[
        [444_882_817.0, 332_473_591.0],
        [444_882_200.0, 332_474_331.0],
        [444_882_200.0, 332_473_591.0],
    ]);
    let shared = a.intersection(&b)?;
    assert_eq!(shared.union(&a.difference(&b)?)?, a);

    let x: f64 = 658_426_527_821.0 / 1480.0;
    assert_eq!(rings_of(&shared)[0][1], [x, level]);
    assert_eq!(shared.locate(point([x.next_down(), level]))?, Boundary);
    assert_eq!(shared.locate(point([x.next_up(), level]))?, Outside);
    // A right triangle, 706.5 high, whose long side falls 740 in 617.
    close(shared.size(), 706.5 * 706.5 * 617.0 / 1480.0, 1e-9);
    Ok(())
}

#[test]
fn unbounded_regions_have_infinite_size_and_no_rings() -> Result<(), Error> {
    let upper = Polygons::half_space(cut([0.0, 1.0], [1.0, 1.0]));
    let strip = upper.difference(&Polygons::half_space(cut([0.0, 2.0], [1.0, 2.0])))?;
    for set in [&upper, &strip, &yard().complement(), &Polygons::whole()] {
        assert!(!set.is_bounded());
        assert_eq!(set.size(), f64::INFINITY);
        assert_eq!(set.centroid(), Err(Error::Unbounded));
        assert_eq!(set.to_rings(), Err(Error::Unbounded));
    }
    assert_eq!(strip.boundary_size(), f64::INFINITY);
    assert_eq!(yard().complement().boundary_size(), 48.0);
    assert_eq!(strip.intersection(&yard())?.size(), 10.0);
    let found = upper.project_to_boundary(point([-1e9, 4.0]))?;
    assert_eq!((found.point, found.offset), (point([-1e9, 1.0]), -3.0));
    Ok(())
}

#[test]
fn the_empty_and_the_whole_plane_have_no_boundary() -> Result<(), Error> {
    let path = Segment2::new(point([0.0; 2]), point([1.0; 2]))?;
    for set in [Polygons::empty(), Polygons::whole()] {
        let refused = set.project_to_boundary(path.end()).err();
        assert_eq!(refused, Some(Error::NoBoundary));
        assert!(set.first_crossing(path)?.is_none());
        assert_eq!((set.boundary_size(), set.depth()), (0.0, 0));
    }
    assert_eq!(Polygons::empty().size(), 0.0);
    assert_eq!(Polygons::empty().centroid(), Err(Error::Empty));
    Ok(())
}

#[test]
fn bad_input_is_refused_with_its_place() {
    let origin = point([0.0; 2]);
    for bad in [f64::NAN, f64::INFINITY].map(|y| point([1.0, y])) {
        let good = [[0.0, 0.0], [1.0, 0.0], [0.0, 1.0]].map(point);
        let refused = Polygons::from_rings([good, [origin, origin, bad]]);
        assert_eq!(refused, Err(Error::NotFiniteVertex { ring: 1, index: 2 }));
        assert_eq!(yard().locate(bad), Err(Error::NotFinite));
        assert_eq!(yard().locate_within(bad, 1.0), Err(Error::NotFinite));
        let projected = yard().project_to_boundary(bad).err();
        assert_eq!(projected, Some(Error::NotFinite));
        assert_eq!(
            Cut::from_points([origin, bad]).err(),
            Some(Error::NotFinite)
        );
        assert_eq!(cut([0.0; 2], [1.0; 2]).side(bad), Err(Error::NotFinite));
    }
    assert_eq!(yard().locate_within(origin, -1e-300), Err(Error::Negative));
    let refused = yard().locate_within(origin, f64::NAN);
    assert_eq!(refused, Err(Error::NotFinite));
    assert!(Cut::from_points([origin, origin]).is_err());
}

#[test]
fn the_first_crossing_counts_touching() -> Result<(), Error> {
    let cases = [
        ([-2.0, 5.0], [12.0, 5.0], Some(([0.0, 5.0], 2.0))),
        ([1.0, 5.0], [12.0, 5.0], Some(([4.0, 5.0], 3.0))),
        ([1.0, 5.0], [4.0, 5.0], Some(([4.0, 5.0], 3.0))),
        ([0.0, 5.0], [-1.0, 5.0], Some(([0.0, 5.0], 0.0))),
        ([-3.0, 4.0], [3.0, -4.0], Some(([0.0, 0.0], 5.0))),
        ([1.0, 4.0], [9.0, 4.0], Some(([4.0, 4.0], 3.0))),
        ([5.0, 4.0], [5.0, 4.0], Some(([5.0, 4.0], 0.0))),
        ([1.0, 1.0], [1.0, 1.0], None),
        ([1.0, 4.0], [4.0_f64.next_down(), 4.0], None),
        ([-1.0, -5e-324], [11.0, -5e-324], None),
    ];
    for (start, end, expected) in cases {
        let found = yard().first_crossing(Segment2::new(point(start), point(end))?)?;
        let found = found.map(|crossing| (crossing.point.into_raw(), crossing.distance));
        assert_eq!(found, expected, "from {start:?} to {end:?}");
    }
    Ok(())
}

#[test]
fn an_isometry_carries_a_region_into_another_frame() -> Result<(), Error> {
    let corners = [[0.0, 0.0], [4.0, 0.0], [4.0, 2.0], [0.0, 2.0]];
    let hold = PolygonSet::from_ring(corners.map(|xy| Deck::point(xy.map(meters))))?;
    let berth = Isometry2::<Deck, Quay>::new(
        Rotation2::from_angle(degrees(90.0))?,
        Quay::point([10.0, 20.0].map(meters)),
    );
    let moved: PolygonSet<Quay> = berth.apply(&hold)?;
    close(moved.size().in_square_meters(), 8.0, 1e-13);
    close(moved.boundary_size().in_meters(), 12.0, 1e-13);
    all_close(moved.centroid()?.into_raw(), [9.0, 22.0], 1e-13);
    assert_eq!(berth.apply(&hold.complement())?, moved.complement());
    assert!(berth.apply(&PolygonSet::<Deck>::whole())?.is_whole());
    Ok(())
}

#[test]
fn a_shift_is_exact_where_it_can_be_and_sound_where_it_cannot() -> Result<(), Error> {
    let shift = |by: f64| Isometry2::<Unframed, Unframed, Unitless>::from_origin(point([by; 2]));
    assert_eq!(shift(3.0).apply(&square(0.0, 1.0))?, square(3.0, 4.0));
    let upper = Polygons::half_space(cut([0.0, 0.0], [1.0, 0.0]));
    let raised = Polygons::half_space(cut([0.0, 3.0], [1.0, 3.0]));
    assert_eq!(shift(3.0).apply(&upper)?, raised);

    // All four corners round to one point.
    let speck = shift(1e20).apply(&square(0.0, 1.0))?;
    assert!(speck.is_bounded() && speck.size() <= 1.0);
    let beyond = shift(f64::MAX).apply(&square(0.0, f64::MAX));
    assert_eq!(beyond, Err(Error::Overflow));
    Ok(())
}

#[test]
fn a_cut_has_its_minus_side_on_the_left() -> Result<(), Error> {
    let diagonal = cut([12.0; 2], [24.0; 2]);
    let heights = [0.5_f64.next_up(), 0.5, 0.5_f64.next_down()];
    let sides = heights.map(|y| diagonal.side(point([0.5, y])).unwrap());
    assert_eq!(sides, [Side::Minus, Side::On, Side::Plus]);
    assert_eq!(diagonal.reverse().side(point([0.0, 1.0]))?, Side::Plus);
    close(
        diagonal.to_hyperplane()?.offset(point([2.0, 0.0])),
        SQRT_2,
        1e-14,
    );

    let shore = Line2::through(point([7.0, 1.0]), Direction2::Y)?;
    let south = Polygons::half_space(cut([1.0, 1.0], [0.0, 1.0]));
    assert_eq!(Polygons::half_space(shore), south);
    // A step along this line from its origin is lost to rounding.
    let far = Polygons::half_space(Line2::through(point([1e300, 1.0]), Direction2::Y)?);
    assert_eq!(far, Polygons::half_space(shore));
    Ok(())
}

#[test]
fn an_edge_splits_at_a_cut() -> Result<(), Error> {
    let base = edge([0.0, 0.0], [4.0, 0.0]);
    let sizes = |by| {
        let split = base.split(by);
        [split.minus.size(), split.on.size(), split.plus.size()]
    };
    assert_eq!(sizes(cut([1.0, 0.0], [1.0, 1.0])), [1.0, 0.0, 3.0]);
    assert_eq!(sizes(cut([4.0, 0.0], [4.0, 1.0])), [4.0, 0.0, 0.0]);
    assert_eq!(sizes(cut([0.0, 1.0], [1.0, 1.0])), [0.0, 0.0, 4.0]);
    assert_eq!(sizes(cut([9.0, 0.0], [8.0, 0.0])), [0.0, 4.0, 0.0]);
    assert!(base.split(cut([4.0, 0.0], [4.0, 1.0])).plus.is_empty());
    let backward = [[[4.0, 0.0], [0.0, 0.0]].map(point)];
    assert_eq!(base.reverse().corners()?, backward);

    let line = SubHyperplane::whole(base.cut());
    let ray = line.split(cut([1.0, 0.0], [1.0, 1.0])).plus;
    assert_eq!((line.size(), ray.size()), (f64::INFINITY, f64::INFINITY));
    assert_eq!(ray.corners(), Err(Error::Unbounded));
    assert_eq!(ray.split(cut([3.0, 0.0], [3.0, 1.0])).minus.size(), 2.0);
    assert!(SubHyperplane::empty(base.cut()).is_empty());
    Ok(())
}

#[test]
fn intervals_lie_along_an_axis() -> Result<(), Error> {
    let spans = [(0.0, 1.0), (3.0, 5.0)].map(|(a, b)| (point([a]), point([b])));
    let spans = IntervalSet::<Unframed, Unitless>::from_intervals(spans)?;
    let dashes = SubHyperplane::along(Axis2::through(point([2.0, 1.0]), Direction2::Y)?, &spans)?;
    assert_eq!(dashes.size(), 3.0);
    assert_eq!(dashes.cut().side(point([0.0, 0.0]))?, Side::Minus);
    assert_eq!(
        dashes.corners()?,
        [
            [[2.0, 1.0], [2.0, 2.0]].map(point),
            [[2.0, 4.0], [2.0, 6.0]].map(point)
        ]
    );
    Ok(())
}

#[test]
fn edges_in_any_order_must_enclose_a_region() -> Result<(), Error> {
    let [a, b, c] = [[0.0, 0.0], [4.0, 0.0], [0.0, 3.0]];
    let mut pieces = vec![
        edge(c, a),
        edge([1.0, 0.0], b),
        edge(b, c),
        edge(a, [1.0, 0.0]),
    ];
    let triangle = polygon(&[a, b, c]);
    assert_eq!(Polygons::from_boundary(pieces.clone())?, triangle);
    assert!(Polygons::from_boundary([])?.is_whole());
    let line = SubHyperplane::whole(cut(a, b));
    let upper = Polygons::half_space(cut(a, b));
    assert_eq!(Polygons::from_boundary([line])?, upper);

    let is_open = |pieces: &[SubHyperplane<Place>]| {
        let refused = Polygons::from_boundary(pieces.to_vec());
        matches!(refused, Err(Error::OpenBoundary { piece }) if piece < pieces.len())
    };
    assert!(is_open(&pieces[..1]) && is_open(&pieces[..3]));
    pieces[3] = edge([5e-324, 0.0], [1.0, 0.0]);
    assert!(is_open(&pieces));
    pieces[3] = edge([1.0, 0.0], a);
    assert!(is_open(&pieces));
    Ok(())
}

#[test]
fn a_tree_of_cuts_makes_a_region() -> Result<(), Error> {
    let [a, b, c] = [[0.0, 0.0], [4.0, 0.0], [0.0, 3.0]];
    let sides = [cut(a, b), cut(b, c), cut(c, a)];
    let leaves = [Node::Inside, Node::Outside, Node::Outside, Node::Outside];
    let triangle = Polygons::from_tree(sides.map(Node::Cut).into_iter().chain(leaves))?;
    assert_eq!(triangle, polygon(&[a, b, c]));
    assert_eq!(triangle, Polygons::from_half_spaces(sides)?);
    assert_eq!(triangle.locate(point([9.0, 0.0]))?, Outside);

    // The inside leaf has no area, because the same line cuts twice.
    let base = || Node::Cut(sides[0]);
    let flat = [base(), base(), Node::Outside, Node::Inside, Node::Outside];
    assert!(Polygons::from_tree(flat)?.is_empty());
    assert!(Polygons::from_half_spaces(sides.map(|side| side.reverse()))?.is_empty());
    assert!(Polygons::from_tree([base(), Node::Inside]).is_err());
    Ok(())
}

#[test]
fn single_precision_is_as_exact() -> Result<(), Error> {
    let triangle =
        |ring: [[f32; 2]; 3]| PolygonSet::<Unframed, Unitless, f32>::from_ring(ring.map(point));
    let a = triangle([[0.0, 0.0], [3.0, 0.0], [3.0, 3.0]])?;
    let b = triangle([[0.0, 0.0], [1.0, 0.0], [0.0, 2.0]])?;
    assert_eq!(a.locate(point([0.1, 0.1]))?, Boundary);
    assert_eq!(a.locate(point([0.1, 0.1_f32.next_up()]))?, Outside);

    let shared = a.intersection(&b)?;
    close(shared.size().into(), 1.0 / 3.0, 1e-7);
    assert!(shared.to_rings()?[0].contains(&point([2.0 / 3.0; 2])));
    assert_eq!(shared.union(&a.difference(&b)?)?, a);
    Ok(())
}

#[test]
fn the_least_and_the_greatest_numbers_mix() -> Result<(), Error> {
    let (tiny, huge) = (5e-324, 1e300);
    let needle = polygon(&[[0.0, 0.0], [huge, 0.0], [0.0, tiny]]);
    close(needle.size() / (huge * tiny), 0.5, 1e-15);
    assert_eq!(needle.locate(point([0.0, tiny]))?, Boundary);
    assert_eq!(needle.locate(point([tiny, tiny]))?, Outside);

    let (speck, field) = (square(0.0, tiny), square(-huge, huge));
    assert!(!speck.is_empty() && speck.size() == 0.0);
    assert!(field.is_bounded() && field.size() == f64::INFINITY);
    let pierced = field.difference(&speck)?;
    assert_ne!(pierced, field);
    assert_eq!(pierced.to_rings()?.len(), 2);
    assert_eq!(pierced.locate(point([tiny, 0.0]))?, Boundary);
    assert_eq!(pierced.locate(point([-tiny, 0.0]))?, Inside);
    assert_eq!(pierced.union(&speck)?, field);
    Ok(())
}

#[test]
fn measures_hold_at_every_scale() -> Result<(), Error> {
    for exponent in [-1060, -600, -300, 0, 300, 600, 1019] {
        let unit = libm::scalbn(1.0, exponent);
        let at = |xy: [f64; 2]| xy.map(|x| x * unit);
        let triangle = polygon(&[[0.0, 0.0], [6.0, 0.0], [0.0, 8.0]].map(at));
        // Subnormal numbers have few digits.
        let tolerance = 1e-14 * unit + 1e-323;

        assert_eq!(triangle.size(), 24.0 * unit * unit);
        close(triangle.boundary_size(), 24.0 * unit, tolerance);
        all_close(
            triangle.centroid()?.into_raw(),
            at([2.0, 8.0 / 3.0]),
            tolerance,
        );
        let probe = point(at([7.0, 7.0]));
        let found = triangle.project_to_boundary(probe)?;
        all_close(found.point.into_raw(), at([3.0, 4.0]), tolerance);
        close(found.offset, 5.0 * unit, tolerance);
        assert_eq!(triangle.locate_within(probe, 4.9 * unit)?, Outside);
        assert_eq!(triangle.locate_within(probe, 5.1 * unit)?, Boundary);
        let crossing = triangle.first_crossing(Segment2::new(probe, point(at([-1.0, 1.0])))?)?;
        close(crossing.unwrap().distance, 5.0 * unit, tolerance);
    }
    Ok(())
}

#[test]
fn a_ray_beside_an_endless_edge_never_meets_it() -> Result<(), Error> {
    let half = Polygons::half_space(cut([0.0, 0.0], [1.0, 0.0]));
    for (y, along) in [-1.0, 1.0]
        .into_iter()
        .flat_map(|y| [(y, Direction2::X), (y, -Direction2::X)])
    {
        let ray = Axis::through(point([3.0, y]), along)?;
        assert_eq!(half.first_ray_crossing(ray)?, None);
    }
    Ok(())
}
