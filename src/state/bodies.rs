//! Moving points, twists and wrenches as states, and the rest of `motion` as constants.

use super::{Constant, Dual, constant};
use crate::motion::{
    AcceleratingMotion, AcceleratingPoint, BodyAcceleration, BodyMomentum, Inertia, Motion,
    MovingPoint, Twist, Twist2, Wrench,
};
use crate::scalar::Ieee;
use crate::units::{
    Acceleration, AngularAcceleration, AngularMomentum, AngularVelocity, Force, Momentum, Point3,
    Quantity, Torque, Vector2, Vector3, Velocity,
};
use crate::vector::Frame;

macro_rules! states {
    ($($name:ident $size:literal { $($field:ident: $part:ty),+ })+) => {$(
        crate::__state!(@parts [F: Frame,] $name [F,] [+ $size] $(pub $field: $part),+);
    )+};
}

states! {
    MovingPoint 6 { position: Point3<F>, velocity: Vector3<F, Velocity> }
    AcceleratingPoint 9 { position: Point3<F>, velocity: Vector3<F, Velocity>, acceleration: Vector3<F, Acceleration> }
    Twist 6 { linear: Vector3<F, Velocity>, angular: Vector3<F, AngularVelocity> }
    Twist2 3 { linear: Vector2<F, Velocity>, angular: Quantity<AngularVelocity> }
    Wrench 6 { force: Vector3<F, Force>, torque: Vector3<F, Torque> }
    BodyMomentum 6 { linear: Vector3<F, Momentum>, angular: Vector3<F, AngularMomentum> }
    BodyAcceleration 6 { linear: Vector3<F, Acceleration>, angular: Vector3<F, AngularAcceleration> }
}

#[diagnostic::do_not_recommend]
impl<From: Frame, To: Frame, T: Ieee> Constant for Motion<From, To, T> {
    type Lifted = Motion<From, To, Dual<T>>;

    fn lift(self) -> Self::Lifted {
        Motion::new(
            constant(self.pose()),
            constant(self.velocity()),
            constant(self.angular_velocity()),
        )
    }
}

#[diagnostic::do_not_recommend]
impl<From: Frame, To: Frame, T: Ieee> Constant for AcceleratingMotion<From, To, T> {
    type Lifted = AcceleratingMotion<From, To, Dual<T>>;

    fn lift(self) -> Self::Lifted {
        constant(self.motion()).accelerating(
            constant(self.acceleration()),
            constant(self.angular_acceleration()),
        )
    }
}

#[diagnostic::do_not_recommend]
impl<F: Frame, T: Ieee> Constant for Inertia<F, T> {
    type Lifted = Inertia<F, Dual<T>>;

    fn lift(self) -> Self::Lifted {
        Inertia {
            mass: constant(self.mass),
            center: constant(self.center),
            tensor: constant(self.tensor),
        }
    }
}
