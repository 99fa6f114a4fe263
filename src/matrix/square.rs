//! What only a square matrix has.

use super::determinant::determinant;
use super::eigen::symmetric_eigen;
use super::elimination::solve;
use super::scaling::near_one;
use super::{Matrix, Square};
use crate::Error;
use crate::error::require;
use crate::scalar::Real;
use crate::scalar::math::{real, times_power_of_two};
use crate::vector::rules::{Operands, SameFrame};
use crate::vector::{
    Component, DirectionN, Frame, Linear, Measured, Product, Quotient, UNIT_TOLERANCE, Unit,
    UnitDiv, UnitMul, Unitless, Vector, VectorN, raw,
};

/// Units that have a `D`th power. Generic code needs this bound to use [`Matrix::determinant`].
#[diagnostic::on_unimplemented(
    message = "cannot raise the unit `{Self}` to the power {D}",
    note = "a determinant has a unit up to 6 × 6, with exponents within ±12: divide the matrix by a quantity first",
    note = "in generic code, add the bound `{Self}: UnitPower<{D}>`"
)]
pub trait UnitPower<const D: usize>: Unit {
    /// The unit of the power.
    type Output: Unit;
}

#[diagnostic::do_not_recommend]
impl<const D: usize> UnitPower<D> for Unitless {
    type Output = Self;
}

#[diagnostic::do_not_recommend]
impl<U: Measured> UnitPower<1> for U {
    type Output = U;
}

macro_rules! powers {
    ($($power:literal $lower:literal),+) => {$(
        #[diagnostic::do_not_recommend]
        impl<U: Measured + UnitPower<$lower, Output: UnitMul<U>>> UnitPower<$power> for U {
            type Output = Product<<U as UnitPower<$lower>>::Output, U>;
        }
    )+};
}

powers!(2 1, 3 2, 4 3, 5 4, 6 5);

impl<const D: usize, From: Frame, To: Frame, U: Unit, T: Real> Matrix<D, D, From, To, U, T> {
    /// The entries from the top left to the bottom right.
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// let matrix = Matrix::<2, 2, Unframed, Unframed>::from_rows([[1.0, 2.0], [3.0, 4.0]]);
    /// assert_eq!(matrix.diagonal(), [1.0, 4.0]);
    /// ```
    #[inline]
    #[must_use]
    pub fn diagonal(self) -> [U::Of<T>; D] {
        raw::map(diagonal(self.rows), Component::from_raw)
    }

    /// The signed factor by which volumes grow, in this unit to the power `D`. It is NaN if an
    /// entry is not finite.
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// let edges = Matrix::<2, 2, Unframed, Unframed, _>::from_diagonal([2.0, 3.0].map(meters));
    /// assert_eq!(edges.determinant(), square_meters(6.0));
    /// ```
    #[doc(alias = "det")]
    #[must_use]
    pub fn determinant<Power: Unit>(self) -> Power::Of<T>
    where
        U: UnitPower<D, Output = Power>,
    {
        Component::from_raw(determinant(self.rows))
    }

    /// The vector that this matrix takes to `image`.
    ///
    /// # Errors
    ///
    /// Those of [`inverse`](Self::inverse), for `image` and the result too.
    ///
    /// # Example
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// let mass = Matrix::<2, 2, Unframed, Unframed, _>::from_diagonal([2.0, 4.0].map(kilograms));
    /// assert_eq!(mass.solve(vector([6.0, 2.0].map(newtons)))?.x(), meters_per_second_squared(3.0));
    /// # Ok::<(), trueframe::Error>(())
    /// ```
    #[doc(alias = "lu")]
    pub fn solve<A: Linear<Unit: UnitDiv<U>>>(
        self,
        image: Vector<D, T, A>,
    ) -> Result<VectorN<D, From, Quotient<A::Unit, U>, T>, Error>
    where
        Operands: SameFrame<To, A::Frame>,
    {
        solve(self.rows, image.into_raw()).map(Vector::from_raw)
    }
}

impl<const D: usize, F: Frame, U: Unit, T: Real> Matrix<D, D, F, F, U, T> {
    /// The sum of the diagonal, which is the same in every frame.
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// assert_eq!(Matrix::<3, 3, Unframed, Unframed>::IDENTITY.trace(), 3.0);
    /// ```
    #[inline]
    #[must_use]
    pub fn trace(self) -> U::Of<T> {
        Component::from_raw(raw::sum(diagonal(self.rows)))
    }

    /// The eigenvalues of a symmetric matrix, the least first, each with its axis.
    ///
    /// The axes are perpendicular and right-handed. Each but the last has its largest component
    /// positive; where values are equal, the axes are one choice of many. The values are accurate to
    /// a few epsilon of the largest.
    ///
    /// # Errors
    ///
    /// [`Error::NotSymmetric`] if an entry differs from its mirror image by more than 0.001 of the
    /// largest entry; within that, the two are averaged. Otherwise [`Error::NotFinite`] or
    /// [`Error::Overflow`].
    ///
    /// # Example
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// let spread = Matrix::<2, 2, Unframed, Unframed, _>::from_diagonal([9.0, 4.0].map(square_meters));
    /// let [narrowest, _] = spread.principal_axes()?;
    /// assert_eq!(narrowest, (square_meters(4.0), Direction2::Y));
    /// # Ok::<(), trueframe::Error>(())
    /// ```
    #[doc(
        alias = "symmetric_eigen",
        alias = "eigenvalues",
        alias = "eigenvectors"
    )]
    pub fn principal_axes(self) -> Result<[(U::Of<T>, DirectionN<D, F, T>); D], Error> {
        let (rows, power) = near_one(raw::all_finite(self.rows)?);
        let found = symmetric_eigen(symmetric_part(rows)?);
        let values = raw::in_range(raw::map(found, |(value, _)| {
            times_power_of_two(value, power)
        }))?;
        let mut axes = raw::map(found, |(_, axis)| {
            let largest = raw::largest(axis);
            if axis.iter().any(|&x| x >= largest) {
                axis
            } else {
                raw::neg(axis)
            }
        });
        if let (true, Some(last)) = (determinant(axes) < T::zero(), axes.last_mut()) {
            *last = raw::neg(*last);
        }
        Ok(raw::zip(values, axes, |value, axis| {
            (Component::from_raw(value), Vector::tagged(axis))
        }))
    }
}

#[inline(always)]
fn diagonal<const D: usize, T: Real>(rows: Square<D, T>) -> [T; D] {
    raw::zip(rows, core::array::from_fn(|axis| axis), raw::at)
}

fn symmetric_part<const D: usize, T: Real>(rows: Square<D, T>) -> Result<Square<D, T>, Error> {
    let allowance = raw::largest(raw::map(rows, raw::largest)) * real(UNIT_TOLERANCE);
    let columns = raw::transpose(rows);
    for (row, differences) in raw::zip(rows, columns, raw::sub).iter().enumerate() {
        for (column, difference) in differences.iter().enumerate() {
            require(
                difference.abs() <= allowance,
                Error::NotSymmetric { row, column },
            )?;
        }
    }
    Ok(raw::zip(rows, columns, |row, column| {
        raw::scale(raw::add(row, column), real(0.5))
    }))
}
