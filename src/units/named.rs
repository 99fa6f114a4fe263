//! The dimensions that have names.

use core::fmt;

use super::algebra::{HasExponents, Named};
use super::exponents::{Integer, N1, N2, N3, P1, P2, P3, Z0, list};
use super::lookup::tree;
use crate::vector::{Measured, Symbol, Unitless};

const fn has_odd_radians([.., radians, _]: [i8; 9]) -> bool {
    radians % 2 != 0
}

macro_rules! dimensions {
    ($($(#[$doc:meta])+ $name:ident $symbol:literal [$($exponent:ident)+] $(axial: $axial:literal)?;)+) => {
        $(
            $(#[$doc])+
            #[doc = concat!("\n\nStored in ", $symbol, ".")]
            #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
            #[cfg_attr(feature = "bytemuck", derive(bytemuck::Pod, bytemuck::Zeroable))]
            #[repr(C)]
            pub struct $name {}

            impl Measured for $name {}

            impl Symbol for $name {
                const IS_AXIAL: bool = has_odd_radians([$($exponent::VALUE),+]) $(|| $axial)?;

                fn write_symbol(f: &mut fmt::Formatter<'_>) -> fmt::Result {
                    f.write_str($symbol)
                }
            }

            impl HasExponents for $name {
                type Exponents = list!($($exponent)+);
            }

            // Fails if the tree has no branch for an exponent, or if two names have the same ones.
            const _: Named<list!($($exponent)+)> = $name {};
        )+

        pub(crate) type Names = tree!([Unitless Z0 Z0 Z0 Z0 Z0 Z0 Z0 Z0 Z0] $([$name $($exponent)+])+);
    };
}

// The exponents are those of kg, m, s, A, K, mol, cd, rad and px.
dimensions! {
    /// Length or distance.
    Length "m" [Z0 P1 Z0 Z0 Z0 Z0 Z0 Z0 Z0];
    /// Length per time: a velocity or a speed.
    Velocity "m/s" [Z0 P1 N1 Z0 Z0 Z0 Z0 Z0 Z0];
    /// Length squared.
    Area "m²" [Z0 P2 Z0 Z0 Z0 Z0 Z0 Z0 Z0];
    /// A span of time.
    Time "s" [Z0 Z0 P1 Z0 Z0 Z0 Z0 Z0 Z0];
    /// Velocity per time.
    Acceleration "m/s²" [Z0 P1 N2 Z0 Z0 Z0 Z0 Z0 Z0];
    /// A plane angle.
    Angle "rad" [Z0 Z0 Z0 Z0 Z0 Z0 Z0 P1 Z0];
    /// Angle per time, which is not a [`Frequency`].
    AngularVelocity "rad/s" [Z0 Z0 N1 Z0 Z0 Z0 Z0 P1 Z0];
    /// Mass times acceleration.
    Force "N" [P1 P1 N2 Z0 Z0 Z0 Z0 Z0 Z0];
    /// Mass.
    Mass "kg" [P1 Z0 Z0 Z0 Z0 Z0 Z0 Z0 Z0];
    /// Force times length: energy or work.
    Energy "J" [P1 P2 N2 Z0 Z0 Z0 Z0 Z0 Z0];
    /// Energy per angle, so that a torque through an angle is work.
    Torque "N·m" [P1 P2 N2 Z0 Z0 Z0 Z0 N1 Z0];
    /// Energy per time.
    Power "W" [P1 P2 N3 Z0 Z0 Z0 Z0 Z0 Z0];
    /// Length cubed.
    Volume "m³" [Z0 P3 Z0 Z0 Z0 Z0 Z0 Z0 Z0];
    /// Events per time.
    Frequency "Hz" [Z0 Z0 N1 Z0 Z0 Z0 Z0 Z0 Z0];
    /// Force per area.
    Pressure "Pa" [P1 N1 N2 Z0 Z0 Z0 Z0 Z0 Z0];
    /// Angular velocity per time.
    AngularAcceleration "rad/s²" [Z0 Z0 N2 Z0 Z0 Z0 Z0 P1 Z0];
    /// Acceleration per time.
    Jerk "m/s³" [Z0 P1 N3 Z0 Z0 Z0 Z0 Z0 Z0];
    /// Mass times velocity: momentum or impulse.
    Momentum "kg·m/s" [P1 P1 N1 Z0 Z0 Z0 Z0 Z0 Z0];
    /// Torque per angular acceleration.
    MomentOfInertia "kg·m²" [P1 P2 Z0 Z0 Z0 Z0 Z0 N2 Z0];
    /// Moment of inertia times angular velocity.
    AngularMomentum "N·m·s" [P1 P2 N1 Z0 Z0 Z0 Z0 N1 Z0];
    /// Magnetic flux density, as a magnetometer reads it. A mirror reverses it, like a spin.
    MagneticField "T" [P1 Z0 N2 N1 Z0 Z0 Z0 Z0 Z0] axial: true;
    /// Power per current. It prints in base units, as programs written for 0.1 expect.
    Voltage "kg·m^2·s^-3·A^-1" [P1 P2 N3 N1 Z0 Z0 Z0 Z0 Z0];
    /// Mass per volume.
    Density "kg/m³" [P1 N3 Z0 Z0 Z0 Z0 Z0 Z0 Z0];
    /// Angle squared: an area on the unit sphere.
    SolidAngle "sr" [Z0 Z0 Z0 Z0 Z0 Z0 Z0 P2 Z0];
    /// A length in an image.
    Pixels "px" [Z0 Z0 Z0 Z0 Z0 Z0 Z0 Z0 P1];
    /// A difference of temperatures. A temperature itself is a point: see [`celsius`](super::celsius).
    Temperature "K" [Z0 Z0 Z0 Z0 P1 Z0 Z0 Z0 Z0];
    /// Electric current.
    Current "A" [Z0 Z0 Z0 P1 Z0 Z0 Z0 Z0 Z0];
    /// Amount of substance.
    Substance "mol" [Z0 Z0 Z0 Z0 Z0 P1 Z0 Z0 Z0];
    /// Luminous intensity.
    LuminousIntensity "cd" [Z0 Z0 Z0 Z0 Z0 Z0 P1 Z0 Z0];
}
