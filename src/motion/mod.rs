//! Frames that move, and rigid bodies. Nothing here needs a heap.
//!
//! An [`Isometry`](crate::transform::Isometry) only turns a velocity. A [`Motion`] also knows how its
//! frame moves, and adds what that does to a [`MovingPoint`].
//!
//! | For | Use |
//! |---|---|
//! | What a moving sensor sees | [`Motion`], [`MovingPoint`] |
//! | Centripetal, Coriolis and Euler terms | [`AcceleratingMotion`], [`AcceleratingPoint`] |
//! | Driving along an arc | [`Twist`], [`Twist2`], and `integrate` on an isometry |
//! | Forces and dynamics | [`Wrench`], [`Inertia`], and [`Motion::integrate`] for a step of a simulation |

mod accelerating;
mod arc;
mod dynamics;
mod inertia;
mod moving;
mod screws;
mod step;

pub use accelerating::{AcceleratingMotion, AcceleratingPoint};
pub use dynamics::BodyAcceleration;
pub use inertia::Inertia;
pub use moving::{Motion, MovingPoint};
pub use screws::{BodyMomentum, Twist, Twist2, Wrench};
