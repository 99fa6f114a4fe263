//! The single operations as each library spells them.

use std::ops::{Add, Mul, Sub};

use euclid::default::{Point3D, Rotation3D, Vector3D};
use euclid::{RigidTransform3D, UnknownUnit};
use glam::{DQuat, DVec3, Quat, Vec3};
use nalgebra as na;
use trueframe::prelude::*;
use trueframe::scalar::Ieee;

use super::{Contenders, Inputs, Library};
use crate::contender::OURS;

frame!(Body);

/// `f32` or `f64`, with glam's types for it, since glam is not generic.
pub trait Number: Ieee + na::RealField + euclid::approxeq::ApproxEq<Self> {
    type Vec: Copy
        + From<[Self; 3]>
        + Into<[Self; 3]>
        + Add<Output = Self::Vec>
        + Sub<Output = Self::Vec>
        + Mul<Self, Output = Self::Vec>;
    type Quat: Copy
        + Into<[Self; 4]>
        + Mul<Output = Self::Quat>
        + Mul<Self::Vec, Output = Self::Vec>;

    // Constants, so the calls are direct and are inlined.
    const QUAT: fn([Self; 4]) -> Self::Quat;
    const DOT: fn(Self::Vec, Self::Vec) -> Self;
    const CROSS: fn(Self::Vec, Self::Vec) -> Self::Vec;
    const LENGTH: fn(Self::Vec) -> Self;
    const NORMALIZE: fn(Self::Vec) -> Self::Vec;

    fn narrow(value: f64) -> Self;
}

impl Number for f32 {
    type Vec = Vec3;
    type Quat = Quat;

    const QUAT: fn([f32; 4]) -> Quat = Quat::from_array;
    const DOT: fn(Vec3, Vec3) -> f32 = Vec3::dot;
    const CROSS: fn(Vec3, Vec3) -> Vec3 = Vec3::cross;
    const LENGTH: fn(Vec3) -> f32 = Vec3::length;
    const NORMALIZE: fn(Vec3) -> Vec3 = Vec3::normalize;

    fn narrow(value: f64) -> f32 {
        value as f32
    }
}

impl Number for f64 {
    type Vec = DVec3;
    type Quat = DQuat;

    const QUAT: fn([f64; 4]) -> DQuat = DQuat::from_array;
    const DOT: fn(DVec3, DVec3) -> f64 = DVec3::dot;
    const CROSS: fn(DVec3, DVec3) -> DVec3 = DVec3::cross;
    const LENGTH: fn(DVec3) -> f64 = DVec3::length;
    const NORMALIZE: fn(DVec3) -> DVec3 = DVec3::normalize;

    fn narrow(value: f64) -> f64 {
        value
    }
}

/// A quaternion and its negative are one rotation, so answers are compared with w positive.
fn turn<T: Number>(parts: [T; 4]) -> [T; 4] {
    parts.map(|part| if parts[3] < T::ZERO { -part } else { part })
}

fn pose<T: Number>(rotation: [T; 4], [a, b, c]: [T; 3]) -> [T; 7] {
    let [x, y, z, w] = turn(rotation);
    [x, y, z, w, a, b, c]
}

pub fn ours<T: Number>() -> Contenders {
    let Inputs {
        factors,
        vectors: [u, v],
        points,
        rotations: [q, r],
        poses: [x, y],
    } = Inputs::new(
        Vector3::<Body, Length, T>::from_raw,
        Point3::<Body, Length, T>::from_raw,
        |[x, y, z, w]| Rotation3::from_quaternion(Quaternion { w, x, y, z }).unwrap(),
        |rotation, origin| Isometry3::new(rotation, Point3::<Body, Length, T>::from_raw(origin)),
    );
    let parts = |rotation: Rotation3<Body, Body, T>| {
        let Quaternion { w, x, y, z } = rotation.to_quaternion();
        [x, y, z, w]
    };
    let library = Library(OURS);
    [
        library.binary(&u, &v, |u, v| u + v, Vector::into_raw),
        library.binary(&u, &v, |u, v| u - v, Vector::into_raw),
        library.binary(&u, &factors, |u, k| u * k, Vector::into_raw),
        library.binary(&u, &v, |u, v| u.dot(v), |dot| [dot.into_raw()]),
        library.binary(&u, &v, |u, v| u.cross(v), Vector::into_raw),
        library.binary(&q, &v, |q, v| q.apply(v), Vector::into_raw),
        library.shared(q[0], &v, |q, v| q.apply(v), Vector::into_raw),
        library.binary(&x, &points, |x, p| x.apply(p), Vector::into_raw),
        library.shared(x[0], &points, |x, p| x.apply(p), Vector::into_raw),
        library.unary(&u, |u| u.length(), |length| [length.into_raw()]),
        library.unary(
            &u,
            |u| u.direction().unwrap_or(Direction3::X),
            Vector::into_raw,
        ),
        library.alone(&u, |u| u.length(), |length| [length.into_raw()]),
        library.alone(
            &u,
            |u| u.direction().unwrap_or(Direction3::X),
            Vector::into_raw,
        ),
        library.binary(&q, &r, |q, r| q.then(r), |q| turn(parts(q))),
        library.binary(
            &x,
            &y,
            |x, y| x.then(y),
            |x| pose(parts(x.rotation()), x.origin().into_raw()),
        ),
    ]
}

/// glam has no pose of this layout, so its users keep a quaternion and a vector.
pub fn glam<T: Number>() -> Contenders {
    let Inputs {
        factors,
        vectors: [u, v],
        points,
        rotations: [q, r],
        poses: [x, y],
    } = Inputs::new(T::Vec::from, T::Vec::from, T::QUAT, |rotation, origin| {
        (rotation, T::Vec::from(origin))
    });
    let raw = |vector: T::Vec| -> [T; 3] { vector.into() };
    let library = Library("glam");
    [
        library.binary(&u, &v, |u, v| u + v, raw),
        library.binary(&u, &v, |u, v| u - v, raw),
        library.binary(&u, &factors, |u, k| u * k, raw),
        library.binary(&u, &v, |u, v| T::DOT(u, v), |dot| [dot]),
        library.binary(&u, &v, |u, v| T::CROSS(u, v), raw),
        library.binary(&q, &v, |q, v| q * v, raw),
        library.shared(q[0], &v, |q, v| q * v, raw),
        library.binary(&x, &points, |(q, t), p| q * p + t, raw),
        library.shared(x[0], &points, |(q, t), p| q * p + t, raw),
        library.unary(&u, |u| T::LENGTH(u), |length| [length]),
        library.unary(&u, |u| T::NORMALIZE(u), raw),
        library.alone(&u, |u| T::LENGTH(u), |length| [length]),
        library.alone(&u, |u| T::NORMALIZE(u), raw),
        library.binary(&q, &r, |q, r| r * q, |q| turn::<T>(q.into())),
        library.binary(
            &x,
            &y,
            |(q, s), (r, t)| (r * q, r * s + t),
            |(q, t)| pose(q.into(), raw(t)),
        ),
    ]
}

pub fn nalgebra<T: Number>() -> Contenders {
    let Inputs {
        factors,
        vectors: [u, v],
        points,
        rotations: [q, r],
        poses: [x, y],
    } = Inputs::new(
        na::Vector3::<T>::from,
        na::Point3::<T>::from,
        |parts| na::UnitQuaternion::new_unchecked(parts.into()),
        |rotation, origin| na::Isometry3::from_parts(origin.into(), rotation),
    );
    let raw = |vector: na::Vector3<T>| -> [T; 3] { vector.into() };
    let library = Library("nalgebra");
    [
        library.binary(&u, &v, |u, v| u + v, raw),
        library.binary(&u, &v, |u, v| u - v, raw),
        library.binary(&u, &factors, |u, k| u * k, raw),
        library.binary(&u, &v, |u, v| u.dot(&v), |dot| [dot]),
        library.binary(&u, &v, |u, v| u.cross(&v), raw),
        library.binary(&q, &v, |q, v| q * v, raw),
        library.shared(q[0], &v, |q, v| q * v, raw),
        library.binary(&x, &points, |x, p| x * p, |p| raw(p.coords)),
        library.shared(x[0], &points, |x, p| x * p, |p| raw(p.coords)),
        library.unary(&u, |u| u.norm(), |length| [length]),
        library.unary(&u, |u| u.normalize(), raw),
        library.alone(&u, |u| u.norm(), |length| [length]),
        library.alone(&u, |u| u.normalize(), raw),
        library.binary(&q, &r, |q, r| r * q, |q| turn::<T>(q.coords.into())),
        library.binary(
            &x,
            &y,
            |x, y| y * x,
            |x| pose(x.rotation.coords.into(), raw(x.translation.vector)),
        ),
    ]
}

pub fn euclid<T: Number>() -> Contenders {
    type Pose<T> = RigidTransform3D<T, UnknownUnit, UnknownUnit>;

    let Inputs {
        factors,
        vectors: [u, v],
        points,
        rotations: [q, r],
        poses: [x, y],
    } = Inputs::new(
        Vector3D::<T>::from,
        Point3D::<T>::from,
        |[x, y, z, w]| Rotation3D::quaternion(x, y, z, w),
        |rotation, origin| Pose::new(rotation, origin.into()),
    );
    let parts = |q: Rotation3D<T>| [q.i, q.j, q.k, q.r];
    let apply = |x: Pose<T>, p: Point3D<T>| x.rotation.transform_point3d(p) + x.translation;
    let raw = Vector3D::to_array;
    let library = Library("euclid");
    [
        library.binary(&u, &v, |u, v| u + v, raw),
        library.binary(&u, &v, |u, v| u - v, raw),
        library.binary(&u, &factors, |u, k| u * k, raw),
        library.binary(&u, &v, |u, v| u.dot(v), |dot| [dot]),
        library.binary(&u, &v, |u, v| u.cross(v), raw),
        library.binary(&q, &v, |q, v| q.transform_vector3d(v), raw),
        library.shared(q[0], &v, |q, v| q.transform_vector3d(v), raw),
        library.binary(&x, &points, apply, Point3D::to_array),
        library.shared(x[0], &points, apply, Point3D::to_array),
        library.unary(&u, |u| u.length(), |length| [length]),
        library.unary(&u, |u| u.normalize(), raw),
        library.alone(&u, |u| u.length(), |length| [length]),
        library.alone(&u, |u| u.normalize(), raw),
        library.binary(&q, &r, |q, r| q.then(&r), |q| turn(parts(q))),
        library.binary(
            &x,
            &y,
            |x, y| x.then(&y),
            |x| pose(parts(x.rotation), raw(x.translation)),
        ),
    ]
}
