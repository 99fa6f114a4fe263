//! A frame with its accelerations, and what it does to a point with one.

use super::moving::IsPlace;
use super::{BodyAcceleration, Motion, MovingPoint};
use crate::scalar::Real;
use crate::transform::{Follows, Isometry3, Transformable};
use crate::units::{
    Acceleration, AngularAcceleration, AngularVelocity, Length, Point3, Vector3, Velocity,
};
use crate::vector::apply::{ActsOn, Joins};
use crate::vector::rules::{Operands, SameFrame};
use crate::vector::{Frame, Vector};

/// A point with its velocity and acceleration, as an observer who rides the frame `F` sees them.
///
/// See [`AcceleratingMotion`] for an example.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct AcceleratingPoint<F: Frame, T: Real = f64> {
    /// Where it is.
    pub position: Point3<F, Length, T>,
    /// How fast its coordinates in `F` change.
    pub velocity: Vector3<F, Velocity, T>,
    /// How fast those of its velocity change.
    pub acceleration: Vector3<F, Acceleration, T>,
}

impl<F: Frame, T: Real> AcceleratingPoint<F, T> {
    /// A point that stands still in `F`.
    pub fn fixed(position: Point3<F, Length, T>) -> Self {
        Self {
            position,
            velocity: Vector::default(),
            acceleration: Vector::default(),
        }
    }
}

/// A [`Motion`] with the rates of its two velocities. It brings the centripetal, Coriolis and Euler terms.
///
/// ```
/// use trueframe::motion::{AcceleratingPoint, Motion};
/// use trueframe::prelude::*;
/// frame!(Arm: Flu);
/// frame!(Hall: Flu);
///
/// let spin = Direction3::<Arm>::UP * radians_per_second(2.0);
/// let centrifuge = Motion::new(Isometry3::<Arm, Hall>::aligned_at(Point3::ORIGIN), Vector3::ZERO, spin);
/// let seat = AcceleratingPoint::fixed(Arm::point([8.0, 0.0, 0.0].map(meters)));
/// let felt = centrifuge.accelerating(Vector3::ZERO, Vector3::ZERO).apply(seat).acceleration;
/// assert_eq!(felt.backward(), meters_per_second_squared(32.0));
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[must_use]
pub struct AcceleratingMotion<From: Frame, To: Frame, T: Real = f64> {
    motion: Motion<From, To, T>,
    acceleration: Vector3<To, Acceleration, T>,
    angular_acceleration: Vector3<From, AngularAcceleration, T>,
}

impl<From: Frame, To: Frame, T: Real> Motion<From, To, T> {
    /// Adds the rates of [`velocity`](Self::velocity) and [`angular_velocity`](Self::angular_velocity).
    #[inline]
    pub const fn accelerating(
        self,
        acceleration: Vector3<To, Acceleration, T>,
        angular_acceleration: Vector3<From, AngularAcceleration, T>,
    ) -> AcceleratingMotion<From, To, T> {
        AcceleratingMotion {
            motion: self,
            acceleration,
            angular_acceleration,
        }
    }
}

impl<From: Frame, To: Frame, T: Real> AcceleratingMotion<From, To, T> {
    /// `From` stands still in `To`, as a sensor on its mount does.
    #[inline]
    pub fn fixed(pose: Isometry3<From, To, Length, T>) -> Self {
        Motion::fixed(pose).accelerating(Vector::default(), Vector::default())
    }

    /// Where `From` is.
    pub const fn pose(self) -> Isometry3<From, To, Length, T> {
        self.motion.pose()
    }

    /// The pose and the velocities.
    pub const fn motion(self) -> Motion<From, To, T> {
        self.motion
    }

    /// The acceleration of the origin of `From`.
    pub const fn acceleration(self) -> Vector3<To, Acceleration, T> {
        self.acceleration
    }

    /// How fast the angular velocity changes, along the axes of `From`.
    pub const fn angular_acceleration(self) -> Vector3<From, AngularAcceleration, T> {
        self.angular_acceleration
    }

    /// Both accelerations, along the axes of `From`.
    #[inline]
    #[must_use]
    pub fn body_acceleration(self) -> BodyAcceleration<From, T> {
        BodyAcceleration {
            linear: self.pose().rotation().inverse().apply(self.acceleration),
            angular: self.angular_acceleration,
        }
    }

    /// Gives a point, a [`MovingPoint`] or an [`AcceleratingPoint`] of `From` as it is seen in `To`.
    #[inline]
    #[must_use]
    pub fn apply<X: Transformable<Self>>(self, value: X) -> X::Output {
        value.transformed_by(self)
    }

    /// This motion, then `next`, which starts in `To`.
    #[inline]
    #[must_use]
    pub fn then<Next: Follows<Self>>(self, next: Next) -> Next::Output {
        next.after(self)
    }

    /// The motion of `To`, as it is seen in `From`.
    pub fn inverse(self) -> AcceleratingMotion<To, From, T> {
        let back = self.motion.inverse();
        // The origin of `To` stands still in `To`, so its own acceleration cancels what the frame adds.
        let added = self.added_at(back.pose().origin(), back.velocity());
        back.accelerating(
            -(self.body_acceleration().linear + added),
            -self.pose().carry(self.angular_acceleration),
        )
    }

    /// The Euler, centripetal and Coriolis terms.
    #[inline]
    fn added_at(
        self,
        position: Point3<From, Length, T>,
        velocity: Vector3<From, Velocity, T>,
    ) -> Vector3<From, Acceleration, T> {
        let (spin, arm) = (self.motion.angular_velocity(), position.to_vector());
        self.angular_acceleration.rate_of(arm)
            + spin.rate_of(spin.rate_of(arm) + velocity + velocity)
    }

    #[inline]
    fn carry<F: Frame>(self, point: AcceleratingPoint<F, T>) -> AcceleratingPoint<To, T> {
        let AcceleratingPoint {
            position,
            velocity,
            acceleration,
        } = point;
        let added = self.added_at(position.assume_frame(), velocity.assume_frame());
        let MovingPoint { position, velocity } =
            self.motion.carry(MovingPoint { position, velocity });
        let acceleration = self.acceleration
            + self
                .pose()
                .carry(acceleration.assume_frame::<From>() + added);
        AcceleratingPoint {
            position,
            velocity,
            acceleration,
        }
    }
}

impl<F: Frame, From: Frame, To: Frame, T: Real> Transformable<AcceleratingMotion<From, To, T>>
    for AcceleratingPoint<F, T>
where
    Operands: SameFrame<From, F>,
{
    type Output = AcceleratingPoint<To, T>;

    #[inline]
    fn transformed_by(self, motion: AcceleratingMotion<From, To, T>) -> Self::Output {
        motion.carry(self)
    }
}

impl<F: Frame, From: Frame, To: Frame, T: Real> Transformable<AcceleratingMotion<From, To, T>>
    for MovingPoint<F, T>
where
    Operands: SameFrame<From, F>,
{
    type Output = MovingPoint<To, T>;

    #[inline]
    fn transformed_by(self, motion: AcceleratingMotion<From, To, T>) -> Self::Output {
        motion.motion.carry(self)
    }
}

impl<From: Frame, To: Frame, T: Real, const D: usize, S, A: IsPlace> ActsOn<Vector<D, S, A>>
    for AcceleratingMotion<From, To, T>
where
    Isometry3<From, To, Length, T>: ActsOn<Vector<D, S, A>>,
{
    type Output = <Isometry3<From, To, Length, T> as ActsOn<Vector<D, S, A>>>::Output;

    #[inline]
    fn act_on(self, point: Vector<D, S, A>) -> Self::Output {
        self.pose().act_on(point)
    }
}

impl<From: Frame, End: Frame, Start: Frame, To: Frame, T: Real>
    Follows<AcceleratingMotion<From, End, T>> for AcceleratingMotion<Start, To, T>
where
    Operands: Joins<End, Start>,
{
    type Output = AcceleratingMotion<From, To, T>;

    fn after(self, first: AcceleratingMotion<From, End, T>) -> Self::Output {
        let (position, velocity) = (first.pose().origin(), first.motion.velocity());
        let origin = self.carry(AcceleratingPoint {
            position,
            velocity,
            acceleration: first.acceleration,
        });
        let inward = first.pose().rotation().inverse();
        let spin: Vector3<From, AngularVelocity, T> =
            Vector::tagged(inward.turn(self.motion.angular_velocity().into_raw()));
        let gain: Vector3<From, AngularAcceleration, T> =
            Vector::tagged(inward.turn(self.angular_acceleration.into_raw()));
        let turning =
            first.angular_acceleration + gain + spin.rate_of(first.motion.angular_velocity());
        self.motion
            .after(first.motion)
            .accelerating(origin.acceleration, turning)
    }
}
