//! Numbers that must come back bit for bit, even through a reader that rounds.

use alloc::string::String;
use core::fmt;

use serde::de::{Error, IgnoredAny, MapAccess, Unexpected, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// In a text format, a number with many digits is written as a string, which we parse ourselves.
#[derive(Clone, Copy)]
pub(super) struct Exact(pub(super) f64);

/// Whether it is the quotient of a short integer and a small power of ten. Both are exact in an
/// `f64`, so even a reader that just divides them rounds once, and rightly.
fn is_short(number: f64) -> bool {
    [1.0, 1e3, 1e6, 1e9, 1e12].into_iter().any(|scale| {
        let digits = libm::round(number * scale);
        digits.abs() < 1e14 && digits / scale == number
    })
}

impl Serialize for Exact {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if serializer.is_human_readable() && !is_short(self.0) {
            serializer.collect_str(&format_args!("{:?}", self.0))
        } else {
            serializer.serialize_f64(self.0)
        }
    }
}

impl<'de> Deserialize<'de> for Exact {
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        if deserializer.is_human_readable() {
            deserializer.deserialize_any(NumberOrText)
        } else {
            f64::deserialize(deserializer).map(Self)
        }
    }
}

struct NumberOrText;

impl<'de> Visitor<'de> for NumberOrText {
    type Value = Exact;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a number, or its digits in a string")
    }

    fn visit_f64<E: Error>(self, number: f64) -> Result<Exact, E> {
        Ok(Exact(number))
    }

    fn visit_i64<E: Error>(self, number: i64) -> Result<Exact, E> {
        Ok(Exact(number as f64))
    }

    fn visit_u64<E: Error>(self, number: u64) -> Result<Exact, E> {
        Ok(Exact(number as f64))
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<Exact, E> {
        text.parse()
            .map(Exact)
            .map_err(|_| E::invalid_value(Unexpected::Str(text), &self))
    }

    /// With `arbitrary_precision`, serde_json hands over a number as a map that holds its digits.
    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Exact, A::Error> {
        match map.next_entry::<IgnoredAny, String>()? {
            Some((_, text)) => self.visit_str(&text),
            None => Err(A::Error::invalid_type(Unexpected::Map, &self)),
        }
    }
}
