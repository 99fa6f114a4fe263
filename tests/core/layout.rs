//! Size, alignment, and the traits that each type must and must not have.

use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::iter::Sum;
use std::ops::{Add, AddAssign, Deref, DerefMut, Div, Index, IndexMut, Mul, MulAssign, Neg, Sub};

use static_assertions::{
    assert_eq_align, assert_eq_size, assert_impl_all, assert_not_impl_any, assert_type_eq_all,
};
use trueframe::Error;
use trueframe::prelude::*;

frame!(Body);
frame!(World);

/// What a user derives over frames and units needs no further bounds.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Twist<F: Frame, U: Unit>(Vector3<F, U>);

#[test]
fn a_generic_type_of_the_user_derives_its_traits() {
    fn twice<F: Frame, U: Unit>(twist: Twist<F, U>) -> [Twist<F, U>; 2] {
        assert_eq!(twist, twist);
        [twist, twist]
    }
    assert_eq!(twice(Twist(V::ZERO))[1].0, V::ZERO);
}

type P = Point3<Body>;
type V = Vector3<Body>;
type D = Direction3<Body>;

assert_eq_size!(P, V, D, [f64; 3]);
assert_eq_align!(P, V, D, [f64; 3]);
assert_eq_size!(Vector<7, i16, Position>, [i16; 7]);
assert_eq_align!(Vector<7, i16, Position>, i16);
assert_eq_size!(Quantity<Force, f32>, f32);
assert_eq_size!(Rotation2<Body, World>, [f64; 2]);
assert_eq_size!(Rotation3<Body, World, f32>, [f32; 4]);
assert_eq_size!(Isometry3<Body, World>, [f64; 7]);

assert_impl_all!(Point3<Body>: Send, Sync, Copy, Debug, Display, PartialEq, Default);
assert_impl_all!(Direction3<Body>: Send, Sync, Copy, Debug, Display, PartialEq, Neg);
assert_impl_all!(Vector2<Body, Pixels, i32>: Eq, Hash, Sum);
assert_impl_all!(Quantity<Length>: Send, Sync, Copy, Default, PartialOrd, Sum);
assert_impl_all!(Quantity<Pixels, i32>: Ord, Hash);
assert_impl_all!(Isometry3<Body, Body>: Send, Sync, Copy, Debug, PartialEq, Default);
#[cfg(feature = "alloc")]
assert_impl_all!(trueframe::region::PolyhedronSet<Body>: Send, Sync, Clone, Debug, Eq, Default);
#[cfg(feature = "alloc")]
assert_impl_all!(trueframe::batch::PointCloud<3, f32, Body>: Send, Sync, Clone, Debug, PartialEq, Default);
assert_impl_all!(Error: Send, Sync, Copy, Eq, Hash, std::error::Error);

assert_not_impl_any!(P: Add<P>, Neg, Mul<f64>, Div<f64>, Sum, Index<usize>, Sub<Point3<World>>);
assert_not_impl_any!(V: Sub<P>, Mul<V>, Add<f64>, Add<Vector3<World>>, Add<Vector3<Body, Velocity>>, Add<Vector2<Body>>);
assert_not_impl_any!(V: Index<usize>, PartialOrd, From<[f64; 3]>, Deref);
assert_not_impl_any!(D: Default, From<[f64; 3]>, From<V>, IndexMut<usize>, DerefMut, AsMut<[f64; 3]>, AsMut<[f64]>);
assert_not_impl_any!(D: MulAssign<f64>, AddAssign<D>, Sum);
assert_not_impl_any!(Quantity<Torque>: Add<Quantity<Energy>>, Add<f64>, PartialEq<f64>, From<f64>);
assert_not_impl_any!(Rotation3<Body, World>: Default, From<Quaternion>, From<[f64; 4]>);

assert_type_eq_all!(Product<Force, Length>, Product<Length, Force>, Product<Torque, Angle>, Energy);
assert_type_eq_all!(Quotient<Length, Length>, Product<Frequency, Time>, Unitless);
assert_type_eq_all!(Product<Quotient<Pixels, Length>, Length>, Pixels);
assert_type_eq_all!(
    Quotient<Product<LuminousIntensity, Current>, Current>,
    LuminousIntensity
);
assert_type_eq_all!(Product<Angle, Angle>, SolidAngle);
assert_type_eq_all!(Quotient<Force, Area>, Pressure);
assert_type_eq_all!(Quotient<Mass, Volume>, Density);
assert_type_eq_all!(Product<Mass, Velocity>, Product<Force, Time>, Momentum);
assert_type_eq_all!(Quotient<Acceleration, Time>, Jerk);
assert_type_eq_all!(Quotient<AngularVelocity, Time>, AngularAcceleration);
assert_type_eq_all!(Product<Torque, AngularVelocity>, Power);
