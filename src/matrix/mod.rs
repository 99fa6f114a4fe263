//! [`Matrix`], its arithmetic and the small factorisations.

pub(crate) mod determinant;
pub(crate) mod eigen;
pub(crate) mod elimination;
mod operators;
mod products;
pub(crate) mod scaling;
mod square;
pub(crate) mod triangular;

use core::fmt;
use core::marker::PhantomData;

pub use square::UnitPower;

use self::elimination::invert;
use crate::Error;
use crate::scalar::{ConstReal, Real};
use crate::units::Quantity;
use crate::vector::apply::{ActsOn, Follows, Joins, Transformable};
use crate::vector::rules::{Operands, SameFrame, SameNumbers};
use crate::vector::{
    Component, Frame, Linear, Product, Quotient, Unit, UnitDiv, UnitMul, Unitless, Vector, VectorN,
    raw, write_symbol,
};

/// The rows of a square matrix, as the factorisations take them.
pub(crate) type Square<const D: usize, T> = [[T; D]; D];

/// A linear map from `C` components in frame `From` to `R` components in frame `To`.
///
/// Its entries have the unit `U`, which multiplies that of a vector. A direction comes out as a
/// general vector, on which `.direction()?` renormalises. Points need an [`Affine`](crate::transform::Affine).
///
/// Matrices of one type add and subtract, and `*` and `/` scale one by a number or a quantity. The
/// products with a vector and with a matrix are [`apply`](Self::apply) and [`then`](Self::then).
/// A square matrix within one frame is a tensor, which the `apply` of a rotation or an isometry
/// gives in another frame.
///
/// ```
/// use trueframe::prelude::*;
/// frame!(Tool);
///
/// let per_meter = |n| newtons(n) / meters(1.0);
/// let stiffness = Matrix::<2, 2, Tool, Tool, _>::from_diagonal([200.0, 50.0].map(per_meter));
/// let force = stiffness.apply(Tool::vector([0.5, 0.5].map(meters)));
///
/// assert_eq!(force, Tool::vector([100.0, 25.0].map(newtons)));
/// assert_eq!(stiffness.inverse()?.apply(force).x(), meters(0.5));
/// # Ok::<(), trueframe::Error>(())
/// ```
#[doc(
    alias = "Mat2",
    alias = "Mat3",
    alias = "Matrix2",
    alias = "Matrix3",
    alias = "SMatrix",
    alias = "tensor"
)]
#[must_use]
pub struct Matrix<const R: usize, const C: usize, From, To, U = Unitless, T = f64> {
    rows: [[T; C]; R],
    tags: PhantomData<fn(From, U) -> To>,
}

impl<const R: usize, const C: usize, From: Frame, To: Frame, U: Unit, T: Real>
    Matrix<R, C, From, To, U, T>
{
    /// The matrix with these rows, which multiplies column vectors.
    #[inline]
    pub fn from_rows<E: Component<T, Unit = U>>(rows: [[E; C]; R]) -> Self {
        Self::from_raw(raw::map(rows, |row| raw::map(row, E::into_raw)))
    }

    /// The matrix that takes every vector to zero.
    #[doc(alias = "zeros")]
    #[inline]
    pub fn zero() -> Self {
        Self::from_raw([[T::zero(); C]; R])
    }

    /// The matrix that takes each axis of `From` to the matching one of `columns`.
    #[doc(alias = "from_cols")]
    #[inline]
    pub fn from_columns(columns: [VectorN<R, To, U, T>; C]) -> Self {
        Self::from_raw(raw::transpose(raw::map(columns, Vector::into_raw)))
    }

    /// Takes rows of bare numbers to be in SI base units. Nothing can check that claim.
    #[inline]
    pub const fn from_raw(rows: [[T; C]; R]) -> Self {
        Self {
            rows,
            tags: PhantomData,
        }
    }

    /// The rows, as bare numbers in SI base units.
    #[inline]
    #[must_use]
    pub const fn into_raw(self) -> [[T; C]; R] {
        self.rows
    }

    /// The rows, with their unit.
    #[inline]
    #[must_use]
    pub fn to_rows(self) -> [[U::Of<T>; C]; R] {
        raw::map(self.rows, |row| raw::map(row, Component::from_raw))
    }

    /// Maps a vector or a direction to a vector.
    #[doc(alias = "mul_vec2", alias = "mul_vec3")]
    #[inline]
    #[must_use]
    pub fn apply<X: Transformable<Self>>(self, value: X) -> X::Output {
        value.transformed_by(self)
    }

    /// This map, then `next`: the matrix product `next` × `self`.
    #[doc(alias = "mul", alias = "product", alias = "mul_mat3")]
    #[inline]
    #[must_use]
    pub fn then<Next: Follows<Self>>(self, next: Next) -> Next::Output {
        next.after(self)
    }

    /// Swaps rows with columns, and so the two frames.
    #[inline]
    pub fn transpose(self) -> Matrix<C, R, To, From, U, T> {
        Matrix::from_raw(raw::transpose(self.rows))
    }

    /// The nearest matrix in another number type.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if an entry does not fit.
    #[doc(alias = "as_mat3", alias = "as_dmat3")]
    pub fn cast<S: Real>(self) -> Result<Matrix<R, C, From, To, U, S>, Error> {
        let mut rows = [[S::zero(); C]; R];
        for (slot, row) in rows.iter_mut().zip(self.rows) {
            *slot = VectorN::<C, From, U, T>::from_raw(row).cast()?.into_raw();
        }
        Ok(Matrix::from_raw(rows))
    }
}

impl<const D: usize, From: Frame, To: Frame, U: Unit, T: Real> Matrix<D, D, From, To, U, T> {
    /// The matrix that scales each axis by its own factor.
    ///
    /// In a `const`, use [`from_diagonal_quantities`](Self::from_diagonal_quantities) or
    /// [`from_diagonal_numbers`](Matrix::from_diagonal_numbers).
    pub fn from_diagonal<E: Component<T, Unit = U>>(factors: [E; D]) -> Self {
        let factors = raw::map(factors, E::into_raw);
        let entry = |row: usize, column: usize| {
            if row == column {
                raw::at(factors, row)
            } else {
                T::zero()
            }
        };
        Self::from_raw(core::array::from_fn(|row| {
            core::array::from_fn(|column| entry(row, column))
        }))
    }

    /// The map back from `To` to `From`, in the reciprocal unit.
    ///
    /// Rows and columns are first scaled to one size, so their own scales do no harm. The error is
    /// then about the condition number times the number type's epsilon.
    ///
    /// # Errors
    ///
    /// [`Error::Singular`] if that estimate passes 1/64, which catches every singular matrix up to
    /// 4 × 4. Otherwise [`Error::NotFinite`] or [`Error::Overflow`].
    #[doc(alias = "try_inverse")]
    pub fn inverse(self) -> Result<Matrix<D, D, To, From, Quotient<Unitless, U>, T>, Error>
    where
        Unitless: UnitDiv<U>,
    {
        invert(self.rows).map(Matrix::from_raw)
    }
}

impl<const D: usize, From: Frame, To: Frame, T: Real> Matrix<D, D, From, To, Unitless, T> {
    /// The matrix that keeps every component.
    ///
    /// Between two frames that is right only if their x, y and z axes point the same ways. Between
    /// conventions, convert [`Rotation3::between_conventions`](crate::transform::Rotation3::between_conventions).
    pub fn identity() -> Self {
        Self::from_diagonal([T::one(); D])
    }
}

impl<const D: usize, From: Frame, To: Frame, U: Unit, T: ConstReal> Matrix<D, D, From, To, U, T> {
    /// [`from_diagonal`](Self::from_diagonal) for quantities in a `const`.
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// frame!(Body: Frd);
    /// const GAIN: Matrix<2, 2, Body, Body, Frequency> = Matrix::from_diagonal_quantities([hertz(2.0), hertz(0.5)]);
    /// assert_eq!(GAIN.apply(Body::vector([3.0, 4.0].map(meters))).x(), meters_per_second(6.0));
    /// ```
    pub const fn from_diagonal_quantities(factors: [Quantity<U, T>; D]) -> Self {
        Self::from_raw(diagonal_rows(
            VectorN::<D, To, U, T>::from_quantities(factors).into_raw(),
        ))
    }
}

impl<const D: usize, From: Frame, To: Frame, T: ConstReal> Matrix<D, D, From, To, Unitless, T> {
    /// [`from_diagonal`](Self::from_diagonal) for plain numbers in a `const`.
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// frame!(Body: Frd);
    /// const BLEND: Matrix<2, 2, Body, Body> = Matrix::from_diagonal_numbers([0.5, 0.25]);
    /// assert_eq!(BLEND.diagonal(), [0.5, 0.25]);
    /// ```
    pub const fn from_diagonal_numbers(factors: [T; D]) -> Self {
        Self::from_raw(diagonal_rows(factors))
    }
}

impl<const D: usize, F: Frame, T: ConstReal> Matrix<D, D, F, F, Unitless, T> {
    /// The matrix that changes nothing, within one frame.
    pub const IDENTITY: Self = Self::from_diagonal_numbers([T::ONE; D]);
}

#[expect(clippy::indexing_slicing, reason = "the loop counts up to D")]
const fn diagonal_rows<const D: usize, T: ConstReal>(factors: [T; D]) -> Square<D, T> {
    let (mut rows, mut axis) = ([[T::ZERO; D]; D], 0);
    while axis < D {
        rows[axis][axis] = factors[axis];
        axis += 1;
    }
    rows
}

impl<
    const R: usize,
    const C: usize,
    const E: usize,
    From: Frame,
    To: Frame,
    U: Unit,
    T: Real,
    S: Real,
    A,
> ActsOn<Vector<E, S, A>> for Matrix<R, C, From, To, U, T>
where
    A: Linear<Unit: UnitMul<U>>,
    Operands: SameFrame<From, A::Frame> + SameNumbers<[T; C], [S; E]>,
{
    type Output = VectorN<R, To, Product<A::Unit, U>, T>;

    #[inline]
    fn act_on(self, value: Vector<E, S, A>) -> Self::Output {
        Vector::from_raw(raw::matrix_times(
            self.rows,
            Operands::same(value.into_raw()),
        ))
    }
}

impl<
    const R: usize,
    const K: usize,
    const C: usize,
    From: Frame,
    End: Frame,
    Start: Frame,
    To: Frame,
    U,
    V,
    T: Real,
> Follows<Matrix<K, C, From, End, U, T>> for Matrix<R, K, Start, To, V, T>
where
    U: UnitMul<V>,
    V: Unit,
    Operands: Joins<End, Start>,
{
    type Output = Matrix<R, C, From, To, Product<U, V>, T>;

    #[inline]
    fn after(self, first: Matrix<K, C, From, End, U, T>) -> Self::Output {
        Matrix::from_raw(raw::matrix_product(self.rows, first.rows))
    }
}

impl<const R: usize, const C: usize, From, To, U, T: Copy> Copy for Matrix<R, C, From, To, U, T> {}

impl<const R: usize, const C: usize, From, To, U, T: Copy> Clone for Matrix<R, C, From, To, U, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<const R: usize, const C: usize, From, To, U, T: PartialEq> PartialEq
    for Matrix<R, C, From, To, U, T>
{
    fn eq(&self, other: &Self) -> bool {
        self.rows == other.rows
    }
}

impl<const R: usize, const C: usize, From: Frame, To: Frame, U: Unit, T: Real> fmt::Debug
    for Matrix<R, C, From, To, U, T>
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Matrix from {} to {} ", From::NAME, To::NAME)?;
        self.rows.fmt(f)?;
        write_symbol::<U>(f)
    }
}
