//! Conversions to and from `uom`'s SI quantities, which hold the same bare number as ours.
//!
//! `uom` has no dimension for angle, and tells a torque from an energy by a "kind". So the
//! dimensions that have names are paired by name, and only the others by exponents.

use core::marker::PhantomData;

use typenum::Integer;
use uom::Conversion;
use uom::si::{self, ISQ, SI, Units};

use crate::scalar::Scalar;
use crate::units::algebra::Find;
use crate::units::exponents::{ToInteger, list};
use crate::units::powers::Powers;
use crate::units::{self, Point1, Quantity, Temperature};
use crate::vector::Frame;

const fn with_value<D: si::Dimension + ?Sized, T: Scalar + Conversion<T>>(
    value: T,
) -> si::Quantity<D, SI<T>, T>
where
    SI<T>: Units<T>,
{
    si::Quantity {
        dimension: PhantomData,
        units: PhantomData,
        value,
    }
}

macro_rules! named {
    ($($ours:ident $module:ident::$theirs:ident,)+) => {$(
        /// The same quantity.
        impl<T: Scalar + Conversion<T>> From<si::$module::$theirs<SI<T>, T>>
            for Quantity<units::$ours, T>
        where
            SI<T>: Units<T>,
        {
            fn from(quantity: si::$module::$theirs<SI<T>, T>) -> Self {
                Self::from_raw(quantity.value)
            }
        }

        /// The same quantity.
        impl<T: Scalar + Conversion<T>> From<Quantity<units::$ours, T>>
            for si::$module::$theirs<SI<T>, T>
        where
            SI<T>: Units<T>,
        {
            fn from(quantity: Quantity<units::$ours, T>) -> Self {
                with_value(quantity.into_raw())
            }
        }
    )+};
}

named! {
    Acceleration acceleration::Acceleration,
    Angle angle::Angle,
    AngularAcceleration angular_acceleration::AngularAcceleration,
    AngularVelocity angular_velocity::AngularVelocity,
    Area area::Area,
    Current electric_current::ElectricCurrent,
    Density mass_density::MassDensity,
    Energy energy::Energy,
    Force force::Force,
    Frequency frequency::Frequency,
    Jerk jerk::Jerk,
    Length length::Length,
    LuminousIntensity luminous_intensity::LuminousIntensity,
    MagneticField magnetic_flux_density::MagneticFluxDensity,
    Mass mass::Mass,
    Momentum momentum::Momentum,
    Power power::Power,
    Pressure pressure::Pressure,
    SolidAngle solid_angle::SolidAngle,
    Substance amount_of_substance::AmountOfSubstance,
    Temperature temperature_interval::TemperatureInterval,
    Time time::Time,
    Torque torque::Torque,
    Velocity velocity::Velocity,
    Voltage electric_potential::ElectricPotential,
    Volume volume::Volume,
}

type Absolute<T> = si::thermodynamic_temperature::ThermodynamicTemperature<SI<T>, T>;

/// A temperature is a point, where an interval is a quantity.
#[diagnostic::do_not_recommend]
impl<F: Frame, T: Scalar + Conversion<T>> From<Absolute<T>> for Point1<F, Temperature, T>
where
    SI<T>: Units<T>,
{
    fn from(temperature: Absolute<T>) -> Self {
        Self::from_raw([temperature.value])
    }
}

/// The same temperature.
impl<F: Frame, T: Scalar + Conversion<T>> From<Point1<F, Temperature, T>> for Absolute<T>
where
    SI<T>: Units<T>,
{
    fn from(temperature: Point1<F, Temperature, T>) -> Self {
        let [kelvins] = temperature.into_raw();
        with_value(kelvins)
    }
}

/// Takes `uom`'s exponents in its order and in ours.
///
/// Looking the exponents up, rather than matching them, rules these impls out for a named
/// dimension, so that `Quantity::from` can infer its unit.
macro_rules! unnamed {
    ([$($theirs:ident)+] [$($ours:ident)+]) => {
        /// A dimension without a name, such as a mass flow, if it has no angle, pixel or kind.
        impl<$($theirs: Integer + ToInteger,)+ P1, P2, P3, P4, P5, P6, P7, T: Scalar + Conversion<T>>
            From<si::Quantity<ISQ<$($theirs),+>, SI<T>, T>>
            for Quantity<Powers<P1, P2, P3, P4, P5, P6, P7>, T>
        where
            SI<T>: Units<T>,
            list!($([$ours::Integer])+): Find<Unit = Powers<P1, P2, P3, P4, P5, P6, P7>>,
        {
            fn from(quantity: si::Quantity<ISQ<$($theirs),+>, SI<T>, T>) -> Self {
                Self::from_raw(quantity.value)
            }
        }

        /// A dimension without a name, such as a mass flow, if it has no angle or pixel.
        impl<$($theirs: Integer + ToInteger,)+ P1, P2, P3, P4, P5, P6, P7, T: Scalar + Conversion<T>>
            From<Quantity<Powers<P1, P2, P3, P4, P5, P6, P7>, T>>
            for si::Quantity<ISQ<$($theirs),+>, SI<T>, T>
        where
            SI<T>: Units<T>,
            list!($([$ours::Integer])+): Find<Unit = Powers<P1, P2, P3, P4, P5, P6, P7>>,
        {
            fn from(quantity: Quantity<Powers<P1, P2, P3, P4, P5, P6, P7>, T>) -> Self {
                with_value(quantity.into_raw())
            }
        }
    };
}

unnamed!([L Ma Ti I Th N J] [Ma L Ti I Th N J]);
