//! Conversions to and from `mint`, whose numbers are taken to be in SI base units.

use mint::IntoMint;

use crate::Error;
use crate::scalar::{Real, Scalar};
use crate::transform::{Matrix, Quaternion, Rotation, Rotation3};
use crate::vector::{DirectionN, Frame, Linear, PointN, Unit, Vector, VectorN, raw};

macro_rules! points {
    ($($size:literal $peer:ident),+) => {$(
        /// Takes the numbers to be in frame `F` and in SI base units.
        #[diagnostic::do_not_recommend]
        impl<F: Frame, U: Unit, T: Scalar> From<mint::$peer<T>> for PointN<$size, F, U, T> {
            fn from(point: mint::$peer<T>) -> Self {
                Self::from_raw(point.into())
            }
        }

        /// The coordinates, in SI base units.
        impl<F: Frame, U: Unit, T: Scalar> From<PointN<$size, F, U, T>> for mint::$peer<T> {
            fn from(point: PointN<$size, F, U, T>) -> Self {
                point.into_raw().into()
            }
        }

        impl<F: Frame, U: Unit, T: Scalar> IntoMint for PointN<$size, F, U, T> {
            type MintType = mint::$peer<T>;
        }
    )+};
}

points!(2 Point2, 3 Point3);

macro_rules! vectors {
    ($($size:literal $peer:ident),+) => {$(
        /// Takes the numbers to be in frame `F` and in SI base units.
        #[diagnostic::do_not_recommend]
        impl<F: Frame, U: Unit, T: Scalar> From<mint::$peer<T>> for VectorN<$size, F, U, T> {
            fn from(vector: mint::$peer<T>) -> Self {
                Self::from_raw(vector.into())
            }
        }

        /// Checked by [`try_from_raw`](Self::try_from_raw).
        impl<F: Frame, T: Real> TryFrom<mint::$peer<T>> for DirectionN<$size, F, T> {
            type Error = Error;

            fn try_from(vector: mint::$peer<T>) -> Result<Self, Error> {
                Self::try_from_raw(vector.into())
            }
        }

        /// The components of a vector or direction, in SI base units.
        impl<T: Scalar, A: Linear> From<Vector<$size, T, A>> for mint::$peer<T> {
            fn from(vector: Vector<$size, T, A>) -> Self {
                vector.into_raw().into()
            }
        }

        impl<T: Scalar, A: Linear> IntoMint for Vector<$size, T, A> {
            type MintType = mint::$peer<T>;
        }
    )+};
}

vectors!(2 Vector2, 3 Vector3, 4 Vector4);

/// `$reorder` leads from the peer's nested arrays to rows, and back.
macro_rules! matrices {
    ($reorder:path: $($size:literal $peer:ident),+) => {$(
        /// Takes the entries to be in SI base units.
        impl<Start: Frame, To: Frame, U: Unit, T: Real> From<mint::$peer<T>>
            for Matrix<$size, $size, Start, To, U, T>
        {
            fn from(matrix: mint::$peer<T>) -> Self {
                Self::from_raw($reorder(matrix.into()))
            }
        }

        /// The entries, in SI base units.
        impl<Start: Frame, To: Frame, U: Unit, T: Real> From<Matrix<$size, $size, Start, To, U, T>>
            for mint::$peer<T>
        {
            fn from(matrix: Matrix<$size, $size, Start, To, U, T>) -> Self {
                $reorder(matrix.into_raw()).into()
            }
        }
    )+};
}

matrices!(core::convert::identity: 2 RowMatrix2, 3 RowMatrix3, 4 RowMatrix4);
matrices!(raw::transpose: 2 ColumnMatrix2, 3 ColumnMatrix3, 4 ColumnMatrix4);

macro_rules! rotation_matrices {
    ($reorder:path: $($size:literal $peer:ident),+) => {$(
        /// Checked by [`from_matrix`](Self::from_matrix).
        impl<Start: Frame, To: Frame, T: Real> TryFrom<mint::$peer<T>>
            for Rotation<$size, Start, To, T>
        {
            type Error = Error;

            fn try_from(matrix: mint::$peer<T>) -> Result<Self, Error> {
                Self::from_matrix($reorder(matrix.into()))
            }
        }

        /// The matrix that multiplies column vectors.
        impl<Start: Frame, To: Frame, T: Real> From<Rotation<$size, Start, To, T>>
            for mint::$peer<T>
        {
            fn from(rotation: Rotation<$size, Start, To, T>) -> Self {
                $reorder(rotation.to_matrix()).into()
            }
        }
    )+};
}

rotation_matrices!(core::convert::identity: 2 RowMatrix2, 3 RowMatrix3);
rotation_matrices!(raw::transpose: 2 ColumnMatrix2, 3 ColumnMatrix3);

/// Checked by [`from_quaternion`](Self::from_quaternion).
impl<Start: Frame, To: Frame, T: Real> TryFrom<mint::Quaternion<T>> for Rotation3<Start, To, T> {
    type Error = Error;

    fn try_from(mint::Quaternion { v, s: w }: mint::Quaternion<T>) -> Result<Self, Error> {
        let mint::Vector3 { x, y, z } = v;
        Self::from_quaternion(Quaternion { w, x, y, z })
    }
}

/// The unit quaternion.
impl<Start: Frame, To: Frame, T: Real> From<Rotation3<Start, To, T>> for mint::Quaternion<T> {
    fn from(rotation: Rotation3<Start, To, T>) -> Self {
        let Quaternion { w, x, y, z } = rotation.to_quaternion();
        Self {
            v: mint::Vector3 { x, y, z },
            s: w,
        }
    }
}

impl<Start: Frame, To: Frame, T: Real> IntoMint for Rotation3<Start, To, T> {
    type MintType = mint::Quaternion<T>;
}
