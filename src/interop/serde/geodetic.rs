//! Places and look angles.

use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::geodetic::{Bearing, Elevation, Geodetic, Latitude, Longitude, LookAngles};
use crate::units::{Vector3, radians};

crate::frame!(Level: Enu);

mod form {
    use serde::{Deserialize, Serialize};

    use crate::units::{Angle, Length, Quantity};

    #[derive(Serialize, Deserialize)]
    #[serde(deny_unknown_fields)]
    pub struct Geodetic {
        pub latitude: Quantity<Angle>,
        pub longitude: Quantity<Angle>,
        pub height: Quantity<Length>,
    }

    #[derive(Serialize, Deserialize)]
    #[serde(deny_unknown_fields)]
    pub struct LookAngles {
        // Without this, a missing bearing would pass for `None`.
        #[serde(deserialize_with = "Option::deserialize")]
        pub bearing: Option<Quantity<Angle>>,
        pub elevation: Quantity<Angle>,
        pub range: Quantity<Length>,
    }
}

/// `{latitude, longitude, height}`, in radians and metres.
impl Serialize for Geodetic {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (latitude, longitude, height) = (self.latitude(), self.longitude(), self.height());
        form::Geodetic {
            latitude,
            longitude,
            height,
        }
        .serialize(serializer)
    }
}

/// Checked by [`new`](Self::new).
impl<'de> Deserialize<'de> for Geodetic {
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        let form::Geodetic {
            latitude,
            longitude,
            height,
        } = Deserialize::deserialize(deserializer)?;
        Self::new(Latitude(latitude), Longitude(longitude), height).map_err(De::Error::custom)
    }
}

/// `{bearing, elevation, range}`, in radians and metres. A vertical look has a null bearing.
impl Serialize for LookAngles {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (bearing, elevation, range) = (self.bearing(), self.elevation(), self.range());
        form::LookAngles {
            bearing,
            elevation,
            range,
        }
        .serialize(serializer)
    }
}

/// Checked by [`new`](Self::new). Only a vertical look may have a null bearing.
impl<'de> Deserialize<'de> for LookAngles {
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        let form::LookAngles {
            bearing,
            elevation,
            range,
        } = Deserialize::deserialize(deserializer)?;
        let look = Self::new(
            Bearing(bearing.unwrap_or(radians(0.0))),
            Elevation(elevation),
            range,
        )
        .map_err(De::Error::custom)?;
        if bearing.is_some() {
            return Ok(look);
        }
        let up = range.in_meters().copysign(elevation.in_radians());
        Self::from_vector(Vector3::<Level>::from_raw([0.0, 0.0, up]))
            .ok()
            .filter(|vertical| vertical.elevation() == elevation)
            .ok_or_else(|| De::Error::custom("only a look straight up or down has no bearing"))
    }
}
