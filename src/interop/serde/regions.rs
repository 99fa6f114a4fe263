//! Regions, as their exact boundaries. The tree is not stored, so it is free to change.

use alloc::vec::Vec;
use core::fmt;

use serde::de::value::{MapAccessDeserializer, SeqAccessDeserializer};
use serde::de::{self, Error as _, MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::exact::Exact;
use super::list::List;
use crate::Error;
use crate::region::{MAX_NODES, Piece, Region, Set, Space};

type Points = List<List<Exact, 4>, 3>;
type Boundary = List<form::Piece<Points, List<Points, MAX_NODES>>, MAX_NODES>;

mod form {
    use serde::{Deserialize, Serialize};

    #[derive(Serialize, Deserialize)]
    #[serde(deny_unknown_fields)]
    pub struct Region<Pieces> {
        pub whole: bool,
        pub boundary: Pieces,
    }

    #[derive(Serialize, Deserialize)]
    #[serde(deny_unknown_fields)]
    pub struct Piece<Points, Bounds> {
        pub through: Points,
        pub reversed: bool,
        pub bounds: Bounds,
    }
}

/// `{whole, boundary}`, in `f64` whatever the region's number type.
impl<P: Space> Serialize for Set<P> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let exact = |points: Vec<Vec<f64>>| -> Vec<Vec<Exact>> {
            let point = |numbers: Vec<f64>| numbers.into_iter().map(Exact).collect();
            points.into_iter().map(point).collect()
        };
        let piece = |piece: Piece| form::Piece {
            through: exact(piece.through),
            reversed: piece.is_reversed,
            bounds: piece.bounds.into_iter().map(exact).collect::<Vec<_>>(),
        };
        let boundary: Vec<_> = self.to_pieces().into_iter().map(piece).collect();
        form::Region {
            whole: self.is_whole(),
            boundary,
        }
        .serialize(serializer)
    }
}

/// Checked as by [`Region::from_boundary`].
impl<'de, P: Space> Deserialize<'de> for Set<P> {
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        let form::Region { whole, boundary } = if deserializer.is_human_readable() {
            let width = Self::STORED_WIDTH;
            deserializer.deserialize_struct("Region", &["whole", "boundary"], Text { width })?
        } else {
            unpack(Deserialize::deserialize(deserializer)?)
        };
        Self::from_pieces(boundary, whole).map_err(De::Error::custom)
    }
}

fn unpack(form::Region { whole, boundary }: form::Region<Boundary>) -> form::Region<Vec<Piece>> {
    let point = |List(numbers): List<Exact, 4>| numbers.into_iter().map(|n| n.0).collect();
    let points = |List(points): Points| points.into_iter().map(point).collect();
    let pieces = boundary.0.into_iter().map(|piece| Piece {
        through: points(piece.through),
        is_reversed: piece.reversed,
        bounds: piece.bounds.0.into_iter().map(points).collect(),
    });
    let boundary = pieces.collect();
    form::Region { whole, boundary }
}

/// Reads a region from a text format, nested or flat. A point has `width` numbers.
struct Text {
    width: usize,
}

impl<'de> Visitor<'de> for Text {
    type Value = form::Region<Vec<Piece>>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("struct Region")
    }

    fn visit_map<A: MapAccess<'de>>(self, fields: A) -> Result<Self::Value, A::Error> {
        Deserialize::deserialize(MapAccessDeserializer::new(fields)).map(unpack)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut fields: A) -> Result<Self::Value, A::Error> {
        let missing = || A::Error::invalid_length(0, &self);
        let whole = fields.next_element()?.ok_or_else(missing)?;
        let row = match fields.next_element()? {
            Some(Field::Nested(boundary)) => return Ok(unpack(form::Region { whole, boundary })),
            Some(first) => {
                let rest = SeqAccessDeserializer::new(fields);
                Some(first)
                    .into_iter()
                    .chain(List::<Field, { usize::MAX }>::deserialize(rest)?.0)
                    .collect()
            }
            None => Vec::new(),
        };
        let boundary = split_row(row, self.width).map_err(A::Error::custom)?;
        Ok(form::Region { whole, boundary })
    }
}

/// A flat row has no brackets, but each `reversed` flag stands right after its piece's `through`.
fn split_row(row: Vec<Field>, width: usize) -> Result<Vec<Piece>, Error> {
    let size = width * (width - 1);
    let walls = |numbers: &[f64]| {
        let points = |wall: &[f64]| wall.chunks(width).map(<[f64]>::to_vec).collect();
        numbers.chunks(size).map(points).collect::<Vec<_>>()
    };
    let (mut pieces, mut numbers) = (Vec::<Piece>::new(), Vec::new());
    for field in row {
        let piece = pieces.len();
        let malformed = Error::MalformedPiece { piece };
        match field {
            Field::Number(number) => numbers.push(number),
            Field::Nested(_) => return Err(malformed),
            Field::Flag(is_reversed) => {
                let mut before = walls(&core::mem::take(&mut numbers));
                let through = before.pop().ok_or(malformed)?;
                give_bounds(&mut pieces, before)?;
                pieces.push(Piece {
                    through,
                    is_reversed,
                    bounds: Vec::new(),
                });
            }
        }
    }
    give_bounds(&mut pieces, walls(&numbers)).map(|()| pieces)
}

fn give_bounds(pieces: &mut [Piece], bounds: Vec<Vec<Vec<f64>>>) -> Result<(), Error> {
    match pieces.last_mut() {
        Some(last) => last.bounds = bounds,
        None if bounds.is_empty() => {}
        None => return Err(Error::MalformedPiece { piece: 0 }),
    }
    Ok(())
}

/// What can follow `whole`: the whole boundary, or in a flat row one field of it.
enum Field {
    Nested(Boundary),
    Number(f64),
    Flag(bool),
}

impl<'de> Deserialize<'de> for Field {
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        deserializer.deserialize_any(AnyField)
    }
}

struct AnyField;

impl<'de> Visitor<'de> for AnyField {
    type Value = Field;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a region's boundary")
    }

    fn visit_bool<E: de::Error>(self, flag: bool) -> Result<Field, E> {
        Ok(Field::Flag(flag))
    }

    fn visit_f64<E: de::Error>(self, number: f64) -> Result<Field, E> {
        Ok(Field::Number(number))
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> Result<Field, E> {
        Ok(Field::Number(number as f64))
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<Field, E> {
        Ok(Field::Number(number as f64))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, pieces: A) -> Result<Field, A::Error> {
        Deserialize::deserialize(SeqAccessDeserializer::new(pieces)).map(Field::Nested)
    }
}
