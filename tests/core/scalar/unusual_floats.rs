//! Floats that are narrow, coarse or totally ordered get a right answer or an error.

use half::{bf16, f16};
use ordered_float::OrderedFloat;
use trueframe::Error;
use trueframe::prelude::*;

use crate::support::{Rng, all_close, for_all, uniform};

fn narrow<T: Real, const D: usize>(numbers: [f64; D]) -> [T; D] {
    numbers.map(|x| T::from(x).unwrap())
}

fn wide<T: Real, const D: usize>(numbers: [T; D]) -> [f64; D] {
    numbers.map(|x| x.to_f64().unwrap())
}

/// Numbers that `T` holds exactly, of any size within a half float's range.
fn drawn<T: Real>(rng: &mut Rng) -> [f64; 3] {
    let size = 2.0_f64.powi(rng.i32(-18..15));
    wide(narrow::<T, 3>(uniform(rng, size)))
}

/// Many results of size 1, from the same inputs in any number type.
fn results<T: Real>([a, b, c]: [[f64; 3]; 3]) -> Vec<Result<[f64; 3], Error>> {
    type Turn<T> = Rotation3<Unframed, Unframed, T>;
    let [u, v, w] = [a, b, c].map(|xyz| vector(narrow::<T, 3>(xyz)).direction().unwrap());
    let turned = |turn: Result<Turn<T>, Error>| turn.map(|turn| turn.apply(w).into_raw());
    let turn = Turn::from_axis_angle(u, radians(v.x() + v.x())).unwrap();
    let [x, y, z] = u.orthonormal_basis();
    let corners = [x, y, z].map(|axis| {
        (
            axis.to_vector().to_point(),
            turn.apply(axis).to_vector().to_point(),
        )
    });
    let all = [
        Ok(u.into_raw()),
        vector(narrow::<T, 3>(a))
            .angle_to(vector(narrow::<T, 3>(b)))
            .map(|angle| [angle.in_radians(); 3]),
        turned(Ok(turn.then(turn))),
        turned(Turn::from_matrix(turn.to_matrix())),
        turned(Turn::nearest_to_matrix(turn.to_matrix())),
        turned(Turn::from_quaternion(turn.to_quaternion())),
        turned(Turn::from_euler(turn.to_euler())),
        turned(Turn::from_rotation_vector(turn.to_rotation_vector())),
        turned(Turn::between_pairs([x, y], [turn.apply(x), turn.apply(y)])),
        turned(Turn::identity().interpolate(turn, T::from(0.25).unwrap())),
        turned(Turn::mean([turn, Turn::identity()])),
        turned(Isometry3::best_fit(corners).map(|pose| pose.rotation())),
        Ok(Turn::between(u, v).apply(u).into_raw()),
        Matrix::from(turn)
            .inverse()
            .map(|back| back.apply(w).into_raw()),
    ];
    all.into_iter().map(|result| result.map(wide)).collect()
}

fn agrees_with_f64<T: Real>() -> usize {
    let mut refusals = 0;
    let tolerance = 24.0 * T::epsilon().to_f64().unwrap();
    for_all(300, |rng| {
        let inputs = [(); 3].map(|()| drawn::<T>(rng));
        let expected = vector(inputs[0]).length();
        let length = vector(narrow::<T, 3>(inputs[0])).length().to_f64().unwrap();
        all_close([length], [expected], tolerance * expected + 6e-8);
        for (index, (found, expected)) in results::<T>(inputs)
            .into_iter()
            .zip(results::<f64>(inputs))
            .enumerate()
        {
            let Ok(found) = found else {
                refusals += 1;
                continue;
            };
            let error = (vector(found) - vector(expected.unwrap())).length_linf();
            assert!(error <= tolerance, "result {index} is off by {error}");
        }
    });
    refusals
}

#[test]
fn law_other_floats_agree_with_f64_or_refuse() {
    assert_eq!(agrees_with_f64::<OrderedFloat<f64>>(), 0);
    assert!(agrees_with_f64::<f16>() < 600);
    assert!(agrees_with_f64::<bf16>() < 1500);
}

#[test]
fn half_floats_reach_across_their_range() {
    let direction = vector(narrow::<f16, 3>([300.0, 400.0, 0.0]))
        .direction()
        .unwrap();
    all_close(wide(direction.into_raw()), [0.6, 0.8, 0.0], 1e-3);
    let [thousandth] = narrow::<f16, 1>([0.001]);
    all_close(
        wide([kilowatt_hours(thousandth).in_joules()]),
        [3600.0],
        8.0,
    );
    all_close(wide([meters(thousandth).in_micrometers()]), [1000.0], 2.0);

    let many = std::iter::repeat_n(vector([f16::ONE]), 10_000);
    assert_eq!(
        VectorN::<1, Unframed, Unitless, f16>::mean(many),
        Err(Error::TooLarge { limit: 1024 })
    );
}

#[test]
fn an_ordered_nan_is_still_nan() {
    let [nan, one] = [f64::NAN, 1.0].map(OrderedFloat);
    let bad = point([nan, one]);
    assert!(bad.is_nan() && !bad.is_finite());
    assert_eq!(bad.to_vector().direction(), Err(Error::NotFinite));
    assert_eq!(
        Direction2::<Unframed, _>::try_from_raw([nan, one]),
        Err(Error::NotFinite)
    );
    assert_eq!(
        Rotation2::<Unframed, Unframed, _>::from_angle(radians(nan)),
        Err(Error::NotFinite)
    );
    assert_eq!(Bounds::new(point([one, one]), bad), Err(Error::NotFinite));
    assert_eq!(bad.cast::<i32>(), Err(Error::NotFinite));
    assert_eq!(
        meters(nan).clamp_to(meters(-one), meters(one)),
        Err(Error::NotFinite)
    );
    for [a, b] in [[nan, one], [one, nan]].map(|pair| pair.map(meters)) {
        assert!(a.min(b).is_nan() && a.max(b).is_nan());
    }
    assert!(meters(nan).signum().0.is_nan());
}

#[test]
fn law_directions_in_64_dimensions_are_within_4_epsilon() {
    for_all(300, |rng| {
        // Small equal terms after a large one all round the same way.
        let mut numbers = [rng.f32() * 3e-4; 64];
        numbers[0] = 1.0;
        let stretch = 1.0 + rng.f32() * 4e-6;
        let made = vector(numbers).direction().unwrap().into_raw();
        let read =
            DirectionN::<64, Unframed, f32>::try_from_raw(made.map(|x| x * stretch)).unwrap();
        for unit in [made, read.into_raw()] {
            let length = unit
                .map(f64::from)
                .iter()
                .map(|x| x * x)
                .sum::<f64>()
                .sqrt();
            assert!((length - 1.0).abs() <= 4.0 * f64::from(f32::EPSILON));
        }
    });
}
