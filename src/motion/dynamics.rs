//! Newton's and Euler's laws for one rigid body.

use super::{BodyMomentum, Inertia, Twist, Wrench};
use crate::Error;
use crate::error::require;
use crate::scalar::Real;
use crate::scalar::math::real;
use crate::units::{Acceleration, AngularAcceleration, AngularVelocity, Energy, Quantity, Vector3};
use crate::vector::{Frame, raw};

/// How a rigid body speeds up against an inertial frame, along the axes of `F`.
///
/// See [`Inertia::acceleration_under`] for an example.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BodyAcceleration<F: Frame, T: Real = f64> {
    /// The acceleration of the point of the body that is at the origin. The components of that
    /// point's velocity along the body's own axes change at this less `spin.rate_of(velocity)`.
    pub linear: Vector3<F, Acceleration, T>,
    /// The angular acceleration.
    pub angular: Vector3<F, AngularAcceleration, T>,
}

impl<F: Frame, T: Real> Inertia<F, T> {
    /// The momentum of the body when it moves with `twist`.
    #[must_use]
    pub fn momentum(self, twist: Twist<F, T>) -> BodyMomentum<F, T> {
        let linear = twist.velocity_at(self.center) * self.mass;
        BodyMomentum {
            linear,
            angular: self.tensor.apply(twist.angular)
                + linear.angular_momentum_at(self.center.to_vector()),
        }
    }

    /// The energy of the body when it moves with `twist`.
    pub fn kinetic_energy(self, twist: Twist<F, T>) -> Quantity<Energy, T> {
        let straight = twist.velocity_at(self.center).length_squared() * self.mass;
        (straight + self.tensor.apply(twist.angular).dot(twist.angular)) * real::<T>(0.5)
    }

    /// The pull of `gravity`, which acts at the centre of mass.
    #[must_use]
    pub fn weight(self, gravity: Vector3<F, Acceleration, T>) -> Wrench<F, T> {
        Wrench::from_force_at(gravity * self.mass, self.center)
    }

    /// The sum of the loads, weight among them, that gives the body this acceleration while it turns
    /// at `spin`.
    #[doc(alias = "inverse_dynamics")]
    #[must_use]
    pub fn wrench_for(
        self,
        acceleration: BodyAcceleration<F, T>,
        spin: Vector3<F, AngularVelocity, T>,
    ) -> Wrench<F, T> {
        let at_center = acceleration.linear + self.swing(acceleration.angular, spin);
        let mut wrench = Wrench::from_force_at(at_center * self.mass, self.center);
        wrench.torque +=
            self.tensor.apply(acceleration.angular) + spin.rate_of(self.tensor.apply(spin));
        wrench
    }

    /// The acceleration of the body under `wrench`, weight included, while it turns at `spin`.
    ///
    /// # Errors
    ///
    /// [`Error::Singular`] if it has no inertia about some axis, as a point or a rod has not.
    /// [`Error::NotFinite`] or [`Error::Overflow`].
    ///
    /// # Example
    ///
    /// ```
    /// use trueframe::{motion::{Inertia, Wrench}, prelude::*};
    /// frame!(Body: Frd);
    ///
    /// let ball = Inertia::<Body>::solid_ball(kilograms(5.0), meters(1.0))?;
    /// let kick = Wrench::from_force_at(Direction3::FORWARD * newtons(10.0), Body::point([0.0, 0.0, 1.0].map(meters)));
    /// let response = ball.acceleration_under(kick, Vector3::ZERO)?;
    /// assert_eq!(response.linear.forward(), meters_per_second_squared(2.0));
    /// assert_eq!(response.angular.right(), radians_per_second_squared(5.0));
    /// # Ok::<(), trueframe::Error>(())
    /// ```
    #[doc(alias = "forward_dynamics")]
    pub fn acceleration_under(
        self,
        wrench: Wrench<F, T>,
        spin: Vector3<F, AngularVelocity, T>,
    ) -> Result<BodyAcceleration<F, T>, Error> {
        // Solving scales each row by itself, and would take a rod's rounding for its inertia.
        let [(least, _), _, (greatest, _)] = self.tensor.principal_axes()?;
        require(
            least > greatest * (T::epsilon() * real(16.0)),
            Error::Singular,
        )?;
        let angular = self
            .tensor
            .solve(wrench.torque_about(self.center) - spin.rate_of(self.tensor.apply(spin)))?;
        let linear = wrench.force / self.mass - self.swing(angular, spin);
        raw::in_range(linear.into_raw()).map(|_| BodyAcceleration { linear, angular })
    }

    /// What turning adds to the acceleration of the centre of mass.
    fn swing(
        self,
        angular: Vector3<F, AngularAcceleration, T>,
        spin: Vector3<F, AngularVelocity, T>,
    ) -> Vector3<F, Acceleration, T> {
        let arm = self.center.to_vector();
        angular.rate_of(arm) + spin.rate_of(spin.rate_of(arm))
    }
}
