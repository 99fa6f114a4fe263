//! [`Quantity`], the named dimensions, and a constructor and reader for each unit.
//!
//! Angle and pixel count are base dimensions beside the seven of the SI. So [`Torque`] is not
//! [`Energy`], and [`AngularVelocity`] is not [`Frequency`]. Instants and temperatures are
//! one-dimensional points: they can be subtracted, but not added.
//!
//! Where a formula takes the radian as 1, a method absorbs it:
//!
//! | Formula | Method |
//! |---|---|
//! | ω × v, α × r, in space or the plane | [`rate_of`](crate::Vector::rate_of) |
//! | θ × v for a small turn | [`change_of`](crate::Vector::change_of) |
//! | r × F, τ / r, r × p, m·r² | `moment_at`, [`force_at`](Quantity::force_at), `angular_momentum_at`, [`inertia_at`](Quantity::inertia_at) |
//! | θ·r, ω·r, α·r, and back | [`at_radius`](Quantity::at_radius), [`over_radius`](Quantity::over_radius) |
//! | 2π·f, and back | [`to_angular_velocity`](Quantity::to_angular_velocity), [`to_frequency`](Quantity::to_frequency) |
//! | Any other | Divide by `radians(1.0)` |
//!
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
//! let rim_speed = radians_per_second(4.0).at_radius(meters(0.5));
//! assert_eq!(rim_speed, meters_per_second(2.0));
//! ```

pub(crate) mod advice;
pub(crate) mod algebra;
pub(crate) mod aliases;
mod angle;
mod between;
mod duration;
pub(crate) mod exponents;
mod functions;
mod lookup;
mod mechanics;
pub(crate) mod named;
pub(crate) mod operators;
pub mod powers;
mod quantity;
pub(crate) mod table;
mod temperature;

pub use algebra::{SquareRoot, UnitSqrt};
pub use aliases::*;
pub use exponents::Exp;
pub use named::*;
pub use powers::Derived;
pub use quantity::Quantity;
pub use table::constructors::*;
pub use table::{const_f32, const_f64};
pub use temperature::{celsius, fahrenheit};
