//! The slopes of dual numbers through each special case, against central differences.

use autodiff::F1;
use trueframe::prelude::*;
use trueframe::transform::{Euler, Sequence};

use crate::support::all_close;

frame!(Base: Flu);
frame!(Map: Enu);

type Turn = Rotation3<Base, Base, F1>;
type Flat = Rotation2<Base, Base, F1>;

/// Checks the slope of `f` at `at`.
#[track_caller]
fn check<const N: usize>(at: f64, f: impl Fn(F1) -> [F1; N]) {
    let step = 1e-6;
    let [below, above] = [at - step, at + step].map(|x| f(F1::cst(x)));
    let expected = std::array::from_fn(|i| (above[i].x - below[i].x) / (2.0 * step));
    assert!(expected.iter().any(|slope: &f64| slope.abs() > 1e-3));
    all_close(f(F1::var(at)).map(|y| y.dx), expected, 1e-8);
}

fn line<const N: usize>(start: [f64; N], along: [f64; N], x: F1) -> [F1; N] {
    std::array::from_fn(|i| x * along[i] + start[i])
}

fn turn(start: [f64; 3], x: F1) -> Turn {
    Turn::from_rotation_vector(Vector::from_raw(line(start, [0.3, -0.5, 0.8], x))).unwrap()
}

fn entries(turn: Turn) -> [F1; 9] {
    turn.to_matrix().as_flattened().try_into().unwrap()
}

const STARTS: [[f64; 3]; 6] = [
    [0.0; 3],
    [1e-200, 0.0, 0.0],
    [1.2e-4, 0.0, 0.0],
    [0.0, 1.3e-4, 0.0],
    [0.0, 0.0, 2.5e-4],
    [1.0, 2.0, -0.5],
];

#[test]
fn a_rotation_vector_keeps_its_slope_at_and_near_zero() {
    for start in STARTS {
        check(0.0, |x| entries(turn(start, x)));
        let back = turn(start, F1::var(0.0)).to_rotation_vector().into_raw();
        all_close(back.map(|y| y.dx), [0.3, -0.5, 0.8], 2e-15);
        all_close(back.map(|y| y.x), start, 1e-15 * vector(start).length());
    }
}

#[test]
fn interpolation_keeps_its_slope_at_the_ends_and_between_equal_ends() {
    let still = F1::cst(0.0);
    for t in [0.0, 0.3, 1.0] {
        let (a, b) = (turn([0.4, 0.1, 0.2], still), turn([1.0, 2.0, -0.5], still));
        check(t, |t| entries(a.interpolate(b, t).unwrap()));
        for start in STARTS {
            check(0.0, |x| {
                entries(
                    turn(start, x)
                        .interpolate(turn(start, x * -2.0), F1::cst(t))
                        .unwrap(),
                )
            });
        }
        let flat = |angle: F1| Flat::from_angle(radians(angle + 0.7)).unwrap();
        check(t, |t| {
            flat(still)
                .interpolate(flat(F1::cst(1.0)), t)
                .unwrap()
                .to_matrix()[0]
        });
        check(0.0, |x| {
            flat(x)
                .interpolate(flat(x * -2.0), F1::cst(t))
                .unwrap()
                .to_matrix()[0]
        });
    }
}

#[test]
fn corrected_numbers_lose_the_slope_of_their_length() {
    check(0.0, |x| {
        let [w, x, y, z] = line([0.5; 4], [1.0, 0.2, 0.0, 0.7], x);
        entries(Turn::from_quaternion(Quaternion { w, x, y, z }).unwrap())
    });
    for start in STARTS {
        let rows = |x: F1| {
            let mut rows = turn(start, F1::cst(0.0)).to_matrix();
            rows[0][1] += x;
            rows[2][2] += x * 0.5;
            rows
        };
        check(0.0, |x| entries(Turn::from_matrix(rows(x)).unwrap()));
        check(0.0, |x| entries(Turn::nearest_to_matrix(rows(x)).unwrap()));
    }
}

#[test]
fn turns_between_directions_and_fits_keep_their_slopes() {
    let axes = [
        Direction3::<Base, F1>::axis::<0>(),
        Direction3::axis::<1>(),
        Direction3::axis::<2>(),
    ];
    for start in STARTS {
        let pairs = |x| axes.map(|axis| (axis, turn(start, x).apply(axis)));
        check(0.0, |x| entries(Turn::between(axes[0], pairs(x)[0].1)));
        check(0.0, |x| {
            entries(
                Turn::between_pairs([axes[0], axes[1]], [pairs(x)[0].1, pairs(x)[1].1]).unwrap(),
            )
        });
        check(0.0, |x| entries(Turn::best_fit(pairs(x)).unwrap()));
        check(0.0, |x| {
            entries(Turn::mean([turn(start, x), turn(start, x * 2.0)]).unwrap())
        });
        check(0.0, |x| {
            let marks =
                pairs(x).map(|(from, to)| (from.to_vector().to_point(), to.to_vector().to_point()));
            entries(Isometry3::best_fit(marks).unwrap().rotation())
        });
    }
}

#[test]
fn angles_keep_their_slopes_at_zero() {
    let angles = |x| line([0.0; 3], [0.3, -0.5, 0.8], x).map(radians);
    for euler in [
        Euler::Intrinsic(Sequence::Zyx),
        Euler::Extrinsic(Sequence::Yzx),
    ] {
        check(0.0, |x| {
            entries(Turn::from_angles(euler, angles(x)).unwrap())
        });
        check(0.0, |x| {
            turn([0.0; 3], x).to_angles(euler).map(Quantity::in_radians)
        });
    }
    let [heading, pitch, roll] = angles(F1::var(0.0));
    let back = Rotation3::<Base, Map, F1>::from_attitude(Attitude {
        heading,
        pitch,
        roll,
    })
    .unwrap()
    .to_attitude();
    all_close(
        [back.heading, back.pitch, back.roll].map(|angle| angle.in_radians().dx),
        [0.3, -0.5, 0.8],
        1e-15,
    );
}

#[test]
fn principal_axes_keep_their_slopes_at_a_diagonal_matrix() {
    check(0.0, |x| {
        let rows = [
            line([1.0, 0.0], [0.5, 1.0], x),
            line([0.0, 3.0], [1.0, 0.0], x),
        ];
        let [(value, axis), _] = Matrix::<2, 2, Base, Base, Unitless, F1>::from_raw(rows)
            .principal_axes()
            .unwrap();
        [value, axis.x(), axis.y()]
    });
}
