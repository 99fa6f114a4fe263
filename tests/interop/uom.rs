//! Conversions to and from `uom`, checked against uom's own units.
#![cfg(feature = "uom")]

use static_assertions::assert_not_impl_any;
use trueframe::prelude::*;
use uom::si::{self, f64 as theirs};

frame!(Map);

// Each pair has the same exponents in uom.
assert_not_impl_any!(Quantity<Torque>: From<theirs::Energy>, Into<theirs::Energy>);
assert_not_impl_any!(Quantity<Energy>: From<theirs::Torque>, Into<theirs::Torque>);
assert_not_impl_any!(Quantity<Frequency>: From<theirs::AngularVelocity>);
assert_not_impl_any!(Quantity<AngularVelocity>: From<theirs::Frequency>);
assert_not_impl_any!(Quantity<Angle>: From<theirs::Ratio>, From<theirs::SolidAngle>);
assert_not_impl_any!(Quantity<Temperature>: From<theirs::ThermodynamicTemperature>);
assert_not_impl_any!(Quantity<Quotient<Frequency, Time>>: From<theirs::AngularAcceleration>);
assert_not_impl_any!(Quantity<Quotient<Angle, Length>>: From<theirs::ReciprocalLength>);

/// Checks how many SI base units one of uom's units makes here, and the way back.
macro_rules! same {
    ($($ours:ty: $theirs:ident $module:ident::$unit:ident = $raw:expr;)+) => {$(
        let one = theirs::$theirs::new::<si::$module::$unit>(1.0);
        let ours = Quantity::<$ours>::from(one);
        assert!((ours.into_raw() / $raw - 1.0).abs() < 1e-6, "{ours}");
        assert_eq!(theirs::$theirs::from(ours), one);
    )+};
}

#[test]
fn every_dimension_comes_back() {
    same! {
        Acceleration: Acceleration acceleration::standard_gravity = gees(1.0).into_raw();
        Angle: Angle angle::degree = degrees(1.0).into_raw();
        AngularAcceleration: AngularAcceleration angular_acceleration::radian_per_second_squared = 1.0;
        AngularVelocity: AngularVelocity angular_velocity::revolution_per_second = std::f64::consts::TAU;
        Area: Area area::hectare = 1e4;
        Current: ElectricCurrent electric_current::milliampere = 1e-3;
        Density: MassDensity mass_density::gram_per_cubic_centimeter = 1e3;
        Energy: Energy energy::kilojoule = 1e3;
        Force: Force force::kilonewton = 1e3;
        Frequency: Frequency frequency::kilohertz = 1e3;
        Jerk: Jerk jerk::meter_per_second_cubed = 1.0;
        Length: Length length::foot = feet(1.0).into_raw();
        LuminousIntensity: LuminousIntensity luminous_intensity::candela = 1.0;
        Mass: Mass mass::gram = 1e-3;
        Momentum: Momentum momentum::kilogram_meter_per_second = 1.0;
        Power: Power power::kilowatt = 1e3;
        Pressure: Pressure pressure::hectopascal = 100.0;
        SolidAngle: SolidAngle solid_angle::steradian = 1.0;
        Substance: AmountOfSubstance amount_of_substance::mole = 1.0;
        Temperature: TemperatureInterval temperature_interval::degree_celsius = 1.0;
        Time: Time time::minute = 60.0;
        Torque: Torque torque::newton_meter = 1.0;
        Velocity: Velocity velocity::knot = knots(1.0).into_raw();
        Volume: Volume volume::liter = 1e-3;
        Quotient<Power, Current>: ElectricPotential electric_potential::millivolt = 1e-3;
        Quotient<Mass, Time>: MassRate mass_rate::gram_per_second = 1e-3;
    }
}

#[test]
fn a_temperature_is_a_point() {
    let room = theirs::ThermodynamicTemperature::new::<si::thermodynamic_temperature::degree_celsius>(
        20.0,
    );
    assert_eq!(Point1::from(room), celsius(20.0));
    assert_eq!(theirs::ThermodynamicTemperature::from(celsius(20.0)), room);
}

#[test]
fn the_unit_and_number_follow_from_the_source() {
    let sides = [3.0, 4.0].map(si::f32::Length::new::<si::length::meter>);
    let step = Map::vector(sides.map(Quantity::from));
    assert_eq!(format!("{step}"), "(3, 4) m in Map");
    assert_eq!(step.to_array().map(si::f32::Length::from), sides);

    let supply = theirs::ElectricPotential::new::<si::electric_potential::volt>(12.0);
    assert_eq!(Quantity::from(supply).to_string(), "12 kg·m^2·s^-3·A^-1");
}

#[test]
fn a_turn_each_second_is_one_hertz_unless_uom_drops_the_radian() {
    let turning = theirs::AngularVelocity::new::<si::angular_velocity::revolution_per_second>(1.0);
    assert_eq!(
        Quantity::<AngularVelocity>::from(turning).to_frequency(),
        hertz(1.0)
    );
    let dropped: theirs::Frequency = turning.into();
    assert_eq!(
        Quantity::<Frequency>::from(dropped),
        hertz(std::f64::consts::TAU)
    );
}
