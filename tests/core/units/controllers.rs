//! The small things that a controller reaches for.

use trueframe::Error;
use trueframe::prelude::*;
use trueframe::units::const_f64;

use crate::support::{all_close, close, for_all, uniform};

frame!(Field: Ned);
frame!(Map: Enu);

#[test]
fn limits_hold_or_say_why_not() {
    let clamp = |x, low, high| {
        meters(x)
            .clamp_to(meters(low), meters(high))
            .map(|x| x.in_meters())
    };
    assert_eq!(
        [-3.0, 0.5, 3.0].map(|x| clamp(x, -1.0, 2.0)),
        [-1.0, 0.5, 2.0].map(Ok)
    );
    assert_eq!(clamp(-3.0, 0.0, f64::INFINITY), Ok(0.0));
    assert_eq!(clamp(0.0, 1.0, -1.0), Err(Error::Reversed { axis: 0 }));
    assert_eq!(
        clamp(0.0, f64::INFINITY, f64::INFINITY),
        Err(Error::NotFinite)
    );
    for [x, low, high] in [
        [f64::NAN, 0.0, 1.0],
        [f64::INFINITY, 0.0, 1.0],
        [0.0, f64::NAN, 1.0],
        [0.0, 0.0, f64::NAN],
    ] {
        assert_eq!(clamp(x, low, high), Err(Error::NotFinite));
    }
    assert_eq!(
        vector([5, -5]).clamp_to(vector([0, 0]), vector([2, 2])),
        Ok(vector([2, 0]))
    );
    assert_eq!(
        point([0, 0]).clamp_to(point([0, 3]), point([2, 2])),
        Err(Error::Reversed { axis: 1 })
    );

    assert_eq!(vector([1.0, 0.0]).clamp_length(-1.0), Err(Error::Negative));
    assert_eq!(
        vector([1.0, 0.0]).clamp_length(f64::NAN),
        Err(Error::NotFinite)
    );
    assert_eq!(
        vector([f64::NAN, 0.0]).clamp_length(1.0),
        Err(Error::NotFinite)
    );
    assert_eq!(vector([0.0, 0.0]).clamp_length(0.0), Ok(vector([0.0, 0.0])));
    let huge = vector([f64::MAX; 2]).clamp_length(2.0).unwrap();
    all_close(huge.into_raw(), [2.0_f64.sqrt(); 2], 1e-15);
}

#[test]
fn law_a_shortened_vector_keeps_its_direction() {
    for_all(300, |rng| {
        let v = vector(uniform::<3>(rng, 2.0));
        let held = v.clamp_length(1.5).unwrap();
        close(held.length(), v.length().min(1.5), 1e-15);
        assert!(held.angle_to(v).unwrap() < radians(1e-15));
    });
}

#[test]
fn functions_of_a_quantity_keep_their_units() {
    assert_eq!(
        [-2.0, 0.0, 0.5].map(|x| newtons(x).signum()),
        [-1.0, 0.0, 1.0]
    );
    assert!(newtons(f64::NAN).signum().is_nan());
    close(meters(3e200).hypot(meters(4e200)).in_meters(), 5e200, 1e185);
    assert_eq!(seconds(0.25).recip(), hertz(4.0));
    assert_eq!(meters(1.0).lerp(meters(5.0), 0.75), meters(4.0));
    assert_eq!(Quantity::atan(1.0), degrees(45.0));
    assert_eq!(meters(-3).cubed(), cubic_meters(-27));
    assert_eq!(vector([3.0, -4.0]).times_length(), vector([15.0, -20.0]));
    assert_eq!(format!("{}", Unitless::display(Unitless::abs(-2.5))), "2.5");
}

#[test]
fn a_gain_is_a_constant() {
    const STIFFNESS: Quantity<Quotient<Torque, Angle>> =
        const_f64::quotient(newton_meters(6.0), radians(2.0));
    const IMPULSE: Quantity<Momentum> = const_f64::product(newtons(6.0), seconds(2.0));
    assert_eq!(
        (STIFFNESS * radians(0.5), IMPULSE),
        (newton_meters(1.5), newton_seconds(12.0))
    );
}

#[test]
#[expect(clippy::op_ref, reason = "the references are what is tested")]
fn operators_take_references() {
    let (p, v, t) = (
        point([1.0, 2.0].map(meters)),
        vector([4.0, 8.0].map(meters)),
        seconds(2.0),
    );
    assert_eq!([&p + &v, p + &v, &p + v], [p + v; 3]);
    assert_eq!([&p - &p, &v - v, -&v + v], [Vector::ZERO; 3]);
    assert_eq!([&v * &t, &t * &v, v * &t], [v * t; 3]);
    assert_eq!([&v / &2.0, 0.5 * &v, &v * 0.5], [v / 2.0; 3]);
    assert_eq!([&t + &t, &t * &2.0, 2.0 * &t, &t / &0.5], [seconds(4.0); 4]);
    assert_eq!((&t / &t, &t * &t), (1.0, t * t));
    let mut sum = v;
    sum += &v;
    assert_eq!(sum, v * 2.0);
}

#[test]
fn law_a_bearing_is_the_same_in_both_compass_conventions() {
    for_all(200, |rng| {
        let angle = rng.f64() * 360.0;
        let (east, north) = angle.to_radians().sin_cos();
        let bearings = [
            Field::vector([north, east, 7.0].map(knots)).bearing(),
            Map::vector([east, north].map(meters)).bearing(),
            Direction3::<Map>::from_bearing(degrees(angle))
                .unwrap()
                .bearing(),
            Direction2::<Field>::from_bearing(degrees(angle))
                .unwrap()
                .bearing(),
        ];
        all_close(bearings.map(|b| b.unwrap().in_degrees()), [angle; 4], 1e-12);
    });
    assert_eq!(
        Map::vector([0.0, 0.0, 1.0]).bearing(),
        Err(Error::ZeroLength)
    );
    assert_eq!(
        Map::vector([1.0, 0.0, f64::NAN]).bearing(),
        Err(Error::NotFinite)
    );
}

#[test]
fn the_advice_on_clamp_hides_no_other_clamp() {
    trait Own {
        fn clamp(&self, low: Self, high: Self) -> Self;
    }
    impl Own for Quantity<Length> {
        fn clamp(&self, _: Self, high: Self) -> Self {
            high
        }
    }
    assert_eq!(meters(3.0).clamp(meters(0.0), meters(2.0)), meters(2.0));
    let [value, low, high] = [3, 0, 2].map(Quantity::<Length, i32>::from_raw);
    assert_eq!(
        [value.clamp(low, high), Ord::clamp(value, low, high)],
        [high; 2]
    );
}
