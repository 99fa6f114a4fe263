//! Moving points and frames, twists, wrenches and inertia.

use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::motion::{
    AcceleratingMotion, AcceleratingPoint, BodyAcceleration, BodyMomentum, Inertia, Motion,
    MovingPoint, Twist, Twist2, Wrench,
};
use crate::scalar::Real;
use crate::vector::Frame;

/// Takes each type with its fields in their stored order, how to read them, and how to make it again.
macro_rules! forms {
    ($x:ident; $($name:ident[$($frame:ident),+] { $($field:ident: $type:ident = $read:expr),+ } => $make:expr;)+) => {
        mod form {
            use serde::{Deserialize, Serialize};

            $(
                #[derive(Serialize, Deserialize)]
                #[serde(deny_unknown_fields)]
                pub struct $name<$($type),+> {
                    $(pub $field: $type,)+
                }
            )+
        }

        $(
            #[doc = concat!("`{", stringify!($($field),+), "}`.")]
            impl<$($frame: Frame,)+ T: Real + Serialize> Serialize for $name<$($frame,)+ T> {
                fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                    let $x = *self;
                    form::$name { $($field: $read),+ }.serialize(serializer)
                }
            }

            /// Checked as its constructor and its parts are.
            impl<'de, $($frame: Frame,)+ T: Real + Deserialize<'de>> Deserialize<'de> for $name<$($frame,)+ T> {
                fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
                    let form::$name { $($field),+ } = Deserialize::deserialize(deserializer)?;
                    let made: Result<Self, crate::Error> = $make;
                    made.map_err(De::Error::custom)
                }
            }
        )+
    };
}

forms! { x;
    MovingPoint[F] { position: A = x.position, velocity: B = x.velocity } => Ok(Self { position, velocity });
    AcceleratingPoint[F] { position: A = x.position, velocity: B = x.velocity, acceleration: C = x.acceleration }
        => Ok(Self { position, velocity, acceleration });
    Twist[F] { linear: A = x.linear, angular: B = x.angular } => Ok(Self { linear, angular });
    Twist2[F] { linear: A = x.linear, angular: B = x.angular } => Ok(Self { linear, angular });
    BodyMomentum[F] { linear: A = x.linear, angular: B = x.angular } => Ok(Self { linear, angular });
    BodyAcceleration[F] { linear: A = x.linear, angular: B = x.angular } => Ok(Self { linear, angular });
    Wrench[F] { force: A = x.force, torque: B = x.torque } => Ok(Self { force, torque });
    Inertia[F] { mass: A = x.mass(), center_of_mass: B = x.center_of_mass(), tensor: C = x.tensor() }
        => Self::new(mass, center_of_mass, tensor);
    Motion[From, To] { pose: A = x.pose(), velocity: B = x.velocity(), angular_velocity: C = x.angular_velocity() }
        => Ok(Self::new(pose, velocity, angular_velocity));
    AcceleratingMotion[From, To]
        { motion: A = x.motion(), acceleration: B = x.acceleration(), angular_acceleration: C = x.angular_acceleration() }
        => Ok(Motion::accelerating(motion, acceleration, angular_acceleration));
}
