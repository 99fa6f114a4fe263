//! Regions, as their exact boundaries. The tree is not stored, so it is free to change.

use alloc::vec::Vec;

use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::list::List;
use crate::region::{MAX_NODES, Piece, Region, Set, Space};

type Points = List<List<f64, 4>, 3>;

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
        let piece = |Piece {
                         through,
                         is_reversed,
                         bounds,
                     }: Piece| form::Piece {
            through,
            reversed: is_reversed,
            bounds,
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
        type Stored = form::Piece<Points, List<Points, MAX_NODES>>;
        let form::Region { whole, boundary } =
            form::Region::<List<Stored, MAX_NODES>>::deserialize(deserializer)?;
        let points =
            |List(points): Points| points.into_iter().map(|List(numbers)| numbers).collect();
        let pieces = boundary.0.into_iter().map(
            |form::Piece {
                 through,
                 reversed,
                 bounds,
             }| Piece {
                through: points(through),
                is_reversed: reversed,
                bounds: bounds.0.into_iter().map(points).collect(),
            },
        );
        Self::from_pieces(pieces, whole).map_err(De::Error::custom)
    }
}
