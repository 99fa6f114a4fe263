//! `approx`'s comparisons, component by component. Tolerances are bare numbers in SI base units.

use approx::{AbsDiffEq, RelativeEq, UlpsEq};

use crate::scalar::{Real, Scalar};
use crate::shape::{Axis, Bounds, Equator, Plane, Ray, Segment, SketchPlane};
use crate::transform::{Affine, Isometry, Matrix, Rotatable, Rotation};
use crate::units::Quantity;
use crate::vector::{Dim, Frame, Tag, Unit, Vector};

/// Implements the three traits for a type from the numbers that it is compared by.
macro_rules! compare_numbers {
    ([$($generics:tt)*] $type:ty $(where [$($bounds:tt)*])?, |$value:ident| $numbers:expr) => {
        /// Number by number, in SI base units.
        impl<$($generics)*> AbsDiffEq for $type where T: AbsDiffEq<Epsilon = T>, $($($bounds)*)? {
            type Epsilon = T;

            fn default_epsilon() -> T {
                T::default_epsilon()
            }

            fn abs_diff_eq(&self, other: &Self, epsilon: T) -> bool {
                let numbers = |$value: Self| $numbers.into_iter();
                numbers(*self).zip(numbers(*other)).all(|(a, b)| a.abs_diff_eq(&b, epsilon))
            }
        }

        impl<$($generics)*> RelativeEq for $type where T: RelativeEq<Epsilon = T>, $($($bounds)*)? {
            fn default_relative_epsilon() -> T {
                T::default_relative_epsilon()
            }

            fn default_max_relative() -> T {
                T::default_max_relative()
            }

            fn relative_eq(&self, other: &Self, epsilon: T, max_relative: T) -> bool {
                let numbers = |$value: Self| $numbers.into_iter();
                numbers(*self).zip(numbers(*other)).all(|(a, b)| a.relative_eq(&b, epsilon, max_relative))
            }
        }

        impl<$($generics)*> UlpsEq for $type where T: UlpsEq<Epsilon = T>, $($($bounds)*)? {
            fn default_max_ulps() -> u32 {
                T::default_max_ulps()
            }

            fn ulps_eq(&self, other: &Self, epsilon: T, max_ulps: u32) -> bool {
                let numbers = |$value: Self| $numbers.into_iter();
                numbers(*self).zip(numbers(*other)).all(|(a, b)| a.ulps_eq(&b, epsilon, max_ulps))
            }
        }
    };
}

compare_numbers!([U: Unit, T: Scalar] Quantity<U, T>, |quantity| [quantity.into_raw()]);
compare_numbers!([const D: usize, T: Scalar, A: Tag] Vector<D, T, A>, |vector| vector.into_raw());

// By matrix, which q and −q share.
compare_numbers!(
    [const D: usize, From: Frame, To: Frame, T: Real] Rotation<D, From, To, T> where [Dim<D>: Rotatable],
    |rotation| rotation.to_matrix().into_iter().flatten()
);
compare_numbers!(
    [const D: usize, From: Frame, To: Frame, U: Unit, T: Real] Isometry<D, From, To, U, T> where [Dim<D>: Rotatable],
    |pose| pose.rotation().to_matrix().into_iter().flatten().chain(pose.origin().into_raw())
);
compare_numbers!(
    [const R: usize, const C: usize, From: Frame, To: Frame, U: Unit, T: Real] Matrix<R, C, From, To, U, T>,
    |matrix| matrix.into_raw().into_iter().flatten()
);
compare_numbers!(
    [const D: usize, From: Frame, To: Frame, U: Unit, V: Unit, T: Real] Affine<D, From, To, U, V, T>,
    |map| map.rows.into_iter().flatten().chain(map.origin().into_raw())
);

// By their parts, as `==` does: one plane through two different origins is two values.
compare_numbers!(
    [const D: usize, F: Frame, U: Unit, T: Scalar] Segment<D, F, U, T>,
    |segment| [segment.start(), segment.end()].into_iter().flat_map(Vector::into_raw)
);
compare_numbers!(
    [const D: usize, F: Frame, U: Unit, T: Scalar] Bounds<D, F, U, T>,
    |bounds| [bounds.min(), bounds.max()].into_iter().flat_map(Vector::into_raw)
);
compare_numbers!(
    [const D: usize, F: Frame, U: Unit, T: Real] Axis<D, F, U, T>,
    |axis| axis.origin().into_raw().into_iter().chain(axis.direction().into_raw())
);
compare_numbers!(
    [const D: usize, F: Frame, U: Unit, T: Real] Plane<D, F, U, T>,
    |plane| plane.origin().into_raw().into_iter().chain(plane.normal().into_raw())
);
compare_numbers!(
    [const D: usize, F: Frame, U: Unit, T: Real] Ray<D, F, U, T>,
    |ray| ray.origin().into_raw().into_iter().chain(ray.direction().into_raw())
);
compare_numbers!([const D: usize, F: Frame, T: Real] Equator<D, F, T>, |equator| equator.pole().into_raw());
compare_numbers!(
    [Sketch: Frame, F: Frame, U: Unit, T: Real] SketchPlane<Sketch, F, U, T>,
    |sketch| sketch.axes().into_iter().flat_map(Vector::into_raw).chain(sketch.origin().into_raw())
);
