//! Rotations in either size, and those of the plane.

mod attitude;
mod complex;
mod euler;
mod forms;
mod integrate;
mod nearest;
mod quaternion;
mod rotor;
mod sequence;

use core::fmt;
use core::marker::PhantomData;

pub use attitude::{Attitude, Mounting};
pub use euler::YawPitchRoll;
pub use quaternion::Quaternion;
pub use rotor::Rotatable;
pub use sequence::{Euler, Sequence};

pub(crate) use integrate::per_time;

pub(super) use forms::{ReferenceOf, SameFamily};

use self::complex::UnitComplex;
use self::rotor::{Constants, Rotor};
use super::{Follows, Transformable};
use crate::Error;
use crate::error::require;
use crate::matrix::Matrix;
use crate::scalar::math::real;
use crate::scalar::{ConstReal, Real};
use crate::units::{Angle, Quantity, radians};
use crate::vector::apply::{ActsOn, Joins};
use crate::vector::rules::{Operands, SameFrame, SameNumbers};
use crate::vector::{
    Dim, DirectionN, Frame, Normalized, Relative, Tag, UNIT_TOLERANCE, Unit, Unitless, Vector, raw,
};

type RotorOf<const D: usize, T> = <Dim<D> as Rotatable>::Rotor<T>;

/// Turns vectors and directions given in frame `From` into frame `To`.
///
/// It is always a true rotation, up to rounding: constructors check their numbers, and
/// composition removes drift. It does not take points, because frames that differ in their axes
/// mostly differ in their origins too; an [`Isometry`](super::Isometry) does.
///
/// ```
/// use trueframe::prelude::*;
/// frame!(Body: Frd);
/// frame!(Field: Ned);
///
/// let attitude: Rotation3<Body, Field> = Rotation3::from_axis_angle(Direction3::DOWN, degrees(90.0))?;
/// let airspeed = Body::vector([20.0, 0.0, 0.0].map(meters_per_second));
/// assert!((attitude.apply(airspeed).east() - meters_per_second(20.0)).abs() < meters_per_second(1e-12));
/// # Ok::<(), trueframe::Error>(())
/// ```
#[must_use]
pub struct Rotation<const D: usize, From, To, T: Real = f64>
where
    Dim<D>: Rotatable,
{
    rotor: RotorOf<D, T>,
    frames: PhantomData<fn(From) -> To>,
}

/// A rotation of the plane.
///
/// See [`Rotation`] for an example.
#[doc(alias = "UnitComplex")]
pub type Rotation2<From, To, T = f64> = Rotation<2, From, To, T>;
/// A rotation of space.
///
/// See [`Rotation`] for an example.
#[doc(alias = "UnitQuaternion", alias = "SO3")]
pub type Rotation3<From, To, T = f64> = Rotation<3, From, To, T>;

impl<const D: usize, From: Frame, To: Frame, T: Real> Rotation<D, From, To, T>
where
    Dim<D>: Rotatable,
{
    #[inline(always)]
    const fn from_rotor(rotor: RotorOf<D, T>) -> Self {
        Self {
            rotor,
            frames: PhantomData,
        }
    }

    /// No turn: the two frames have the same x, y and z axes.
    ///
    /// That is right within one frame or one convention. From `Flu` to `Ned` it is a vehicle upside
    /// down: say "level" with [`from_attitude`](Rotation3::from_attitude), and "facing the same way"
    /// with [`between_conventions`](Rotation3::between_conventions).
    #[inline]
    pub fn identity() -> Self {
        Self::from_rotor(Rotor::identity())
    }

    /// The shortest rotation that takes `from` to `to`.
    ///
    /// Opposite directions in space give a half turn about one of their perpendiculars.
    #[doc(alias = "rotation_between", alias = "from_rotation_arc")]
    pub fn between(from: DirectionN<D, From, T>, to: DirectionN<D, To, T>) -> Self {
        Self::from_rotor(Rotor::between(from.into_raw(), to.into_raw()))
    }

    /// The rotation nearest to a matrix, given row by row, that multiplies column vectors.
    ///
    /// For rougher numbers, use [`nearest_to_matrix`](Self::nearest_to_matrix).
    ///
    /// # Errors
    ///
    /// [`Error::NotARotation`] if an entry of M·Mᵀ is more than 0.001 from the identity's,
    /// [`Error::Reflection`], or [`Error::NotFinite`].
    #[doc(alias = "from_mat3", alias = "from_rotation_matrix")]
    pub fn from_matrix(rows: [[T; D]; D]) -> Result<Self, Error> {
        raw::all_finite(rows)?;
        let is_orthonormal = rows.iter().enumerate().all(|(index, &row)| {
            let errors = raw::sub(raw::matrix_times(rows, row), raw::basis(index));
            errors
                .iter()
                .all(|error| error.abs() <= real(UNIT_TOLERANCE))
        });
        require(is_orthonormal, Error::NotARotation)?;
        let [first, second, third] = raw::resize_matrix(rows);
        let last = if D == 2 { raw::basis(2) } else { third };
        require(
            raw::dot(raw::cross(first, second), last) > T::zero(),
            Error::Reflection,
        )?;
        Ok(Self::from_rotor(Rotor::nearest(rows)))
    }

    /// The matrix, row by row, that multiplies column vectors.
    #[doc(alias = "to_rotation_matrix")]
    #[inline]
    #[must_use]
    pub fn to_matrix(self) -> [[T; D]; D] {
        self.rotor.rows()
    }

    /// Turns a vector of any unit, or a direction. A tensor M becomes R·M·Rᵀ.
    #[doc(alias = "rotate", alias = "mul_vec3", alias = "transform_vector")]
    #[inline]
    #[must_use]
    pub fn apply<X: Transformable<Self>>(self, value: X) -> X::Output {
        value.transformed_by(self)
    }

    /// This rotation, then `next`, which starts in `To`.
    ///
    /// `next` is a rotation or an isometry. A rotation knows no origins, so before an isometry
    /// `From` and `To` are taken to share theirs. If they do not, use [`Isometry::new`](super::Isometry::new).
    #[doc(alias = "compose", alias = "mul_quat", alias = "mul")]
    #[inline]
    #[must_use]
    pub fn then<Next: Follows<Self>>(self, next: Next) -> Next::Output {
        next.after(self)
    }

    /// The rotation back from `To` to `From`.
    #[doc(alias = "conjugate")]
    #[inline]
    pub fn inverse(self) -> Rotation<D, To, From, T> {
        Rotation::from_rotor(self.rotor.inverse())
    }

    /// The angle, from 0° to 180°, of the turn that leads from this rotation to `other`.
    #[doc(alias = "angle_between")]
    pub fn angle_to(self, other: Self) -> Quantity<Angle, T> {
        radians(self.rotor.inverse().after(other.rotor).magnitude())
    }

    /// The rotation at `t` on the shorter way from `self` (0) to `other` (1), at a steady rate.
    ///
    /// Both ends are returned exactly, and a `t` outside 0 to 1 extrapolates.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`] if `t`, or the angle that it asks for, is not finite.
    #[doc(alias = "slerp")]
    #[inline]
    pub fn interpolate(self, other: Self, t: T) -> Result<Self, Error> {
        let whole = self.rotor.inverse().after(other.rotor);
        // At an end, the step is the identity in value. It is still taken, for a dual number's slope.
        let is_end = t == T::one();
        let step = whole.fraction(if is_end { t - T::one() } else { t })?;
        Ok(Self::from_rotor(if is_end {
            other.rotor.times(step)
        } else if t == T::zero() || self == other {
            self.rotor.times(step)
        } else {
            self.rotor.after(step)
        }))
    }

    /// The same numbers, taken to lead from `NewFrom` to `NewTo`. Nothing can check that claim.
    #[inline]
    pub const fn assume_frames<NewFrom: Frame, NewTo: Frame>(
        self,
    ) -> Rotation<D, NewFrom, NewTo, T> {
        Rotation::from_rotor(self.rotor)
    }

    /// The same rotation in another number type, true to that type's precision.
    ///
    /// # Errors
    ///
    /// None between `f32` and `f64`. [`Error::Overflow`] if `S` cannot hold a number.
    pub fn cast<S: Real>(self) -> Result<Rotation<D, From, To, S>, Error> {
        let parts = DirectionN::<4, From, T>::tagged(self.rotor.to_numbers()).cast()?;
        Ok(Rotation::from_rotor(Rotor::from_numbers(parts.into_raw())))
    }

    /// The cosine and sine, or the quaternion's x, y, z and w.
    #[inline(always)]
    pub(crate) fn to_numbers(self) -> [T; 4] {
        self.rotor.to_numbers()
    }

    /// For numbers whose values came from [`to_numbers`](Self::to_numbers).
    #[inline(always)]
    pub(crate) fn from_numbers(numbers: [T; 4]) -> Self {
        Self::from_rotor(Rotor::from_numbers(numbers))
    }

    #[inline(always)]
    pub(crate) fn turn(self, vector: [T; D]) -> [T; D] {
        self.rotor.turn(vector)
    }
}

impl<const D: usize, F: Frame, T: ConstReal> Rotation<D, F, F, T>
where
    Dim<D>: Rotatable,
{
    /// No turn, within one frame.
    pub const IDENTITY: Self = Self::from_rotor(<Dim<D> as Rotatable>::Constants::<T>::IDENTITY);
}

/// The value of `x`, without the slope that a dual number has.
#[inline(always)]
fn without_slope<T: Real>(x: T) -> T {
    x.to_f64().map_or(x, real)
}

impl<From: Frame, To: Frame, T: Real> Rotation2<From, To, T> {
    /// The turn by `angle`, from the x axis toward the y axis.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`].
    pub fn from_angle(angle: Quantity<Angle, T>) -> Result<Self, Error> {
        UnitComplex::from_angle(angle.in_radians()).map(Self::from_rotor)
    }

    /// The turn that takes the x axis to `direction`, whose bits become its cosine and sine.
    #[cfg(any(feature = "nalgebra", feature = "serde"))]
    pub(crate) const fn from_x_axis(direction: DirectionN<2, To, T>) -> Self {
        let [cos, sin] = direction.into_raw();
        Self::from_rotor(UnitComplex { cos, sin })
    }

    /// The angle from −180° to 180°, positive from the x axis toward the y axis.
    pub fn angle(self) -> Quantity<Angle, T> {
        radians(self.rotor.angle())
    }
}

#[diagnostic::on_unimplemented(
    message = "a rotation cannot move a point, because it does not know where the origin goes",
    note = "apply `Isometry3::new(rotation, origin)`; if the frames share their origin, pass `Point3::ORIGIN`"
)]
pub trait Turnable: Tag {}

#[diagnostic::do_not_recommend]
impl<F: Frame, U: Unit> Turnable for Relative<F, U> {}
#[diagnostic::do_not_recommend]
impl<F: Frame> Turnable for Normalized<F> {}

impl<const D: usize, const E: usize, From: Frame, To: Frame, T: Real, S: Real, A: Turnable>
    ActsOn<Vector<E, S, A>> for Rotation<D, From, To, T>
where
    Dim<D>: Rotatable,
    Operands: SameFrame<From, A::Frame> + SameNumbers<[T; D], [S; E]>,
{
    type Output = Vector<D, T, A::In<To>>;

    #[inline(always)]
    fn act_on(self, value: Vector<E, S, A>) -> Self::Output {
        Vector::settled(self.turn(Operands::same(value.into_raw())))
    }
}

impl<const D: usize, From: Frame, End: Frame, Start: Frame, To: Frame, T: Real>
    Follows<Rotation<D, From, End, T>> for Rotation<D, Start, To, T>
where
    Dim<D>: Rotatable,
    Operands: Joins<End, Start>,
{
    type Output = Rotation<D, From, To, T>;

    #[inline(always)]
    fn after(self, first: Rotation<D, From, End, T>) -> Self::Output {
        Rotation::from_rotor(self.rotor.after(first.rotor))
    }
}

impl<const D: usize, Start: Frame, To: Frame, T: Real> From<Rotation<D, Start, To, T>>
    for Matrix<D, D, Start, To, Unitless, T>
where
    Dim<D>: Rotatable,
{
    fn from(rotation: Rotation<D, Start, To, T>) -> Self {
        Self::from_raw(rotation.to_matrix())
    }
}

impl<const D: usize, From, To, T: Real> Copy for Rotation<D, From, To, T> where Dim<D>: Rotatable {}

impl<const D: usize, From, To, T: Real> Clone for Rotation<D, From, To, T>
where
    Dim<D>: Rotatable,
{
    #[inline]
    fn clone(&self) -> Self {
        *self
    }
}

/// Exact equality, under which the quaternions q and −q are one rotation.
impl<const D: usize, From, To, T: Real> PartialEq for Rotation<D, From, To, T>
where
    Dim<D>: Rotatable,
{
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.rotor == other.rotor
    }
}

/// The identity. Between two frames there is no default, since any would be a guess.
impl<const D: usize, F: Frame, T: Real> Default for Rotation<D, F, F, T>
where
    Dim<D>: Rotatable,
{
    fn default() -> Self {
        Self::identity()
    }
}

impl<const D: usize, From: Frame, To: Frame, T: Real> fmt::Debug for Rotation<D, From, To, T>
where
    Dim<D>: Rotatable,
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Rotation from {} to {} ", From::NAME, To::NAME)?;
        self.rotor.fmt(f)
    }
}
