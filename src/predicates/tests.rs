//! The filters. From outside, one that never answers is only slow, and one that answers too soon
//! is wrong too seldom to be seen.

use core::cmp::Ordering::{Equal, Greater, Less};

use super::determinant::{Rounded, differences, reach};
use super::distance::rounded_order;
use super::exact_sum::{ExactSum, Factor};
use super::orientation::{doubled_turn, rounded_turn};

const EPSILON: f64 = f64::EPSILON;

fn scales() -> [f64; 3] {
    [-200, 0, 200].map(|exponent| libm::scalbn(1.0, exponent))
}

#[test]
fn a_sign_is_certain_from_just_beyond_the_bound() {
    for scale in scales() {
        // The magnitude is about 2, so the bound is 32 epsilon.
        for (steps, sign) in [
            (31.0, None),
            (33.0, Some(Greater)),
            (-31.0, None),
            (-33.0, Some(Less)),
        ] {
            let (a, b) = ([(1.0 + steps * EPSILON) * scale, scale], [scale; 2]);
            assert_eq!(Rounded::two_by_two(a, b).sign(1.0), sign);
            assert_eq!(rounded_turn(a, b, [0.0; 2]), sign);
            assert_eq!(
                Rounded::three_by_three([0.0, 0.0, 4.0], [a[0], a[1], 0.0], [b[0], b[1], 0.0])
                    .sign(1.0),
                sign
            );
        }
    }
}

#[test]
fn what_may_have_underflowed_is_not_certain() {
    let small = Rounded::two_by_two([8.0 * f64::MIN_POSITIVE, 0.0], [0.0, 1.0]);
    assert_eq!([small.sign(7.0), small.sign(9.0)], [Some(Greater), None]);
    assert_eq!(
        Rounded::two_by_two([f64::MIN_POSITIVE, 0.0], [0.0, 0.0]).sign(0.0),
        None
    );
}

#[test]
fn the_reach_covers_every_difference() {
    let rows = differences([[3, -1], [5, 5]], [2, 1]);
    assert_eq!((rows, reach(rows)), ([[1.0, -2.0], [3.0, 4.0]], 11.0));
}

#[test]
fn distances_are_told_apart_from_just_beyond_the_bound() {
    for scale in scales() {
        // The squares differ by twice the steps, and in one dimension the bound is 8 epsilon.
        for (steps, order) in [
            (3.0, None),
            (5.0, Some(Greater)),
            (-3.0, None),
            (-5.0, Some(Less)),
        ] {
            assert_eq!(
                rounded_order([[(1.0 + steps * EPSILON) * scale], [0.0], [0.0], [scale]]),
                order
            );
        }
    }
    assert_eq!(rounded_order([[1e-155], [0.0], [0.0], [0.0]]), None);
    assert_eq!(
        rounded_order([[libm::sqrt(f64::MIN_POSITIVE)], [0.0], [0.0], [0.0]]),
        None
    );
}

#[test]
fn twice_the_precision_settles_all_but_the_closest_turns() {
    for scale in scales() {
        let turn = |points: [[f64; 2]; 3]| {
            let [a, b, c] = points.map(|point| point.map(|x| x * scale));
            doubled_turn(a, b, c)
        };
        // Exact differences settle a tie too.
        assert_eq!(turn([[1.0, 1.0], [3.0, 3.0], [0.0, 0.0]]), Some(Equal));
        assert_eq!(turn([[1.0, 0.0], [3.0, 0.0], [0.0, 0.0]]), Some(Equal));
        assert_eq!(turn([[0.0, 1.0], [0.0, 3.0], [0.0, 0.0]]), Some(Equal));
        assert_eq!(
            turn([[1.0 + EPSILON, 1.0], [1.0, 1.0 - EPSILON], [0.0, 0.0]]),
            Some(Less)
        );
        // With c just off the line the determinant is 2·y, the magnitude 6, and the bound 96 ε².
        for (y, sign) in [
            (47.0, None),
            (49.0, Some(Greater)),
            (-47.0, None),
            (-49.0, Some(Less)),
        ] {
            assert_eq!(
                turn([[1.0, 1.0], [3.0, 3.0], [0.0, y * EPSILON * EPSILON]]),
                sign
            );
            assert_eq!(
                turn([[3.0, 3.0], [1.0, 1.0], [y * EPSILON * EPSILON, 0.0]]),
                sign
            );
        }
    }
    assert_eq!(doubled_turn([1e-200, 0.0], [0.0, 1e-200], [0.0; 2]), None);
    assert_eq!(doubled_turn([0.0, 1e-200], [1e-200, 0.0], [0.0; 2]), None);
    assert_eq!(doubled_turn([1e305, 1e305], [1.0, 1.0], [0.0; 2]), None);
}

#[test]
fn a_carry_runs_through_every_full_limb() {
    let term = |digits, limb: u32| {
        [Factor {
            is_negative: false,
            digits,
            shift: 64 * limb,
        }]
    };
    let mut sum = ExactSum::<1>::zero();
    (0..6).for_each(|limb| sum.add(false, term(u64::MAX, limb)));
    sum.add(true, term(1, 6));
    assert_eq!(sum.sign(), Less);
    sum.add(false, term(1, 0));
    assert_eq!(sum.sign(), Equal);
}
