//! The covariance of one number, point, vector or rotation, along the axes of its frame.

use super::part::{Array, InUnit, Simple, State, array_from, zero_table};
use super::{Covariance, Jacobian};
use crate::Error;
use crate::error::require;
use crate::matrix::Matrix;
use crate::matrix::eigen::symmetric_eigen;
use crate::matrix::triangular::entry;
use crate::scalar::math::{self, real, sqrt};
use crate::scalar::{Ieee, Real};
use crate::transform::{Isometry, Rotatable, Rotation, Rotation3, Transformable};
use crate::units::Length;
use crate::vector::rules::{Operands, SameFrame};
use crate::vector::{
    Component, Dim, Direction2, DirectionN, Frame, Free, PointN, Product, Unit, UnitMul, Vector,
    VectorN, raw,
};

impl<S: State, T: Ieee> Covariance<S, T> {
    /// Independent errors with one standard deviation on every axis.
    ///
    /// # Errors
    ///
    /// [`Error::Negative`], [`Error::NotFinite`], or [`Error::Overflow`] if its square does not fit.
    pub fn isotropic<C: Component<T>>(deviation: C) -> Result<Self, Error>
    where
        S: Simple + InUnit<C::Unit>,
    {
        Self::independent(array_from::<S, T>(|_| deviation.into_raw()))
    }
}

impl<S: Simple, T: Ieee> Covariance<S, T> {
    /// Independent errors with a standard deviation for each axis.
    ///
    /// # Errors
    ///
    /// Those of [`isotropic`](Self::isotropic).
    pub fn from_deviations<const D: usize, C: Component<T>>(
        deviations: [C; D],
    ) -> Result<Self, Error>
    where
        S: State<Size = Dim<D>> + InUnit<C::Unit>,
    {
        Self::independent(raw::map(deviations, C::into_raw))
    }

    pub(super) fn independent(deviations: Array<S, T>) -> Result<Self, Error> {
        for &deviation in deviations.as_ref() {
            math::tolerance(deviation)?;
        }
        let covariance = Self::diagonal(deviations);
        covariance.require_in_range().map(|()| covariance)
    }

    /// The covariance with this matrix. [`block`](Self::block) with [`Part::WHOLE`](super::Part::WHOLE) gives it back.
    ///
    /// # Errors
    ///
    /// Those of [`try_from_raw`](Self::try_from_raw).
    pub fn from_matrix<const D: usize>(
        matrix: Matrix<D, D, S::Frame, S::Frame, Product<S::Unit, S::Unit>, T>,
    ) -> Result<Self, Error>
    where
        S: Simple<Size = Dim<D>, Unit: UnitMul<<S as Simple>::Unit>>,
    {
        Self::from_rows(&matrix.into_raw())
    }

    /// The standard deviation on each axis, as an array.
    #[must_use]
    pub fn deviations(&self) -> Array<S, <S::Unit as Unit>::Of<T>> {
        array_from::<S, _>(|row| Component::from_raw(self.deviation(row)))
    }

    /// The standard deviation along a direction; for a rotation, about it.
    #[must_use]
    pub fn deviation_along<const D: usize>(
        &self,
        direction: DirectionN<D, S::Frame, T>,
    ) -> <S::Unit as Unit>::Of<T>
    where
        S: State<Size = Dim<D>>,
    {
        Component::from_raw(raw::length(raw::matrix_times(
            self.factor,
            direction.into_raw(),
        )))
    }

    /// The ellipse around the mean that holds a normal error with this `probability`.
    ///
    /// # Errors
    ///
    /// [`Error::NotAProbability`] unless it is at least 0 and below 1, or [`Error::Overflow`].
    pub fn ellipse(&self, probability: T) -> Result<Ellipse<S::Frame, S::Unit, T>, Error>
    where
        S: State<Size = Dim<2>>,
    {
        require(
            probability >= T::ZERO && probability < T::ONE,
            Error::NotAProbability,
        )?;
        let reach = sqrt(math::ln_1p(-probability).abs() * real(2.0));
        let [[first, _], [shared, second]] = self.usable()?.factor;
        let unit = math::max(
            raw::largest([first, shared, second]),
            T::min_positive_value(),
        );
        let [a, b, c] = raw::divide([first, shared, second], unit);
        let [_, (greatest, axis)] = symmetric_eigen([[a * a + b * b, b * c], [b * c, c * c]]);
        let major = sqrt(greatest);
        // The determinant keeps the digits of a short axis, which its eigenvalue loses.
        let minor = if major.is_zero() {
            major
        } else {
            math::min(a * c / major, major)
        };
        Ok(Ellipse {
            semi_major: Component::from_raw(major * unit * reach),
            semi_minor: Component::from_raw(minor * unit * reach),
            major_axis: Vector::tagged(axis),
        })
    }
}

/// Where an error in the plane is likely to lie.
///
/// ```
/// # use trueframe::{prelude::*, state::Covariance};
/// frame!(Field: Ned);
/// let fix = Covariance::<Point3<Field>>::from_deviations([1.0, 4.0, 9.0].map(meters))?;
/// let ellipse = fix.truncate().ellipse(0.95)?;
/// assert_eq!(format!("{:.1}", ellipse.semi_major), "9.8 m");
/// assert_eq!(ellipse.major_axis.north(), 0.0);
/// # Ok::<(), trueframe::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Ellipse<F: Frame, U: Unit = Length, T: Real = f64> {
    /// Half the length.
    pub semi_major: U::Of<T>,
    /// Half the width.
    pub semi_minor: U::Of<T>,
    /// One of the two directions of the length.
    pub major_axis: Direction2<F, T>,
}

impl<A: Free, T: Ieee> Covariance<Vector<3, f64, A>, T>
where
    Vector<3, f64, A>: State,
    Vector<2, f64, A>: State,
{
    /// The covariance of the first two components.
    pub fn truncate(&self) -> Covariance<Vector<2, f64, A>, T> {
        self.part(super::part::part_at(0))
    }
}

impl<S: State, T: Ieee> Covariance<S, T> {
    /// The covariance of the error times the matrix `rows`.
    fn through<const R: usize, const C: usize, Z: State>(
        &self,
        rows: [[T; C]; R],
    ) -> Covariance<Z, T> {
        let mut columns = zero_table::<S, Z, T>();
        for (slot, column) in columns.as_mut().iter_mut().zip(raw::transpose(rows)) {
            *slot = array_from::<Z, T>(|row| entry(&column, row));
        }
        Jacobian::<S, Z, T> { columns }.apply(*self)
    }
}

/// Takes the transform, the state before and after it, and the matrix that acts on the error.
macro_rules! transforms {
    ($x:ident; [$($generics:tt)*] $transform:ty: $before:ty => $after:ty, $rows:expr $(, where $($bounds:tt)+)?) => {
        impl<$($generics)* F: Frame, From: Frame, To: Frame, T: Ieee> Transformable<$transform> for Covariance<$before, T>
        where
            Operands: SameFrame<From, F>,
            $($($bounds)+)?
        {
            type Output = Covariance<$after, T>;

            fn transformed_by(self, $x: $transform) -> Self::Output {
                self.through($rows)
            }
        }
    };
}

transforms!(pose; [const D: usize, U: Unit,] Isometry<D, From, To, U, T>: PointN<D, F, U> => PointN<D, To, U>,
    pose.rotation().to_matrix(), where Dim<D>: Rotatable);
transforms!(pose; [const D: usize, U: Unit, V: Unit,] Isometry<D, From, To, V, T>: VectorN<D, F, U> => VectorN<D, To, U>,
    pose.rotation().to_matrix(), where Dim<D>: Rotatable);
transforms!(turn; [const D: usize, U: Unit,] Rotation<D, From, To, T>: VectorN<D, F, U> => VectorN<D, To, U>,
    turn.to_matrix(), where Dim<D>: Rotatable);
transforms!(turn; [Body: Frame,] Rotation3<From, To, T>: Rotation3<Body, F> => Rotation3<Body, To>, turn.to_matrix());
transforms!(matrix; [const R: usize, const C: usize, U: UnitMul<V>, V: Unit,]
    Matrix<R, C, From, To, V, T>: VectorN<C, F, U> => VectorN<R, To, Product<U, V>>, matrix.into_raw());
