//! A frame with its velocity, and what it does to a point with one.

use super::Twist;
use crate::scalar::Real;
use crate::transform::{Follows, Isometry3, Transformable};
use crate::units::{AngularVelocity, Length, Point3, Vector3, Velocity};
use crate::vector::apply::{ActsOn, Joins};
use crate::vector::rules::{Operands, SameFrame};
use crate::vector::{Frame, Position, Vector};

/// A point with its velocity, as an observer who rides the frame `F` sees them.
///
/// See [`Motion`] for an example.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MovingPoint<F: Frame, T: Real = f64> {
    /// Where it is.
    pub position: Point3<F, Length, T>,
    /// How fast its coordinates in `F` change.
    pub velocity: Vector3<F, Velocity, T>,
}

impl<F: Frame, T: Real> MovingPoint<F, T> {
    /// A point that stands still in `F`.
    pub fn fixed(position: Point3<F, Length, T>) -> Self {
        Self {
            position,
            velocity: Vector::default(),
        }
    }
}

/// The pose of `From` in `To`, with how fast it moves and turns there.
///
/// ```
/// use trueframe::motion::{Motion, MovingPoint};
/// use trueframe::prelude::*;
/// frame!(Deck: Ned);
/// frame!(Sea: Ned);
///
/// let pose = Isometry3::<Deck, Sea>::aligned_at(Point3::ORIGIN);
/// let ship = Motion::new(pose, Direction3::NORTH * knots(12.0), Vector3::ZERO);
/// let buoy = MovingPoint::fixed(Sea::point([90.0, 0.0, 0.0].map(meters)));
/// assert_eq!(ship.inverse().apply(buoy).velocity.south(), knots(12.0));
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[must_use]
pub struct Motion<From: Frame, To: Frame, T: Real = f64> {
    pose: Isometry3<From, To, Length, T>,
    velocity: Vector3<To, Velocity, T>,
    angular_velocity: Vector3<From, AngularVelocity, T>,
}

impl<From: Frame, To: Frame, T: Real> Motion<From, To, T> {
    /// `velocity` is that of the origin of `From`, and `angular_velocity` is as its gyro reads it.
    #[inline]
    pub const fn new(
        pose: Isometry3<From, To, Length, T>,
        velocity: Vector3<To, Velocity, T>,
        angular_velocity: Vector3<From, AngularVelocity, T>,
    ) -> Self {
        Self {
            pose,
            velocity,
            angular_velocity,
        }
    }

    /// `From` stands still in `To`, as a sensor on its mount does.
    #[inline]
    pub fn fixed(pose: Isometry3<From, To, Length, T>) -> Self {
        Self::new(pose, Vector::default(), Vector::default())
    }

    /// The body `From` moves with `twist`, which is along its own axes.
    #[inline]
    pub fn from_twist(pose: Isometry3<From, To, Length, T>, twist: Twist<From, T>) -> Self {
        Self::new(pose, pose.carry(twist.linear), twist.angular)
    }

    /// Where `From` is.
    pub const fn pose(self) -> Isometry3<From, To, Length, T> {
        self.pose
    }

    /// The velocity of the origin of `From`.
    pub const fn velocity(self) -> Vector3<To, Velocity, T> {
        self.velocity
    }

    /// How `From` turns against `To`, along its own axes.
    pub const fn angular_velocity(self) -> Vector3<From, AngularVelocity, T> {
        self.angular_velocity
    }

    /// Both velocities, along the axes of `From`.
    #[inline]
    #[must_use]
    pub fn twist(self) -> Twist<From, T> {
        Twist {
            linear: self.pose.rotation().inverse().apply(self.velocity),
            angular: self.angular_velocity,
        }
    }

    /// Gives a point, a [`MovingPoint`] or a [`Twist`] of `From` as it is seen in `To`.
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
    #[inline]
    pub fn inverse(self) -> Motion<To, From, T> {
        let back = self.pose.inverse();
        let velocity = -self.twist().velocity_at(back.origin());
        Motion::new(back, velocity, -self.pose.carry(self.angular_velocity))
    }

    /// `apply`, for a point whose frame the caller has checked.
    #[inline]
    pub(super) fn carry<F: Frame>(self, point: MovingPoint<F, T>) -> MovingPoint<To, T> {
        let swing = self
            .angular_velocity
            .rate_of(point.position.to_vector().assume_frame::<From>());
        MovingPoint {
            position: self.pose.carry(point.position),
            velocity: self.velocity
                + self
                    .pose
                    .carry(point.velocity.assume_frame::<From>() + swing),
        }
    }
}

impl<F: Frame, From: Frame, To: Frame, T: Real> Transformable<Motion<From, To, T>>
    for MovingPoint<F, T>
where
    Operands: SameFrame<From, F>,
{
    type Output = MovingPoint<To, T>;

    #[inline]
    fn transformed_by(self, motion: Motion<From, To, T>) -> Self::Output {
        motion.carry(self)
    }
}

/// From a body's twist against `From` to its twist against `To`.
impl<F: Frame, From: Frame, To: Frame, T: Real> Transformable<Motion<From, To, T>> for Twist<F, T>
where
    Operands: SameFrame<From, F>,
{
    type Output = Twist<To, T>;

    #[inline]
    fn transformed_by(self, motion: Motion<From, To, T>) -> Self::Output {
        let own = Twist {
            linear: self.linear.assume_frame(),
            angular: self.angular.assume_frame(),
        };
        pose_twist(motion.pose, own + motion.twist())
    }
}

/// Outside the impl above, whose bound would be taken for this call's.
#[inline]
fn pose_twist<From: Frame, To: Frame, T: Real>(
    pose: Isometry3<From, To, Length, T>,
    twist: Twist<From, T>,
) -> Twist<To, T> {
    pose.apply(twist)
}

#[diagnostic::on_unimplemented(
    message = "a moving frame cannot carry a bare vector: a velocity needs its position",
    note = "apply it to a `MovingPoint {{ position, velocity }}`, or an `AcceleratingPoint`",
    note = "to only turn a direction, a force or the like, use `.pose().apply(..)`"
)]
pub trait IsPlace {}

#[diagnostic::do_not_recommend]
impl<F> IsPlace for Position<F, Length> {}

impl<From: Frame, To: Frame, T: Real, const D: usize, S, A: IsPlace> ActsOn<Vector<D, S, A>>
    for Motion<From, To, T>
where
    Isometry3<From, To, Length, T>: ActsOn<Vector<D, S, A>>,
{
    type Output = <Isometry3<From, To, Length, T> as ActsOn<Vector<D, S, A>>>::Output;

    #[inline]
    fn act_on(self, point: Vector<D, S, A>) -> Self::Output {
        self.pose.act_on(point)
    }
}

impl<From: Frame, End: Frame, Start: Frame, To: Frame, T: Real> Follows<Motion<From, End, T>>
    for Motion<Start, To, T>
where
    Operands: Joins<End, Start>,
{
    type Output = Motion<From, To, T>;

    #[inline]
    fn after(self, first: Motion<From, End, T>) -> Self::Output {
        let origin = self.carry(MovingPoint {
            position: first.pose.origin(),
            velocity: first.velocity,
        });
        let carried: Vector3<From, AngularVelocity, T> = Vector::tagged(
            first
                .pose
                .rotation()
                .inverse()
                .turn(self.angular_velocity.into_raw()),
        );
        let rotation = self.pose.rotation().after(first.pose.rotation());
        Motion::new(
            Isometry3::new(rotation, origin.position),
            origin.velocity,
            first.angular_velocity + carried,
        )
    }
}
