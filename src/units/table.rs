//! Every unit with its defining factor. A line gives a constructor, a reader and `const` forms.

use core::f64::consts::{PI, TAU};

use super::named::*;
use super::temperature::{FAHRENHEIT_PER_KELVIN, ZERO_CELSIUS, ZERO_FAHRENHEIT};
use super::{Point1, Quantity};
use crate::scalar::Real;
use crate::scalar::math::{is_narrow, real, sqrt};
use crate::vector::{Product, Quotient, Unframed, Unit, UnitDiv, UnitMul};

/// Scales by a factor, in two steps if `T` is too narrow to hold it.
#[inline(always)]
fn in_steps<T: Real>(factor: f64, value: T, scale: impl Fn(T, T) -> T) -> T {
    if is_narrow::<T>() && !real::<T>(factor).is_normal() {
        let root = real(sqrt(factor));
        return scale(scale(value, root), root);
    }
    scale(value, real(factor))
}

/// π/30 and 30/π, each as a short part and the rest. With one rounded factor, either 1 rpm is not the
/// nearest number or 60 rpm is not 2π rad/s.
const RADIANS_IN_RPM: [f64; 2] = [107.0 / 1024.0, 0.0002275676196597746];
const RPM_IN_RADIAN: [f64; 2] = [611.0 / 64.0, 0.0024215855137201463];

#[inline(always)]
fn times_parts<T: Real>(value: T, [short, rest]: [f64; 2]) -> T {
    value * real(short) + value * real(rest)
}

impl<T: Real> Quantity<AngularVelocity, T> {
    /// The number of revolutions per minute.
    #[inline]
    #[must_use]
    pub fn in_rpm(self) -> T {
        times_parts(self.into_raw(), RPM_IN_RADIAN)
    }
}

/// The opposite of `*` or `/`.
macro_rules! undo {
    ($value:expr, * $factor:expr) => {
        $value / $factor
    };
    ($value:expr, / $factor:expr) => {
        $value * $factor
    };
}

macro_rules! const_constructors {
    ($module:ident $number:ident $($dimension:ident $name:ident $([$operator:tt $factor:expr])?;)+) => {
        #[doc = concat!("The unit constructors as `const fn` for `", stringify!($number), "`.")]
        ///
        /// Stable Rust cannot multiply a generic number in a `const` item, so only constructors of
        /// SI base units, such as [`meters`](crate::units::meters), are `const` in their generic
        /// form. These give the same bits as the generic ones.
        #[allow(clippy::unnecessary_cast, clippy::excessive_precision, reason = "one table serves both number types")]
        pub mod $module {
            use super::*;

            $(
                #[doc = concat!("[`", stringify!($name), "`](crate::units::", stringify!($name), ") for a `const` item.")]
                pub const fn $name(value: $number) -> Quantity<$dimension, $number> {
                    Quantity::from_raw(value $($operator ($factor) as $number)?)
                }
            )+

            /// [`rpm`](crate::units::rpm) for a `const` item.
            pub const fn rpm(value: $number) -> Quantity<AngularVelocity, $number> {
                let [short, rest] = RADIANS_IN_RPM;
                Quantity::from_raw(value * short as $number + value * rest as $number)
            }

            /// `a * b` for a `const` item.
            pub const fn product<U: UnitMul<V>, V: Unit>(
                a: Quantity<U, $number>,
                b: Quantity<V, $number>,
            ) -> Quantity<Product<U, V>, $number> {
                Quantity::from_raw(a.into_raw() * b.into_raw())
            }

            /// `a / b` for a `const` item, such as a gain in newton metres for each radian.
            pub const fn quotient<U: UnitDiv<V>, V: Unit>(
                a: Quantity<U, $number>,
                b: Quantity<V, $number>,
            ) -> Quantity<Quotient<U, V>, $number> {
                Quantity::from_raw(a.into_raw() / b.into_raw())
            }

            /// [`celsius`](crate::units::celsius) for a `const` item.
            pub const fn celsius(value: $number) -> Point1<Unframed, Temperature, $number> {
                Point1::from_raw([value + ZERO_CELSIUS as $number])
            }

            /// [`fahrenheit`](crate::units::fahrenheit) for a `const` item.
            pub const fn fahrenheit(value: $number) -> Point1<Unframed, Temperature, $number> {
                Point1::from_raw([(value + ZERO_FAHRENHEIT as $number) / FAHRENHEIT_PER_KELVIN as $number])
            }
        }
    };
}

macro_rules! units {
    ($($dimension:ident: $base:ident $read_base:ident $base_doc:literal {
        $($name:ident $read:ident $operator:tt $factor:expr, $doc:literal;)*
    })+) => {
        pub(crate) mod constructors {
            use super::*;

            /// A number of revolutions per minute.
            #[inline]
            pub fn rpm<T: Real>(value: T) -> Quantity<AngularVelocity, T> {
                Quantity::from_raw(times_parts(value, RADIANS_IN_RPM))
            }

            $(
                #[doc = concat!("A number of ", $base_doc, ".")]
                #[inline]
                pub const fn $base<T: Copy>(value: T) -> Quantity<$dimension, T> {
                    Quantity::from_raw(value)
                }

                $(
                    #[doc = concat!("A number of ", $doc, ".")]
                    #[inline]
                    pub fn $name<T: Real>(value: T) -> Quantity<$dimension, T> {
                        Quantity::from_raw(in_steps($factor, value, |value, factor| value $operator factor))
                    }
                )*
            )+
        }

        $(
            impl<T: Copy> Quantity<$dimension, T> {
                #[doc = concat!("The number of ", $base_doc, ".")]
                #[inline]
                #[must_use]
                pub const fn $read_base(self) -> T {
                    self.into_raw()
                }

                $(
                    #[doc = concat!("The number of ", $doc, ".")]
                    #[inline]
                    #[must_use]
                    pub fn $read(self) -> T
                    where
                        T: Real,
                    {
                        in_steps($factor, self.into_raw(), |value, factor| undo!(value, $operator factor))
                    }
                )*
            }
        )+

        const_constructors!(const_f32 f32 $($dimension $base; $($dimension $name [$operator $factor];)*)+);
        const_constructors!(const_f64 f64 $($dimension $base; $($dimension $name [$operator $factor];)*)+);
    };
}

// A factor is written out in full, so that it is rounded once. Where its reciprocal is a whole
// number the line divides, and the result is correctly rounded.
units! {
    Length: meters in_meters "metres" {
        nanometers in_nanometers / 1e9, "nanometres";
        micrometers in_micrometers / 1e6, "micrometres";
        millimeters in_millimeters / 1e3, "millimetres";
        centimeters in_centimeters / 1e2, "centimetres";
        kilometers in_kilometers * 1e3, "kilometres";
        inches in_inches * 0.0254, "inches (0.0254 m)";
        feet in_feet * 0.3048, "international feet (0.3048 m)";
        yards in_yards * 0.9144, "yards (0.9144 m)";
        miles in_miles * 1609.344, "statute miles (1609.344 m)";
        nautical_miles in_nautical_miles * 1852.0, "nautical miles (1852 m)";
    }
    Area: square_meters in_square_meters "square metres" {
        square_millimeters in_square_millimeters / 1e6, "square millimetres";
        square_centimeters in_square_centimeters / 1e4, "square centimetres";
        square_kilometers in_square_kilometers * 1e6, "square kilometres";
        hectares in_hectares * 1e4, "hectares (10,000 m²)";
        square_inches in_square_inches * 0.000_645_16, "square inches";
        square_feet in_square_feet * 0.092_903_04, "square feet";
        square_yards in_square_yards * 0.836_127_36, "square yards";
        square_miles in_square_miles * 2_589_988.110_336, "square statute miles";
        acres in_acres * 4_046.856_422_4, "international acres (4840 square yards)";
    }
    Volume: cubic_meters in_cubic_meters "cubic metres" {
        milliliters in_milliliters / 1e6, "millilitres";
        liters in_liters / 1e3, "litres";
        cubic_inches in_cubic_inches * 0.000_016_387_064, "cubic inches";
        cubic_feet in_cubic_feet * 0.028_316_846_592, "cubic feet";
        us_gallons in_us_gallons * 0.003_785_411_784, "US liquid gallons (231 cubic inches)";
    }
    Time: seconds in_seconds "seconds" {
        nanoseconds in_nanoseconds / 1e9, "nanoseconds";
        microseconds in_microseconds / 1e6, "microseconds";
        milliseconds in_milliseconds / 1e3, "milliseconds";
        minutes in_minutes * 60.0, "minutes";
        hours in_hours * 3600.0, "hours";
        days in_days * 86_400.0, "days of 86,400 s";
    }
    Mass: kilograms in_kilograms "kilograms" {
        grams in_grams / 1e3, "grams";
        tonnes in_tonnes * 1e3, "tonnes (1000 kg)";
        pounds_mass in_pounds_mass * 0.453_592_37, "pounds of mass (0.45359237 kg)";
    }
    Angle: radians in_radians "radians" {
        milliradians in_milliradians / 1e3, "milliradians";
        degrees in_degrees * PI / 180.0, "degrees";
        arcminutes in_arcminutes * PI / 10_800.0, "minutes of arc";
        arcseconds in_arcseconds * PI / 648_000.0, "seconds of arc";
        turns in_turns * TAU, "whole turns";
    }
    SolidAngle: steradians in_steradians "steradians" {
        square_degrees in_square_degrees * 3.046_174_197_867_086e-4, "square degrees";
    }
    Velocity: meters_per_second in_meters_per_second "metres per second" {
        kilometers_per_hour in_kilometers_per_hour / 3.6, "kilometres per hour";
        knots in_knots * 1852.0 / 3600.0, "knots (nautical miles per hour)";
        miles_per_hour in_miles_per_hour * 0.447_04, "statute miles per hour";
        feet_per_second in_feet_per_second * 0.3048, "feet per second";
        feet_per_minute in_feet_per_minute * 0.005_08, "feet per minute";
    }
    Acceleration: meters_per_second_squared in_meters_per_second_squared "metres per second squared" {
        feet_per_second_squared in_feet_per_second_squared * 0.3048, "feet per second squared";
        gees in_gees * 9.806_65, "standard gravities (9.80665 m/s²)";
    }
    Jerk: meters_per_second_cubed in_meters_per_second_cubed "metres per second cubed" {}
    AngularVelocity: radians_per_second in_radians_per_second "radians per second" {
        degrees_per_second in_degrees_per_second * PI / 180.0, "degrees per second";
    }
    AngularAcceleration: radians_per_second_squared in_radians_per_second_squared "radians per second squared" {
        degrees_per_second_squared in_degrees_per_second_squared * PI / 180.0, "degrees per second squared";
    }
    Force: newtons in_newtons "newtons" {
        kilonewtons in_kilonewtons * 1e3, "kilonewtons";
        meganewtons in_meganewtons * 1e6, "meganewtons";
        pounds_force in_pounds_force * 4.448_221_615_260_5, "pounds of force (4.4482216152605 N)";
        kips in_kips * 4_448.221_615_260_5, "kips (1000 pounds of force)";
    }
    Momentum: newton_seconds in_newton_seconds "newton seconds" {}
    Torque: newton_meters in_newton_meters "newton metres of torque" {
        pound_feet in_pound_feet * 1.355_817_948_331_400_3, "pound-force feet of torque";
        pound_inches in_pound_inches * 0.112_984_829_027_616_7, "pound-force inches of torque";
    }
    MomentOfInertia: kilogram_square_meters in_kilogram_square_meters "kilogram square metres" {
        gram_square_centimeters in_gram_square_centimeters / 1e7, "gram square centimetres";
        slug_square_feet in_slug_square_feet * 1.355_817_948_331_400_3, "slug square feet";
    }
    AngularMomentum: newton_meter_seconds in_newton_meter_seconds "newton metre seconds" {}
    Energy: joules in_joules "joules" {
        kilojoules in_kilojoules * 1e3, "kilojoules";
        watt_hours in_watt_hours * 3600.0, "watt hours";
        kilowatt_hours in_kilowatt_hours * 3.6e6, "kilowatt hours";
    }
    Power: watts in_watts "watts" {
        kilowatts in_kilowatts * 1e3, "kilowatts";
        horsepower in_horsepower * 745.699_871_582_270_2, "mechanical horsepower (550 ft·lbf/s)";
    }
    Pressure: pascals in_pascals "pascals" {
        hectopascals in_hectopascals * 1e2, "hectopascals, or millibars";
        kilopascals in_kilopascals * 1e3, "kilopascals";
        bars in_bars * 1e5, "bars (100,000 Pa)";
        atmospheres in_atmospheres * 101_325.0, "standard atmospheres (101,325 Pa)";
        psi in_psi * 6_894.757_293_168_362, "pounds of force per square inch";
        inches_of_mercury in_inches_of_mercury * 3_386.388_640_341, "conventional inches of mercury (13,595.1 kg/m³ at standard gravity)";
    }
    Density: kilograms_per_cubic_meter in_kilograms_per_cubic_meter "kilograms per cubic metre" {}
    Frequency: hertz in_hertz "hertz" {
        kilohertz in_kilohertz * 1e3, "kilohertz";
        megahertz in_megahertz * 1e6, "megahertz";
    }
    Temperature: kelvins in_kelvins "kelvins of temperature difference" {}
    Pixels: pixels in_pixels "pixels" {}
    Current: amperes in_amperes "amperes" {}
    Voltage: volts in_volts "volts" {
        millivolts in_millivolts / 1e3, "millivolts";
    }
    MagneticField: teslas in_teslas "teslas" {
        microteslas in_microteslas / 1e6, "microteslas";
        nanoteslas in_nanoteslas / 1e9, "nanoteslas";
        gauss in_gauss / 1e4, "gauss (0.0001 T)";
        milligauss in_milligauss / 1e7, "milligauss";
    }
    Substance: moles in_moles "moles" {}
    LuminousIntensity: candelas in_candelas "candelas" {}
}
