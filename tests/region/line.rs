//! Regions of the line and of the circle.

use crate::support::{all_close, close};
use trueframe::Error;
use trueframe::predicates::Side;
use trueframe::prelude::*;
use trueframe::region::Location::{Boundary, Inside, Outside};
use trueframe::region::{ArcSet, Cut, IntervalSet, Node, Region, SubHyperplane};
use trueframe::shape::LimitAngle;

frame!(Mast);
frame!(Hull);

type Intervals = IntervalSet<Unframed, Unitless>;
type Arcs = ArcSet<Mast>;

const INFINITY: f64 = f64::INFINITY;
const IN: Node<Point1<Unframed, Unitless>> = Node::Inside;
const OUT: Node<Point1<Unframed, Unitless>> = Node::Outside;

fn at(x: f64) -> Point1<Unframed, Unitless> {
    point([x])
}

fn try_intervals(ends: &[[f64; 2]]) -> Result<Intervals, Error> {
    Intervals::from_intervals(ends.iter().map(|&[lower, upper]| (at(lower), at(upper))))
}

fn intervals(ends: &[[f64; 2]]) -> Intervals {
    try_intervals(ends).unwrap()
}

fn ends(set: &Intervals) -> Vec<[f64; 2]> {
    set.iter()
        .map(|part| [part.lower().x(), part.upper().x()])
        .collect()
}

fn arc(start: f64, end: f64) -> Arcs {
    Arcs::new(degrees(start), degrees(end)).unwrap()
}

fn toward(angle: f64) -> Direction2<Mast> {
    let (sin, cos) = angle.to_radians().sin_cos();
    Direction2::try_from_raw([cos, sin]).unwrap()
}

#[track_caller]
fn points_toward<F: Frame>(direction: Direction2<F>, angle: f64) {
    all_close(direction.into_raw(), toward(angle).into_raw(), 1e-14);
}

#[test]
fn intervals_come_out_ascending_merged_and_without_single_points() {
    let set = intervals(&[[5.0, 6.0], [0.0, 2.0], [9.0, 9.0], [1.0, 3.0], [3.0, 4.0]]);
    assert_eq!(ends(&set), [[0.0, 4.0], [5.0, 6.0]]);
    let sizes = set.iter().map(|part| part.size()).collect::<Vec<_>>();
    assert_eq!(sizes, [4.0, 1.0]);
    assert_eq!((set.lowest(), set.highest()), (at(0.0), at(6.0)));
    assert_eq!((set.size(), set.boundary_size()), (5.0, 4.0));
    close(set.centroid().unwrap().x(), 2.7, 1e-15);
    assert!(set.is_bounded());
}

#[test]
fn interval_operations_leave_no_single_points() -> Result<(), Error> {
    let (a, b) = (intervals(&[[0.0, 2.0]]), intervals(&[[1.0, 3.0]]));
    assert_eq!(ends(&a.union(&b)?), [[0.0, 3.0]]);
    assert_eq!(ends(&a.intersection(&b)?), [[1.0, 2.0]]);
    assert_eq!(ends(&a.difference(&b)?), [[0.0, 1.0]]);
    assert_eq!(ends(&a.symmetric_difference(&b)?), [[0.0, 1.0], [2.0, 3.0]]);

    let before = intervals(&[[-1.0, -0.0]]);
    assert!(a.intersection(&before)?.is_empty());
    assert_eq!(a.union(&before)?.locate(at(0.0))?, Inside);
    let apart = intervals(&[[-1.0, -5e-324]]);
    assert_eq!(a.union(&apart)?.iter().count(), 2);
    Ok(())
}

#[test]
fn intervals_may_have_infinite_ends() -> Result<(), Error> {
    let above = Intervals::new(at(2.0), at(INFINITY))?;
    assert_eq!((above.size(), above.boundary_size()), (INFINITY, 1.0));
    assert_eq!((above.lowest(), above.highest()), (at(2.0), at(INFINITY)));
    assert_eq!(ends(&above.complement()), [[-INFINITY, 2.0]]);
    assert_eq!(above.centroid(), Err(Error::Unbounded));
    assert_eq!(above.locate(at(f64::MAX))?, Inside);
    assert!(!above.is_bounded());
    assert!(Intervals::new(at(-INFINITY), at(INFINITY))?.is_whole());
    assert!(Intervals::new(at(INFINITY), at(INFINITY))?.is_empty());
    assert!(Intervals::new(at(-INFINITY), at(-INFINITY))?.is_empty());
    Ok(())
}

#[test]
fn the_empty_and_the_whole_line_have_no_boundary() -> Result<(), Error> {
    let (empty, whole) = (Intervals::empty(), Intervals::whole());
    assert_eq!(empty.lowest(), at(INFINITY));
    assert_eq!(empty.highest(), at(-INFINITY));
    assert_eq!((empty.size(), empty.iter().count()), (0.0, 0));
    assert_eq!(ends(&whole), [[-INFINITY, INFINITY]]);
    assert_eq!(empty.centroid(), Err(Error::Empty));
    for (set, location) in [(empty, Outside), (whole, Inside)] {
        assert_eq!(set.locate_within(at(0.0), 1e300)?, location);
        let refused = set.project_to_boundary(at(0.0)).err();
        assert_eq!(refused, Some(Error::NoBoundary));
        assert_eq!(set.boundary_size(), 0.0);
    }
    Ok(())
}

#[test]
fn a_value_is_located_and_projected() -> Result<(), Error> {
    let set = intervals(&[[0.0, 4.0], [10.0, 11.0]]);
    assert_eq!(set.locate(at(4.0_f64.next_down()))?, Inside);
    assert_eq!(set.locate(at(4.0))?, Boundary);
    assert_eq!(set.locate(at(4.0_f64.next_up()))?, Outside);
    assert_eq!(set.locate_within(at(4.5), 0.5)?, Boundary);
    assert_eq!(set.locate_within(at(4.5), 0.499)?, Outside);
    assert_eq!(set.locate_within(at(3.5), 0.499)?, Inside);
    for [x, foot, offset] in [[1.0, 0.0, -1.0], [8.0, 10.0, 2.0], [-3.0, 0.0, 3.0]] {
        let found = set.project_to_boundary(at(x))?;
        assert_eq!((found.point, found.offset), (at(foot), offset));
    }
    Ok(())
}

#[test]
fn only_gaps_shorter_than_the_tolerance_close() -> Result<(), Error> {
    let set = intervals(&[[0.0, 1.0], [1.25, 2.0], [2.5, 3.0]]);
    assert_eq!(set.close_gaps(0.0)?, set);
    assert_eq!(ends(&set.close_gaps(0.5)?), [[0.0, 2.0], [2.5, 3.0]]);
    assert_eq!(ends(&set.close_gaps(1e300)?), [[0.0, 3.0]]);
    assert!(set.complement().close_gaps(2.0)?.is_whole());
    assert!(Intervals::empty().close_gaps(1.0)?.is_empty());
    Ok(())
}

#[test]
fn bad_intervals_are_refused_with_their_place() {
    let backward = Intervals::new(at(0.0), at(-1.0));
    assert_eq!(backward, Err(Error::Reversed { axis: 0 }));
    assert_eq!(Intervals::new(at(f64::NAN), at(1.0)), Err(Error::NotFinite));
    assert_eq!(Intervals::new(at(0.0), at(f64::NAN)), Err(Error::NotFinite));
    let second = try_intervals(&[[0.0, 1.0], [3.0, 2.0]]);
    assert_eq!(second, Err(Error::ReversedInterval { index: 1 }));
    let third = try_intervals(&[[0.0, 1.0], [2.0, 2.0], [3.0, f64::NAN]]);
    assert_eq!(third, Err(Error::NotFiniteItem { index: 2 }));
}

#[test]
fn bad_queries_on_the_line_are_refused() {
    for set in [intervals(&[[0.0, 1.0]]), Intervals::empty()] {
        assert_eq!(set.locate(at(f64::NAN)), Err(Error::NotFinite));
        assert_eq!(set.locate_within(at(0.0), -1.0), Err(Error::Negative));
        assert_eq!(set.locate_within(at(0.0), f64::NAN), Err(Error::NotFinite));
        assert_eq!(set.close_gaps(-1.0), Err(Error::Negative));
        assert_eq!(set.close_gaps(f64::NAN), Err(Error::NotFinite));
    }
    assert_eq!(
        Cut::from_points([at(INFINITY)]).err(),
        Some(Error::NotFinite)
    );
}

#[test]
fn the_centroid_of_huge_intervals_does_not_overflow() -> Result<(), Error> {
    close(
        intervals(&[[1e308, 1.5e308]]).centroid()?.x(),
        1.25e308,
        1e293,
    );
    assert_eq!(intervals(&[[-f64::MAX, f64::MAX]]).centroid()?, at(0.0));
    close(
        intervals(&[[1e-300, 3e-300]]).centroid()?.x(),
        2e-300,
        1e-315,
    );
    Ok(())
}

#[test]
fn altitude_bands_keep_their_unit_and_number_type() -> Result<(), Error> {
    let height = |z: f32| Mast::point([meters(z)]);
    let band = IntervalSet::new(height(30.0), height(120.0))?;
    assert_eq!(band.size(), meters(90.0_f32));
    assert_eq!(band.centroid()?, height(75.0));
    assert_eq!(band.locate_within(height(121.0), meters(2.0))?, Boundary);
    let offset = band.project_to_boundary(height(40.0))?.offset;
    assert_eq!(offset, meters(-10.0));
    Ok(())
}

#[test]
fn an_oriented_point_cuts_the_line() -> Result<(), Error> {
    let cut = Cut::from_points([at(2.0)])?;
    let sides = [1.0, 2.0, 3.0].map(|x| cut.side(at(x)).unwrap());
    assert_eq!(sides, [Side::Minus, Side::On, Side::Plus]);
    assert_eq!(cut.reverse().side(at(1.0))?, Side::Plus);
    assert_eq!(cut.to_hyperplane()?.offset(at(5.0)), 3.0);
    assert_eq!(ends(&Intervals::half_space(cut)), [[-INFINITY, 2.0]]);

    let floor = OrientedPoint::through(at(-1.0), -Direction1::X)?;
    assert_eq!(ends(&Intervals::half_space(floor)), [[-1.0, INFINITY]]);
    let between = ends(&Intervals::from_half_spaces([cut, floor.into()])?);
    assert_eq!(between, [[-1.0, 2.0]]);
    assert!(Intervals::from_half_spaces([cut, cut.reverse()])?.is_empty());
    Ok(())
}

#[test]
fn an_end_point_falls_on_one_side_of_a_cut() -> Result<(), Error> {
    let end = SubHyperplane::from_corners([at(2.0)])?;
    assert_eq!(end.corners()?, [[at(2.0)]]);
    assert!(SubHyperplane::empty(end.cut()).is_empty());
    for (x, filled) in [(3.0, 0), (2.0, 1), (1.0, 2)] {
        let split = end.split(Cut::from_points([at(x)])?);
        let empty = [split.minus, split.on, split.plus].map(|part| part.is_empty());
        assert_eq!(empty, [0, 1, 2].map(|part| part != filled));
    }
    Ok(())
}

#[test]
fn end_points_must_alternate_to_bound_a_region() -> Result<(), Error> {
    let upper = |x| SubHyperplane::from_corners([at(x)]).unwrap();
    let lower = |x| upper(x).reverse();
    let set = Intervals::from_boundary([upper(1.0), lower(5.0), lower(0.0)])?;
    assert_eq!(ends(&set), [[0.0, 1.0], [5.0, INFINITY]]);
    assert!(Intervals::from_boundary([])?.is_whole());
    assert!(matches!(
        Intervals::from_boundary([upper(1.0), upper(2.0)]),
        Err(Error::OpenBoundary { piece: 0 | 1 })
    ));
    Ok(())
}

#[test]
fn a_tree_is_read_minus_side_first() -> Result<(), Error> {
    let cut = |x| Node::Cut(Cut::from_points([at(x)]).unwrap());
    let tree = [cut(4.0), cut(1.0), OUT, IN, OUT];
    assert_eq!(ends(&Intervals::from_tree(tree)?), [[1.0, 4.0]]);

    // The second cut misses its cell, so its plus side holds nothing.
    let missed = [cut(4.0), cut(9.0), OUT, IN, OUT];
    assert!(Intervals::from_tree(missed)?.is_empty());
    assert!(Intervals::from_tree([cut(4.0), IN, IN])?.is_whole());
    assert!(matches!(Intervals::whole().tree()[..], [Node::Inside]));

    assert!(Intervals::from_tree([]).is_err());
    assert!(Intervals::from_tree([cut(4.0), IN]).is_err());
    assert!(Intervals::from_tree([IN, OUT]).is_err());
    Ok(())
}

#[test]
fn a_sector_through_zero_is_one_sector() -> Result<(), Error> {
    for set in [arc(350.0, 20.0), arc(-10.0, 20.0), arc(350.0, 380.0)] {
        let sectors: Vec<_> = set.iter().collect();
        assert_eq!((sectors.len(), set.boundary_size()), (1, 2.0));
        points_toward(sectors[0].start(), 350.0);
        points_toward(sectors[0].end(), 20.0);
        points_toward(set.centroid()?, 5.0);
        close(sectors[0].size().in_degrees(), 30.0, 1e-12);
        close(set.complement().size().in_degrees(), 330.0, 1e-12);
        assert_eq!(set.locate(Direction2::X)?, Inside);
        assert_eq!(set.locate(-Direction2::X)?, Outside);
        assert_eq!(set.locate(sectors[0].start())?, Boundary);
        assert_eq!(set.locate(-sectors[0].start())?, Outside);
    }
    Ok(())
}

#[test]
fn sectors_of_every_width_have_their_size_and_their_middle() -> Result<(), Error> {
    for start in [0.0, 45.0, 90.0, 180.0, 270.0, 359.0] {
        for width in [1e-9, 1.0, 90.0, 179.0, 180.0, 181.0, 270.0, 359.0] {
            let (set, middle) = (arc(start, start + width), toward(start + width / 2.0));
            close(set.size().in_degrees(), width, 1e-12);
            all_close(set.centroid()?.into_raw(), middle.into_raw(), 1e-12);
            let places = [set.locate(middle)?, set.locate(-middle)?];
            assert_eq!(places, [Inside, Outside]);
            assert_eq!(set.iter().count(), 1);
        }
    }
    Ok(())
}

#[test]
fn equal_angles_are_empty_and_a_full_turn_is_whole() {
    assert!(arc(40.0, 40.0).is_empty());
    assert!(arc(0.0, 360.0).is_whole() && arc(-180.0, 180.0).is_whole());
    assert!(arc(10.0, 1000.0).is_whole());

    let whole = Arcs::whole();
    assert!(whole.is_bounded());
    close(whole.size().in_degrees(), 360.0, 1e-12);
    close(
        whole.iter().map(|s| s.size().in_degrees()).sum(),
        360.0,
        1e-12,
    );
    let refused = whole.project_to_boundary(Direction2::X).err();
    assert_eq!(refused, Some(Error::NoBoundary));
    assert_eq!(whole.centroid(), Err(Error::ZeroLength));
    assert_eq!(Arcs::empty().centroid(), Err(Error::Empty));
}

#[test]
fn opposite_sectors_are_the_same_set_in_either_order() -> Result<(), Error> {
    let (north, south) = (arc(85.0, 95.0), arc(265.0, 275.0));
    let both = north.union(&south)?;
    let shared = both.intersection(&south.union(&north)?)?;
    assert_eq!(shared, both);
    assert_eq!(shared.iter().count(), 2);
    close(shared.size().in_degrees(), 20.0, 1e-12);
    Ok(())
}

#[test]
fn sectors_that_touch_merge() -> Result<(), Error> {
    assert_eq!(arc(300.0, 0.0).union(&arc(0.0, 200.0))?, arc(300.0, 200.0));
    assert_eq!(arc(30.0, 100.0).complement(), arc(100.0, 30.0));
    assert!(arc(5.0, 9.0).intersection(&arc(9.0, 20.0))?.is_empty());
    let two_quarters = arc(0.0, 90.0).union(&arc(180.0, 270.0))?;
    assert_eq!(
        arc(0.0, 270.0).intersection(&arc(180.0, 90.0))?,
        two_quarters
    );
    Ok(())
}

#[test]
fn distance_on_the_circle_goes_the_short_way_round() -> Result<(), Error> {
    let set = arc(10.0, 100.0);
    for [angle, foot, offset] in [[250.0, 10.0, 120.0], [80.0, 100.0, -20.0]] {
        let found = set.project_to_boundary(toward(angle))?;
        points_toward(found.point, foot);
        close(found.offset.in_degrees(), offset, 1e-12);
    }
    assert_eq!(set.locate_within(toward(350.0), degrees(20.1))?, Boundary);
    assert_eq!(set.locate_within(toward(350.0), degrees(19.9))?, Outside);
    assert_eq!(set.locate_within(toward(235.0), degrees(134.0))?, Outside);
    assert_eq!(set.locate_within(toward(235.0), degrees(400.0))?, Boundary);
    Ok(())
}

#[test]
fn bad_angles_are_refused() {
    for bad in [f64::NAN, INFINITY].map(radians) {
        assert_eq!(Arcs::new(bad, radians(1.0)), Err(Error::NotFinite));
        assert_eq!(Arcs::new(radians(1.0), bad), Err(Error::NotFinite));
        assert_eq!(LimitAngle::<Mast>::new(bad).err(), Some(Error::NotFinite));
    }
    let refused = arc(0.0, 90.0).locate_within(Direction2::X, degrees(-1.0));
    assert_eq!(refused, Err(Error::Negative));
}

#[test]
fn a_limit_angle_is_a_hyperplane() -> Result<(), Error> {
    let limit = LimitAngle::<Mast>::new(degrees(30.0))?;
    close(limit.offset(toward(50.0)).in_degrees(), 20.0, 1e-12);
    close(limit.offset(toward(-10.0)).in_degrees(), -40.0, 1e-12);
    close(
        limit.reverse().offset(toward(50.0)).in_degrees(),
        -20.0,
        1e-12,
    );
    close(
        limit.offset(limit.arbitrary_point()).in_degrees(),
        0.0,
        1e-12,
    );
    points_toward(limit.project(toward(50.0)), 30.0);
    points_toward(limit.project(toward(200.0)), 210.0);
    points_toward(limit.move_to_offset(toward(50.0), degrees(-5.0))?, 25.0);
    assert!(limit.same_orientation_as(limit) && !limit.same_orientation_as(limit.reverse()));

    let half = Arcs::half_space(limit);
    close(half.size().in_degrees(), 180.0, 1e-12);
    points_toward(half.centroid()?, 300.0);
    Ok(())
}

#[test]
fn diameters_cut_the_circle() -> Result<(), Error> {
    let (x, y) = (Direction2::<Mast>::X, Direction2::<Mast>::Y);
    let (level, upright) = (Cut::from_points([x])?, Cut::from_points([y])?);
    let sides = [x, y, -x, -y].map(|direction| level.side(direction).unwrap());
    assert_eq!(sides, [Side::On, Side::Plus, Side::On, Side::Minus]);

    let quarter = Arcs::from_half_spaces([level.reverse(), upright])?;
    points_toward(quarter.centroid()?, 45.0);
    let [first, second] = [level, upright].map(Node::Cut);
    let tree = [first, Node::Outside, second, Node::Inside, Node::Outside];
    assert_eq!(Arcs::from_tree(tree)?, quarter);
    let end = SubHyperplane::from_corners([y])?;
    let start = SubHyperplane::from_corners([x])?.reverse();
    assert_eq!(Arcs::from_boundary([end.clone(), start])?, quarter);
    let unpaired = Arcs::from_boundary([end]);
    assert_eq!(unpaired, Err(Error::OpenBoundary { piece: 0 }));

    let bow_tie = Arcs::half_space(level).symmetric_difference(&Arcs::half_space(upright))?;
    assert_eq!(bow_tie.centroid(), Err(Error::ZeroLength));
    Ok(())
}

#[test]
fn a_rotation_carries_sectors_into_another_frame() -> Result<(), Error> {
    let mount = Rotation2::<Mast, Hull>::from_angle(degrees(100.0))?;
    let turned: ArcSet<Hull> = mount.apply(&arc(250.0, 280.0))?;
    close(turned.size().in_degrees(), 30.0, 1e-12);
    points_toward(turned.centroid()?, 5.0);
    assert!(mount.apply(&Arcs::whole())?.is_whole() && mount.apply(&Arcs::empty())?.is_empty());
    Ok(())
}

#[test]
fn rounding_does_not_turn_a_thin_sector_inside_out() -> Result<(), Error> {
    for step in 1..400 {
        let start = f64::from(step) / 64.0;
        let thin = Arcs::new(radians(start), radians(start.next_up()))?;
        let turn = Rotation2::<Mast, Hull>::from_angle(radians(0.37 * f64::from(step)))?;
        close(thin.size().in_radians(), 0.0, 1e-14);
        close(turn.apply(&thin)?.size().in_radians(), 0.0, 1e-14);
        close(
            turn.apply(&thin.complement())?.size().in_degrees(),
            360.0,
            1e-12,
        );
    }
    Ok(())
}

#[test]
fn a_sector_of_360_degrees_is_whole_wherever_it_starts() -> Result<(), Error> {
    for start in (-720_i16..720).map(f32::from) {
        let end = start + 360.0;
        assert!(arc(start.into(), end.into()).is_whole(), "{start}");
        assert!(ArcSet::<Mast, f32>::new(degrees(start), degrees(end))?.is_whole());
    }
    Ok(())
}

#[test]
fn sectors_work_in_single_precision() -> Result<(), Error> {
    let set = ArcSet::<Mast, f32>::new(degrees(350.0), degrees(20.0))?;
    close(set.size().in_degrees().into(), 30.0, 1e-4);
    assert_eq!(set.locate(Direction2::X)?, Inside);
    assert!(set.union(&set.complement())?.is_whole());
    Ok(())
}
