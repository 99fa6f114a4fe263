//! Covariances, estimates, Jacobians and noise.

use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::scalar::Ieee;
use crate::state::{Covariance, Estimate, Jacobian, RandomWalk, State, WhiteNoise};
use crate::transform::Matrix;
use crate::vector::{Dim, Unframed, Unitless, raw};

type Bare<const R: usize, const C: usize, T> = Matrix<R, C, Unframed, Unframed, Unitless, T>;

mod form {
    use serde::{Deserialize, Serialize};

    #[derive(Serialize, Deserialize)]
    #[serde(deny_unknown_fields)]
    pub struct Covariance<M> {
        pub factor: M,
    }

    #[derive(Serialize, Deserialize)]
    #[serde(deny_unknown_fields)]
    pub struct Estimate<V, C> {
        pub mean: V,
        pub covariance: C,
    }

    #[derive(Serialize, Deserialize)]
    #[serde(deny_unknown_fields)]
    pub struct RandomWalk<C> {
        pub in_a_second: C,
    }

    #[derive(Serialize, Deserialize)]
    #[serde(deny_unknown_fields)]
    pub struct WhiteNoise<C> {
        pub at_one_hertz: C,
    }
}

/// `{factor}`: the upper triangular U of U·Uᵀ, which no rounding can make indefinite.
impl<const N: usize, S: State<Size = Dim<N>>, T: Ieee + Serialize> Serialize for Covariance<S, T> {
    fn serialize<Ser: Serializer>(&self, serializer: Ser) -> Result<Ser::Ok, Ser::Error> {
        let factor =
            Bare::<N, N, T>::from_raw(self.usable().map_err(serde::ser::Error::custom)?.factor)
                .transpose();
        form::Covariance { factor }.serialize(serializer)
    }
}

/// Refuses a factor that is not finite and upper triangular.
impl<'de, const N: usize, S: State<Size = Dim<N>>, T: Ieee + Deserialize<'de>> Deserialize<'de>
    for Covariance<S, T>
{
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        let form::Covariance::<Bare<N, N, T>> { factor } = Deserialize::deserialize(deserializer)?;
        let rows = raw::all_finite(factor.into_raw()).map_err(De::Error::custom)?;
        if rows
            .iter()
            .enumerate()
            .any(|(index, row)| row.iter().take(index).any(|x| !x.is_zero()))
        {
            return Err(De::Error::custom(
                "a covariance's factor must be zero below its diagonal",
            ));
        }
        Self::from_columns(raw::transpose(rows), &mut []).map_err(De::Error::custom)
    }
}

/// `{mean, covariance}`.
impl<S: State<With<T>: Serialize>, T: Ieee> Serialize for Estimate<S, T>
where
    Covariance<S, T>: Serialize,
{
    fn serialize<Ser: Serializer>(&self, serializer: Ser) -> Result<Ser::Ok, Ser::Error> {
        let (mean, covariance) = (self.mean(), self.covariance());
        form::Estimate { mean, covariance }.serialize(serializer)
    }
}

/// Checked by [`new`](Self::new).
impl<'de, S: State<With<T>: Deserialize<'de>>, T: Ieee> Deserialize<'de> for Estimate<S, T>
where
    Covariance<S, T>: Deserialize<'de>,
{
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        let form::Estimate { mean, covariance } = Deserialize::deserialize(deserializer)?;
        Self::checked(mean, covariance).map_err(De::Error::custom)
    }
}

/// `{rows}`, like a matrix.
impl<const R: usize, const C: usize, Input, Output, T: Ieee + Serialize> Serialize
    for Jacobian<Input, Output, T>
where
    Input: State<Size = Dim<C>>,
    Output: State<Size = Dim<R>>,
{
    fn serialize<Ser: Serializer>(&self, serializer: Ser) -> Result<Ser::Ok, Ser::Error> {
        Bare::<R, C, T>::from_raw(self.into_raw()).serialize(serializer)
    }
}

/// Takes the numbers to be in SI base units.
impl<'de, const R: usize, const C: usize, Input, Output, T: Ieee + Deserialize<'de>>
    Deserialize<'de> for Jacobian<Input, Output, T>
where
    Input: State<Size = Dim<C>>,
    Output: State<Size = Dim<R>>,
{
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        Bare::<R, C, T>::deserialize(deserializer).map(|matrix| Self::from_raw(matrix.into_raw()))
    }
}

macro_rules! noises {
    ($($name:ident $field:ident),+) => {$(
        #[doc = concat!("`{", stringify!($field), "}`, a covariance.")]
        impl<S: State, T: Ieee> Serialize for $name<S, T> where Covariance<S, T>: Serialize {
            fn serialize<Ser: Serializer>(&self, serializer: Ser) -> Result<Ser::Ok, Ser::Error> {
                form::$name { $field: self.$field }.serialize(serializer)
            }
        }

        /// Checked like a covariance.
        impl<'de, S: State, T: Ieee> Deserialize<'de> for $name<S, T> where Covariance<S, T>: Deserialize<'de> {
            fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
                form::$name::deserialize(deserializer).map(|form::$name { $field }| Self { $field })
            }
        }
    )+};
}

noises!(RandomWalk in_a_second, WhiteNoise at_one_hertz);
