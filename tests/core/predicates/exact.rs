//! The predicates against exact fractions, on input that is exactly or nearly degenerate.

use std::cmp::Ordering;

use crate::support::exact::{Exact, Format, anywhere, dot, exact, ulps};
use crate::support::{Rng, all_close, for_all, read_numbers};
use trueframe::Error;
use trueframe::predicates::{self, Contact, Location, Orientation, Side};
use trueframe::predicates::{
    compare_distances, in_circle, in_sphere, orient2d, orient3d, segment_contact, signed_area,
};
use trueframe::prelude::*;

fn determinant(rows: &[Vec<Exact>]) -> Exact {
    let cofactor = |skip: usize| {
        let others = rows.iter().enumerate().filter(|&(index, _)| index != skip);
        &rows[skip][0] * determinant(&others.map(|(_, row)| row[1..].to_vec()).collect::<Vec<_>>())
    };
    match rows.len() {
        0 => Exact::ONE,
        size => (0..size)
            .rev()
            .fold(Exact::ZERO, |rest, row| cofactor(row) - rest),
    }
}

/// Each point less the last, with its squared length appended where the matrix needs a column.
fn measure<const D: usize>(points: &[[Exact; D]]) -> Exact {
    let (last, others) = points.split_last().unwrap();
    let row = |point: &[Exact; D]| {
        let step: Vec<_> = point.iter().zip(last).map(|(a, b)| a - b).collect();
        step.iter()
            .cloned()
            .chain((others.len() > D).then(|| dot(&step, &step)))
            .collect()
    };
    determinant(&others.iter().map(row).collect::<Vec<_>>())
}

fn sign<const D: usize>(points: &[[Exact; D]]) -> i8 {
    measure(points).cmp(&Exact::ZERO) as i8
}

fn location(orientation: i8, lifted: i8) -> Result<Location, Error> {
    match (orientation, lifted * orientation) {
        (0, _) => Err(Error::Parallel),
        (_, 1) => Ok(Location::Inside),
        (_, 0) => Ok(Location::Boundary),
        _ => Ok(Location::Outside),
    }
}

fn check_all<T: predicates::Exact>(solid: [[T; 3]; 5], exactly: fn(T) -> Exact) {
    let flat = solid.map(|[x, y, _]| [x, y]);
    let (flat_exact, solid_exact) = (flat.map(|p| p.map(exactly)), solid.map(|p| p.map(exactly)));
    let ([a, b, c, d, _], [p, q, r, s, t]) = (flat.map(point), solid.map(point));
    let (turn, hand) = (sign(&flat_exact[..3]), sign(&solid_exact[..4]));
    let squared = |i: usize, j: usize| {
        let step = [0, 1, 2].map(|axis| &solid_exact[i][axis] - &solid_exact[j][axis]);
        dot(&step, &step)
    };

    assert_eq!(orient2d(a, b, c).unwrap() as i8, turn, "{flat:?}");
    assert_eq!(orient3d(p, q, r, s).unwrap() as i8, -hand, "{solid:?}");
    assert_eq!(
        in_circle(a, b, c, d),
        location(turn, sign(&flat_exact[..4])),
        "{flat:?}"
    );
    assert_eq!(
        in_sphere(p, q, r, s, t),
        location(hand, sign(&solid_exact)),
        "{solid:?}"
    );
    assert_eq!(
        compare_distances([p, q], [r, s]),
        Ok(squared(0, 1).cmp(&squared(2, 3))),
        "{solid:?}"
    );
}

/// Whole points on a line, a plane or a sphere, or at the corners of a box.
fn degenerate(rng: &mut Rng) -> [[f64; 3]; 5] {
    let kind = rng.u8(..4);
    let [u, v] = [(); 2].map(|()| [(); 3].map(|()| f64::from(rng.i32(-99..99))));
    [(); 5].map(|()| {
        let (s, t) = (f64::from(rng.i32(-9..9)), f64::from(rng.i32(-9..9)));
        let mut on_sphere = [
            [25.0, 0.0, 0.0],
            [7.0, 24.0, 0.0],
            [15.0, 20.0, 0.0],
            [9.0, 12.0, 20.0],
        ][rng.usize(..4)];
        rng.shuffle(&mut on_sphere[..2]);
        [0, 1, 2].map(|i| match kind {
            0 => u[i] * s + v[i],
            1 => u[i] * s + v[i] * t,
            2 => on_sphere[i] * if rng.bool() { 1.0 } else { -1.0 },
            _ => [u[i], v[i]][rng.usize(..2)],
        })
    })
}

/// Degenerate points at any scale, then perhaps rounded, nudged or mixed with other magnitudes.
fn hard<T: Format>(rng: &mut Rng) -> [[T; 3]; 5] {
    let exponent = [0, rng.i32(T::EXPONENTS.0..T::EXPONENTS.1 - 14)][rng.usize(..2)];
    let (stretch, shift) = [(1.0, 0.0), (1.0 + rng.f64(), rng.f64())][rng.usize(..2)];
    let mut points =
        degenerate(rng).map(|p| p.map(|x| T::nearest(libm::scalbn(x * stretch + shift, exponent))));
    let (index, axis) = (rng.usize(..5), rng.usize(..3));
    match rng.u8(..5) {
        0 => points[index][axis] = points[index][axis] * (T::one() + T::epsilon()),
        1 => points[index] = anywhere(rng),
        2 => points = [(); 5].map(|()| anywhere(rng)),
        _ => {}
    }
    points
}

#[test]
fn float_signs_are_those_of_exact_fractions() {
    for_all(2500, |rng| check_all(hard::<f64>(rng), exact));
    for_all(1500, |rng| check_all(hard::<f32>(rng), exact));
}

/// A minor underflows to nothing, and is then multiplied by something huge.
#[test]
fn signs_survive_underflow_beside_huge_coordinates() {
    let two_to = |exponent| libm::scalbn(1.0, exponent);
    let (p, q, r) = (
        [0.0, two_to(300), 0.0],
        [two_to(-10), 0.0, 0.0],
        [two_to(-900), two_to(-1074), 0.0],
    );
    for sign in [1.0, -1.0] {
        let r = [sign * r[0], r[1], 0.0];
        check_all([p, q, r, [0.0; 3], [0.0, 0.0, 1.0]], exact);
        check_all([p, q, r, [0.0, 0.0, 1.0], [0.0; 3]], exact);
    }
    let mut rng = Rng::with_seed(4);
    for _ in 0..400 {
        let mut coordinate = || {
            [
                0.0,
                0.0,
                two_to(-1074),
                two_to(-700),
                two_to(-400),
                two_to(-10),
                two_to(200),
            ][rng.usize(..7)]
                * [1.0, -1.0][rng.usize(..2)]
        };
        let [p, q, r, s] = [(); 4].map(|()| [(); 3].map(|()| coordinate()));
        check_all([p, q, r, s, [0.0; 3]], exact);
    }
}

#[test]
fn integer_signs_are_those_of_exact_fractions() {
    for_all(2000, |rng| {
        let (scale, shift) = (
            rng.i64(1..1 << 50) >> rng.u8(..50),
            rng.i64(..) >> rng.u8(1..63),
        );
        let mut points = degenerate(rng).map(|p| p.map(|x| x as i64 * scale + shift));
        points[rng.usize(..5)][rng.usize(..3)] += rng.i64(-1..=1);
        check_all(points, Exact::from);

        let extremes = [i64::MIN, i64::MIN + 1, -1, 0, 1, i64::MAX - 1, i64::MAX];
        check_all(
            [(); 5].map(|()| [(); 3].map(|()| extremes[rng.usize(..7)])),
            Exact::from,
        );
        check_all([(); 5].map(|()| [(); 3].map(|()| rng.i8(..))), Exact::from);
    });
}

#[test]
fn plain_floating_point_fails_where_orient2d_does_not() {
    let (b, c) = (point([12.0, 12.0]), point([24.0, 24.0]));
    let mut plain_failures = 0;
    for (i, j) in (0..64).flat_map(|i| (0..64).map(move |j| (i, j))) {
        let a = point([i, j].map(|steps| 0.5 + f64::from(steps) * f64::EPSILON / 2.0));
        let truth = j.cmp(&i);

        assert_eq!(orient2d(a, b, c).unwrap() as i8, truth as i8);
        plain_failures += usize::from((b - a).cross(c - a).partial_cmp(&0.0) != Some(truth));
    }
    assert!(plain_failures > 1000, "{plain_failures}");
}

fn area_is_within_an_ulp<T: Format + predicates::Exact>(rng: &mut Rng) {
    let [a, b, c, ..] = hard::<T>(rng).map(|[x, y, _]| [x, y]);
    let truth = measure(&[a, b, c].map(|p| p.map(exact))) / Exact::from(2);
    let found = signed_area(point(a), point(b), point(c)).unwrap_or_else(|error| {
        assert_eq!(error, Error::Overflow);
        if truth < Exact::ZERO {
            T::neg_infinity()
        } else {
            T::infinity()
        }
    });
    assert!(ulps(found, &truth) <= 1.0, "{:?}", [a, b, c]);
}

#[test]
fn the_signed_area_is_within_an_ulp() {
    for_all(2000, area_is_within_an_ulp::<f64>);
    for_all(2000, area_is_within_an_ulp::<f32>);
}

#[test]
fn what_is_not_finite_has_no_sign() {
    for (bad, index, axis) in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY]
        .into_iter()
        .flat_map(|bad| (0..15).map(move |n| (bad, n / 3, n % 3)))
    {
        for mut points in [
            [[0.0; 3]; 5],
            [
                [1.0, 2.0, 3.0],
                [4.0, 7.0, 5.0],
                [9.0, 1.0, 8.0],
                [2.0, 6.0, 1.0],
                [5.0, 5.0, 9.0],
            ],
        ] {
            points[index][axis] = bad;
            let ([p, q, r, s, t], [a, b, c, d, _]) =
                (points.map(point), points.map(|p| point(p).truncate()));
            let refused = |error: Option<Error>| error == Some(Error::NotFinite);

            assert!(refused(in_sphere(p, q, r, s, t).err()));
            assert_eq!(
                [
                    orient3d(p, q, r, s).err(),
                    compare_distances([p, q], [r, s]).err()
                ]
                .map(refused),
                [index < 4; 2]
            );
            assert_eq!(
                [
                    in_circle(a, b, c, d).err(),
                    segment_contact([a, b], [c, d]).err()
                ]
                .map(refused),
                [index < 4 && axis < 2; 2]
            );
            assert_eq!(
                [orient2d(a, b, c).err(), signed_area(a, b, c).err()].map(refused),
                [index < 3 && axis < 2; 2]
            );
        }
    }
}

/// Solves for the crossing in whole numbers, or counts the grid points that parallel segments share.
fn contact_by_parameters([a, b, c, d]: [Point2<Unframed, Unitless, i32>; 4]) -> Contact {
    let (first, second, gap) = (b - a, d - c, c - a);
    let scale = first.cross(second);
    if scale != 0 {
        let parameters = [gap.cross(second), gap.cross(first)].map(|n| n * scale.signum());
        return match (
            parameters.iter().all(|n| (0..=scale.abs()).contains(n)),
            parameters.iter().all(|n| (1..scale.abs()).contains(n)),
        ) {
            (_, true) => Contact::Crossing,
            (true, _) => Contact::Touching,
            _ => Contact::Apart,
        };
    }
    let holds = |start: Point2<_, _, i32>, end: Point2<_, _, i32>, p| {
        (start - p).cross(end - p) == 0 && (start - p).dot(end - p) <= 0
    };
    let grid = (0..16).map(|n| point([n / 4, n % 4]));
    [Contact::Apart, Contact::Touching, Contact::Overlapping][grid
        .filter(|&p| holds(a, b, p) && holds(c, d, p))
        .count()
        .min(2)]
}

#[test]
fn every_pair_of_segments_on_a_small_grid_is_classified() {
    for code in 0..1 << 16 {
        let ends @ [a, b, c, d] =
            [0, 4, 8, 12].map(|shift| point([code >> shift & 3, code >> (shift + 2) & 3]));
        let expected = contact_by_parameters(ends);
        assert_eq!(segment_contact([a, b], [c, d]), Ok(expected), "{ends:?}");

        let [first, second] = [(a, b), (c, d)].map(|(start, end)| {
            Segment::new(start.cast::<f64>().unwrap(), end.cast().unwrap()).unwrap()
        });
        match (expected, first.intersect_segment(second)) {
            (Contact::Apart, Ok(None)) | (Contact::Overlapping, Err(Error::Parallel)) => {}
            (Contact::Touching | Contact::Crossing, Ok(Some(p))) => all_close(
                [first, second].map(|s| s.distance_to(p).unwrap()),
                [0.0; 2],
                2e-15,
            ),
            other => panic!("{ends:?} gave {other:?}"),
        }
    }
}

#[test]
#[ignore = "needs the data sets at TRUEFRAME_DATA"]
fn the_published_signs_are_reproduced() {
    let check = |name: &str, sign: fn(&[f64]) -> i8| {
        let rows = read_numbers(&format!("predicates/{name}.txt"));
        assert_eq!(rows.len(), 1000);
        rows.iter().for_each(|row| {
            assert_eq!(
                f64::from(sign(&row[1..])),
                row[row.len() - 1],
                "{name} {}",
                row[0]
            )
        });
    };
    fn at<const D: usize>(numbers: &[f64], index: usize) -> PointN<D, Unframed, Unitless> {
        Vector::from_slice_resized(&numbers[index * D..])
    }
    fn turn(n: &[f64]) -> i8 {
        let orientation: Orientation = orient2d(at(n, 0), at(n, 1), at(n, 2)).unwrap();
        orientation as i8
    }
    fn hand(n: &[f64]) -> i8 {
        let side: Side = orient3d(at(n, 0), at(n, 1), at(n, 2), at(n, 3)).unwrap();
        -(side as i8)
    }
    fn inward(location: Location) -> i8 {
        (if location == Location::Inside {
            Ordering::Greater
        } else {
            Ordering::Less
        }) as i8
    }

    check("orient2d", turn);
    check("orient3d", hand);
    check("incircle", |n| {
        turn(n) * inward(in_circle(at(n, 0), at(n, 1), at(n, 2), at(n, 3)).unwrap())
    });
    check("insphere", |n| {
        hand(n) * inward(in_sphere(at(n, 0), at(n, 1), at(n, 2), at(n, 3), at(n, 4)).unwrap())
    });
}
