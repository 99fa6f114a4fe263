//! Formats with no nesting, such as CSV, in which every sequence runs on to the end of the row.

use core::fmt;

use serde::de::{SeqAccess, Visitor};
use serde::{Deserialize, Deserializer};

/// Whether a sequence that should be over has a further item of its own. The rest of a flat row
/// does not count, and is left unread.
pub(super) fn has_surplus<'de, A: SeqAccess<'de>>(mut items: A) -> Result<bool, A::Error> {
    if items.size_hint().is_some_and(|left| left > 0) {
        return Ok(true);
    }
    Ok(matches!(items.next_element()?, Some(IsFlat(false))))
}

/// Opens a sequence, finds an item there, and closes it with the item unread. Only a flat format
/// allows that, and it loses no field by it.
struct IsFlat(bool);

impl<'de> Deserialize<'de> for IsFlat {
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        let refused = Self(false);
        Ok(deserializer
            .deserialize_tuple(0, Self(true))
            .unwrap_or(refused))
    }
}

impl<'de> Visitor<'de> for IsFlat {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the rest of a row")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Self, A::Error> {
        Ok(Self(items.next_element::<Unread>()?.is_some()))
    }
}

struct Unread;

impl<'de> Deserialize<'de> for Unread {
    fn deserialize<De: Deserializer<'de>>(_: De) -> Result<Self, De::Error> {
        Ok(Self)
    }
}
