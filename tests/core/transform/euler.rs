//! The twelve Euler sequences, intrinsic and extrinsic.

use std::f64::consts::{FRAC_PI_2, PI};

use trueframe::Error;
use trueframe::prelude::*;
use trueframe::transform::{Euler, Sequence};

use crate::support::{all_close, for_all, read_json, uniform};

type Turn = Rotation3<Unframed, Unframed>;

/// Each convention with its letters: upper case if it is intrinsic.
fn conventions() -> impl Iterator<Item = (String, Euler)> {
    use Sequence::*;
    [Xyz, Xzy, Yxz, Yzx, Zxy, Zyx, Xyx, Xzx, Yxy, Yzy, Zxz, Zyz]
        .into_iter()
        .flat_map(|sequence| {
            let name = format!("{sequence:?}");
            [
                (name.to_uppercase(), Euler::Intrinsic(sequence)),
                (name.to_lowercase(), Euler::Extrinsic(sequence)),
            ]
        })
}

#[test]
fn angles_are_three_turns_and_come_back() {
    for (name, euler) in conventions() {
        let letters = name.to_lowercase().into_bytes();
        let (low, high) = if letters[0] == letters[2] {
            (0.0, PI)
        } else {
            (-FRAC_PI_2, FRAC_PI_2)
        };
        for_all(60, |rng| {
            let [first, last] = uniform(rng, PI);
            let general = [first, low + 0.05 + 3.0 * rng.f64(), last];
            let angles = [general, [first, low, 0.0], [first, high, 0.0]][rng.usize(..3)];
            let [a, b, c] = [0, 1, 2].map(|i| {
                let axis =
                    [Direction3::X, Direction3::Y, Direction3::Z][usize::from(letters[i] - b'x')];
                Turn::from_axis_angle(axis, radians(angles[i])).unwrap()
            });
            let expected = if matches!(euler, Euler::Extrinsic(_)) {
                a.then(b).then(c)
            } else {
                c.then(b).then(a)
            };
            let turn = Turn::from_angles(euler, angles.map(radians)).unwrap();
            assert!(turn.angle_to(expected) < radians(1e-15), "{name}");
            all_close(
                turn.to_angles(euler).map(Quantity::in_radians),
                angles,
                1e-13,
            );
        });
        assert_eq!(
            Turn::from_angles(euler, [0.0, 0.0, f64::INFINITY].map(radians)),
            Err(Error::NotFinite)
        );
    }
}

#[test]
#[ignore = "needs the data sets at TRUEFRAME_DATA"]
fn every_sequence_agrees_with_scipy() {
    let file = read_json("estimation/euler.json");
    let cases = file["cases"].as_array().unwrap();
    assert_eq!(cases.len(), 216);
    for case in cases {
        let (_, euler) = conventions()
            .find(|(name, _)| case["sequence"] == *name)
            .unwrap();
        let three = |list: &serde_json::Value| [0, 1, 2].map(|i| list[i].as_f64().unwrap());
        let turn = Turn::from_angles(euler, three(&case["angles"]).map(radians)).unwrap();
        for (i, row) in turn.to_matrix().into_iter().enumerate() {
            all_close(row, three(&case["R"][i]), 1e-14);
        }
        let angles = turn.to_angles(euler);
        assert!(Turn::from_angles(euler, angles).unwrap().angle_to(turn) < radians(1e-14));
        let tolerance = match case["kind"].as_str().unwrap() {
            // SciPy takes these to be locked, and so misses by 2e-9.
            "1e-9 from lock" => continue,
            "1e-4 from lock" => 1e-11,
            _ => 1e-14,
        };
        all_close(
            angles.map(Quantity::in_radians),
            three(&case["scipy_angles"]),
            tolerance,
        );
    }
}
