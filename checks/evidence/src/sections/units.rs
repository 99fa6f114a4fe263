use core::time::Duration;

use trueframe::prelude::*;
use trueframe::units::{const_f32, const_f64};

use super::{Body, Float, Map};
use crate::Io;

pub fn all(io: &mut Io<'_>) {
    quantities::<f32>(io);
    quantities::<f64>(io);
    turning::<f32>(io);
    turning::<f64>(io);
    limits::<f32>(io);
    limits::<f64>(io);
    table(io);
}

fn turning<T: Float>(io: &mut Io<'_>) {
    let [a, b, r]: [T; 3] = io.draw();
    let (v, flat): (Vector3<Body, Length, T>, Vector2<Body, Length, T>) = io.draw();
    let (spin, turn): (Vector3<Body, AngularVelocity, T>, Vector3<Body, Angle, T>) = io.draw();
    let (push, moving): (Vector2<Body, Force, T>, Vector3<Body, Momentum, T>) = io.draw();
    let r = meters(r);
    calls! { io;
        (spin.rate_of(v), turn.change_of(v));
        (radians_per_second(a).rate_of(flat), radians(a).change_of(flat));
        (push.moment_at(flat), moving.angular_momentum_at(v));
        (newtons(a).moment_at(r), (newton_meters(a).force_at(r), kilograms(a).inertia_at(r)));
        (radians(a).at_radius(r), meters(b).over_radius(r));
        (radians_per_second(a).at_radius(r), meters_per_second(b).over_radius(r));
        (radians_per_second_squared(a).at_radius(r), meters_per_second_squared(b).over_radius(r));
        (radians_per_second(a).to_frequency(), hertz(b).to_angular_velocity());
    }
}

fn limits<T: Float>(io: &mut Io<'_>) {
    let ([a, b, c], t): ([Quantity<Length, T>; 3], T) = io.draw();
    let [u, v, w]: [Vector3<Map, Length, T>; 3] = io.draw();
    let (single, double): (Quantity<Time, f32>, Quantity<Time, f64>) = io.draw();
    calls! { io;
        (a.clamp_to(b, c), a.signum());
        (a.squared(), (a.cubed(), a.recip()));
        [a.hypot(b), a.lerp(b, t), Length::sum([a, b]), Length::abs(a)];
        Quantity::atan(t);
        [u.clamp_to(v, w), u.clamp_length(a)];
        u.times_length();
        (u.bearing(), Direction3::<Map, T>::from_bearing(radians(t)));
        (const_f32::product(single, single), const_f32::quotient(single, meters(3.0)));
        (const_f64::product(double, double), const_f64::quotient(double, meters(3.0)));
    }
}

fn quantities<T: Float>(io: &mut Io<'_>) {
    let [a, b]: [Quantity<Length, T>; 2] = io.draw();
    let (angle, s): (Quantity<Angle, T>, T) = io.draw();
    let (arm, force): (Vector3<Body, Length, T>, Vector3<Body, Force, T>) = io.draw();
    let spin: Vector3<Body, AngularVelocity, T> = io.draw();
    let duration = Duration::from_nanos(io.draw::<i64>().cast_unsigned());
    calls! { io;
        [a + b, a - b, -a, a * s, a / s, a.abs(), a.min(b), a.max(b)];
        ((a * b, a / b), (a * b).sqrt());
        {
            let mut c = a;
            c += b;
            c *= s;
            c -= a;
            c /= s;
            c
        };
        [[a, b].iter().sum(), [a, b].into_iter().sum(), Quantity::<Length, T>::default()];
        ([a == b, a.is_finite(), a.is_nan()], a.partial_cmp(&b));
        [Quantity::from_raw(a.into_raw()), Time::zero::<T>()];
        (a.cast::<f32>(), (a.cast::<f64>(), a.cast::<i64>()));
        angle.sin();
        angle.cos();
        angle.tan();
        angle.sin_cos();
        Quantity::asin(s);
        Quantity::acos(s);
        Quantity::<Angle, T>::atan2(a, b);
        [angle.wrap_positive(), angle.wrap_signed()];
        (force.moment_at(arm), spin.velocity_at(arm));
        Duration::try_from(seconds(s));
        Quantity::<Time, T>::from(duration);
        celsius(s).in_kelvins();
    }
}

/// Each unit's three constructors and its reader.
macro_rules! table {
    ($($make:ident $read:ident,)+) => {
        fn table(io: &mut Io<'_>) {
            let (single, double): (f32, f64) = io.draw();
            $(calls! { io;
                (
                    ([$make(single), const_f32::$make(single)], $make(single).$read()),
                    ([$make(double), const_f64::$make(double)], $make(double).$read()),
                );
            })+
        }
    };
}

table! {
    meters in_meters, nanometers in_nanometers, micrometers in_micrometers,
    millimeters in_millimeters, centimeters in_centimeters, kilometers in_kilometers,
    inches in_inches, feet in_feet, yards in_yards, miles in_miles,
    nautical_miles in_nautical_miles, square_meters in_square_meters,
    square_millimeters in_square_millimeters, square_centimeters in_square_centimeters,
    square_kilometers in_square_kilometers, hectares in_hectares, square_inches in_square_inches,
    square_feet in_square_feet, square_yards in_square_yards, square_miles in_square_miles,
    acres in_acres, cubic_meters in_cubic_meters, milliliters in_milliliters, liters in_liters,
    cubic_inches in_cubic_inches, cubic_feet in_cubic_feet, us_gallons in_us_gallons,
    seconds in_seconds, nanoseconds in_nanoseconds, microseconds in_microseconds,
    milliseconds in_milliseconds, minutes in_minutes, hours in_hours, days in_days,
    kilograms in_kilograms, grams in_grams, tonnes in_tonnes, pounds_mass in_pounds_mass,
    radians in_radians, milliradians in_milliradians, degrees in_degrees,
    arcminutes in_arcminutes, arcseconds in_arcseconds, turns in_turns, steradians in_steradians,
    square_degrees in_square_degrees, meters_per_second in_meters_per_second,
    kilometers_per_hour in_kilometers_per_hour, knots in_knots, miles_per_hour in_miles_per_hour,
    feet_per_second in_feet_per_second, feet_per_minute in_feet_per_minute,
    meters_per_second_squared in_meters_per_second_squared,
    feet_per_second_squared in_feet_per_second_squared, gees in_gees,
    meters_per_second_cubed in_meters_per_second_cubed, radians_per_second in_radians_per_second,
    degrees_per_second in_degrees_per_second, rpm in_rpm,
    radians_per_second_squared in_radians_per_second_squared,
    degrees_per_second_squared in_degrees_per_second_squared, newtons in_newtons,
    kilonewtons in_kilonewtons, meganewtons in_meganewtons, pounds_force in_pounds_force,
    kips in_kips, newton_seconds in_newton_seconds, newton_meters in_newton_meters,
    pound_feet in_pound_feet, pound_inches in_pound_inches, joules in_joules,
    kilojoules in_kilojoules, watt_hours in_watt_hours, kilowatt_hours in_kilowatt_hours,
    watts in_watts, kilowatts in_kilowatts, horsepower in_horsepower, pascals in_pascals,
    hectopascals in_hectopascals, kilopascals in_kilopascals, bars in_bars,
    atmospheres in_atmospheres, psi in_psi, inches_of_mercury in_inches_of_mercury,
    kilograms_per_cubic_meter in_kilograms_per_cubic_meter, hertz in_hertz,
    kilohertz in_kilohertz, megahertz in_megahertz, kelvins in_kelvins, pixels in_pixels,
    amperes in_amperes, moles in_moles, candelas in_candelas, celsius in_celsius,
    fahrenheit in_fahrenheit, kilogram_square_meters in_kilogram_square_meters,
    gram_square_centimeters in_gram_square_centimeters, slug_square_feet in_slug_square_feet,
    newton_meter_seconds in_newton_meter_seconds, volts in_volts, millivolts in_millivolts,
    teslas in_teslas, microteslas in_microteslas, nanoteslas in_nanoteslas, gauss in_gauss,
    milligauss in_milligauss,
}
