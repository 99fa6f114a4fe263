//! Bringing a plain value into a model.

use super::Dual;
use crate::camera::{CameraModel, Distortion, Intrinsics};
use crate::scalar::Ieee;
use crate::shape::{Axis, Bounds, Plane, Ray, Segment};
use crate::transform::{Affine, Attitude, Isometry, Matrix, Mounting, Rotatable, Rotation};
use crate::units::Quantity;
use crate::vector::{Dim, Frame, Tag, Unit, Vector, raw};

/// A value for use inside a model, which does not depend on the model's inputs.
///
/// ```
/// # use trueframe::{prelude::*, state::{constant, jacobian}};
/// let step = seconds(0.5);
/// let slope = jacobian(meters_per_second(9.0), |speed| Ok(speed * constant(step)))?;
/// assert_eq!(slope.apply(meters_per_second(2.0)), meters(1.0));
/// # Ok::<(), trueframe::Error>(())
/// ```
#[inline(always)]
pub fn constant<V: Constant>(value: V) -> V::Lifted {
    value.lift()
}

/// What [`constant`] accepts. Implement it for a struct of your own by lifting each field.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be made a constant of a model",
    note = "`constant` takes numbers, quantities, vectors, transforms, shapes and states in `f32` or `f64`; what is already made of `Dual` needs none"
)]
pub trait Constant {
    /// The same type, made of [`Dual`] numbers.
    type Lifted;

    /// `constant(self)`.
    fn lift(self) -> Self::Lifted;
}

macro_rules! constants {
    ($value:ident; $([$($generics:tt)*] $plain:ty => $lifted:ty $(where $size:ty: $bound:ident)?, $lift:expr;)+) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)* T: Ieee> Constant for $plain $(where $size: $bound)? {
            type Lifted = $lifted;

            #[inline(always)]
            fn lift(self) -> $lifted {
                let $value = self;
                $lift
            }
        }
    )+};
}

#[inline(always)]
fn numbers<const D: usize, T: Ieee>(numbers: [T; D]) -> [Dual<T>; D] {
    let mut lifted = [Dual::constant(T::ZERO); D];
    for (dual, number) in lifted.iter_mut().zip(numbers) {
        dual.value = number;
    }
    lifted
}

constants! { x;
    [] T => Dual<T>, Dual::constant(x);
    [U,] Quantity<U, T> => Quantity<U, Dual<T>>, Quantity::from_raw(constant(x.into_raw()));
    [const D: usize, A: Tag,] Vector<D, T, A> => Vector<D, Dual<T>, A>, Vector::tagged(numbers(x.into_raw()));
    [const R: usize, const C: usize, From: Frame, To: Frame, U: Unit,]
        Matrix<R, C, From, To, U, T> => Matrix<R, C, From, To, U, Dual<T>>,
        Matrix::from_raw(raw::map(x.into_raw(), numbers));

    [const D: usize, From: Frame, To: Frame,]
        Rotation<D, From, To, T> => Rotation<D, From, To, Dual<T>> where Dim<D>: Rotatable,
        Rotation::from_numbers(numbers(x.to_numbers()));
    [const D: usize, From: Frame, To: Frame, U: Unit,]
        Isometry<D, From, To, U, T> => Isometry<D, From, To, U, Dual<T>> where Dim<D>: Rotatable,
        Isometry::new(constant(x.rotation()), constant(x.origin()));
    [const D: usize, From: Frame, To: Frame, U: Unit, V: Unit,]
        Affine<D, From, To, U, V, T> => Affine<D, From, To, U, V, Dual<T>>,
        Affine::from_parts(raw::map(x.rows, numbers), numbers(x.origin().into_raw()));
    [] Attitude<T> => Attitude<Dual<T>>,
        Attitude { heading: constant(x.heading), pitch: constant(x.pitch), roll: constant(x.roll) };
    [] Mounting<T> => Mounting<Dual<T>>,
        Mounting { pan: constant(x.pan), tilt: constant(x.tilt), roll: constant(x.roll) };

    [const D: usize, F: Frame, U: Unit,] Axis<D, F, U, T> => Axis<D, F, U, Dual<T>>,
        Axis::along(constant(x.origin()), constant(x.direction()));
    [const D: usize, F: Frame, U: Unit,] Ray<D, F, U, T> => Ray<D, F, U, Dual<T>>,
        Ray { origin: constant(x.origin), direction: constant(x.direction) };
    [const D: usize, F: Frame, U: Unit,] Plane<D, F, U, T> => Plane<D, F, U, Dual<T>>,
        Plane { origin: constant(x.origin), normal: constant(x.normal) };
    [const D: usize, F: Frame, U: Unit,] Segment<D, F, U, T> => Segment<D, F, U, Dual<T>>,
        Segment { start: constant(x.start), end: constant(x.end) };
    [const D: usize, F: Frame, U: Unit,] Bounds<D, F, U, T> => Bounds<D, F, U, Dual<T>>,
        Bounds::spanning(numbers(x.min().into_raw()), numbers(x.max().into_raw()));

    [Image: Frame,] Intrinsics<Image, T> => Intrinsics<Image, Dual<T>>,
        Intrinsics { focal_length: constant(x.focal_length), principal_point: constant(x.principal_point) };
    [] Distortion<T> => Distortion<Dual<T>>, x.map(constant);
    [Lens: Frame, Image: Frame,] CameraModel<Lens, Image, T> => CameraModel<Lens, Image, Dual<T>>,
        CameraModel { intrinsics: constant(x.intrinsics), distortion: constant(x.distortion), fold: constant(x.fold), lens: x.lens };
}

#[diagnostic::do_not_recommend]
impl<const N: usize, V: Constant + Copy> Constant for [V; N] {
    type Lifted = [V::Lifted; N];

    #[inline]
    fn lift(self) -> Self::Lifted {
        raw::map(self, constant)
    }
}
