//! Quantities. Expected factors are worked out in exact fractions from the units' definitions.

use std::f64::consts::{PI, TAU};
use std::time::Duration;

use crate::support::{close, for_all, uniform};
use dashu_ratio::RBig;
use trueframe::Error;
use trueframe::prelude::*;
use trueframe::units::{const_f32, const_f64};

/// Checks a constructor, its reader and both `const` forms against an exact factor.
macro_rules! check {
    ($($name:ident $read:ident $exact:expr;)+) => {$({
        let factor = $exact.to_f64().value();
        let name = stringify!($name);
        assert!(($name(1.0).into_raw() - factor).abs() <= factor * f64::EPSILON, "{name}");
        assert!(($name(7.0).into_raw() / factor - 7.0).abs() < 2e-15, "{name}");
        assert!(($name(7.0_f64).$read() - 7.0).abs() < 2e-15, "{name}");
        assert_eq!(const_f64::$name(7.3), $name(7.3), "{name}");
        assert_eq!(const_f32::$name(7.3), $name(7.3), "{name}");
    })+};
}

#[test]
fn every_unit_has_its_defining_factor() {
    let n = |whole: i64| RBig::from(whole);
    let pi = || n(3_141_592_653_589_793_238) / n(10_i64.pow(18));
    let inch = || n(254) / n(10_000);
    let foot = || inch() * n(12);
    let mile = || foot() * n(5280);
    let pound = || n(45_359_237) / n(100_000_000);
    let gee = || n(980_665) / n(100_000);
    let lbf = || pound() * gee();
    let degree = || pi() / n(180);
    let one_in = |whole| n(1) / n(whole);

    check! {
        meters in_meters n(1);
        nanometers in_nanometers one_in(1_000_000_000);
        micrometers in_micrometers one_in(1_000_000);
        millimeters in_millimeters one_in(1000);
        centimeters in_centimeters one_in(100);
        kilometers in_kilometers n(1000);
        inches in_inches inch();
        feet in_feet foot();
        yards in_yards foot() * n(3);
        miles in_miles mile();
        nautical_miles in_nautical_miles n(1852);
        square_millimeters in_square_millimeters one_in(1000).sqr();
        square_centimeters in_square_centimeters one_in(100).sqr();
        square_kilometers in_square_kilometers n(1000).sqr();
        hectares in_hectares n(100).sqr();
        square_inches in_square_inches inch().sqr();
        square_feet in_square_feet foot().sqr();
        square_yards in_square_yards (foot() * n(3)).sqr();
        square_miles in_square_miles mile().sqr();
        acres in_acres mile().sqr() / n(640);
        milliliters in_milliliters one_in(100).cubic();
        liters in_liters one_in(10).cubic();
        cubic_inches in_cubic_inches inch().cubic();
        cubic_feet in_cubic_feet foot().cubic();
        us_gallons in_us_gallons inch().cubic() * n(231);
        nanoseconds in_nanoseconds one_in(1_000_000_000);
        microseconds in_microseconds one_in(1_000_000);
        milliseconds in_milliseconds one_in(1000);
        minutes in_minutes n(60);
        hours in_hours n(60 * 60);
        days in_days n(24 * 60 * 60);
        grams in_grams one_in(1000);
        tonnes in_tonnes n(1000);
        pounds_mass in_pounds_mass pound();
        milliradians in_milliradians one_in(1000);
        degrees in_degrees degree();
        arcminutes in_arcminutes degree() / n(60);
        arcseconds in_arcseconds degree() / n(3600);
        turns in_turns degree() * n(360);
        square_degrees in_square_degrees degree().sqr();
        kilometers_per_hour in_kilometers_per_hour n(1000) / n(3600);
        knots in_knots n(1852) / n(3600);
        miles_per_hour in_miles_per_hour mile() / n(3600);
        feet_per_second in_feet_per_second foot();
        feet_per_minute in_feet_per_minute foot() / n(60);
        feet_per_second_squared in_feet_per_second_squared foot();
        gees in_gees gee();
        degrees_per_second in_degrees_per_second degree();
        rpm in_rpm degree() * n(6);
        degrees_per_second_squared in_degrees_per_second_squared degree();
        kilonewtons in_kilonewtons n(1000);
        meganewtons in_meganewtons n(1_000_000);
        pounds_force in_pounds_force lbf();
        kips in_kips lbf() * n(1000);
        pound_feet in_pound_feet lbf() * foot();
        pound_inches in_pound_inches lbf() * inch();
        kilojoules in_kilojoules n(1000);
        watt_hours in_watt_hours n(3600);
        kilowatt_hours in_kilowatt_hours n(1000 * 3600);
        kilowatts in_kilowatts n(1000);
        horsepower in_horsepower lbf() * foot() * n(550);
        hectopascals in_hectopascals n(100);
        kilopascals in_kilopascals n(1000);
        bars in_bars n(100_000);
        atmospheres in_atmospheres n(101_325);
        psi in_psi lbf() / inch().sqr();
        inches_of_mercury in_inches_of_mercury n(135_951) / n(10) * gee() * inch();
        gram_square_centimeters in_gram_square_centimeters n(1) / n(10_000_000);
        slug_square_feet in_slug_square_feet lbf() / foot() * foot().sqr();
        millivolts in_millivolts n(1) / n(1000);
        microteslas in_microteslas n(1) / n(1_000_000);
        nanoteslas in_nanoteslas n(1) / n(1_000_000_000);
        gauss in_gauss n(1) / n(10_000);
        milligauss in_milligauss n(1) / n(10_000_000);
        kilohertz in_kilohertz n(1000);
        megahertz in_megahertz n(1_000_000);
    }
}

#[test]
fn values_that_other_libraries_got_wrong() {
    assert_eq!(square_yards(1.0).in_square_meters(), 0.83612736);
    // The number nearest to π/30.
    assert_eq!(rpm(1.0).in_radians_per_second(), 0.104_719_755_119_659_78);
    assert_eq!(rpm(60.0).in_radians_per_second(), TAU);
    assert_eq!(
        newton_meters(10.0) * degrees(90.0),
        joules(15.707963267948966)
    );
    assert_eq!(Quantity::atan2(0.5, 0.5).in_degrees(), 45.0);
    close((celsius(2.0) - celsius(1.0)).x().in_kelvins(), 1.0, 1e-13);

    let moment =
        vector([0.0, 10.0, 0.0].map(newtons)).moment_at(vector([1.0, 0.0, 0.0].map(meters)));
    assert_eq!(moment, vector([0.0, 0.0, 10.0].map(newton_meters)));
}

#[test]
fn temperature_scales_meet_at_their_fixed_points() {
    close(celsius(100.0).in_fahrenheit(), 212.0, 1e-12);
    close(fahrenheit(-40.0).in_celsius(), -40.0, 1e-12);
    close(fahrenheit(32.0).in_kelvins(), 273.15, 1e-12);
    assert_eq!(
        (const_f64::celsius(15.0), const_f32::fahrenheit(59.0)),
        (celsius(15.0), fahrenheit(59.0))
    );
}

#[test]
fn arithmetic_follows_the_numbers() {
    let mut length = meters(6.0) + meters(3.0) - meters(1.0);
    length += meters(4.0);
    length *= 3.0;
    length -= meters(6.0);
    length /= 5.0;

    assert_eq!(length, meters(6.0));
    assert_eq!(
        [-length, 2.0 * length, (-length).abs()],
        [-6.0, 12.0, 6.0].map(meters)
    );
    assert_eq!(2.0 / seconds(4.0), hertz(0.5));
    assert_eq!(
        [length, length].iter().sum::<Quantity<Length>>(),
        meters(12.0)
    );
    assert_eq!(
        (meters_per_second(3.0) * meters_per_second(12.0)).sqrt(),
        meters_per_second(6.0)
    );
    assert!(feet(3.0) < meters(1.0) && pixels(2).cmp(&pixels(1)).is_gt());
}

#[test]
fn integer_quantities_have_checked_twins() {
    let (most, least) = (pixels(i8::MAX), pixels(i8::MIN));

    assert_eq!(
        [
            most.checked_add(pixels(1)),
            least.checked_sub(pixels(1)),
            most.checked_mul(2)
        ],
        [None; 3]
    );
    assert_eq!(
        [
            most.checked_div(0),
            least.checked_neg(),
            least.checked_abs()
        ],
        [None; 3]
    );
    assert_eq!(
        [
            pixels(5).checked_add(pixels(2)),
            pixels(9).checked_sub(pixels(2)),
            pixels(14).checked_div(2)
        ],
        [Some(pixels(7)); 3]
    );
    assert_eq!(
        [
            pixels(-7).checked_neg(),
            pixels(-7).checked_abs(),
            pixels(7).checked_abs()
        ],
        [Some(pixels(7)); 3]
    );
    assert_eq!(meters(2).checked_mul(meters(3)), Some(square_meters(6)));
}

#[test]
fn limits_do_not_hide_nan() {
    let (low, high, failed) = (meters(1.0), meters(2.0), meters(f64::NAN));

    assert_eq!(
        [low.min(high), high.min(low), low.max(high), high.max(low)],
        [low, low, high, high]
    );
    assert!(
        [
            low.min(failed),
            failed.min(low),
            low.max(failed),
            failed.max(low)
        ]
        .iter()
        .all(|q| q.is_nan())
    );
    assert!(low.is_finite() && !low.is_nan() && !meters(f64::INFINITY).is_finite());
}

#[test]
fn trigonometry_matches_the_special_angles() {
    close(degrees(30.0).sin(), 0.5, 1e-16);
    close(degrees(60.0).cos(), 0.5, 2e-16);
    close(degrees(60.0).tan(), 3_f64.sqrt(), 1e-15);
    close(Quantity::asin(0.5).in_degrees(), 30.0, 1e-14);
    close(Quantity::acos(0.5).in_degrees(), 60.0, 1e-14);
    assert_eq!(degrees(90.0_f32).sin_cos().0, 1.0);
}

#[test]
fn wrapping_keeps_the_angle_and_stays_in_its_range() {
    for_all(2000, |rng| {
        let angle = radians(uniform::<1>(rng, 100.0)[0]);
        let (positive, signed) = (
            angle.wrap_positive().in_radians(),
            angle.wrap_signed().in_radians(),
        );
        assert!((0.0..TAU).contains(&positive) && -PI < signed && signed <= PI);
        for wrapped in [positive, signed] {
            close(wrapped.sin(), angle.sin(), 1e-13);
            close(wrapped.cos(), angle.cos(), 1e-13);
        }
    });
    assert_eq!(radians(-f64::EPSILON).wrap_positive(), radians(0.0));
    assert_eq!(
        [PI, -PI, TAU, 1e-300].map(|a| radians(a).wrap_signed().in_radians()),
        [PI, PI, 0.0, 1e-300]
    );
    assert!(
        radians(f64::INFINITY).wrap_positive().is_nan() && radians(f64::NAN).wrap_signed().is_nan()
    );
}

#[test]
fn durations_convert_both_ways_or_say_why_not() {
    assert_eq!(
        Quantity::<Time>::from(Duration::from_millis(1500)),
        seconds(1.5)
    );
    assert_eq!(
        Duration::try_from(minutes(2.0_f32)),
        Ok(Duration::from_secs(120))
    );
    assert_eq!(Duration::try_from(seconds(-0.0)), Ok(Duration::ZERO));
    assert_eq!(Duration::try_from(seconds(-1.0)), Err(Error::Negative));
    assert_eq!(Duration::try_from(seconds(f64::NAN)), Err(Error::NotFinite));
    assert_eq!(Duration::try_from(seconds(1e30)), Err(Error::Overflow));
}

#[test]
fn a_unit_without_a_name_prints_its_exponents() {
    assert_eq!(format!("{}", pixels(50.0) / meters(2.0)), "25 m^-1·px");
    assert_eq!(
        format!("{:.2?}", kilograms(2.0) * square_meters(1.0)),
        "2.00 kg·m^2"
    );
}
