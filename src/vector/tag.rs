//! What a vector's numbers mean.

use core::marker::PhantomData;

use super::{Frame, Symbol, Unframed, Unit, Unitless};

/// The tag of a point in frame `F`, with coordinates in unit `U`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(
    feature = "bytemuck",
    derive(bytemuck::Pod, bytemuck::Zeroable),
    zeroable(bound = "")
)]
#[repr(transparent)]
pub struct Position<F = Unframed, U = Unitless>(PhantomData<(F, U)>);

/// The tag of a displacement, velocity, force or other free vector in frame `F` and unit `U`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(
    feature = "bytemuck",
    derive(bytemuck::Pod, bytemuck::Zeroable),
    zeroable(bound = "")
)]
#[repr(transparent)]
pub struct Relative<F = Unframed, U = Unitless>(PhantomData<(F, U)>);

/// The tag of a direction in frame `F`. It is always finite and of length 1, up to rounding.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Normalized<F = Unframed>(PhantomData<F>);

/// [`Position`], [`Relative`] or [`Normalized`]. Sealed.
pub trait Tag: sealed::Kind {
    /// The coordinate frame.
    type Frame: Frame;
    /// The unit of the components.
    type Unit: Unit;
    /// The same kind and unit in frame `G`.
    type In<G: Frame>: Tag<Frame = G, Unit = Self::Unit>;
    /// The tag in frame `G` and unit `V` after lengths may have changed: a direction becomes a vector.
    type Loose<G: Frame, V: Unit>: Free<Frame = G, Unit = V>;
}

/// The tags that have a length and can be scaled: [`Relative`] and [`Normalized`].
#[diagnostic::on_unimplemented(
    message = "this needs a vector or a direction, but `{Self}` is a point",
    label = "a point cannot be scaled, negated, multiplied or measured",
    note = "subtract another point to get a vector, as in `p - Point3::ORIGIN`, or use `distance_to` or `lerp`"
)]
pub trait Linear: Tag {}

/// The tags whose components may be any numbers: [`Position`] and [`Relative`].
#[diagnostic::on_unimplemented(
    message = "this could make a direction whose length is not 1",
    label = "`{Self}` is a direction",
    note = "make a vector and call `.direction()?` on it, or use `Direction3::try_from_raw([x, y, z])?`"
)]
pub trait Free: Tag {}

/// Whether a mirror reverses this vector, in a space whose points are in `U`.
#[inline(always)]
pub(crate) const fn is_axial<A: Tag, U: Unit>() -> bool {
    !A::IS_POINT && A::Unit::IS_AXIAL && !U::IS_AXIAL
}

pub(crate) mod sealed {
    pub trait Kind {
        const NAME: &'static str;
        const IS_POINT: bool = false;
        const IS_DIRECTION: bool = false;
    }
}

impl<F, U> sealed::Kind for Position<F, U> {
    const NAME: &'static str = "Position";
    const IS_POINT: bool = true;
}

impl<F, U> sealed::Kind for Relative<F, U> {
    const NAME: &'static str = "Relative";
}

impl<F> sealed::Kind for Normalized<F> {
    const NAME: &'static str = "Normalized";
    const IS_DIRECTION: bool = true;
}

impl<F: Frame, U: Unit> Tag for Position<F, U> {
    type Frame = F;
    type Unit = U;
    type In<G: Frame> = Position<G, U>;
    type Loose<G: Frame, V: Unit> = Position<G, V>;
}

impl<F: Frame, U: Unit> Tag for Relative<F, U> {
    type Frame = F;
    type Unit = U;
    type In<G: Frame> = Relative<G, U>;
    type Loose<G: Frame, V: Unit> = Relative<G, V>;
}

impl<F: Frame> Tag for Normalized<F> {
    type Frame = F;
    type Unit = Unitless;
    type In<G: Frame> = Normalized<G>;
    type Loose<G: Frame, V: Unit> = Relative<G, V>;
}

#[diagnostic::do_not_recommend]
impl<F: Frame, U: Unit> Linear for Relative<F, U> {}
#[diagnostic::do_not_recommend]
impl<F: Frame> Linear for Normalized<F> {}

#[diagnostic::do_not_recommend]
impl<F: Frame, U: Unit> Free for Position<F, U> {}
#[diagnostic::do_not_recommend]
impl<F: Frame, U: Unit> Free for Relative<F, U> {}
