//! What a shape can project or mirror, and how an isometry moves a shape.

use crate::scalar::Real;
use crate::transform::LivesIn;
use crate::vector::rules::{Operands, SameFrame};
use crate::vector::{Tag, Unit, Vector, is_axial, raw};

/// The tag of a point in `F` and `U`, or of any vector or direction in `F`.
pub trait Within<F, U>: Tag {}

impl<F, U, A: LivesIn<U>> Within<F, U> for A where Operands: SameFrame<F, A::Frame> {}

/// The value after a projection, under which a direction becomes a vector.
pub(super) type Projected<const D: usize, T, A> =
    Vector<D, T, <A as Tag>::Loose<<A as Tag>::Frame, <A as Tag>::Unit>>;

/// A point as seen from `origin`. A vector or direction is the same from everywhere.
#[inline(always)]
pub(super) fn seen_from<const D: usize, T: Real, A: Tag>(
    origin: [T; D],
    value: Vector<D, T, A>,
) -> [T; D] {
    if A::IS_POINT {
        raw::sub(value.into_raw(), origin)
    } else {
        value.into_raw()
    }
}

/// The opposite of [`seen_from`].
#[inline(always)]
pub(super) fn placed_at<const D: usize, T: Real, A: Tag>(
    origin: [T; D],
    step: [T; D],
) -> Vector<D, T, A> {
    Vector::settled(if A::IS_POINT {
        raw::add(origin, step)
    } else {
        step
    })
}

/// The mirror image, from the numbers that it would have as an arrow.
#[inline(always)]
pub(super) fn mirrored<const D: usize, T: Real, A: Tag, U: Unit>(arrow: [T; D]) -> Vector<D, T, A> {
    Vector::settled(if is_axial::<A, U>() {
        raw::neg(arrow)
    } else {
        arrow
    })
}

/// Sends a shape through an isometry by sending each of its fields.
macro_rules! moves_by_fields {
    ($shape:ident { $($field:ident),+ }) => {
        impl<const D: usize, F: Frame, From: Frame, To: Frame, U: Unit, T: Real>
            $crate::transform::Transformable<$crate::transform::Isometry<D, From, To, U, T>> for $shape<D, F, U, T>
        where
            $crate::vector::Dim<D>: $crate::transform::Rotatable,
            $crate::vector::rules::Operands: $crate::vector::rules::SameFrame<From, F>,
        {
            type Output = $shape<D, To, U, T>;

            #[inline]
            fn transformed_by(self, isometry: $crate::transform::Isometry<D, From, To, U, T>) -> Self::Output {
                $shape { $($field: isometry.carry(self.$field)),+ }
            }
        }
    };
}

pub(super) use moves_by_fields;
