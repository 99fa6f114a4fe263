//! A tensor's change of frame.

use super::{Isometry, Matrix, Rotatable, Rotation, Transformable};
use crate::scalar::Real;
use crate::vector::rules::{Operands, SameFrame};
use crate::vector::{Dim, Frame, Unit, raw};

/// R·M·Rᵀ: the same map, between vectors of `To`.
impl<const D: usize, F: Frame, From: Frame, To: Frame, U: Unit, T: Real>
    Transformable<Rotation<D, From, To, T>> for Matrix<D, D, F, F, U, T>
where
    Dim<D>: Rotatable,
    Operands: SameFrame<From, F>,
{
    type Output = Matrix<D, D, To, To, U, T>;

    #[inline]
    fn transformed_by(self, rotation: Rotation<D, From, To, T>) -> Self::Output {
        let turn = rotation.to_matrix();
        let turned = raw::matrix_product(turn, self.into_raw());
        Matrix::from_raw(raw::matrix_product(turned, raw::transpose(turn)))
    }
}

/// Only the rotation acts, as it does on a vector.
impl<const D: usize, F: Frame, From: Frame, To: Frame, U: Unit, V: Unit, T: Real>
    Transformable<Isometry<D, From, To, V, T>> for Matrix<D, D, F, F, U, T>
where
    Dim<D>: Rotatable,
    Operands: SameFrame<From, F>,
{
    type Output = Matrix<D, D, To, To, U, T>;

    #[inline]
    fn transformed_by(self, isometry: Isometry<D, From, To, V, T>) -> Self::Output {
        self.transformed_by(isometry.rotation())
    }
}
