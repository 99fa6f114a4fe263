//! Covariances, Jacobians and Kalman filters whose blocks have units and frames.
//!
//! Declare a state with [`state!`](crate::state!) and write its physics as a closure. The closure runs on
//! [`Dual`] numbers, which gives the Jacobians; [`constant`] brings any other value into it.
//! Nothing here needs a heap.
//!
//! ```
//! use trueframe::prelude::*;
//! use trueframe::state::{Covariance, Estimate, constant};
//! frame!(Rail);
//!
//! trueframe::state! {
//!     struct Cart {
//!         position: Point1<Rail>,
//!         velocity: Vector1<Rail, Velocity>,
//!     }
//! }
//!
//! let at_rest = Cart { position: Point1::ORIGIN, velocity: Vector1::ZERO };
//! let doubt = Covariance::zero().with(Cart::velocity, Covariance::isotropic(meters_per_second(2.0))?);
//! let mut filter = Estimate::new(at_rest, doubt)?;
//!
//! filter.propagate(|cart| Ok(Cart { position: cart.position + cart.velocity * constant(seconds(2.0)), ..cart }))?;
//! let fix = Estimate::new(Rail::point([meters(10.0)]), Covariance::isotropic(meters(3.0))?)?;
//! filter.update(fix, |cart| Ok(cart.position))?;
//!
//! assert_eq!(format!("{:.1}", filter.mean().velocity.x()), "3.2 m/s");
//! # Ok::<(), trueframe::Error>(())
//! ```

mod axes;
mod blocks;
mod bodies;
mod condition;
mod covariance;
mod declare;
mod differentiate;
mod estimate;
mod innovation;
mod jacobian;
mod kinds;
mod lift;
mod noise;
mod part;
mod prediction;
mod smooth;
mod walk;

pub use crate::scalar::dual::Dual;
pub use axes::Ellipse;
pub use covariance::Covariance;
pub use differentiate::jacobian;
pub use estimate::Estimate;
pub use innovation::Innovation;
pub use jacobian::Jacobian;
pub use lift::{Constant, constant};
pub use noise::{RandomWalk, WhiteNoise};
pub use part::{Part, Simple, State, Value};

/// What [`state!`](crate::state!) expands to. It is not part of the API.
#[doc(hidden)]
pub mod __macro {
    pub use crate::state::part::{Size, Written, part_at};
    pub use crate::state::walk::Walk;
}
