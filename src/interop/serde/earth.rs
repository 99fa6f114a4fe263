//! Routes, heights above the sea and UTM coordinates.

use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::geodetic::{AboveSeaLevel, Geodesic, Hemisphere, Utm, UtmGrid};
use crate::vector::Frame;

mod form {
    use serde::{Deserialize, Serialize};

    use crate::geodetic::{self, Geodetic};
    use crate::units::{Length, Quantity};

    #[derive(Serialize, Deserialize)]
    #[serde(deny_unknown_fields)]
    pub struct Geodesic {
        pub start: Geodetic,
        pub end: Geodetic,
    }

    #[derive(Serialize, Deserialize)]
    #[serde(deny_unknown_fields)]
    pub struct AboveSeaLevel {
        pub above_sea_level: Quantity<Length>,
    }

    #[derive(Serialize, Deserialize)]
    #[serde(remote = "geodetic::Hemisphere", rename_all = "snake_case")]
    pub enum Hemisphere {
        North,
        South,
    }

    #[derive(Serialize, Deserialize)]
    #[serde(deny_unknown_fields)]
    pub struct Utm {
        pub zone: u8,
        pub hemisphere: geodetic::Hemisphere,
        pub easting: Quantity<Length>,
        pub northing: Quantity<Length>,
        pub height: Quantity<Length>,
    }
}

/// `{start, end}`.
impl Serialize for Geodesic {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        form::Geodesic {
            start: self.start(),
            end: self.end(),
        }
        .serialize(serializer)
    }
}

/// Finds the route again.
impl<'de> Deserialize<'de> for Geodesic {
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        form::Geodesic::deserialize(deserializer).map(|form| form.start.geodesic_to(form.end))
    }
}

/// `{above_sea_level}`, so that it is not read as another height.
impl Serialize for AboveSeaLevel {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        form::AboveSeaLevel {
            above_sea_level: self.0,
        }
        .serialize(serializer)
    }
}

/// From metres.
impl<'de> Deserialize<'de> for AboveSeaLevel {
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        form::AboveSeaLevel::deserialize(deserializer).map(|form| Self(form.above_sea_level))
    }
}

/// `"north"` or `"south"`.
impl Serialize for Hemisphere {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        form::Hemisphere::serialize(self, serializer)
    }
}

/// From `"north"` or `"south"`.
impl<'de> Deserialize<'de> for Hemisphere {
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        form::Hemisphere::deserialize(deserializer)
    }
}

/// `{zone, hemisphere, easting, northing, height}`.
impl Serialize for Utm {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (zone, hemisphere, height) = (self.zone(), self.hemisphere(), self.height());
        form::Utm {
            zone,
            hemisphere,
            easting: self.easting(),
            northing: self.northing(),
            height,
        }
        .serialize(serializer)
    }
}

/// Checked by [`new`](Self::new).
impl<'de> Deserialize<'de> for Utm {
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        let form::Utm {
            zone,
            hemisphere,
            easting,
            northing,
            height,
        } = Deserialize::deserialize(deserializer)?;
        Self::new(
            zone,
            hemisphere,
            UtmGrid::vector([easting, northing]),
            height,
        )
        .map_err(De::Error::custom)
    }
}
