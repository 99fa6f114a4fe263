//! Moving a body on by its acceleration.

use core::ops::Mul;

use super::{BodyAcceleration, Motion, Twist};
use crate::Error;
use crate::scalar::{Real, real};
use crate::transform::Isometry3;
use crate::units::{Time, seconds};
use crate::vector::{Component, Frame, raw};

impl<From: Frame, To: Frame, T: Real> Motion<From, To, T> {
    /// The motion after the body `From` has had this `acceleration` for `time`. `To` must be inertial.
    ///
    /// The linear part keeps its direction in `To`, and the angular part its direction in the body.
    /// That is exact for a fall, and for a turn about a fixed axis. Thrust turns with the body, so
    /// keep the step short beside the turning.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`] or [`Error::Overflow`].
    ///
    /// # Example
    ///
    /// ```
    /// use trueframe::{motion::{Inertia, Motion}, prelude::*};
    /// frame!(Body: Frd);
    ///
    /// let ball = Inertia::<Body>::solid_ball(kilograms(5.0), meters(0.1))?;
    /// let weight = ball.weight(Direction3::DOWN * meters_per_second_squared(10.0));
    /// let at_rest = Motion::<Body, Body>::fixed(Isometry3::IDENTITY);
    /// let later = at_rest.integrate(ball.acceleration_under(weight, Vector3::ZERO)?, seconds(2.0))?;
    /// assert_eq!(later.pose().origin().down(), meters(20.0));
    /// # Ok::<(), trueframe::Error>(())
    /// ```
    #[doc(alias = "step", alias = "simulate")]
    pub fn integrate<C: Component<T, Unit = Time>>(
        self,
        acceleration: BodyAcceleration<From, T>,
        time: C,
    ) -> Result<Self, Error> {
        let (pose, time, half) = (self.pose(), seconds(time.into_raw()), real::<T>(0.5));
        let (velocity, spin) = (self.velocity(), self.angular_velocity());
        raw::all_finite([
            pose.origin().into_raw(),
            velocity.into_raw(),
            spin.into_raw(),
            acceleration.linear.into_raw(),
            acceleration.angular.into_raw(),
            [time.into_raw(); 3],
        ])?;

        let faster = velocity + pose.carry(acceleration.linear) * time;
        let spun = spin + acceleration.angular * time;
        let origin = pose.origin() + velocity.lerp(faster, half) * time;
        raw::in_range(faster.into_raw())?;
        raw::in_range(spun.into_raw())?;
        raw::in_range(origin.into_raw())?;
        let rotation = pose.rotation().integrate(spin.lerp(spun, half), time)?;
        Ok(Self::new(Isometry3::new(rotation, origin), faster, spun))
    }
}

#[diagnostic::on_unimplemented(
    message = "a body's acceleration has no `*`: times a time, it is not the change of its twist",
    note = "the body's axes turn meanwhile: write `motion.integrate(acceleration, time)?`, or scale `linear` and `angular` each"
)]
pub trait MultipliesAcceleration {}

#[doc(hidden)]
impl<F: Frame, T: Real, X: MultipliesAcceleration> Mul<X> for BodyAcceleration<F, T> {
    // What the writer expects, so that no second error follows.
    type Output = Twist<F, T>;

    fn mul(self, _: X) -> Twist<F, T> {
        Twist::default()
    }
}
