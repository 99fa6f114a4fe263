//! Conversions to and from `glam`, whose numbers are taken to be in SI base units.
//!
//! Only numbers are moved. None of glam's arithmetic runs, since its bits depend on the target.

use crate::Error;
use crate::transform::{Affine, Isometry, Matrix, Quaternion, Rotation, Rotation3};
use crate::vector::{DirectionN, Frame, Free, Tag, Unit, Vector, raw};

macro_rules! vectors {
    ($number:ty: $($size:literal $peer:ident),+) => {$(
        /// Takes the numbers to be a point or vector in the tag's frame, in SI base units.
        #[diagnostic::do_not_recommend]
        impl<A: Free> From<glam::$peer> for Vector<$size, $number, A> {
            fn from(vector: glam::$peer) -> Self {
                Self::from_raw(vector.to_array())
            }
        }

        /// Checked by [`try_from_raw`](Self::try_from_raw).
        impl<F: Frame> TryFrom<glam::$peer> for DirectionN<$size, F, $number> {
            type Error = Error;

            fn try_from(vector: glam::$peer) -> Result<Self, Error> {
                Self::try_from_raw(vector.to_array())
            }
        }

        /// The numbers of a point, vector or direction, in SI base units.
        impl<A: Tag> From<Vector<$size, $number, A>> for glam::$peer {
            fn from(vector: Vector<$size, $number, A>) -> Self {
                Self::from_array(vector.into_raw())
            }
        }
    )+};
}

vectors!(f32: 2 Vec2, 3 Vec3, 3 Vec3A, 4 Vec4);
vectors!(f64: 2 DVec2, 3 DVec3, 4 DVec4);

macro_rules! quaternions {
    ($($number:ty: $peer:ident),+) => {$(
        /// Checked by [`from_quaternion`](Self::from_quaternion).
        impl<Start: Frame, To: Frame> TryFrom<glam::$peer> for Rotation3<Start, To, $number> {
            type Error = Error;

            fn try_from(quaternion: glam::$peer) -> Result<Self, Error> {
                let [x, y, z, w] = quaternion.to_array();
                Self::from_quaternion(Quaternion { w, x, y, z })
            }
        }

        /// The unit quaternion.
        impl<Start: Frame, To: Frame> From<Rotation3<Start, To, $number>> for glam::$peer {
            fn from(rotation: Rotation3<Start, To, $number>) -> Self {
                let Quaternion { w, x, y, z } = rotation.to_quaternion();
                Self::from_xyzw(x, y, z, w)
            }
        }
    )+};
}

quaternions!(f32: Quat, f64: DQuat);

macro_rules! matrices {
    ($number:ty: $($size:literal $peer:ident),+) => {$(
        /// Takes the entries to be in SI base units.
        impl<Start: Frame, To: Frame, U: Unit> From<glam::$peer>
            for Matrix<$size, $size, Start, To, U, $number>
        {
            fn from(matrix: glam::$peer) -> Self {
                Self::from_raw(raw::transpose(matrix.to_cols_array_2d()))
            }
        }

        /// The entries, in SI base units.
        impl<Start: Frame, To: Frame, U: Unit> From<Matrix<$size, $size, Start, To, U, $number>>
            for glam::$peer
        {
            fn from(matrix: Matrix<$size, $size, Start, To, U, $number>) -> Self {
                Self::from_cols_array_2d(&raw::transpose(matrix.into_raw()))
            }
        }
    )+};
}

matrices!(f32: 2 Mat2, 3 Mat3, 3 Mat3A, 4 Mat4);
matrices!(f64: 2 DMat2, 3 DMat3, 4 DMat4);

macro_rules! rotation_matrices {
    ($number:ty: $($size:literal $peer:ident),+) => {$(
        /// Checked by [`from_matrix`](Self::from_matrix).
        impl<Start: Frame, To: Frame> TryFrom<glam::$peer> for Rotation<$size, Start, To, $number> {
            type Error = Error;

            fn try_from(matrix: glam::$peer) -> Result<Self, Error> {
                Self::from_matrix(raw::transpose(matrix.to_cols_array_2d()))
            }
        }

        /// The matrix that multiplies column vectors.
        impl<Start: Frame, To: Frame> From<Rotation<$size, Start, To, $number>> for glam::$peer {
            fn from(rotation: Rotation<$size, Start, To, $number>) -> Self {
                Matrix::from(rotation).into()
            }
        }
    )+};
}

rotation_matrices!(f32: 2 Mat2, 3 Mat3, 3 Mat3A);
rotation_matrices!(f64: 2 DMat2, 3 DMat3);

macro_rules! affine_maps {
    ($number:ty: $($size:literal $peer:ident),+) => {$(
        /// Takes the numbers to be in SI base units.
        impl<Start: Frame, To: Frame, U: Unit, V: Unit> From<glam::$peer>
            for Affine<$size, Start, To, U, V, $number>
        {
            fn from(map: glam::$peer) -> Self {
                let [columns @ .., origin] = map.to_cols_array_2d();
                Self::from_parts(raw::transpose(columns), origin)
            }
        }

        /// The numbers, in SI base units.
        impl<Start: Frame, To: Frame, U: Unit, V: Unit>
            From<Affine<$size, Start, To, U, V, $number>> for glam::$peer
        {
            fn from(map: Affine<$size, Start, To, U, V, $number>) -> Self {
                let (columns, origin) = (raw::transpose(map.rows), map.origin().into_raw());
                let column = |index: usize| columns.get(index).copied().unwrap_or(origin);
                Self::from_cols_array_2d(&core::array::from_fn(column))
            }
        }

        /// Checked by [`Rotation::from_matrix`], which refuses a scale, shear or mirror.
        impl<Start: Frame, To: Frame, U: Unit> TryFrom<glam::$peer>
            for Isometry<$size, Start, To, U, $number>
        {
            type Error = Error;

            fn try_from(map: glam::$peer) -> Result<Self, Error> {
                let map = Affine::<$size, Start, To, U, U, $number>::from(map);
                Ok(Self::new(Rotation::from_matrix(map.rows)?, map.origin()))
            }
        }

        /// The same motion, in SI base units.
        impl<Start: Frame, To: Frame, U: Unit> From<Isometry<$size, Start, To, U, $number>>
            for glam::$peer
        {
            fn from(isometry: Isometry<$size, Start, To, U, $number>) -> Self {
                Affine::from(isometry).into()
            }
        }
    )+};
}

affine_maps!(f32: 2 Affine2, 3 Affine3, 3 Affine3A);
affine_maps!(f64: 2 DAffine2, 3 DAffine3);
