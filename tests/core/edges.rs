//! Values at the edge of each threshold and range, and what `Debug` shows.

use crate::support;

use std::f64::consts::{PI, TAU};

use crate::support::all_close;
use trueframe::Error;
use trueframe::prelude::*;
use trueframe::vector::Key;

frame!(Map);

type Turn = Rotation3<Unframed, Unframed>;

#[test]
fn a_midpoint_neither_overflows_nor_loses_a_subnormal() {
    assert_eq!(
        point([f64::MAX, 5e-324]).midpoint(point([f64::MAX, 5e-324])),
        point([f64::MAX, 5e-324])
    );
    assert_eq!(
        point([f64::MAX]).midpoint(point([f64::MAX / 2.0])),
        point([0.75 * f64::MAX])
    );
}

#[test]
fn wrapping_gives_no_negative_zero_and_no_full_turn() {
    let positive = |angle: f64| radians(angle).wrap_positive().in_radians().to_bits();
    assert_eq!([-0.0, 0.0, TAU, -TAU, -1e-300].map(positive), [0; 5]);
    let signed = |angle: f64| radians(angle).wrap_signed().in_radians();
    assert_eq!(
        [PI, -PI, TAU, -TAU, 2.0 * TAU + 1.0].map(signed),
        [PI, PI, 0.0, 0.0, (2.0 * TAU + 1.0) - 2.0 * TAU]
    );
}

#[test]
fn a_turning_point_moves_along_its_circle() {
    let spin = vector([0.0, 0.0, 2.0].map(radians_per_second));
    assert_eq!(
        spin.velocity_at(vector([3.0, 0.0, 1.0].map(meters))),
        vector([0.0, 6.0, 0.0].map(meters_per_second))
    );
}

#[test]
fn directions_that_cancel_to_within_rounding_have_no_mean() {
    let mean =
        |gap: f64| Direction2::mean([Direction2::X, Unframed::direction([-1.0, gap]).unwrap()]);
    assert_eq!(mean(2.0 * f64::EPSILON), Err(Error::ZeroLength));
    assert_eq!(mean(32.0 * f64::EPSILON), Ok(Direction2::Y));
}

#[test]
fn pairs_a_subnormal_apart_still_fix_a_rotation() {
    let direction = |xyz: [f64; 3]| Unframed::direction(xyz).unwrap();
    let (first, second) = (direction([0.6, 0.8, 0.0]), direction([0.6, 0.8, 5e-324]));
    let turn = Turn::between_pairs([first, second], [first, Direction3::Z]).unwrap();
    all_close(turn.apply(Direction3::X).into_raw(), [1.0, 0.0, 0.0], 1e-15);
}

#[test]
fn an_angle_keeps_its_digits_at_any_scale() {
    for scale in [5e-324, 1e-300, 1.0, 1e300] {
        let angle = vector([scale, 0.0])
            .angle_to(vector([scale, scale]))
            .unwrap();
        all_close([angle.in_degrees()], [45.0], 1e-13);
    }
    let tiny = vector([1e300, 0.0])
        .angle_to(vector([1e300, 1e-7]))
        .unwrap();
    all_close([tiny.in_radians() * 1e307], [1.0], 1e-15);
}

#[test]
fn debug_shows_the_numbers_and_frames() {
    let corner = Map::point([1.0, 2.0]);
    assert_eq!(format!("{:?}", Key(corner)), format!("{corner:?}"));
    let linear = Matrix::<2, 2, Unframed, Map>::from_rows([[3.0, 4.0], [5.0, 6.0]]);
    let shown = [
        format!("{linear:?}"),
        format!("{:?}", Affine::new(linear, corner)),
    ];
    assert!(
        shown.iter().all(|text| ["Unframed", "Map", "[3.0, 4.0]"]
            .iter()
            .all(|part| text.contains(part))),
        "{shown:?}"
    );
}

#[test]
fn a_linear_combination_weighs_each_term() {
    let terms = [(2.0, vector([1.0, 0.0])), (-3.0, vector([1.0, 1.0]))];
    assert_eq!(VectorN::linear_combination(terms), vector([-1.0, -3.0]));
}

#[test]
fn only_rounding_is_kept_in_a_recorded_direction() {
    let kept = |steps: f64| {
        Direction3::<Map>::try_from_raw([1.0 + steps * f64::EPSILON, 0.0, 0.0])
            .unwrap()
            .x()
    };
    assert_eq!([kept(3.0), kept(4.0)], [1.0 + 3.0 * f64::EPSILON, 1.0]);
}

#[test]
fn a_length_keeps_its_digits_where_a_square_is_subnormal() {
    // The larger square is normal, and the smaller ones are each half of the least subnormal.
    let (large, small) = (
        libm::scalbn(1.0, -511),
        libm::scalbn(1.0, -538) * 2.0_f64.sqrt() * 0.999,
    );
    let mut numbers = [small; 65];
    numbers[64] = large;
    let ratio = vector(numbers).length() / large;
    all_close([ratio], [1.0 + 16.0 * f64::EPSILON], f64::EPSILON);
}

/// The oracle is a ray of irrational slope, which meets no vertex of a small grid.
#[test]
fn a_ring_holds_what_a_ray_leaves_an_odd_number_of_times() {
    use trueframe::predicates::{Location, in_ring};
    support::for_all(3000, |rng| {
        let mut draw = || [rng.i32(..) % 3, rng.i32(..) % 3].map(f64::from);
        let (ring, [x, y]) = ([(); 5].map(|()| draw()), draw());
        let edges = (0..5).map(|i| [ring[i], ring[(i + 1) % 5]].map(|[u, v]| [u - x, v - y]));
        let is_on = edges
            .clone()
            .any(|[a, b]| a[0] * b[1] == a[1] * b[0] && a[0] * b[0] + a[1] * b[1] <= 0.0);
        let crosses = |[a, b]: &[[f64; 2]; 2]| {
            let [over_a, over_b] = [a, b].map(|[u, v]| v - PI * u);
            over_a * over_b < 0.0 && a[0] + (b[0] - a[0]) * over_a / (over_a - over_b) > 0.0
        };
        let expected = if is_on {
            Location::Boundary
        } else {
            [Location::Outside, Location::Inside][edges.filter(crosses).count() % 2]
        };
        assert_eq!(in_ring(&ring.map(point), point([x, y])), Ok(expected));
    });
    assert_eq!(
        in_ring(
            &[point([0.0, 0.0]), point([f64::NAN, 0.0])],
            point([0.0, 0.0])
        ),
        Err(Error::NotFiniteItem { index: 1 })
    );
    assert_eq!(in_ring(&[], point([f64::NAN, 0.0])), Err(Error::NotFinite));
}

#[test]
fn a_level_plane_keeps_its_compass() {
    frame!(Air: Ned);
    frame!(Ground: Enu);
    let (air, ground) = (Air::point([1.0, 2.0]), Ground::point([2.0, 1.0]));
    assert_eq!(
        [air.north(), air.east(), air.south(), air.west()],
        [1.0, 2.0, -1.0, -2.0]
    );
    assert_eq!([ground.north(), ground.east()], [1.0, 2.0]);
}

#[test]
fn different_values_hash_apart() {
    use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
    let hasher = BuildHasherDefault::<DefaultHasher>::new();
    assert_ne!(hasher.hash_one(meters(1)), hasher.hash_one(meters(2)));
    assert_ne!(
        hasher.hash_one(point([1, 2])),
        hasher.hash_one(point([2, 1]))
    );
    assert_ne!(
        hasher.hash_one(Key(point([1.0, 2.0]))),
        hasher.hash_one(Key(point([2.0, 1.0])))
    );
    assert_ne!(
        hasher.hash_one(Key(point([1.0]))),
        hasher.hash_one(Key(point([-1.0])))
    );
}

#[test]
fn a_matrix_is_singular_from_a_condition_number_of_two_to_the_46() {
    let inverse = |exponent| {
        Matrix::<2, 2, Map, Map>::from_rows([[1.0, 1.0], [1.0, 1.0 + libm::scalbn(1.0, exponent)]])
            .inverse()
    };
    assert!(inverse(-43).is_ok());
    assert_eq!(inverse(-45), Err(Error::Singular));
}
