//! Nearest rotations, means and least-squares fits.

use serde_json::Value;
use trueframe::Error;
use trueframe::prelude::*;

use crate::support::hostile::Hostile;
use crate::support::{Rng, all_close, close, for_all, read_json, uniform};

type Turn<T = f64> = Rotation3<Unframed, Unframed, T>;
type Flat = Rotation2<Unframed, Unframed>;
type Pose<T = f64> = Isometry3<Unframed, Unframed, Unitless, T>;

fn any_turn(rng: &mut Rng) -> Turn {
    Turn::from_rotation_vector(Vector::from_raw(uniform(rng, 3.0))).unwrap()
}

fn about_z(angle: f64) -> Turn {
    Turn::from_axis_angle(Direction3::Z, degrees(angle)).unwrap()
}

#[track_caller]
fn agree(found: Result<Turn, Error>, expected: Turn, tolerance: f64) {
    close(
        found.unwrap().angle_to(expected).in_radians(),
        0.0,
        tolerance,
    );
}

#[test]
fn the_nearest_rotation_sheds_any_stretch() {
    for_all(200, |rng| {
        let (turn, scale) = (any_turn(rng), 10.0_f64.powi(rng.i32(-300..300)));
        let stretch = any_turn(rng).apply(Matrix::<3, 3, Unframed, Unframed>::from_diagonal(
            uniform(rng, 0.9).map(|x| 1.0 + x),
        ));
        agree(
            Turn::nearest_to_matrix((stretch.then(Matrix::from(turn)) * scale).into_raw()),
            turn,
            2e-14,
        );
        let Quaternion { w, x, y, z } = turn.to_quaternion();
        let [w, x, y, z] = [w, x, y, z].map(|part| part * scale);
        agree(
            Turn::nearest_to_quaternion(Quaternion { w, x, y, z }),
            turn,
            1e-15,
        );
    });
}

#[test]
fn numbers_with_no_nearest_rotation_are_refused() {
    let nearest = |diagonal| {
        Turn::nearest_to_matrix(
            Matrix::<3, 3, Unframed, Unframed>::from_diagonal::<f64>(diagonal).into_raw(),
        )
    };
    assert_eq!(nearest([1.0, 2.0, -3.0]), Err(Error::Reflection));
    assert_eq!(nearest([1.0, 0.0, 0.0]), Err(Error::AmbiguousRotation));
    assert_eq!(nearest([0.0; 3]), Err(Error::AmbiguousRotation));
    assert_eq!(nearest([1.0, 1.0, f64::NAN]), Err(Error::NotFinite));
    assert_eq!(
        Turn::nearest_to_quaternion(Quaternion {
            w: 0.0,
            x: 0.0,
            y: 0.0,
            z: 0.0
        }),
        Err(Error::ZeroLength)
    );
    assert!(
        Error::NotARotation
            .to_string()
            .contains("nearest_to_matrix")
    );
    assert!(
        Error::NotUnitLength
            .to_string()
            .contains("nearest_to_quaternion")
    );
}

#[test]
fn a_mean_about_one_axis_is_the_circular_mean_at_any_scale_of_weights() {
    for_all(200, |rng| {
        let scale = 10.0_f64.powi(rng.i32(-300..308));
        let items = uniform::<5>(rng, 80.0).map(|angle| (rng.f64(), 170.0 + angle));
        let sum = |f: fn(f64) -> f64| {
            items
                .iter()
                .map(|(weight, angle)| weight * f(angle.to_radians()))
                .sum::<f64>()
        };
        let expected = sum(f64::sin).atan2(sum(f64::cos)).to_degrees();
        agree(
            Turn::weighted_mean(items.map(|(weight, angle)| (weight * scale, about_z(angle)))),
            about_z(expected),
            1e-14,
        );
        let flat = |angle| Flat::from_angle(degrees(angle)).unwrap();
        let found = Flat::weighted_mean(
            items.map(|(weight, angle)| (seconds(weight * scale), flat(angle))),
        );
        assert!(found.unwrap().angle_to(flat(expected)) < radians(1e-14));
    });
}

#[test]
fn a_mean_that_does_not_exist_is_refused() {
    assert_eq!(Turn::<f64>::mean([]), Err(Error::Empty));
    assert_eq!(
        Turn::mean([10.0, 190.0].map(about_z)),
        Err(Error::AmbiguousRotation)
    );
    assert_eq!(
        Turn::mean([0.0, 120.0, 240.0].repeat(500).into_iter().map(about_z)),
        Err(Error::AmbiguousRotation)
    );
    assert_eq!(
        Flat::mean([10.0, 190.0].map(|angle| Flat::from_angle(degrees(angle)).unwrap())),
        Err(Error::AmbiguousRotation)
    );
    for (weight, error) in [
        (0.0, Error::Empty),
        (-1.0, Error::Negative),
        (f64::NAN, Error::NotFinite),
    ] {
        assert_eq!(Turn::weighted_mean([(weight, about_z(1.0))]), Err(error));
    }
}

#[test]
fn exact_pairs_give_back_their_transform_however_far_away() {
    for_all(100, |rng| {
        let turn = any_turn(rng);
        let directions = [(); 4].map(|()| vector(uniform::<3>(rng, 1.0)).direction().unwrap());
        agree(
            Turn::best_fit(directions.map(|d| (d, turn.apply(d)))),
            turn,
            1e-14,
        );
        assert_eq!(
            Turn::best_fit([directions[0], -directions[0]].map(|d| (d, turn.apply(d)))),
            Err(Error::AmbiguousRotation)
        );

        // At 6,000 km a coordinate is rounded to a nanometre.
        let (pose, site) = (
            Pose::new(turn, point(uniform::<3>(rng, 6e6))),
            point(uniform::<3>(rng, 6e6)),
        );
        let marks = [(); 6].map(|()| site + vector(uniform::<3>(rng, 10.0)));
        let found = Pose::best_fit(marks.map(|mark| (mark, pose.apply(mark)))).unwrap();
        agree(Ok(found.rotation()), turn, 2e-9);
        all_close(
            found.apply(site).into_raw(),
            pose.apply(site).into_raw(),
            3e-8,
        );

        let row = [0.0, 1e-4, 3e-4, 7e-4].map(|step| site + directions[0] * step);
        assert_eq!(
            Pose::best_fit(row.map(|mark| (mark, pose.apply(mark)))),
            Err(Error::AmbiguousRotation)
        );
    });
}

#[test]
fn a_fit_to_noisy_points_leaves_no_net_pull_or_twist() {
    for_all(100, |rng| {
        let pose = Pose::new(any_turn(rng), point(uniform::<3>(rng, 5.0)));
        let pairs = [(); 7].map(|()| {
            let mark = point(uniform::<3>(rng, 5.0));
            (mark, pose.apply(mark) + vector(uniform::<3>(rng, 0.3)))
        });
        let found = Pose::best_fit(pairs).unwrap();
        let misses = pairs.map(|(from, to)| (to.to_vector(), to - found.apply(from)));
        let pull: Vector3<Unframed, Unitless> = misses.iter().map(|&(_, miss)| miss).sum();
        let twist: Vector3<Unframed, Unitless> =
            misses.iter().map(|&(arm, miss)| arm.cross(miss)).sum();
        all_close([pull.length(), twist.length()], [0.0; 2], 1e-12);
        agree(Ok(found.rotation()), pose.rotation(), 0.2);
    });
}

#[test]
fn degenerate_points_are_refused() {
    let (a, b) = (point([1.0, 2.0]), point([3.0, 2.0]));
    let fit =
        |pairs: &[_]| Isometry2::<Unframed, Unframed, Unitless>::best_fit(pairs.iter().copied());
    assert_eq!(fit(&[(a, b), (b, a)]).unwrap().origin(), point([4.0, 4.0]));
    assert_eq!(fit(&[]), Err(Error::Empty));
    assert_eq!(fit(&[(a, b)]), Err(Error::AmbiguousRotation));
    assert_eq!(fit(&[(a, b), (b, b)]), Err(Error::AmbiguousRotation));
    let lost = point([f64::NAN, 0.0]);
    for pair in [(b, lost), (lost, b)] {
        assert_eq!(fit(&[(a, b), pair]), Err(Error::NotFiniteItem { index: 1 }));
    }
    assert_eq!(
        fit(&[(a, a), (point([1e200, 0.0]), point([0.0, 1e200]))]),
        Err(Error::Overflow)
    );
}

#[test]
fn hostile_numbers_give_a_true_rotation_or_an_error() {
    let mut accepted = 0;
    for_all(3000, |rng| {
        let mut any = Hostile::new(rng);
        let found = match accepted % 3 {
            0 => Turn::<f32>::nearest_to_matrix([(); 3].map(|()| any.numbers())),
            1 => Turn::weighted_mean(
                [10.0, 80.0, -150.0]
                    .map(|angle| (any.number::<f32>(), about_z(angle).cast().unwrap())),
            ),
            _ => Pose::best_fit(any.points::<4, 3, f32>().map(|p| (p, p)))
                .inspect(|pose| assert!(pose.origin().is_finite()))
                .map(Pose::rotation),
        };
        if let Ok(Quaternion { w, x, y, z }) = found.map(Turn::to_quaternion) {
            assert!(!any.is_spoilt && (vector([w, x, y, z]).length() - 1.0).abs() < 5e-7);
            accepted += 1;
        }
    });
    assert!(accepted > 10, "{accepted}");
}

#[test]
#[ignore = "needs the data sets at TRUEFRAME_DATA"]
fn fits_agree_with_scipy() {
    fn numbers<const N: usize>(list: &Value) -> [f64; N] {
        std::array::from_fn(|i| list[i].as_f64().unwrap())
    }
    fn each(list: &Value) -> std::slice::Iter<'_, Value> {
        list.as_array().unwrap().iter()
    }
    let turn = |list: &Value| {
        let [w, x, y, z] = numbers(list);
        Turn::from_quaternion(Quaternion { w, x, y, z }).unwrap()
    };
    let file = read_json("estimation/rotation_fits.json");
    assert_eq!(
        ["means", "alignments", "nearest"].map(|key| each(&file[key]).len()),
        [6, 7, 24]
    );
    for case in each(&file["means"]) {
        let turns = each(&case["quaternions_wxyz"]).map(turn);
        let weights = each(&case["weights"]).map(|weight| weight.as_f64().unwrap());
        agree(
            Turn::mean(turns.clone()),
            turn(&case["unweighted_chordal_mean_wxyz"]),
            1e-12,
        );
        agree(
            Turn::weighted_mean(weights.zip(turns)),
            turn(&case["chordal_mean_wxyz"]),
            1e-12,
        );
    }
    for case in each(&file["alignments"]) {
        // The lengths of a pair multiply its weight.
        let items = each(&case["weights"]).enumerate().map(|(i, weight)| {
            let [(a, from), (b, to)] = ["source", "target"].map(|key| {
                vector(numbers::<3>(&case[key][i]))
                    .length_and_direction()
                    .unwrap()
            });
            (weight.as_f64().unwrap() * a * b, (from, to))
        });
        agree(
            Turn::weighted_best_fit(items),
            turn(&case["quaternion_wxyz"]),
            1e-12,
        );
    }
    for case in each(&file["nearest"]) {
        agree(
            Turn::nearest_to_matrix([0, 1, 2].map(|i| numbers(&case["matrix"][i]))),
            turn(&case["quaternion_wxyz"]),
            1e-12,
        );
    }
}

#[test]
fn half_floats_give_the_same_rotations_to_their_precision() {
    for_all(100, |rng| {
        let turn = any_turn(rng);
        let half: Turn<half::f16> = turn.cast().unwrap();
        let axes = [Direction3::axis::<0>(), Direction3::axis::<1>()];
        let found = [
            Turn::from_rotation_vector(half.to_rotation_vector()),
            Turn::nearest_to_matrix(half.to_matrix()),
            Turn::mean([half; 3]),
            Turn::best_fit(axes.map(|axis| (axis, half.apply(axis)))),
            Turn::between_pairs(axes, axes.map(|axis| half.apply(axis))),
        ];
        for found in found {
            agree(found.and_then(Turn::cast), turn, 0.02);
        }
    });
}
