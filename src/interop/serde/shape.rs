//! Segments, axes, rays, planes, boxes, equators and sketch planes.

use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::scalar::{Real, Scalar};
use crate::shape::{Axis, Bounds, Equator, Plane, Ray, Segment, SketchPlane};
use crate::vector::{Frame, PointN, Unit, Vector, raw};

mod form {
    use serde::{Deserialize, Serialize};

    #[derive(Serialize, Deserialize)]
    #[serde(deny_unknown_fields)]
    pub struct Segment<P> {
        pub start: P,
        pub end: P,
    }

    #[derive(Serialize, Deserialize)]
    #[serde(deny_unknown_fields)]
    pub struct Axis<P, N> {
        pub origin: P,
        pub direction: N,
    }

    #[derive(Serialize, Deserialize)]
    #[serde(deny_unknown_fields)]
    pub struct Plane<P, N> {
        pub origin: P,
        pub normal: N,
    }

    #[derive(Serialize, Deserialize)]
    #[serde(deny_unknown_fields)]
    pub struct Bounds<P> {
        pub min: P,
        pub max: P,
    }

    #[derive(Serialize, Deserialize)]
    #[serde(deny_unknown_fields)]
    pub struct Equator<N> {
        pub pole: N,
    }

    #[derive(Serialize, Deserialize)]
    #[serde(deny_unknown_fields)]
    pub struct SketchPlane<P, N> {
        pub origin: P,
        pub x: N,
        pub y: N,
    }
}

/// `{start, end}`.
impl<const D: usize, F: Frame, U: Unit, T: Scalar + Serialize> Serialize for Segment<D, F, U, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (start, end) = (self.start(), self.end());
        form::Segment { start, end }.serialize(serializer)
    }
}

/// Checked by [`new`](Self::new).
impl<'de, const D: usize, F: Frame, U: Unit, T: Scalar + Deserialize<'de>> Deserialize<'de>
    for Segment<D, F, U, T>
{
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        let form::Segment { start, end } = Deserialize::deserialize(deserializer)?;
        Self::new(start, end).map_err(De::Error::custom)
    }
}

/// `{origin, direction}`.
impl<const D: usize, F: Frame, U: Unit, T: Real + Serialize> Serialize for Axis<D, F, U, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (origin, direction) = (self.origin(), self.direction());
        form::Axis { origin, direction }.serialize(serializer)
    }
}

/// Checked by [`through`](Self::through).
impl<'de, const D: usize, F: Frame, U: Unit, T: Real + Deserialize<'de>> Deserialize<'de>
    for Axis<D, F, U, T>
{
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        let form::Axis { origin, direction } = Deserialize::deserialize(deserializer)?;
        Self::through(origin, direction).map_err(De::Error::custom)
    }
}

/// `{origin, direction}`, like its axis.
impl<const D: usize, F: Frame, U: Unit, T: Real + Serialize> Serialize for Ray<D, F, U, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.axis().serialize(serializer)
    }
}

/// Checked by [`new`](Self::new).
impl<'de, const D: usize, F: Frame, U: Unit, T: Real + Deserialize<'de>> Deserialize<'de>
    for Ray<D, F, U, T>
{
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        let form::Axis { origin, direction } = Deserialize::deserialize(deserializer)?;
        Self::new(origin, direction).map_err(De::Error::custom)
    }
}

/// `{origin, normal}`.
impl<const D: usize, F: Frame, U: Unit, T: Real + Serialize> Serialize for Plane<D, F, U, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (origin, normal) = (self.origin(), self.normal());
        form::Plane { origin, normal }.serialize(serializer)
    }
}

/// Checked by [`through`](Self::through).
impl<'de, const D: usize, F: Frame, U: Unit, T: Real + Deserialize<'de>> Deserialize<'de>
    for Plane<D, F, U, T>
{
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        let form::Plane { origin, normal } = Deserialize::deserialize(deserializer)?;
        Self::through(origin, normal).map_err(De::Error::custom)
    }
}

/// `{min, max}`.
impl<const D: usize, F: Frame, U: Unit, T: Scalar + Serialize> Serialize for Bounds<D, F, U, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (min, max) = (self.min(), self.max());
        form::Bounds { min, max }.serialize(serializer)
    }
}

/// Checked by [`new`](Self::new). In a text format, faces that the reader's rounding has
/// swapped, by up to 8 units in the last place, are put back in order.
impl<'de, const D: usize, F: Frame, U: Unit, T: Scalar + Deserialize<'de>> Deserialize<'de>
    for Bounds<D, F, U, T>
{
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        let is_text = deserializer.is_human_readable();
        let form::Bounds::<PointN<D, F, U, T>> { min, max } =
            Deserialize::deserialize(deserializer)?;
        let [min, max] = [min, max].map(Vector::into_raw);
        let is_swapped = |low: T, high: T| is_text && is_barely_above(low, high);
        let low = raw::zip(min, max, |a, b| if is_swapped(a, b) { b } else { a });
        let high = raw::zip(min, max, |a, b| if is_swapped(a, b) { a } else { b });
        Self::new(Vector::from_raw(low), Vector::from_raw(high)).map_err(De::Error::custom)
    }
}

/// Whether `a` is above `b` by so little that a sixteenth of the gap is lost in rounding.
fn is_barely_above<T: Scalar>(a: T, b: T) -> bool {
    let two = T::one() + T::one();
    let has_fractions = T::one() / two != T::zero();
    has_fractions && a > b && b + (a - b) / (two * two * two * two) == b
}

/// `{pole}`.
impl<const D: usize, F: Frame, T: Real + Serialize> Serialize for Equator<D, F, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        form::Equator { pole: self.pole() }.serialize(serializer)
    }
}

/// The pole is checked like any direction.
impl<'de, const D: usize, F: Frame, T: Real + Deserialize<'de>> Deserialize<'de>
    for Equator<D, F, T>
{
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        let form::Equator { pole } = Deserialize::deserialize(deserializer)?;
        Ok(Self::from_pole(pole))
    }
}

/// `{origin, x, y}`.
impl<Sketch: Frame, F: Frame, U: Unit, T: Real + Serialize> Serialize
    for SketchPlane<Sketch, F, U, T>
{
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (origin, [x, y]) = (self.origin(), self.axes());
        form::SketchPlane { origin, x, y }.serialize(serializer)
    }
}

/// Checked by [`new`](Self::new).
impl<'de, Sketch: Frame, F: Frame, U: Unit, T: Real + Deserialize<'de>> Deserialize<'de>
    for SketchPlane<Sketch, F, U, T>
{
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        let form::SketchPlane { origin, x, y } = Deserialize::deserialize(deserializer)?;
        Self::new(origin, x, y).map_err(De::Error::custom)
    }
}
