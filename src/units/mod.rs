//! [`Quantity`], the named dimensions, and a constructor and reader for each unit.
//!
//! Angle and pixel count are base dimensions beside the seven of the SI. So [`Torque`] is not
//! [`Energy`], and [`AngularVelocity`] is not [`Frequency`]. Instants and temperatures are
//! one-dimensional points: they can be subtracted, but not added.
//!
//! ```
//! use trueframe::{prelude::*, units::const_f64};
//!
//! const NEVER_EXCEED: Quantity<Velocity> = const_f64::knots(120.0);
//!
//! let speed = kilometers(3.0) / minutes(1.0);
//! assert_eq!(speed.in_meters_per_second(), 50.0);
//! assert!(speed < NEVER_EXCEED);
//! ```

pub(crate) mod algebra;
pub(crate) mod aliases;
mod angle;
mod between;
mod duration;
mod mechanics;
pub(crate) mod named;
mod operators;
mod quantity;
pub(crate) mod table;
mod temperature;

pub use algebra::{Derived, Exp, SquareRoot, UnitSqrt};
pub use aliases::*;
pub use named::*;
pub use quantity::Quantity;
pub use table::constructors::*;
pub use table::{const_f32, const_f64};
pub use temperature::{celsius, fahrenheit};
