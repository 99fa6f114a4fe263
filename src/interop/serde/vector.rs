//! Quantities, vectors and point clouds.

use core::fmt;

use serde::de::{Error as _, SeqAccess, Visitor};
use serde::ser::SerializeTuple;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::flat::has_surplus;
#[cfg(feature = "alloc")]
use super::list::List;
use crate::scalar::{Real, Scalar};
use crate::units::Quantity;
use crate::vector::{DirectionN, Frame, Free, Tag, Unit, Vector};
#[cfg(feature = "alloc")]
use crate::{batch::PointCloud, scalar::Ieee, vector::PointN};

/// Writes an array of any size as a tuple. Serde's own arrays stop at 32.
pub(super) fn write_array<const N: usize, E: Serialize, S: Serializer>(
    items: &[E; N],
    serializer: S,
) -> Result<S::Ok, S::Error> {
    let mut tuple = serializer.serialize_tuple(N)?;
    for item in items {
        tuple.serialize_element(item)?;
    }
    tuple.end()
}

/// Reads exactly `N` items, each in place of one `blank`.
pub(super) fn read_array<'de, const N: usize, E: Copy + Deserialize<'de>, De: Deserializer<'de>>(
    blank: E,
    deserializer: De,
) -> Result<[E; N], De::Error> {
    deserializer.deserialize_tuple(N, Slots([blank; N]))
}

struct Slots<const N: usize, E>([E; N]);

impl<'de, const N: usize, E: Deserialize<'de>> Visitor<'de> for Slots<N, E> {
    type Value = [E; N];

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "an array of {N} items")
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut items: A) -> Result<[E; N], A::Error> {
        for (index, slot) in self.0.iter_mut().enumerate() {
            match items.next_element()? {
                Some(item) => *slot = item,
                None => return Err(A::Error::invalid_length(index, &self)),
            }
        }
        // Left to the format, a surplus is "trailing characters", or is dropped.
        if has_surplus(items)? {
            return Err(A::Error::custom(format_args!(
                "expected an array of {N} items, found more"
            )));
        }
        Ok(self.0)
    }
}

/// The bare number, in SI base units.
impl<U: Unit, T: Scalar + Serialize> Serialize for Quantity<U, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.into_raw().serialize(serializer)
    }
}

/// Takes a bare number to be in SI base units.
impl<'de, U: Unit, T: Scalar + Deserialize<'de>> Deserialize<'de> for Quantity<U, T> {
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        T::deserialize(deserializer).map(Self::from_raw)
    }
}

/// `[x, y, ...]` in SI base units. The frame and the unit are not stored.
impl<const D: usize, T: Scalar + Serialize, A: Tag> Serialize for Vector<D, T, A> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        write_array(&self.into_raw(), serializer)
    }
}

/// A point or vector from exactly `D` numbers in SI base units.
impl<'de, const D: usize, T: Scalar + Deserialize<'de>, A: Free> Deserialize<'de>
    for Vector<D, T, A>
{
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        read_array(T::zero(), deserializer).map(Self::from_raw)
    }
}

/// A direction, checked by [`try_from_raw`](Self::try_from_raw).
impl<'de, const D: usize, F: Frame, T: Real + Deserialize<'de>> Deserialize<'de>
    for DirectionN<D, F, T>
{
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        Self::try_from_raw(read_array(T::zero(), deserializer)?).map_err(De::Error::custom)
    }
}

/// A list of points, as for a `Vec` of them.
#[cfg(feature = "alloc")]
impl<const D: usize, T: Ieee + Serialize, F: Frame, U: Unit> Serialize for PointCloud<D, T, F, U> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.iter())
    }
}

/// From a list of points.
#[cfg(feature = "alloc")]
impl<'de, const D: usize, T: Ieee + Deserialize<'de>, F: Frame, U: Unit> Deserialize<'de>
    for PointCloud<D, T, F, U>
{
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        let List(points) = List::<PointN<D, F, U, T>, { usize::MAX }>::deserialize(deserializer)?;
        Ok(points.into_iter().collect())
    }
}
