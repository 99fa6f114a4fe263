//! A rotation and a shift.

use super::rotation::{ReferenceOf, SameFamily};
use super::{Follows, Rotatable, Rotation, Transformable};
use crate::Error;
use crate::frame::Convention;
use crate::scalar::{ConstReal, Real};
use crate::units::Length;
use crate::vector::apply::{ActsOn, Joins};
use crate::vector::rules::{Operands, SameFrame, SameNumbers, SameUnit};
use crate::vector::{
    Dim, Frame, Normalized, PointN, Position, Relative, Tag, Unit, Vector, raw, value_traits,
};

/// A rigid transform from frame `From` to frame `To`: the pose of `From` as seen in `To`.
///
/// One [`apply`](Self::apply) moves points, turns vectors of any unit, and keeps directions unit.
///
/// ```
/// use trueframe::prelude::*;
/// frame!(Lidar: Flu);
/// frame!(Body: Frd);
///
/// let mount: Isometry3<Lidar, Body> = Isometry3::aligned_at(Body::point([0.5, 0.0, 0.0].map(meters)));
/// let echo = mount.apply(Lidar::point([10.0, 0.0, 0.0].map(meters)));
/// let closing = mount.apply(Lidar::vector([-2.0, 0.0, 0.0].map(meters_per_second)));
///
/// assert_eq!(echo.forward(), meters(10.5));
/// assert_eq!(closing.forward(), meters_per_second(-2.0));
/// ```
#[doc(alias = "Pose", alias = "RigidTransform", alias = "SE3")]
#[must_use]
pub struct Isometry<const D: usize, From, To, U = Length, T: Real = f64>
where
    Dim<D>: Rotatable,
{
    rotation: Rotation<D, From, To, T>,
    origin: PointN<D, To, U, T>,
}

value_traits! {
    [const D: usize, From: Frame, To: Frame, U: Unit, T: Real]
    Isometry[D, From, To, U, T] { rotation, origin } where Dim<D>: Rotatable
}

/// A rigid transform of the plane.
///
/// See [`Isometry`] for an example.
pub type Isometry2<From, To, U = Length, T = f64> = Isometry<2, From, To, U, T>;
/// A rigid transform of space.
///
/// See [`Isometry`] for an example.
pub type Isometry3<From, To, U = Length, T = f64> = Isometry<3, From, To, U, T>;

impl<const D: usize, From: Frame, To: Frame, U: Unit, T: Real> Isometry<D, From, To, U, T>
where
    Dim<D>: Rotatable,
{
    /// Turns by `rotation`, then puts the origin of `From` at `origin`.
    #[doc(alias = "from_parts", alias = "from_rotation_translation")]
    #[inline]
    pub const fn new(rotation: Rotation<D, From, To, T>, origin: PointN<D, To, U, T>) -> Self {
        Self { rotation, origin }
    }

    /// A shift without a turn: the origin of `From` lies at `origin`.
    ///
    /// That is right where x, y and z point the same ways in both frames. From `Camera` to `Frd` it
    /// is a lens that looks down: between conventions, use [`aligned_at`](Isometry3::aligned_at).
    #[doc(alias = "from_translation", alias = "translation")]
    #[inline]
    pub fn from_origin(origin: PointN<D, To, U, T>) -> Self {
        Self::new(Rotation::identity(), origin)
    }

    /// No turn and no shift: the two frames coincide, axis for axis.
    ///
    /// Between conventions, use [`aligned_at`](Isometry3::aligned_at) with `Point3::ORIGIN`.
    #[inline]
    pub fn identity() -> Self {
        Self::from_origin(Vector::default())
    }

    /// The turn.
    #[inline]
    pub const fn rotation(self) -> Rotation<D, From, To, T> {
        self.rotation
    }

    /// Where the origin of `From` lies in `To`.
    #[doc(alias = "translation")]
    #[inline]
    pub const fn origin(self) -> PointN<D, To, U, T> {
        self.origin
    }

    /// Gives a point, vector, direction or shape of `From` in `To`.
    ///
    /// A tensor is only turned: an inertia stays that about the same point of the body.
    #[doc(
        alias = "transform_point3",
        alias = "transform_vector3",
        alias = "transform_point",
        alias = "transform_vector"
    )]
    #[inline]
    #[must_use]
    pub fn apply<X: Transformable<Self>>(self, value: X) -> X::Output {
        value.transformed_by(self)
    }

    /// This transform, then `next`, which starts in `To`.
    ///
    /// `next` is an isometry, an affine map or a rotation. A rotation knows no origins, so its two
    /// frames are taken to share theirs. If they do not, put it in [`Isometry::new`] first.
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// frame!(Tool);
    /// frame!(Arm);
    /// frame!(Base);
    /// let tool_to_arm = Isometry2::<Tool, Arm>::from_origin(Arm::point([0.5, 0.0].map(meters)));
    /// let arm_to_base = Isometry2::<Arm, Base>::from_origin(Base::point([0.0, 2.0].map(meters)));
    /// assert_eq!(tool_to_arm.then(arm_to_base).origin(), Base::point([0.5, 2.0].map(meters)));
    /// ```
    #[doc(alias = "compose", alias = "mul")]
    #[inline]
    #[must_use]
    pub fn then<Next: Follows<Self>>(self, next: Next) -> Next::Output {
        next.after(self)
    }

    /// The transform back from `To` to `From`.
    #[inline]
    pub fn inverse(self) -> Isometry<D, To, From, U, T> {
        let rotation = self.rotation.inverse();
        Isometry::new(
            rotation,
            Vector::from_raw(raw::neg(rotation.turn(self.origin.into_raw()))),
        )
    }

    /// The pose at `t` from `self` (0) to `other` (1): the origin moves along a straight line
    /// while the rotation [interpolates](Rotation::interpolate).
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`] if `t`, or the angle that it asks for, is not finite.
    #[doc(alias = "lerp_slerp")]
    #[inline]
    pub fn interpolate(self, other: Self, t: T) -> Result<Self, Error> {
        Ok(Self::new(
            self.rotation.interpolate(other.rotation, t)?,
            self.origin.lerp(other.origin, t),
        ))
    }

    /// The same numbers, taken to lead from `NewFrom` to `NewTo`. Nothing can check that claim.
    #[inline]
    pub const fn assume_frames<NewFrom: Frame, NewTo: Frame>(
        self,
    ) -> Isometry<D, NewFrom, NewTo, U, T> {
        Isometry::new(self.rotation.assume_frames(), self.origin.assume_frame())
    }

    /// The nearest transform in another number type.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if a coordinate of the origin does not fit.
    pub fn cast<S: Real>(self) -> Result<Isometry<D, From, To, U, S>, Error> {
        Ok(Isometry::new(self.rotation.cast()?, self.origin.cast()?))
    }

    /// The turn that leaves `center` where it is.
    pub(crate) fn fixing(
        center: PointN<D, To, U, T>,
        rotation: Rotation<D, From, To, T>,
    ) -> Result<Self, Error> {
        let center = raw::finite(center.into_raw())?;
        let origin = raw::in_range(raw::sub(center, rotation.turn(center)))?;
        Ok(Self::new(rotation, Vector::from_raw(origin)))
    }

    /// `apply`, for a value whose frame and unit the caller has checked.
    #[inline(always)]
    pub(crate) fn carry<A: Tag>(self, value: Vector<D, T, A>) -> Vector<D, T, A::In<To>> {
        let numbers = value.into_raw();
        Vector::settled(if A::IS_POINT {
            self.move_point(numbers)
        } else {
            self.rotation.turn(numbers)
        })
    }

    #[inline(always)]
    pub(crate) fn move_point(self, point: [T; D]) -> [T; D] {
        raw::add(self.rotation.turn(point), self.origin.into_raw())
    }
}

impl<From: Frame, To: Frame, U: Unit, T: Real> Isometry3<From, To, U, T> {
    /// `From` faces the same way as `To`, upright, and has its origin at `origin`.
    ///
    /// Both frames are bodies, or both have compass axes; their conventions may differ.
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// frame!(Lens: Camera);
    /// frame!(Body: Frd);
    /// let mount = Isometry3::<Lens, Body>::aligned_at(Body::point([0.5, 0.0, 0.0].map(meters)));
    /// assert_eq!(mount.apply(Direction3::<Lens>::FORWARD), Direction3::FORWARD);
    /// ```
    pub fn aligned_at(origin: PointN<3, To, U, T>) -> Self
    where
        From::Convention: Convention,
        To::Convention: Convention,
        Operands: SameFamily<ReferenceOf<From>, ReferenceOf<To>>,
    {
        Self::new(Rotation::between_conventions(), origin)
    }
}

impl<const D: usize, F: Frame, U: Unit, T: ConstReal> Isometry<D, F, F, U, T>
where
    Dim<D>: Rotatable,
{
    /// No turn and no shift, within one frame.
    pub const IDENTITY: Self = Self::new(Rotation::IDENTITY, PointN::ORIGIN);
}

/// The identity. Between two frames there is no default, since any would be a guess.
impl<const D: usize, F: Frame, U: Unit, T: Real> Default for Isometry<D, F, F, U, T>
where
    Dim<D>: Rotatable,
{
    fn default() -> Self {
        Self::identity()
    }
}

/// A tag that fits a space whose points are in `U`: a point in `U`, or any vector or direction.
pub trait LivesIn<U>: Tag {}

impl<F: Frame, U, V: Unit> LivesIn<U> for Position<F, V> where Operands: SameUnit<U, V> {}
impl<F: Frame, U, V: Unit> LivesIn<U> for Relative<F, V> {}
impl<F: Frame, U> LivesIn<U> for Normalized<F> {}

impl<
    const D: usize,
    const E: usize,
    From: Frame,
    To: Frame,
    U: Unit,
    T: Real,
    S: Real,
    A: LivesIn<U>,
> ActsOn<Vector<E, S, A>> for Isometry<D, From, To, U, T>
where
    Dim<D>: Rotatable,
    Operands: SameFrame<From, A::Frame> + SameNumbers<[T; D], [S; E]>,
{
    type Output = Vector<D, T, A::In<To>>;

    #[inline(always)]
    fn act_on(self, value: Vector<E, S, A>) -> Self::Output {
        self.carry(Vector::<D, T, A>::tagged(Operands::same(value.into_raw())))
    }
}

impl<const D: usize, From: Frame, End: Frame, Start: Frame, To: Frame, U: Unit, T: Real>
    Follows<Isometry<D, From, End, U, T>> for Isometry<D, Start, To, U, T>
where
    Dim<D>: Rotatable,
    Operands: Joins<End, Start>,
{
    type Output = Isometry<D, From, To, U, T>;

    #[inline(always)]
    fn after(self, first: Isometry<D, From, End, U, T>) -> Self::Output {
        let origin = Vector::from_raw(self.move_point(first.origin.into_raw()));
        Isometry::new(self.rotation.after(first.rotation), origin)
    }
}

/// The rotation's two frames are taken to share their origin.
impl<const D: usize, From: Frame, End: Frame, Start: Frame, To: Frame, U: Unit, T: Real>
    Follows<Rotation<D, From, End, T>> for Isometry<D, Start, To, U, T>
where
    Dim<D>: Rotatable,
    Operands: Joins<End, Start>,
{
    type Output = Isometry<D, From, To, U, T>;

    #[inline(always)]
    fn after(self, first: Rotation<D, From, End, T>) -> Self::Output {
        Isometry::new(self.rotation.after(first), self.origin)
    }
}

/// The rotation's two frames are taken to share their origin.
impl<const D: usize, From: Frame, End: Frame, Start: Frame, To: Frame, U: Unit, T: Real>
    Follows<Isometry<D, From, End, U, T>> for Rotation<D, Start, To, T>
where
    Dim<D>: Rotatable,
    Operands: Joins<End, Start>,
{
    type Output = Isometry<D, From, To, U, T>;

    #[inline(always)]
    fn after(self, first: Isometry<D, From, End, U, T>) -> Self::Output {
        let origin = Vector::from_raw(self.turn(first.origin.into_raw()));
        Isometry::new(self.after(first.rotation), origin)
    }
}
