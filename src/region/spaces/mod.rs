//! The five spaces, and how each kind of point goes into the engine and comes out of it.

pub mod arcs;
pub mod intervals;
pub mod polygons;
pub mod polyhedra;
pub mod spherical;

use core::fmt::Debug;

use crate::Error;
use crate::error::require;
use crate::region::bsp::{Flat, Kind, Round, Row};
use crate::scalar::Ieee;
use crate::scalar::math::real;
use crate::units::{Angle, Point1, Point2, Point3, Quantity, SolidAngle};
use crate::vector::{
    Component, Direction2, Direction3, DirectionN, Frame, PointN, Product, Unit, UnitMul, raw,
};

/// The points that regions can be made of, in `f32` or `f64`. Sealed.
///
/// | Point | `Distance` | `Size` | `BoundarySize` |
/// |---|---|---|---|
/// | `Point1` | length | length | a count of ends |
/// | `Point2` | length | area | length |
/// | `Point3` | length | volume | area |
/// | `Direction2` | angle | angle | a count of ends |
/// | `Direction3` | angle | solid angle | angle |
#[diagnostic::on_unimplemented(
    message = "there are no regions of `{Self}`",
    note = "regions hold points in 1 to 3 dimensions, or directions in 2 or 3, of `f32` or `f64`",
    note = "in generic code, add the bound `{Self}: trueframe::region::Space`"
)]
pub trait Space: Copy + Debug + PartialEq + Adapter {
    /// The same kind of point in frame `G`.
    type In<G: Frame>: Space<Kind = Self::Kind>;
    /// How far apart two points are.
    type Distance: Component<Self::Number> + Debug + PartialOrd;
    /// How large a region is.
    type Size: Component<Self::Number> + Debug + PartialOrd;
    /// How large a boundary is.
    type BoundarySize: Component<Self::Number> + Debug + PartialOrd;
}

impl<F: Frame, U: Unit, T: Ieee> Space for Point1<F, U, T> {
    type In<G: Frame> = Point1<G, U, T>;
    type Distance = U::Of<T>;
    type Size = U::Of<T>;
    type BoundarySize = T;
}

impl<F: Frame, U: UnitMul<U>, T: Ieee> Space for Point2<F, U, T> {
    type In<G: Frame> = Point2<G, U, T>;
    type Distance = U::Of<T>;
    type Size = <Product<U, U> as Unit>::Of<T>;
    type BoundarySize = U::Of<T>;
}

impl<F: Frame, T: Ieee> Space for Direction2<F, T> {
    type In<G: Frame> = Direction2<G, T>;
    type Distance = Quantity<Angle, T>;
    type Size = Quantity<Angle, T>;
    type BoundarySize = T;
}

impl<F: Frame, U: UnitMul<U>, T: Ieee> Space for Point3<F, U, T>
where
    Product<U, U>: UnitMul<U>,
{
    type In<G: Frame> = Point3<G, U, T>;
    type Distance = U::Of<T>;
    type Size = <Product<Product<U, U>, U> as Unit>::Of<T>;
    type BoundarySize = <Product<U, U> as Unit>::Of<T>;
}

impl<F: Frame, T: Ieee> Space for Direction3<F, T> {
    type In<G: Frame> = Direction3<G, T>;
    type Distance = Quantity<Angle, T>;
    type Size = Quantity<SolidAngle, T>;
    type BoundarySize = Quantity<Angle, T>;
}

pub trait Adapter: Sized {
    type Kind: Kind;
    type Number: Ieee;

    /// The homogeneous coordinates, finite or not.
    fn to_row(self) -> Row;

    /// The nearest point.
    fn from_row(row: Row) -> Result<Self, Error>;

    #[inline]
    fn to_finite_row(self) -> Result<Row, Error> {
        raw::finite(self.to_row())
    }
}

/// Exact.
#[inline]
pub fn widen<const D: usize, T: Ieee>(numbers: [T; D]) -> [f64; 3] {
    raw::resize(raw::map(numbers, T::into))
}

pub fn narrow<const D: usize, T: Ieee>(place: [f64; 3]) -> [T; D] {
    raw::map(raw::resize(place), real)
}

/// A number of the engine's as a distance or size.
pub fn measured<T: Ieee, C: Component<T>>(value: f64) -> C {
    C::from_raw(real(value))
}

impl<const D: usize, F: Frame, U: Unit, T: Ieee> Adapter for PointN<D, F, U, T> {
    type Kind = Flat<D>;
    type Number = T;

    #[inline]
    fn to_row(self) -> Row {
        Flat::<D>::row(widen(self.into_raw()), 1.0)
    }

    fn from_row(row: Row) -> Result<Self, Error> {
        require(Flat::<D>::weight(row) == 1.0, Error::Unbounded)?;
        raw::in_range(narrow(Flat::<D>::place(row))).map(Self::from_raw)
    }
}

impl<const D: usize, F: Frame, T: Ieee> Adapter for DirectionN<D, F, T> {
    type Kind = Round<D>;
    type Number = T;

    #[inline]
    fn to_row(self) -> Row {
        raw::resize(widen(self.into_raw()))
    }

    /// A direction that went in comes out with the same bits.
    fn from_row(row: Row) -> Result<Self, Error> {
        let place = Round::<D>::place(row);
        let given = narrow(place);
        match Self::try_from_raw(given) {
            Ok(direction) if direction.into_raw() == given => Ok(direction),
            _ => Self::try_from_raw(narrow(raw::normalize(place)?)),
        }
    }
}
