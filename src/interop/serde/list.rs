//! Reading lists whose length comes from the input.

use alloc::vec::Vec;
use core::fmt;

use serde::de::{Error as _, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer};

use crate::Error;

/// At most `LIMIT` items. It grows as they arrive, so a length that the input only claims costs
/// no memory.
pub(super) struct List<T, const LIMIT: usize>(pub(super) Vec<T>);

impl<'de, T: Deserialize<'de>, const LIMIT: usize> Deserialize<'de> for List<T, LIMIT> {
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        deserializer.deserialize_seq(Self(Vec::new()))
    }
}

impl<'de, T: Deserialize<'de>, const LIMIT: usize> Visitor<'de> for List<T, LIMIT> {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a list")
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut items: A) -> Result<Self, A::Error> {
        while let Some(item) = items.next_element()? {
            if self.0.len() == LIMIT {
                return Err(A::Error::custom(Error::TooLarge { limit: LIMIT }));
            }
            self.0
                .try_reserve(1)
                .map_err(|_| A::Error::custom(Error::OutOfMemory))?;
            self.0.push(item);
        }
        Ok(self)
    }
}
