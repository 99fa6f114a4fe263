//! Rotations, isometries, matrices and affine maps.

use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::vector::{read_array, write_array};
use crate::scalar::Real;
use crate::transform::{
    Affine, Isometry, Matrix, Quaternion, Rotatable, Rotation, Rotation2, Rotation3,
};
use crate::vector::{Dim, Direction2, Frame, PointN, Unframed, Unit, Unitless, Vector, VectorN};

mod form {
    use serde::{Deserialize, Serialize};

    #[derive(Serialize, Deserialize)]
    #[serde(deny_unknown_fields)]
    pub struct Rotation2<T> {
        pub cos: T,
        pub sin: T,
    }

    #[derive(Serialize, Deserialize)]
    #[serde(deny_unknown_fields)]
    pub struct Rotation3<T> {
        pub w: T,
        pub x: T,
        pub y: T,
        pub z: T,
    }

    #[derive(Serialize, Deserialize)]
    #[serde(deny_unknown_fields)]
    pub struct Isometry<R, P> {
        pub rotation: R,
        pub origin: P,
    }

    #[derive(Serialize, Deserialize)]
    #[serde(deny_unknown_fields)]
    pub struct Matrix<M> {
        pub rows: M,
    }

    #[derive(Serialize, Deserialize)]
    #[serde(deny_unknown_fields)]
    pub struct Affine<M, P> {
        pub rows: M,
        pub origin: P,
    }
}

/// `R` arrays of `C` numbers.
struct Rows<const R: usize, const C: usize, T>([[T; C]; R]);

type Row<const C: usize, T> = VectorN<C, Unframed, Unitless, T>;

impl<const R: usize, const C: usize, T: Real + Serialize> Serialize for Rows<R, C, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        write_array(&self.0.map(Row::from_raw), serializer)
    }
}

impl<'de, const R: usize, const C: usize, T: Real + Deserialize<'de>> Deserialize<'de>
    for Rows<R, C, T>
{
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        read_array(Row::default(), deserializer).map(|rows| Self(rows.map(Vector::into_raw)))
    }
}

/// `{cos, sin}` of the angle, which itself would not come back bit for bit.
impl<From: Frame, To: Frame, T: Real + Serialize> Serialize for Rotation2<From, To, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let [[cos, _], [sin, _]] = self.to_matrix();
        form::Rotation2 { cos, sin }.serialize(serializer)
    }
}

/// The cosine and sine are checked like a direction.
impl<'de, From: Frame, To: Frame, T: Real + Deserialize<'de>> Deserialize<'de>
    for Rotation2<From, To, T>
{
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        let form::Rotation2 { cos, sin } = Deserialize::deserialize(deserializer)?;
        Direction2::try_from_raw([cos, sin])
            .map(Self::from_x_axis)
            .map_err(De::Error::custom)
    }
}

/// `{w, x, y, z}`: the unit quaternion.
impl<From: Frame, To: Frame, T: Real + Serialize> Serialize for Rotation3<From, To, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Quaternion { w, x, y, z } = self.to_quaternion();
        form::Rotation3 { w, x, y, z }.serialize(serializer)
    }
}

/// Checked by [`from_quaternion`](Self::from_quaternion).
impl<'de, From: Frame, To: Frame, T: Real + Deserialize<'de>> Deserialize<'de>
    for Rotation3<From, To, T>
{
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        let form::Rotation3 { w, x, y, z } = Deserialize::deserialize(deserializer)?;
        Self::from_quaternion(Quaternion { w, x, y, z }).map_err(De::Error::custom)
    }
}

/// `{rotation, origin}`.
impl<const D: usize, From: Frame, To: Frame, U: Unit, T: Real + Serialize> Serialize
    for Isometry<D, From, To, U, T>
where
    Dim<D>: Rotatable,
    Rotation<D, From, To, T>: Serialize,
{
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (rotation, origin) = (self.rotation(), self.origin());
        form::Isometry { rotation, origin }.serialize(serializer)
    }
}

/// The rotation is checked like any other.
impl<'de, const D: usize, From: Frame, To: Frame, U: Unit, T: Real + Deserialize<'de>>
    Deserialize<'de> for Isometry<D, From, To, U, T>
where
    Dim<D>: Rotatable,
    Rotation<D, From, To, T>: Deserialize<'de>,
{
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        let form::Isometry { rotation, origin } = Deserialize::deserialize(deserializer)?;
        Ok(Self::new(rotation, origin))
    }
}

/// `{rows}`.
impl<const R: usize, const C: usize, From: Frame, To: Frame, U: Unit, T: Real + Serialize> Serialize
    for Matrix<R, C, From, To, U, T>
{
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let rows = Rows(self.into_raw());
        form::Matrix { rows }.serialize(serializer)
    }
}

/// From exactly `R` rows of `C` numbers.
impl<
    'de,
    const R: usize,
    const C: usize,
    From: Frame,
    To: Frame,
    U: Unit,
    T: Real + Deserialize<'de>,
> Deserialize<'de> for Matrix<R, C, From, To, U, T>
{
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        let form::Matrix { rows: Rows(rows) } = Deserialize::deserialize(deserializer)?;
        Ok(Self::from_raw(rows))
    }
}

/// `{rows, origin}`.
impl<const D: usize, From: Frame, To: Frame, U: Unit, V: Unit, T: Real + Serialize> Serialize
    for Affine<D, From, To, U, V, T>
{
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (rows, origin) = (Rows(self.rows), self.origin());
        form::Affine { rows, origin }.serialize(serializer)
    }
}

/// From exactly `D` rows of `D` numbers, and a point.
impl<'de, const D: usize, From: Frame, To: Frame, U: Unit, V: Unit, T: Real + Deserialize<'de>>
    Deserialize<'de> for Affine<D, From, To, U, V, T>
{
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        let form::Affine::<_, PointN<D, To, V, T>> {
            rows: Rows(rows),
            origin,
        } = Deserialize::deserialize(deserializer)?;
        Ok(Self::from_parts(rows, origin.into_raw()))
    }
}
