//! The products that absorb a radian, which `cross` or `*` alone would leave in the unit.

use core::f64::consts::TAU;

use super::{
    Acceleration, Angle, AngularAcceleration, AngularMomentum, AngularVelocity, Force, Frequency,
    Length, Mass, MomentOfInertia, Momentum, Quantity, Time, Torque, Vector2, Vector3, Velocity,
};
use crate::scalar::Real;
use crate::scalar::math::real;
use crate::vector::{
    Beside, Component, Frame, Linear, Quotient, Relative, Unit, UnitDiv, Vector, raw,
};

/// The unit `Self` times the rate of turn `U`, less its radian.
// A bound on the receiver's unit would fail in the search for the method, with no message of ours.
#[diagnostic::on_unimplemented(
    message = "`rate_of` needs an angular velocity or acceleration, and this is `{U}`",
    label = "write `spin.rate_of(vector)`",
    note = "for a small turn use `change_of`, and for any other product `cross`",
    note = "in code generic over the vector's unit `V`, add the bound `V: UnitDiv<Time>`"
)]
pub trait TurnsAt<U> {
    type Rate: Unit;
}

#[diagnostic::do_not_recommend]
impl<U: UnitDiv<Time>> TurnsAt<AngularVelocity> for U {
    type Rate = Quotient<U, Time>;
}

#[diagnostic::do_not_recommend]
impl<U: UnitDiv<Time, Output: UnitDiv<Time>>> TurnsAt<AngularAcceleration> for U {
    type Rate = Quotient<Quotient<U, Time>, Time>;
}

/// The cross product of a turn about z with a vector of the plane.
#[inline]
fn about_z<T: Real>(turn: T, [x, y]: [T; 2]) -> [T; 2] {
    [-(turn * y), turn * x]
}

impl<T: Real, F: Frame, U: Unit> Vector3<F, U, T> {
    /// ω × v: how fast a vector changes when it turns at this angular velocity. With an angular
    /// acceleration, it is Euler's term α × v.
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// let spin = vector([0.0, 0.0, 2.0].map(radians_per_second));
    /// let centripetal = spin.rate_of(spin.rate_of(vector([3.0, 0.0, 0.0].map(meters))));
    /// assert_eq!(centripetal.x(), meters_per_second_squared(-12.0));
    /// ```
    #[doc(alias = "coriolis", alias = "transport")]
    #[inline]
    pub fn rate_of<B: Beside<Relative<F, U>>>(
        self,
        vector: Vector<3, T, B>,
    ) -> Vector3<F, <B::Unit as TurnsAt<U>>::Rate, T>
    where
        B::Unit: TurnsAt<U>,
    {
        Vector3::from_raw(raw::cross(self.into_raw(), vector.into_raw()))
    }
}

impl<T: Real, F: Frame> Vector3<F, Angle, T> {
    /// θ × v: how much this small turn changes a vector, to first order. Between two turns it is
    /// the coning term, and with a change of velocity the sculling term.
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// let (earlier, later) = (vector([0.5, 0.0, 0.0].map(radians)), vector([0.0, 0.5, 0.0].map(radians)));
    /// let both = earlier + later + earlier.change_of(later) / 2.0;
    /// assert_eq!(both.z(), radians(0.125));
    /// ```
    #[doc(alias = "coning", alias = "sculling")]
    #[inline]
    pub fn change_of<B: Beside<Relative<F, Angle>>>(
        self,
        vector: Vector<3, T, B>,
    ) -> Vector3<F, B::Unit, T> {
        Vector3::from_raw(raw::cross(self.into_raw(), vector.into_raw()))
    }
}

impl<T: Real, F: Frame> Vector3<F, AngularVelocity, T> {
    /// The velocity ω × r of a turning point, where `arm` runs from the axis to that point.
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// let spin = vector([0.0, 0.0, 2.0].map(radians_per_second));
    /// let tip = spin.velocity_at(vector([3.0, 0.0, 0.0].map(meters)));
    /// assert_eq!(tip.y(), meters_per_second(6.0));
    /// ```
    #[inline]
    pub fn velocity_at(self, arm: Vector3<F, Length, T>) -> Vector3<F, Velocity, T> {
        self.rate_of(arm)
    }
}

impl<U, T: Real> Quantity<U, T> {
    /// How fast a vector of the plane changes when it turns at this rate, from x toward y.
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// let sideways = radians_per_second(0.5).rate_of(vector([10.0, 0.0].map(meters_per_second)));
    /// assert_eq!(sideways.y(), meters_per_second_squared(5.0));
    /// ```
    #[inline]
    pub fn rate_of<B: Linear>(
        self,
        vector: Vector<2, T, B>,
    ) -> Vector2<B::Frame, <B::Unit as TurnsAt<U>>::Rate, T>
    where
        B::Unit: TurnsAt<U>,
    {
        Vector2::from_raw(about_z(self.into_raw(), vector.into_raw()))
    }
}

impl<T: Real> Quantity<Angle, T> {
    /// How much this small turn, from x toward y, changes a vector of the plane, to first order.
    #[inline]
    pub fn change_of<B: Linear>(self, vector: Vector<2, T, B>) -> Vector2<B::Frame, B::Unit, T> {
        Vector2::from_raw(about_z(self.into_raw(), vector.into_raw()))
    }
}

impl<T: Real, F: Frame> Vector3<F, Force, T> {
    /// The moment r × F of this force, where `arm` runs from the pivot to where the force acts.
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// let thrust = vector([0.0, 10.0, 0.0].map(newtons));
    /// let moment = thrust.moment_at(vector([1.0, 0.0, 0.0].map(meters)));
    /// assert_eq!(moment.z(), newton_meters(10.0));
    /// ```
    #[doc(alias = "torque")]
    #[inline]
    pub fn moment_at(self, arm: Vector3<F, Length, T>) -> Vector3<F, Torque, T> {
        Vector3::from_raw(raw::cross(arm.into_raw(), self.into_raw()))
    }
}

impl<T: Real, F: Frame> Vector3<F, Momentum, T> {
    /// The angular momentum r × p, where `arm` runs from the pivot to the moving mass.
    #[inline]
    pub fn angular_momentum_at(self, arm: Vector3<F, Length, T>) -> Vector3<F, AngularMomentum, T> {
        Vector3::from_raw(raw::cross(arm.into_raw(), self.into_raw()))
    }
}

impl<T: Real, F: Frame> Vector2<F, Force, T> {
    /// The moment of this force in the plane, positive from x toward y.
    #[inline]
    pub fn moment_at(self, arm: Vector2<F, Length, T>) -> Quantity<Torque, T> {
        Quantity::from_raw(arm.cross(self).into_raw())
    }
}

impl<T: Real> Quantity<Force, T> {
    /// The moment of this force at a right angle to an arm of this length.
    #[inline]
    pub fn moment_at<C: Component<T, Unit = Length>>(self, arm: C) -> Quantity<Torque, T> {
        Quantity::from_raw(self.into_raw() * arm.into_raw())
    }
}

impl<T: Real> Quantity<Torque, T> {
    /// The force that this torque gives at the end of an arm, such as at the rim of a wheel.
    #[inline]
    pub fn force_at<C: Component<T, Unit = Length>>(self, arm: C) -> Quantity<Force, T> {
        Quantity::from_raw(self.into_raw() / arm.into_raw())
    }
}

impl<T: Real> Quantity<Mass, T> {
    /// The moment of inertia m·r² of this mass at `radius` from the axis.
    #[inline]
    pub fn inertia_at<C: Component<T, Unit = Length>>(
        self,
        radius: C,
    ) -> Quantity<MomentOfInertia, T> {
        Quantity::from_raw(self.into_raw() * radius.into_raw() * radius.into_raw())
    }
}

macro_rules! along_the_rim {
    ($($turning:ident $straight:ident $what:literal,)+) => {$(
        impl<T: Real> Quantity<$turning, T> {
            #[doc = concat!("The ", $what, " along a circle of this radius.")]
            #[doc(alias = "arc_length", alias = "rim_speed")]
            #[inline]
            pub fn at_radius<C: Component<T, Unit = Length>>(self, radius: C) -> Quantity<$straight, T> {
                Quantity::from_raw(self.into_raw() * radius.into_raw())
            }
        }

        impl<T: Real> Quantity<$straight, T> {
            #[doc = concat!("The [`", stringify!($turning), "`] that gives this ", $what, " along a circle of this radius.")]
            #[inline]
            pub fn over_radius<C: Component<T, Unit = Length>>(self, radius: C) -> Quantity<$turning, T> {
                Quantity::from_raw(self.into_raw() / radius.into_raw())
            }
        }
    )+};
}

along_the_rim! {
    Angle Length "distance",
    AngularVelocity Velocity "speed",
    AngularAcceleration Acceleration "acceleration",
}

impl<T: Real> Quantity<AngularVelocity, T> {
    /// The number of whole turns in a second.
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// assert_eq!(format!("{:.1}", rpm(120.0).to_frequency()), "2.0 Hz");
    /// ```
    #[inline]
    pub fn to_frequency(self) -> Quantity<Frequency, T> {
        Quantity::from_raw(self.into_raw() / real(TAU))
    }
}

impl<T: Real> Quantity<Frequency, T> {
    /// The rate of a whole turn for each cycle: 2π·f.
    #[inline]
    pub fn to_angular_velocity(self) -> Quantity<AngularVelocity, T> {
        Quantity::from_raw(self.into_raw() * real(TAU))
    }
}
