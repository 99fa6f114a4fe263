//! Timestamps, clock offsets and histories.

use core::fmt;

use serde::de::{Error as _, SeqAccess, Visitor};
use serde::ser::SerializeSeq;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::Error;
use crate::timeline::{ClockOffset, History, Interpolate, Timestamp};
use crate::vector::Frame;

mod form {
    use serde::{Deserialize, Serialize};

    #[derive(Serialize, Deserialize)]
    #[serde(deny_unknown_fields)]
    pub struct ClockOffset<A, B> {
        pub from: A,
        pub to: B,
    }

    #[derive(Serialize, Deserialize)]
    #[serde(deny_unknown_fields)]
    pub struct History<L> {
        pub longest_gap: u64,
        pub samples: L,
    }
}

/// Whole nanoseconds. The clock is not stored.
impl<Clock: Frame> Serialize for Timestamp<Clock> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.in_nanoseconds().serialize(serializer)
    }
}

/// From whole nanoseconds.
impl<'de, Clock: Frame> Deserialize<'de> for Timestamp<Clock> {
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        i64::deserialize(deserializer).map(Self::from_nanoseconds)
    }
}

/// `{from, to}`: one instant on each clock.
impl<From: Frame, To: Frame> Serialize for ClockOffset<From, To> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        form::ClockOffset {
            from: self.from,
            to: self.to,
        }
        .serialize(serializer)
    }
}

/// From one instant on each clock.
impl<'de, From: Frame, To: Frame> Deserialize<'de> for ClockOffset<From, To> {
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        form::ClockOffset::deserialize(deserializer).map(|form| Self::between(form.from, form.to))
    }
}

/// A history as the list of its samples.
struct Samples<H>(H);

impl<V: Interpolate + Serialize, Clock: Frame, const N: usize> Serialize
    for Samples<&History<V, Clock, N>>
{
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut list = serializer.serialize_seq(Some(self.0.len()))?;
        self.0
            .iter()
            .try_for_each(|sample| list.serialize_element(&sample))?;
        list.end()
    }
}

impl<'de, V: Interpolate + Deserialize<'de>, Clock: Frame, const N: usize> Deserialize<'de>
    for Samples<History<V, Clock, N>>
{
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        deserializer.deserialize_seq(Self(History::bridging(0).map_err(De::Error::custom)?))
    }
}

impl<'de, V: Interpolate + Deserialize<'de>, Clock: Frame, const N: usize> Visitor<'de>
    for Samples<History<V, Clock, N>>
{
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a list of at most {N} samples")
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut items: A) -> Result<Self, A::Error> {
        while let Some((time, value)) = items.next_element()? {
            if self.0.len() == N {
                return Err(A::Error::custom(Error::TooLarge { limit: N }));
            }
            if self
                .0
                .insert(time, value)
                .map_err(A::Error::custom)?
                .is_some()
            {
                return Err(A::Error::custom("two samples have the same instant"));
            }
        }
        Ok(self)
    }
}

/// `{longest_gap, samples}`: nanoseconds, and a list of `[time, value]`.
impl<V: Interpolate + Serialize, Clock: Frame, const N: usize> Serialize for History<V, Clock, N> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        form::History {
            longest_gap: self.longest_gap,
            samples: Samples(self),
        }
        .serialize(serializer)
    }
}

/// Refuses what would lose a sample: more than `N`, or two of one instant.
impl<'de, V: Interpolate + Deserialize<'de>, Clock: Frame, const N: usize> Deserialize<'de>
    for History<V, Clock, N>
{
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        let form::History {
            longest_gap,
            samples: Samples(mut history),
        } = form::History::<Samples<Self>>::deserialize(deserializer)?;
        history.longest_gap = longest_gap;
        Ok(history)
    }
}
