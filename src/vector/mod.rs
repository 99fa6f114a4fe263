//! [`Vector`], its three tags and their algebra.

mod access;
pub(crate) mod apply;
mod checked;
mod combine;
mod compare;
mod convert;
mod direction;
mod format;
mod frame;
mod limit;
mod measure;
mod norms;
mod operators;
mod products;
pub(crate) mod raw;
pub(crate) mod rules;
mod tag;
mod unit;
mod value_traits;

use core::marker::PhantomData;

pub use access::{Dim, HasAxis};
pub use compare::Key;
pub use frame::{Coordinates, Frame, NoConvention, Unframed};
pub use tag::{Free, Linear, Normalized, Position, Relative, Tag};
pub use unit::{Component, Product, Quotient, Unit, UnitDiv, UnitMul, Unitless};

pub(crate) use combine::direction_rounding;
pub(crate) use direction::UNIT_TOLERANCE;
pub(crate) use format::write_symbol;
pub(crate) use products::Beside;
pub(crate) use tag::is_axial;
pub(crate) use unit::sealed::{Measured, Number, Symbol};
pub(crate) use value_traits::value_traits;

use crate::scalar::Scalar;

/// `D` numbers of type `T`, with a tag that says what they mean.
///
/// | Tag | Means | Aliases |
/// |---|---|---|
/// | [`Position<F, U>`] | a point | [`Point3`](crate::units::Point3), [`PointN`] |
/// | [`Relative<F, U>`] | a displacement, velocity, force... | [`Vector3`](crate::units::Vector3), [`VectorN`] |
/// | [`Normalized<F>`] | a direction: finite, of length 1 | [`Direction3`], [`DirectionN`] |
///
/// `F` is the coordinate frame and `U` the unit. The numbers are in SI base units, and the layout
/// is that of `[T; D]`.
///
/// # Operators
///
/// Both operands share their size, number type and frame. A direction counts as a unitless vector.
///
/// | Expression | Result |
/// |---|---|
/// | point − point | vector |
/// | point ± vector, vector + point | point |
/// | vector ± vector | vector |
/// | vector × or ÷ a number or quantity | vector, in the unit that follows |
/// | −vector, −direction | vector, direction |
///
/// NaN propagates as in IEEE 754, and `==` is IEEE equality. Integer operators overflow as Rust's
/// do; each has a `checked_` twin.
///
/// # Main methods
///
/// | For | Use |
/// |---|---|
/// | Making one | [`Frame::point`], [`Frame::vector`], [`Frame::direction`]; in a `const`, [`from_quantities`](Self::from_quantities) |
/// | Reading one | [`x`](Self::x), [`north`](Self::north), [`forward`](Self::forward), [`to_array`](Self::to_array), [`into_raw`](Self::into_raw) |
/// | Points | [`distance_to`](Self::distance_to), [`direction_to`](Self::direction_to), [`midpoint`](Self::midpoint), [`lerp`](Self::lerp) |
/// | Vectors | [`length`](Self::length), [`direction`](Self::direction), [`dot`](Self::dot), [`cross`](Self::cross), [`angle_to`](Self::angle_to), [`component_in`](Self::component_in) |
/// | Forces and spins | [`moment_at`](Self::moment_at), [`rate_of`](Self::rate_of), [`change_of`](Self::change_of) |
/// | Controllers | [`clamp_length`](Self::clamp_length), [`clamp_to`](Self::clamp_to), [`bearing`](Self::bearing) |
/// | Another size or number type | [`truncate`](Self::truncate), [`extend`](Self::extend), [`cast`](Self::cast) |
///
/// # Example: dead reckoning
///
/// ```
/// use trueframe::prelude::*;
/// frame!(Field: Ned);
///
/// let start = Field::point([0.0, 0.0, -50.0].map(meters));
/// let velocity = Field::vector([3.0, 4.0, 0.0].map(meters_per_second));
/// let end = start + velocity * seconds(10.0);
///
/// assert_eq!(start.distance_to(end), meters(50.0));
/// assert_eq!(format!("{end:.1}"), "(30.0, 40.0, -50.0) m in Field");
/// ```
#[cfg_attr(feature = "bytemuck", derive(bytemuck::Pod, bytemuck::Zeroable))]
#[repr(transparent)]
#[must_use]
pub struct Vector<const D: usize, T, Tag> {
    pub(crate) raw: [T; D],
    tag: PhantomData<fn() -> Tag>,
}

/// A point in `D` dimensions.
///
/// [`Vector`] has its methods and an example.
pub type PointN<const D: usize, F, U, T = f64> = Vector<D, T, Position<F, U>>;
/// A displacement, velocity or other free vector in `D` dimensions.
///
/// [`Vector`] has its methods and an example.
pub type VectorN<const D: usize, F, U, T = f64> = Vector<D, T, Relative<F, U>>;
/// A direction in `D` dimensions.
///
/// [`Vector`] has its methods and an example.
pub type DirectionN<const D: usize, F, T = f64> = Vector<D, T, Normalized<F>>;
/// One of the two directions along a line.
///
/// [`Vector`] has its methods and an example.
pub type Direction1<F, T = f64> = DirectionN<1, F, T>;
/// A direction in the plane.
///
/// [`Vector`] has its methods and an example.
pub type Direction2<F, T = f64> = DirectionN<2, F, T>;
/// A direction in space.
///
/// [`Vector`] has its methods and an example.
pub type Direction3<F, T = f64> = DirectionN<3, F, T>;

/// A point in no particular frame. [`Frame::point`] makes one in a named frame.
///
/// ```
/// use trueframe::prelude::*;
/// assert_eq!(point([4, 6]) - point([1, 2]), vector([3, 4]));
/// ```
#[inline]
pub fn point<const D: usize, T: Scalar, C: Component<T>>(
    coordinates: [C; D],
) -> PointN<D, Unframed, C::Unit, T> {
    Unframed::point(coordinates)
}

/// A vector in no particular frame. [`Frame::vector`] makes one in a named frame.
///
/// ```
/// use trueframe::prelude::*;
/// assert_eq!(vector([3.0, 4.0].map(meters)).length(), meters(5.0));
/// ```
#[inline]
pub fn vector<const D: usize, T: Scalar, C: Component<T>>(
    components: [C; D],
) -> VectorN<D, Unframed, C::Unit, T> {
    Unframed::vector(components)
}

impl<const D: usize, T, A> Vector<D, T, A> {
    /// Puts any tag on numbers. For a direction, the caller vouches for the length.
    #[inline(always)]
    pub(crate) const fn tagged(raw: [T; D]) -> Self {
        Self {
            raw,
            tag: PhantomData,
        }
    }
}

impl<const D: usize, T: Copy, A> Copy for Vector<D, T, A> {}

impl<const D: usize, T: Copy, A> Clone for Vector<D, T, A> {
    #[inline]
    fn clone(&self) -> Self {
        *self
    }
}

impl<const D: usize, T: PartialEq, A> PartialEq for Vector<D, T, A> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.raw == other.raw
    }
}

impl<const D: usize, T: Eq, A> Eq for Vector<D, T, A> {}

impl<const D: usize, T: core::hash::Hash, A> core::hash::Hash for Vector<D, T, A> {
    fn hash<H: core::hash::Hasher>(&self, state: &mut H) {
        self.raw.hash(state);
    }
}

/// The origin or the zero vector. A direction has no default.
impl<const D: usize, T: Scalar, A: Free> Default for Vector<D, T, A> {
    #[inline]
    fn default() -> Self {
        Self::tagged([T::zero(); D])
    }
}
