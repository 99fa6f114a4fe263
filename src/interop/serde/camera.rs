//! Calibrations.

use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::camera::{CameraModel, Distortion, Intrinsics};
use crate::frame::BodyFixed;
use crate::scalar::Real;
use crate::vector::Frame;

mod form {
    use serde::{Deserialize, Serialize};

    #[derive(Serialize, Deserialize)]
    #[serde(deny_unknown_fields)]
    pub struct Intrinsics<V, P> {
        pub focal_length: V,
        pub principal_point: P,
    }

    #[derive(Serialize, Deserialize)]
    #[serde(rename_all = "snake_case")]
    pub enum Model {
        Pinhole,
        RadialTangential,
        Rational,
        Equidistant,
    }

    /// One shape for all models, which a row of a table can hold too.
    #[derive(Serialize, Deserialize)]
    #[serde(deny_unknown_fields)]
    pub struct Distortion<K, P> {
        pub model: Model,
        pub k: K,
        pub p: P,
    }

    #[derive(Serialize, Deserialize)]
    #[serde(deny_unknown_fields)]
    pub struct CameraModel<I, D> {
        pub intrinsics: I,
        pub distortion: D,
    }
}

/// `{focal_length, principal_point}`.
impl<Image: Frame, T: Real + Serialize> Serialize for Intrinsics<Image, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self {
            focal_length,
            principal_point,
        } = *self;
        form::Intrinsics {
            focal_length,
            principal_point,
        }
        .serialize(serializer)
    }
}

/// From pixels.
impl<'de, Image: Frame, T: Real + Deserialize<'de>> Deserialize<'de> for Intrinsics<Image, T> {
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        let form::Intrinsics {
            focal_length,
            principal_point,
        } = Deserialize::deserialize(deserializer)?;
        Ok(Self {
            focal_length,
            principal_point,
        })
    }
}

/// `{model, k, p}`: k1 to k6, and p1 and p2, with zeros for those that the model lacks.
impl<T: Real + Serialize> Serialize for Distortion<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let model = match self {
            Self::Pinhole => form::Model::Pinhole,
            Self::RadialTangential { .. } => form::Model::RadialTangential,
            Self::Rational { .. } => form::Model::Rational,
            Self::Equidistant { .. } => form::Model::Equidistant,
        };
        let (k, p) = self.coefficients();
        form::Distortion { model, k, p }.serialize(serializer)
    }
}

/// Refuses a coefficient that is NaN, or that the model lacks and is not zero.
impl<'de, T: Real + Deserialize<'de>> Deserialize<'de> for Distortion<T> {
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        let form::Distortion {
            model,
            k: k @ [k1, k2, k3, k4, k5, k6],
            p: p @ [p1, p2],
        } = form::Distortion::<[T; 6], [T; 2]>::deserialize(deserializer)?;
        let distortion = match model {
            form::Model::Pinhole => Self::Pinhole,
            form::Model::RadialTangential => Self::RadialTangential { k1, k2, p1, p2, k3 },
            form::Model::Rational => Self::Rational {
                k1,
                k2,
                p1,
                p2,
                k3,
                k4,
                k5,
                k6,
            },
            form::Model::Equidistant => Self::Equidistant { k1, k2, k3, k4 },
        };
        (distortion.coefficients() == (k, p))
            .then_some(distortion)
            .ok_or_else(|| {
                De::Error::custom("a coefficient is NaN, or is not one of this lens model's")
            })
    }
}

/// `{intrinsics, distortion}`.
impl<Lens: Frame, Image: Frame, T: Real + Serialize> Serialize for CameraModel<Lens, Image, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        form::CameraModel {
            intrinsics: self.intrinsics,
            distortion: self.distortion,
        }
        .serialize(serializer)
    }
}

/// Checked by [`new`](Self::new).
impl<'de, Lens: Frame<Convention: BodyFixed>, Image: Frame, T: Real + Deserialize<'de>>
    Deserialize<'de> for CameraModel<Lens, Image, T>
{
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        let form::CameraModel {
            intrinsics,
            distortion,
        } = Deserialize::deserialize(deserializer)?;
        Self::new(intrinsics, distortion).map_err(De::Error::custom)
    }
}
