//! [`Quantity`], the named dimensions, and a constructor and reader for each unit.
//!
//! Angle and pixel count are base dimensions beside the seven of the SI. So [`Torque`] is not
//! [`Energy`], and [`AngularVelocity`] is not [`Frequency`]. Instants and temperatures are
//! one-dimensional points: they can be subtracted, but not added.
//!
//! Where a formula takes the radian as 1, as `v = ω·r` and `τ = F·r` do, divide by `radians(1.0)`.
//! Constructors of SI units, such as [`meters`], are `const`; for the others see [`const_f64`].
//!
//! ```
//! use trueframe::{prelude::*, units::const_f64};
//!
//! const NEVER_EXCEED: Quantity<Velocity> = const_f64::knots(120.0);
//!
//! let speed = kilometers(3.0) / minutes(1.0);
//! assert_eq!(speed.in_meters_per_second(), 50.0);
//! assert!(speed < NEVER_EXCEED);
//!
//! let rim_speed = radians_per_second(4.0) * meters(0.5) / radians(1.0);
//! assert_eq!(rim_speed, meters_per_second(2.0));
//! ```

pub(crate) mod algebra;
pub(crate) mod aliases;
mod angle;
mod between;
mod duration;
mod mechanics;
pub(crate) mod named;
pub(crate) mod operators;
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
