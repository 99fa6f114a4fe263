//! Pairs of a linear and an angular part, which mix when the origin moves.

use core::iter::Sum;
use core::ops::{Add, AddAssign, Mul, Neg, Sub, SubAssign};

use crate::scalar::Real;
use crate::transform::{Isometry2, Isometry3, Transformable};
use crate::units::{
    AngularMomentum, AngularVelocity, Force, Length, Momentum, Point2, Point3, Power, Quantity,
    Torque, Vector2, Vector3, Velocity,
};
use crate::vector::Frame;
use crate::vector::rules::{Operands, SameFrame};

/// How a rigid body moves, along the axes of `F` and at its origin.
///
/// Twists of one frame add: a body's twist against a second, plus the second's against a third.
///
/// ```
/// use trueframe::{motion::Twist, prelude::*};
/// frame!(Base: Flu);
///
/// let turning = Twist { angular: Base::vector([0.0, 0.0, 2.0].map(radians_per_second)), ..Twist::default() };
/// assert_eq!(turning.velocity_at(Base::point([3.0, 0.0, 0.0].map(meters))).left(), meters_per_second(6.0));
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Twist<F: Frame, T: Real = f64> {
    /// The velocity of the point of the body that is at the origin.
    pub linear: Vector3<F, Velocity, T>,
    /// The angular velocity.
    pub angular: Vector3<F, AngularVelocity, T>,
}

/// A [`Twist`] in the plane, as a wheeled robot has.
///
/// See [`Isometry2::integrate`] for an example.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Twist2<F: Frame, T: Real = f64> {
    /// The velocity of the point of the body that is at the origin.
    pub linear: Vector2<F, Velocity, T>,
    /// The rate of turning, from x toward y.
    pub angular: Quantity<AngularVelocity, T>,
}

/// The loads on a rigid body, along the axes of `F` and about its origin. An isometry adds r × F.
///
/// ```
/// use trueframe::{motion::Wrench, prelude::*};
/// frame!(Body: Frd);
///
/// let rotor = Wrench::from_force_at(Direction3::UP * newtons(8.0), Body::point([0.25, 0.0, 0.0].map(meters)));
/// assert_eq!(rotor.torque.right(), newton_meters(2.0));
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Wrench<F: Frame, T: Real = f64> {
    /// The sum of the forces.
    pub force: Vector3<F, Force, T>,
    /// The sum of their moments about the origin, and of any pure torques.
    pub torque: Vector3<F, Torque, T>,
}

/// The momentum of a rigid body, along the axes of `F` and about its origin.
///
/// [`Inertia::momentum`](super::Inertia::momentum) gives one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BodyMomentum<F: Frame, T: Real = f64> {
    /// Mass times the velocity of the centre of mass.
    pub linear: Vector3<F, Momentum, T>,
    /// The angular momentum about the origin.
    pub angular: Vector3<F, AngularMomentum, T>,
}

impl<F: Frame, T: Real> Twist<F, T> {
    /// The velocity of the body's point at `point`.
    #[inline]
    pub fn velocity_at(self, point: Point3<F, Length, T>) -> Vector3<F, Velocity, T> {
        self.linear + self.angular.rate_of(point.to_vector())
    }
}

impl<F: Frame, T: Real> Twist2<F, T> {
    /// The velocity of the body's point at `point`, such as a wheel.
    #[inline]
    pub fn velocity_at(self, point: Point2<F, Length, T>) -> Vector2<F, Velocity, T> {
        self.linear + self.angular.rate_of(point.to_vector())
    }
}

impl<F: Frame, T: Real> Wrench<F, T> {
    /// A force that acts at `point`.
    #[inline]
    pub fn from_force_at(force: Vector3<F, Force, T>, point: Point3<F, Length, T>) -> Self {
        Self {
            force,
            torque: force.moment_at(point.to_vector()),
        }
    }

    /// The torque about another point than the origin.
    #[inline]
    pub fn torque_about(self, point: Point3<F, Length, T>) -> Vector3<F, Torque, T> {
        self.torque - self.force.moment_at(point.to_vector())
    }

    /// The rate at which it does work on a body that moves with `twist`.
    #[inline]
    pub fn power(self, twist: Twist<F, T>) -> Quantity<Power, T> {
        self.force.dot(twist.linear) + self.torque.dot(twist.angular)
    }
}

/// What can be added to or subtracted from `Pair`. As a bound on the operand, it lets a mistake get
/// the crate's own message.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be added to or subtracted from `{Pair}`",
    note = "if the frames differ, `apply` the isometry between them, which also allows for the other origin",
    note = "a bare force needs its place: `Wrench::from_force_at(force, point)`",
    note = "inside a filter's model, whose numbers are `Dual`, wrap each plain value in `constant(..)`"
)]
pub trait Term<Pair> {
    fn same(self) -> Pair;
}

/// Takes each type with the field that an isometry only turns, the other field, and what the new
/// origin's `arm` adds to that.
macro_rules! screws {
    ($arm:ident; $($name:ident $isometry:ident: $free:ident = $turned:expr, $bound:ident + $gain:expr;)+) => {$(
        impl<F: Frame, From: Frame, To: Frame, T: Real> Transformable<$isometry<From, To, Length, T>> for $name<F, T>
        where
            Operands: SameFrame<From, F>,
        {
            type Output = $name<To, T>;

            #[inline]
            fn transformed_by(self, pose: $isometry<From, To, Length, T>) -> Self::Output {
                let ($free, $arm) = ($turned(pose, self.$free), pose.origin().to_vector());
                $name { $free, $bound: pose.carry(self.$bound) + $gain }
            }
        }

        screws!(@algebra $name { $free, $bound });
    )+};
    (@algebra $name:ident { $($field:ident),+ }) => {
        /// Zero.
        impl<F: Frame, T: Real> Default for $name<F, T> {
            fn default() -> Self {
                Self { $($field: Default::default()),+ }
            }
        }

        #[diagnostic::do_not_recommend]
        impl<F: Frame, T: Real> Term<Self> for $name<F, T> {
            #[inline]
            fn same(self) -> Self {
                self
            }
        }

        screws!(@additive $name { $($field),+ } Add::add AddAssign::add_assign);
        screws!(@additive $name { $($field),+ } Sub::sub SubAssign::sub_assign);

        impl<F: Frame, T: Real> Neg for $name<F, T> {
            type Output = Self;

            #[inline]
            fn neg(self) -> Self {
                Self { $($field: -self.$field),+ }
            }
        }

        impl<F: Frame, T: Real> Mul<T> for $name<F, T> {
            type Output = Self;

            #[inline]
            fn mul(self, factor: T) -> Self {
                Self { $($field: self.$field * factor),+ }
            }
        }

        impl<F: Frame, T: Real> Sum for $name<F, T> {
            fn sum<I: Iterator<Item = Self>>(items: I) -> Self {
                items.fold(Self::default(), Add::add)
            }
        }
    };
    (@additive $name:ident { $($field:ident),+ } $operator:ident::$method:ident $assign:ident::$assigning:ident) => {
        impl<F: Frame, T: Real, X: Term<Self>> $operator<X> for $name<F, T> {
            type Output = Self;

            #[inline]
            fn $method(self, other: X) -> Self {
                let other = other.same();
                Self { $($field: $operator::$method(self.$field, other.$field)),+ }
            }
        }

        impl<F: Frame, T: Real, X: Term<Self>> $assign<X> for $name<F, T> {
            #[inline]
            fn $assigning(&mut self, other: X) {
                *self = $operator::$method(*self, other);
            }
        }
    };
}

screws! { arm;
    Twist Isometry3: angular = Isometry3::carry, linear + angular.rate_of(-arm);
    Twist2 Isometry2: angular = |_, rate: Quantity<AngularVelocity, T>| rate, linear + angular.rate_of(-arm);
    Wrench Isometry3: force = Isometry3::carry, torque + force.moment_at(arm);
    BodyMomentum Isometry3: linear = Isometry3::carry, angular + linear.angular_momentum_at(arm);
}
