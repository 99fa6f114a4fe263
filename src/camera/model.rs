//! From a point to its pixel, and from a pixel to its ray.

use core::marker::PhantomData;

use super::Distortion;
use super::distortion::Terms;
use crate::Error;
use crate::error::require;
use crate::frame::{Axes, BodyFixed};
use crate::scalar::Real;
use crate::scalar::math::real;
use crate::shape::Ray3;
use crate::units::{Length, Pixels, Point2, Vector2};
use crate::vector::rules::{Operands, SameFrame, SameNumbers};
use crate::vector::{Frame, Tag, Vector, raw};

/// What a camera can see. As a bound on the argument, it lets a mistake get the crate's own message.
#[diagnostic::on_unimplemented(message = "a camera sees a point or a direction, not `{Self}`")]
pub trait Target<Lens, T> {
    fn numbers(self) -> [T; 3];
}

impl<const D: usize, Lens, T, S: Real, A: Tag> Target<Lens, T> for Vector<D, S, A>
where
    Operands: SameFrame<Lens, A::Frame> + SameNumbers<[T; 3], [S; D]>,
{
    #[inline]
    fn numbers(self) -> [T; 3] {
        Operands::same(self.into_raw())
    }
}

/// The linear part of a camera's calibration.
///
/// See [`CameraModel`] for an example.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Intrinsics<Image: Frame, T: Real = f64> {
    /// OpenCV's fx and fy.
    pub focal_length: Vector2<Image, Pixels, T>,
    /// OpenCV's cx and cy: where the axis of the lens meets the image.
    pub principal_point: Point2<Image, Pixels, T>,
}

/// A camera that sits at the origin of `Lens` and looks forward, with its pixels in `Image`.
///
/// A distortion polynomial folds back at some angle, and would put what lies beyond in the middle of
/// the picture. The model is used only within the widest cone in which it is sure not to fold. It does
/// not know the size of the sensor, so a pixel may lie outside that.
///
/// ```
/// use trueframe::camera::{CameraModel, Distortion, Intrinsics};
/// use trueframe::prelude::*;
/// frame!(Lens: Camera);
/// frame!(Image);
///
/// let intrinsics = Intrinsics {
///     focal_length: Image::vector([500.0, 500.0].map(pixels)),
///     principal_point: Image::point([320.0, 240.0].map(pixels)),
/// };
/// let camera = CameraModel::<Lens, Image>::new(intrinsics, Distortion::Pinhole)?;
/// let target = Lens::point([1.0, 0.0, 4.0].map(meters));
/// assert_eq!(camera.project(target)?, Some(Image::point([445.0, 240.0].map(pixels))));
/// # Ok::<(), trueframe::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CameraModel<Lens: Frame, Image: Frame, T: Real = f64> {
    pub(crate) intrinsics: Intrinsics<Image, T>,
    pub(crate) distortion: Distortion<T>,
    pub(crate) fold: T,
    pub(crate) lens: PhantomData<Lens>,
}

impl<Lens: Frame<Convention: BodyFixed>, Image: Frame, T: Real> CameraModel<Lens, Image, T> {
    /// Checks a calibration, and finds where it folds. That is slow beside a projection, so keep the model.
    ///
    /// # Errors
    ///
    /// [`Error::Negative`] or [`Error::Singular`] for a focal length below or at zero,
    /// [`Error::NotFinite`], or [`Error::Overflow`] for a coefficient beyond 10³⁰.
    pub fn new(intrinsics: Intrinsics<Image, T>, distortion: Distortion<T>) -> Result<Self, Error> {
        let [[across, down], _] = raw::all_finite([
            intrinsics.focal_length.into_raw(),
            intrinsics.principal_point.into_raw(),
        ])?;
        require(across >= T::zero() && down >= T::zero(), Error::Negative)?;
        require(across > T::zero() && down > T::zero(), Error::Singular)?;
        Ok(Self {
            intrinsics,
            distortion,
            fold: Terms::of(distortion).fold()?,
            lens: PhantomData,
        })
    }

    /// The focal length and the principal point.
    pub const fn intrinsics(&self) -> Intrinsics<Image, T> {
        self.intrinsics
    }

    /// The distortion.
    pub const fn distortion(&self) -> Distortion<T> {
        self.distortion
    }

    /// Right, down and forward, in the axes of `Lens`.
    #[inline]
    fn optical_axes() -> [[T; 3]; 3] {
        let [forward, right, down] = Lens::Convention::TO_REFERENCE;
        raw::map([right, down, forward], |axis| {
            raw::map(axis, |sign| real(sign.into()))
        })
    }

    /// The pixel of a point or a direction. There is none for the origin, for what is past the fold,
    /// or, but in a fisheye, for what is behind the lens. `constant(camera).project(target)` serves
    /// as the model of a filter's [`update`](crate::state::Estimate::update).
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`] or [`Error::Overflow`].
    pub fn project<X: Target<Lens, T>>(
        &self,
        target: X,
    ) -> Result<Option<Point2<Image, Pixels, T>>, Error> {
        let (terms, target) = (Terms::of(self.distortion), raw::finite(target.numbers())?);
        let ideal = terms.ideal(raw::matrix_times(Self::optical_axes(), target));
        let Some(ideal) = ideal.filter(|&ideal| raw::length(ideal) < self.fold) else {
            return Ok(None);
        };
        let Intrinsics {
            focal_length,
            principal_point,
        } = self.intrinsics;
        let offset = raw::zip(terms.distort(ideal).0, focal_length.into_raw(), T::mul);
        raw::in_range(raw::add(principal_point.into_raw(), offset))
            .map(|pixel| Some(Vector::from_raw(pixel)))
    }

    /// The line of sight through a pixel. In `f64` it projects back to within 1e-9 pixels.
    ///
    /// # Errors
    ///
    /// [`Error::PastTheFold`] if no direction has this pixel, or [`Error::NotFinite`].
    #[doc(alias = "unproject", alias = "undistort", alias = "back_project")]
    pub fn ray(&self, pixel: Point2<Image, Pixels, T>) -> Result<Ray3<Lens, Length, T>, Error> {
        let (
            terms,
            Intrinsics {
                focal_length,
                principal_point,
            },
        ) = (Terms::of(self.distortion), self.intrinsics);
        let target = raw::zip(
            raw::sub(raw::finite(pixel.into_raw())?, principal_point.into_raw()),
            focal_length.into_raw(),
            T::div,
        );
        let ideal = terms
            .undistort(raw::in_range(target)?, self.fold)
            .ok_or(Error::PastTheFold)?;
        let toward = raw::matrix_times(raw::transpose(Self::optical_axes()), terms.toward(ideal));
        Ray3::new(Vector::default(), Vector::tagged(raw::normalize(toward)?))
    }
}
