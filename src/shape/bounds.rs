//! A box along the axes.

use crate::Error;
use crate::error::require;
use crate::scalar::{Real, Scalar, math};
use crate::transform::{Isometry, Rotatable, Transformable};
use crate::units::Length;
use crate::vector::rules::{Operands, SameFrame};
use crate::vector::{Dim, Frame, PointN, Unit, Vector, VectorN, raw, value_traits};

/// A box whose sides follow the axes, with its faces included. It is never empty.
///
/// ```
/// use trueframe::prelude::*;
///
/// let bay = Bounds2::new(point([0.0, 0.0]), point([5.0, 2.0]))?;
/// assert!(bay.contains(point([5.0, 1.0]))?);
/// assert_eq!(bay.closest_point(point([9.0, 1.0]))?, point([5.0, 1.0]));
/// # Ok::<(), trueframe::Error>(())
/// ```
#[doc(alias = "Aabb", alias = "BoundingBox")]
#[must_use]
pub struct Bounds<const D: usize, F, U = Length, T = f64> {
    min: PointN<D, F, U, T>,
    max: PointN<D, F, U, T>,
}

value_traits!([const D: usize, F: Frame, U: Unit, T: Scalar] Bounds[D, F, U, T] { min, max });

/// A rectangle along the axes.
///
/// See [`Bounds`] for an example.
pub type Bounds2<F, U = Length, T = f64> = Bounds<2, F, U, T>;
/// A box in space along the axes.
///
/// See [`Bounds`] for an example.
pub type Bounds3<F, U = Length, T = f64> = Bounds<3, F, U, T>;

impl<const D: usize, F: Frame, U: Unit, T: Scalar> Bounds<D, F, U, T> {
    /// The box from its least to its greatest corner.
    ///
    /// # Errors
    ///
    /// [`Error::Reversed`] names the first axis on which `min` is above `max`. Or
    /// [`Error::NotFinite`].
    pub fn new(min: PointN<D, F, U, T>, max: PointN<D, F, U, T>) -> Result<Self, Error> {
        let mut ranges = raw::finite(min.into_raw())?
            .into_iter()
            .zip(raw::finite(max.into_raw())?);
        match ranges.position(|(low, high)| low > high) {
            Some(axis) => Err(Error::Reversed { axis }),
            None => Ok(Self { min, max }),
        }
    }

    /// The corner with the least coordinates.
    pub const fn min(self) -> PointN<D, F, U, T> {
        self.min
    }

    /// The corner with the greatest coordinates.
    pub const fn max(self) -> PointN<D, F, U, T> {
        self.max
    }

    /// Whether the point is in the box or on a face.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`].
    #[inline]
    pub fn contains(self, point: PointN<D, F, U, T>) -> Result<bool, Error> {
        Ok(self.checked()?.holds(raw::finite(point.into_raw())?))
    }

    /// The point of the box that is nearest to `point`, which is `point` itself if it is inside.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`].
    #[doc(alias = "clamp")]
    pub fn closest_point(self, point: PointN<D, F, U, T>) -> Result<PointN<D, F, U, T>, Error> {
        let raised = raw::zip(
            raw::finite(point.into_raw())?,
            self.checked()?.min.into_raw(),
            math::max,
        );
        Ok(Vector::from_raw(raw::zip(
            raised,
            self.max.into_raw(),
            math::min,
        )))
    }

    /// The least box that holds both.
    pub fn union(self, other: Self) -> Self {
        Self::spanning(
            raw::zip(self.min.into_raw(), other.min.into_raw(), math::min),
            raw::zip(self.max.into_raw(), other.max.into_raw(), math::max),
        )
    }

    /// What both hold, if anything. Boxes that only touch share a flat box.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`] if a transform has made a corner so.
    pub fn intersection(self, other: Self) -> Result<Option<Self>, Error> {
        let shared = Self::spanning(
            raw::zip(
                self.checked()?.min.into_raw(),
                other.checked()?.min.into_raw(),
                math::max,
            ),
            raw::zip(self.max.into_raw(), other.max.into_raw(), math::min),
        );
        Ok(Self::new(shared.min, shared.max).ok())
    }

    /// For corners that are known to be in order.
    #[inline]
    pub(crate) const fn spanning(min: [T; D], max: [T; D]) -> Self {
        Self {
            min: Vector::from_raw(min),
            max: Vector::from_raw(max),
        }
    }

    /// An isometry whose origin is not finite is the one way to such corners.
    #[inline]
    pub(crate) fn checked(self) -> Result<Self, Error> {
        let is_finite = raw::is_finite(self.min.into_raw()) && raw::is_finite(self.max.into_raw());
        require(is_finite, Error::NotFinite).map(|()| self)
    }

    #[inline(always)]
    pub(crate) fn holds(self, point: [T; D]) -> bool {
        let above = raw::zip(point, self.min.into_raw(), |x, low| x >= low);
        let below = raw::zip(point, self.max.into_raw(), |x, high| x <= high);
        above
            .into_iter()
            .chain(below)
            .fold(true, |all, holds| all & holds)
    }
}

impl<const D: usize, F: Frame, U: Unit, T: Real> Bounds<D, F, U, T> {
    /// The middle.
    pub fn center(self) -> PointN<D, F, U, T> {
        self.min.midpoint(self.max)
    }

    /// The vector from the least corner to the greatest.
    #[doc(alias = "size", alias = "extent")]
    pub fn diagonal(self) -> VectorN<D, F, U, T> {
        self.max - self.min
    }
}

/// The box around the moved corners. A turn makes it larger than what it held.
impl<const D: usize, F: Frame, From: Frame, To: Frame, U: Unit, T: Real>
    Transformable<Isometry<D, From, To, U, T>> for Bounds<D, F, U, T>
where
    Dim<D>: Rotatable,
    Operands: SameFrame<From, F>,
{
    type Output = Bounds<D, To, U, T>;

    fn transformed_by(self, isometry: Isometry<D, From, To, U, T>) -> Self::Output {
        let corner = |bits: usize| {
            let end = |axis: usize| {
                if bits >> axis & 1 == 0 {
                    self.min
                } else {
                    self.max
                }
            };
            let moved = isometry.move_point(core::array::from_fn(|axis| {
                raw::at(end(axis).into_raw(), axis)
            }));
            Bounds::spanning(moved, moved)
        };
        (1..1 << D).map(corner).fold(corner(0), Bounds::union)
    }
}
