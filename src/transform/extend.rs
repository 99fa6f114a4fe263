//! From the transforms of the plane to those of space.

use super::{Isometry2, Isometry3, Quaternion, Rotation2, Rotation3};
use crate::frame::{Enu, Flu, Frd, Ned};
use crate::scalar::{Real, real};
use crate::vector::rules::Operands;
use crate::vector::{Component, Frame, Unit};

#[diagnostic::on_unimplemented(
    message = "the z axes of `{From}` and `{To}` point different ways, so no turn in the plane joins them",
    note = "pair `Flu` with `Enu`, or `Frd` with `Ned`; in space, change convention by `Isometry3::aligned_at`"
)]
pub trait SameZ<From, To> {}

#[diagnostic::do_not_recommend]
impl<C> SameZ<C, C> for Operands {}

macro_rules! same_z {
    ($($from:ident $to:ident),+) => {$(
        #[diagnostic::do_not_recommend]
        impl SameZ<$from, $to> for Operands {}
    )+};
}

same_z!(Flu Enu, Enu Flu, Frd Ned, Ned Frd);

impl<From: Frame, To: Frame, T: Real> Rotation2<From, To, T> {
    /// The same turn in space, about the z axis that the two frames share.
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// frame!(Base: Flu);
    /// frame!(Map: Enu);
    /// let facing_east = Rotation2::<Base, Map>::from_angle(degrees(0.0))?;
    /// assert_eq!(facing_east.extend().apply(Direction3::<Base>::FORWARD), Direction3::<Map>::EAST);
    /// # Ok::<(), trueframe::Error>(())
    /// ```
    #[doc(alias = "to_3d")]
    pub fn extend(self) -> Rotation3<From, To, T>
    where
        Operands: SameZ<From::Convention, To::Convention>,
    {
        let (z, w) = (self.angle() * real::<T>(0.5)).sin_cos();
        let (x, y) = (T::zero(), T::zero());
        Rotation3::from_unit_quaternion(Quaternion { w, x, y, z })
    }
}

impl<From: Frame, To: Frame, U: Unit, T: Real> Isometry2<From, To, U, T> {
    /// The same pose in space, with its origin at `z`. That is a height in `Enu`, and a depth in `Ned`.
    ///
    /// ```
    /// # use trueframe::prelude::*;
    /// frame!(Base: Flu);
    /// frame!(Map: Enu);
    /// let rover = Isometry2::<Base, Map>::new(Rotation2::from_angle(degrees(90.0))?, Point2::ORIGIN);
    /// let mast = rover.extend(meters(0.25)).apply(Base::point([2.0, 0.0, 1.0].map(meters)));
    /// assert_eq!(format!("{:.2}, {:.2}", mast.north(), mast.up()), "2.00 m, 1.25 m");
    /// # Ok::<(), trueframe::Error>(())
    /// ```
    #[doc(alias = "to_3d")]
    pub fn extend<C: Component<T, Unit = U>>(self, z: C) -> Isometry3<From, To, U, T>
    where
        Operands: SameZ<From::Convention, To::Convention>,
    {
        let origin = self.origin().extend(Component::from_raw(z.into_raw()));
        Isometry3::new(self.rotation().extend(), origin)
    }
}
