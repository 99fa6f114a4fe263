//! The products that absorb a radian, and units that have no name.

use static_assertions::assert_type_eq_all;
use trueframe::prelude::*;
use trueframe::units::{Derived, Exp};

use crate::support::{all_close, close, for_all, uniform};

frame!(Body: Frd);

type Spelt<const KG: i8, const M: i8, const S: i8, const A: i8, const RAD: i8> =
    Derived<Exp<KG>, Exp<M>, Exp<S>, Exp<A>, Exp<0>, Exp<0>, Exp<0>, Exp<RAD>, Exp<0>>;

// What was written as `Derived` is the same type, whether or not it has gained a name.
assert_type_eq_all!(Spelt<0, 1, 1, 0, 0>, Product<Length, Time>);
assert_type_eq_all!(Spelt<1, 2, -3, -1, 0>, Quotient<Power, Current>, Voltage);
assert_type_eq_all!(Spelt<1, 2, 0, 0, -2>, Quotient<Torque, AngularAcceleration>, MomentOfInertia);
assert_type_eq_all!(Quotient<Product<Length, Time>, Time>, Length);
assert_type_eq_all!(Quotient<Force, Product<Current, Length>>, MagneticField);

// Exponents add over their whole range, and ones that cancel leave no trace.
assert_type_eq_all!(
    Product<Spelt<12, -12, 7, -5, 12>, Spelt<-12, 12, 5, -7, -1>>,
    Spelt<0, 0, 12, -12, 11>
);
assert_type_eq_all!(
    Quotient<Spelt<-12, 12, 5, 0, 9>, Spelt<-12, 11, 6, 0, 9>>,
    Velocity
);
assert_type_eq_all!(Quotient<Product<Length, Pixels>, Pixels>, Length);

#[test]
fn law_rate_of_is_the_slope_of_a_turning_vector() {
    for_all(200, |rng| {
        let spin = Body::vector(uniform::<3>(rng, 2.0).map(radians_per_second));
        let arm = Body::vector(uniform::<3>(rng, 5.0).map(meters));
        let after = |time| {
            Rotation3::<Body, Body>::from_rotation_vector(spin * seconds(time))
                .unwrap()
                .apply(arm)
        };
        let slope = (after(1e-5) - after(-1e-5)) / seconds(2e-5);
        all_close(spin.rate_of(arm).into_raw(), slope.into_raw(), 1e-8);

        let euler: Vector3<Body, Acceleration> = (spin / seconds(2.0)).rate_of(arm);
        all_close(euler.into_raw(), (slope / 2.0).into_raw(), 1e-8);
    });
}

#[test]
fn law_the_coning_term_completes_two_small_turns() {
    for_all(200, |rng| {
        let [a, b] = [(); 2].map(|()| Body::vector(uniform::<3>(rng, 1e-3).map(radians)));
        let turn = |v| Rotation3::<Body, Body>::from_rotation_vector(v).unwrap();
        let both = turn(b).then(turn(a)).to_rotation_vector();
        all_close(
            (a + b + a.change_of(b) / 2.0).into_raw(),
            both.into_raw(),
            1e-9,
        );
    });
}

#[test]
fn law_the_plane_agrees_with_space() {
    for_all(100, |rng| {
        let [rate] = uniform(rng, 3.0);
        let arm = Body::vector(uniform::<2>(rng, 5.0).map(meters));
        let force = Body::vector(uniform::<2>(rng, 5.0).map(newtons));
        let spin = Body::vector([0.0, 0.0, rate].map(radians_per_second));
        let in_space = spin.rate_of(arm.resize::<3>()).truncate();
        assert_eq!(radians_per_second(rate).rate_of(arm), in_space);
        assert_eq!(radians(rate).change_of(arm), in_space * seconds(1.0));
        assert_eq!(
            force.moment_at(arm),
            force.resize::<3>().moment_at(arm.resize()).z()
        );
    });
}

#[test]
fn a_wheel_needs_no_radian() {
    let radius = meters(0.25);
    assert_eq!(radians(2.0).at_radius(radius), meters(0.5));
    assert_eq!(
        meters_per_second(3.0).over_radius(radius),
        radians_per_second(12.0)
    );
    assert_eq!(
        radians_per_second_squared(8.0).at_radius(radius),
        meters_per_second_squared(2.0)
    );
    assert_eq!(newtons(8.0).moment_at(radius), newton_meters(2.0));
    assert_eq!(newton_meters(2.0).force_at(radius), newtons(8.0));
    assert_eq!(
        kilograms(32.0).inertia_at(radius),
        kilogram_square_meters(2.0)
    );

    let moving = Body::vector([0.0, 3.0, 0.0].map(newton_seconds));
    let arm = Body::vector([2.0, 0.0, 0.0].map(meters));
    assert_eq!(
        moving.angular_momentum_at(arm).z(),
        newton_meter_seconds(6.0)
    );
    close(rpm(3000.0).to_frequency().in_hertz(), 50.0, 1e-14);
    close(hertz(50.0).to_angular_velocity().in_rpm(), 3000.0, 1e-12);
    assert_eq!(volts(12.0) * amperes(2.0), watts(24.0));
}
