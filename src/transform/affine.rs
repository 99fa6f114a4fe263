//! Linear maps with a shift.

use core::fmt;
use core::marker::PhantomData;

use super::{Follows, Isometry, Matrix, Rotatable, Transformable};
use crate::Error;
use crate::matrix::determinant::determinant;
use crate::matrix::elimination::invert;
use crate::scalar::Real;
use crate::units::Length;
use crate::vector::apply::{ActsOn, Joins};
use crate::vector::rules::{Operands, SameFrame, SameNumbers, SameUnit};
use crate::vector::{
    Dim, Frame, Normalized, PointN, Position, Product, Quotient, Relative, Tag, Unit, UnitDiv,
    UnitMul, Vector, is_axial, raw,
};

/// A map with scale, shear or mirroring, from points of `From` in unit `U` to points of `To` in
/// unit `V`.
///
/// Vectors are scaled but not shifted. A direction comes out as a general vector, on which
/// `.direction()?` renormalises. A map that mirrors also reverses a vector that stands for a turn, as
/// [`Plane::mirror`](crate::shape::Plane::mirror) does.
///
/// ```
/// use trueframe::prelude::*;
/// frame!(Map);
/// frame!(Screen);
///
/// let zoom = pixels(10.0) / meters(1.0);
/// let view: Affine2<Map, Screen, Length, Pixels> =
///     Affine2::new(Matrix::from_diagonal([zoom, -zoom]), Screen::point([320.0, 240.0].map(pixels)));
///
/// let marker = view.apply(Map::point([1.0, 2.0].map(meters)));
/// assert_eq!(marker, Screen::point([330.0, 220.0].map(pixels)));
/// ```
#[must_use]
pub struct Affine<const D: usize, From, To, U = Length, V = U, T = f64> {
    pub(crate) rows: [[T; D]; D],
    origin: PointN<D, To, V, T>,
    source: PhantomData<fn(From, U)>,
}

/// An affine map of the plane.
///
/// See [`Affine`] for an example.
pub type Affine2<From, To, U = Length, V = U, T = f64> = Affine<2, From, To, U, V, T>;
/// An affine map of space.
///
/// See [`Affine`] for an example.
pub type Affine3<From, To, U = Length, V = U, T = f64> = Affine<3, From, To, U, V, T>;

impl<const D: usize, From: Frame, To: Frame, U: Unit, V: Unit, T: Real>
    Affine<D, From, To, U, V, T>
{
    /// Applies `linear`, then puts the origin of `From` at `origin`.
    pub const fn new<Rate: Unit>(
        linear: Matrix<D, D, From, To, Rate, T>,
        origin: PointN<D, To, V, T>,
    ) -> Self
    where
        V: UnitDiv<Rate, Output = U>,
    {
        Self::from_parts(linear.into_raw(), origin.into_raw())
    }

    pub(crate) const fn from_parts(rows: [[T; D]; D], origin: [T; D]) -> Self {
        Self {
            rows,
            origin: Vector::from_raw(origin),
            source: PhantomData,
        }
    }

    /// The scale, shear and turn.
    pub const fn linear(self) -> Matrix<D, D, From, To, Quotient<V, U>, T>
    where
        V: UnitDiv<U>,
    {
        Matrix::from_raw(self.rows)
    }

    /// Where the origin of `From` lies in `To`.
    pub const fn origin(self) -> PointN<D, To, V, T> {
        self.origin
    }

    /// Maps a point to a point, and a vector or direction to a vector.
    #[inline]
    #[must_use]
    pub fn apply<X: Transformable<Self>>(self, value: X) -> X::Output {
        value.transformed_by(self)
    }

    /// This map, then `next`, which is an affine map or an isometry that starts in `To`.
    #[inline]
    #[must_use]
    pub fn then<Next: Follows<Self>>(self, next: Next) -> Next::Output {
        next.after(self)
    }

    /// The map back from `To` to `From`.
    ///
    /// # Errors
    ///
    /// Those of [`Matrix::inverse`].
    pub fn inverse(self) -> Result<Affine<D, To, From, V, U, T>, Error> {
        let rows = invert(self.rows)?;
        let origin = raw::neg(raw::matrix_times(
            rows,
            raw::finite(self.origin.into_raw())?,
        ));
        Ok(Affine::from_parts(rows, raw::in_range(origin)?))
    }

    /// Whether the determinant is negative. Its size may underflow, but its sign does not.
    fn mirrors(self) -> bool {
        let unit_rows = raw::map(self.rows, |row| raw::normalize(row).unwrap_or(row));
        determinant(unit_rows) < T::zero()
    }

    #[inline]
    pub(crate) fn move_point(self, point: [T; D]) -> [T; D] {
        raw::add(raw::matrix_times(self.rows, point), self.origin.into_raw())
    }
}

impl<const D: usize, Start: Frame, To: Frame, U: Unit, T: Real> From<Isometry<D, Start, To, U, T>>
    for Affine<D, Start, To, U, U, T>
where
    Dim<D>: Rotatable,
{
    fn from(isometry: Isometry<D, Start, To, U, T>) -> Self {
        Self::from_parts(
            isometry.rotation().to_matrix(),
            isometry.origin().into_raw(),
        )
    }
}

/// The unit that a tag has after a map from `U` to `V`.
pub trait Rescaled<U, V>: Tag {
    type Output: Unit;
}

impl<F: Frame, W: Unit, U, V: Unit> Rescaled<U, V> for Position<F, W>
where
    Operands: SameUnit<U, W>,
{
    type Output = V;
}

impl<F: Frame, W: UnitMul<Quotient<V, U>>, U: Unit, V: UnitDiv<U>> Rescaled<U, V>
    for Relative<F, W>
{
    type Output = Product<W, Quotient<V, U>>;
}

impl<F: Frame, U: Unit, V: UnitDiv<U>> Rescaled<U, V> for Normalized<F> {
    type Output = Quotient<V, U>;
}

impl<
    const D: usize,
    const E: usize,
    From: Frame,
    To: Frame,
    U: Unit,
    V: Unit,
    T: Real,
    S: Real,
    A: Rescaled<U, V>,
> ActsOn<Vector<E, S, A>> for Affine<D, From, To, U, V, T>
where
    Operands: SameFrame<From, A::Frame> + SameNumbers<[T; D], [S; E]>,
{
    type Output = Vector<D, T, A::Loose<To, A::Output>>;

    #[inline]
    fn act_on(self, value: Vector<E, S, A>) -> Self::Output {
        let numbers = Operands::same(value.into_raw());
        Vector::from_raw(if A::IS_POINT {
            self.move_point(numbers)
        } else if is_axial::<A, U>() && is_axial::<A, V>() && self.mirrors() {
            raw::neg(raw::matrix_times(self.rows, numbers))
        } else {
            raw::matrix_times(self.rows, numbers)
        })
    }
}

impl<
    const D: usize,
    From: Frame,
    End: Frame,
    Start: Frame,
    To: Frame,
    U: Unit,
    V: Unit,
    W: Unit,
    T: Real,
> Follows<Affine<D, From, End, U, V, T>> for Affine<D, Start, To, V, W, T>
where
    Operands: Joins<End, Start>,
{
    type Output = Affine<D, From, To, U, W, T>;

    fn after(self, first: Affine<D, From, End, U, V, T>) -> Self::Output {
        Affine::from_parts(
            raw::matrix_product(self.rows, first.rows),
            self.move_point(first.origin.into_raw()),
        )
    }
}

impl<const D: usize, From: Frame, End: Frame, Start: Frame, To: Frame, U: Unit, V: Unit, T: Real>
    Follows<Isometry<D, From, End, U, T>> for Affine<D, Start, To, U, V, T>
where
    Dim<D>: Rotatable,
    Operands: Joins<End, Start>,
{
    type Output = Affine<D, From, To, U, V, T>;

    fn after(self, first: Isometry<D, From, End, U, T>) -> Self::Output {
        self.after(Affine::from(first))
    }
}

impl<const D: usize, From: Frame, End: Frame, Start: Frame, To: Frame, U: Unit, V: Unit, T: Real>
    Follows<Affine<D, From, End, U, V, T>> for Isometry<D, Start, To, V, T>
where
    Dim<D>: Rotatable,
    Operands: Joins<End, Start>,
{
    type Output = Affine<D, From, To, U, V, T>;

    fn after(self, first: Affine<D, From, End, U, V, T>) -> Self::Output {
        Affine::from(self).after(first)
    }
}

impl<const D: usize, From, To, U, V, T: Copy> Copy for Affine<D, From, To, U, V, T> {}

impl<const D: usize, From, To, U, V, T: Copy> Clone for Affine<D, From, To, U, V, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<const D: usize, From, To, U, V, T: PartialEq> PartialEq for Affine<D, From, To, U, V, T> {
    fn eq(&self, other: &Self) -> bool {
        self.rows == other.rows && self.origin == other.origin
    }
}

impl<const D: usize, From: Frame, To: Frame, U: Unit, V: Unit, T: Real> fmt::Debug
    for Affine<D, From, To, U, V, T>
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Affine from {} to {} ", From::NAME, To::NAME)?;
        // Not `debug_map`, whose assertions are panic paths.
        f.write_str("{ rows: ")?;
        self.rows.fmt(f)?;
        f.write_str(", origin: ")?;
        self.origin.fmt(f)?;
        f.write_str(" }")
    }
}
