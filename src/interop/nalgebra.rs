//! Conversions to and from `nalgebra`, whose numbers are taken to be in SI base units.
//!
//! Its unit types are checked on the way in, since `new_unchecked` and drift let them hold anything.

use nalgebra as na;

use crate::Error;
use crate::scalar::{Ieee, Real, Scalar};
use crate::state::{Covariance, Jacobian, State};
use crate::transform::{
    Affine, Isometry, Matrix, Quaternion, Rotatable, Rotation, Rotation2, Rotation3,
};
use crate::vector::{Dim, Direction2, DirectionN, Frame, PointN, Unit, Vector, VectorN, raw};

const fn from_columns<const R: usize, const C: usize, T>(
    columns: [[T; R]; C],
) -> na::SMatrix<T, R, C> {
    na::SMatrix::from_array_storage(na::ArrayStorage(columns))
}

fn components<const D: usize, T>(vector: na::SVector<T, D>) -> [T; D] {
    let [column] = vector.data.0;
    column
}

/// Takes the numbers to be in frame `F` and in SI base units.
#[diagnostic::do_not_recommend]
impl<const D: usize, F: Frame, U: Unit, T: Scalar + 'static> From<na::Point<T, D>>
    for PointN<D, F, U, T>
{
    fn from(point: na::Point<T, D>) -> Self {
        Self::from_raw(components(point.coords))
    }
}

/// The coordinates, in SI base units.
impl<const D: usize, F: Frame, U: Unit, T: Scalar + 'static> From<PointN<D, F, U, T>>
    for na::Point<T, D>
{
    fn from(point: PointN<D, F, U, T>) -> Self {
        point.into_raw().into()
    }
}

/// Takes the numbers to be in frame `F` and in SI base units.
#[diagnostic::do_not_recommend]
impl<const D: usize, F: Frame, U: Unit, T: Scalar> From<na::SVector<T, D>> for VectorN<D, F, U, T> {
    fn from(vector: na::SVector<T, D>) -> Self {
        Self::from_raw(components(vector))
    }
}

/// The components, in SI base units.
impl<const D: usize, F: Frame, U: Unit, T: Scalar> From<VectorN<D, F, U, T>> for na::SVector<T, D> {
    fn from(vector: VectorN<D, F, U, T>) -> Self {
        from_columns([vector.into_raw()])
    }
}

/// Checked by [`try_from_raw`](Self::try_from_raw).
impl<const D: usize, F: Frame, T: Real> TryFrom<na::Unit<na::SVector<T, D>>>
    for DirectionN<D, F, T>
{
    type Error = Error;

    fn try_from(unit: na::Unit<na::SVector<T, D>>) -> Result<Self, Error> {
        Self::try_from_raw(components(unit.into_inner()))
    }
}

/// The unit vector.
impl<const D: usize, F: Frame, T: Real> From<DirectionN<D, F, T>> for na::Unit<na::SVector<T, D>> {
    fn from(direction: DirectionN<D, F, T>) -> Self {
        Self::new_unchecked(from_columns([direction.into_raw()]))
    }
}

/// Takes the entries to be in SI base units.
impl<const R: usize, const C: usize, Start: Frame, To: Frame, U: Unit, T: Real>
    From<na::SMatrix<T, R, C>> for Matrix<R, C, Start, To, U, T>
{
    fn from(matrix: na::SMatrix<T, R, C>) -> Self {
        Self::from_raw(raw::transpose(matrix.data.0))
    }
}

/// The entries, in SI base units.
impl<const R: usize, const C: usize, Start: Frame, To: Frame, U: Unit, T: Real>
    From<Matrix<R, C, Start, To, U, T>> for na::SMatrix<T, R, C>
{
    fn from(matrix: Matrix<R, C, Start, To, U, T>) -> Self {
        from_columns(raw::transpose(matrix.into_raw()))
    }
}

/// The cosine and sine are checked like a direction.
impl<Start: Frame, To: Frame, T: Real> TryFrom<na::UnitComplex<T>> for Rotation2<Start, To, T> {
    type Error = Error;

    fn try_from(unit: na::UnitComplex<T>) -> Result<Self, Error> {
        let na::Complex { re, im } = unit.into_inner();
        Direction2::try_from_raw([re, im]).map(Self::from_x_axis)
    }
}

/// The cosine and sine.
impl<Start: Frame, To: Frame, T: Real> From<Rotation2<Start, To, T>> for na::UnitComplex<T> {
    fn from(rotation: Rotation2<Start, To, T>) -> Self {
        let [[re, _], [im, _]] = rotation.to_matrix();
        Self::new_unchecked(na::Complex { re, im })
    }
}

/// Checked by [`from_quaternion`](Self::from_quaternion).
impl<Start: Frame, To: Frame, T: Real> TryFrom<na::UnitQuaternion<T>> for Rotation3<Start, To, T> {
    type Error = Error;

    fn try_from(unit: na::UnitQuaternion<T>) -> Result<Self, Error> {
        let [x, y, z, w] = components(unit.into_inner().coords);
        Self::from_quaternion(Quaternion { w, x, y, z })
    }
}

/// The unit quaternion.
impl<Start: Frame, To: Frame, T: Real> From<Rotation3<Start, To, T>> for na::UnitQuaternion<T> {
    fn from(rotation: Rotation3<Start, To, T>) -> Self {
        let Quaternion { w, x, y, z } = rotation.to_quaternion();
        Self::new_unchecked(na::Quaternion::new(w, x, y, z))
    }
}

/// Checked by [`from_matrix`](Self::from_matrix).
impl<const D: usize, Start: Frame, To: Frame, T: Real> TryFrom<na::Rotation<T, D>>
    for Rotation<D, Start, To, T>
where
    Dim<D>: Rotatable,
{
    type Error = Error;

    fn try_from(rotation: na::Rotation<T, D>) -> Result<Self, Error> {
        Self::from_matrix(raw::transpose(rotation.into_inner().data.0))
    }
}

/// The rotation matrix.
impl<const D: usize, Start: Frame, To: Frame, T: Real> From<Rotation<D, Start, To, T>>
    for na::Rotation<T, D>
where
    Dim<D>: Rotatable,
{
    fn from(rotation: Rotation<D, Start, To, T>) -> Self {
        Self::from_matrix_unchecked(Matrix::from(rotation).into())
    }
}

/// Checks the rotation, in whichever form, and takes the translation to be in SI base units.
impl<const D: usize, Start: Frame, To: Frame, U: Unit, T: Real, R> TryFrom<na::Isometry<T, R, D>>
    for Isometry<D, Start, To, U, T>
where
    Dim<D>: Rotatable,
    Rotation<D, Start, To, T>: TryFrom<R, Error = Error>,
{
    type Error = Error;

    fn try_from(isometry: na::Isometry<T, R, D>) -> Result<Self, Error> {
        let origin = Vector::from_raw(components(isometry.translation.vector));
        Ok(Self::new(isometry.rotation.try_into()?, origin))
    }
}

/// The same motion, in SI base units.
impl<const D: usize, Start: Frame, To: Frame, U: Unit, T: Real, R>
    From<Isometry<D, Start, To, U, T>> for na::Isometry<T, R, D>
where
    Dim<D>: Rotatable,
    R: From<Rotation<D, Start, To, T>>,
{
    fn from(isometry: Isometry<D, Start, To, U, T>) -> Self {
        Self {
            rotation: isometry.rotation().into(),
            translation: isometry.origin().into_raw().into(),
        }
    }
}

// The size of the homogeneous matrix, D + 1, cannot be written for a generic D.
macro_rules! affine_maps {
    ($($size:literal $peer:ident),+) => {$(
        /// Takes the numbers to be in SI base units. The last row is unread, as when nalgebra
        /// moves a point.
        impl<Start: Frame, To: Frame, U: Unit, V: Unit, T: Real + na::RealField> From<na::$peer<T>>
            for Affine<$size, Start, To, U, V, T>
        {
            fn from(map: na::$peer<T>) -> Self {
                let [columns @ .., origin] = map.into_inner().data.0.map(raw::resize);
                Self::from_parts(raw::transpose(columns), origin)
            }
        }

        /// The homogeneous matrix, in SI base units.
        impl<Start: Frame, To: Frame, U: Unit, V: Unit, T: Real + na::RealField>
            From<Affine<$size, Start, To, U, V, T>> for na::$peer<T>
        {
            fn from(map: Affine<$size, Start, To, U, V, T>) -> Self {
                let mut columns: [_; $size + 1] = raw::resize_matrix(raw::transpose(map.rows));
                let [.., last] = &mut columns;
                *last = raw::resize(map.origin().into_raw());
                let [.., corner] = last;
                *corner = T::one();
                Self::from_matrix_unchecked(from_columns(columns))
            }
        }
    )+};
}

affine_maps!(2 Affine2, 3 Affine3);

/// The matrix, in SI base units and in the order of the state's fields.
impl<const N: usize, S: State<Size = Dim<N>>, T: Ieee> From<Covariance<S, T>>
    for na::SMatrix<T, N, N>
{
    fn from(covariance: Covariance<S, T>) -> Self {
        from_columns(covariance.into_raw())
    }
}

/// Checked by [`try_from_raw`](Self::try_from_raw).
impl<const N: usize, S: State<Size = Dim<N>>, T: Ieee> TryFrom<na::SMatrix<T, N, N>>
    for Covariance<S, T>
{
    type Error = Error;

    fn try_from(matrix: na::SMatrix<T, N, N>) -> Result<Self, Error> {
        Self::try_from_raw(raw::transpose(matrix.data.0))
    }
}

/// The slopes, in SI base units and in the order of the states' fields.
impl<const R: usize, const C: usize, Input, Output, T: Ieee> From<Jacobian<Input, Output, T>>
    for na::SMatrix<T, R, C>
where
    Input: State<Size = Dim<C>>,
    Output: State<Size = Dim<R>>,
{
    fn from(jacobian: Jacobian<Input, Output, T>) -> Self {
        from_columns(jacobian.columns)
    }
}

/// Takes the numbers to be in SI base units and in the order of the states' fields.
#[diagnostic::do_not_recommend]
impl<const R: usize, const C: usize, Input, Output, T: Ieee> From<na::SMatrix<T, R, C>>
    for Jacobian<Input, Output, T>
where
    Input: State<Size = Dim<C>>,
    Output: State<Size = Dim<R>>,
{
    fn from(matrix: na::SMatrix<T, R, C>) -> Self {
        Self {
            columns: matrix.data.0,
        }
    }
}
