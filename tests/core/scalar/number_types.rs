//! Number types from other crates, which know `num-traits` but not this crate.

use autodiff::F1;
use num_rational::Rational64;
use trueframe::prelude::*;

frame!(Arm);
frame!(Base);

#[test]
fn rationals_give_exact_typed_arithmetic() {
    let third = Rational64::new(1, 3);
    let start = Base::point([third, third * 2].map(meters));
    let velocity = Base::vector([third, -third].map(meters_per_second));
    let end = start + velocity * seconds(Rational64::from(2));

    assert_eq!(end.into_raw(), [1.into(), 0.into()]);
    assert_eq!(
        (end - start).dot(end - start),
        square_meters(Rational64::new(8, 9))
    );
}

#[test]
fn dual_numbers_differentiate_through_a_transform() {
    let joint = F1::var(0.3);
    let elbow: Rotation3<Arm, Base, F1> =
        Rotation3::from_axis_angle(Direction3::axis::<2>(), radians(joint)).unwrap();
    let tool = Arm::point([2.0, 0.0, 0.0].map(F1::cst).map(meters));
    let tip = Isometry3::new(elbow, Point3::default()).apply(tool);
    let range = tip.distance_to(Base::point([1.0, 0.0, 0.0].map(F1::cst).map(meters)));

    // y = 2 sin θ, and the range is √(5 − 4 cos θ).
    let (sin, cos) = 0.3_f64.sin_cos();
    assert!((tip.y().in_meters().deriv() - 2.0 * cos).abs() < 1e-14);
    assert!((range.in_meters().deriv() - 2.0 * sin / (5.0 - 4.0 * cos).sqrt()).abs() < 1e-14);
}
