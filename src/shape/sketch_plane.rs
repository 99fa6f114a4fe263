//! A frame of two dimensions inside one of three.

use core::marker::PhantomData;

use super::Plane3;
use super::operand::{Within, placed_at, seen_from};
use crate::Error;
use crate::error::require;
use crate::scalar::Real;
use crate::scalar::math::real;
use crate::transform::{Isometry3, Transformable};
use crate::units::{Length, Point3};
use crate::vector::rules::{Operands, SameFrame};
use crate::vector::{Direction3, Frame, UNIT_TOLERANCE, Unit, Vector, raw, value_traits};

/// The flat frame `Sketch`, as it lies in the frame `F`: a wall, a screen, a landing deck.
///
/// ```
/// use trueframe::prelude::*;
/// frame!(Wall);
/// frame!(Room);
///
/// let wall: SketchPlane<Wall, Room> = SketchPlane::new(Point3::ORIGIN, Direction3::Y, Direction3::Z)?;
/// let nail = wall.place(Wall::point([2.0, 3.0].map(meters)));
///
/// assert_eq!(nail, Room::point([0.0, 2.0, 3.0].map(meters)));
/// assert_eq!(wall.project_into(nail).y(), meters(3.0));
/// # Ok::<(), trueframe::Error>(())
/// ```
#[must_use]
pub struct SketchPlane<Sketch, F, U = Length, T = f64> {
    origin: Point3<F, U, T>,
    axes: [Direction3<F, T>; 2],
    sketch: PhantomData<fn() -> Sketch>,
}

value_traits!([Sketch, F: Frame, U: Unit, T: Real] SketchPlane[Sketch, F, U, T] { origin, axes });

impl<Sketch: Frame, F: Frame, U: Unit, T: Real> SketchPlane<Sketch, F, U, T> {
    /// The sketch with this origin and these axes. A `y` within 0.001 rad of a right angle to `x`
    /// is corrected.
    ///
    /// # Errors
    ///
    /// [`Error::NotPerpendicular`] or [`Error::NotFinite`].
    pub fn new(
        origin: Point3<F, U, T>,
        x: Direction3<F, T>,
        y: Direction3<F, T>,
    ) -> Result<Self, Error> {
        raw::finite(origin.into_raw())?;
        let skew = x.dot(y).abs();
        require(skew <= real(UNIT_TOLERANCE), Error::NotPerpendicular)?;
        let y = if skew <= crate::vector::direction_rounding() {
            y
        } else {
            Vector::tagged(raw::normalize(raw::across(y.into_raw(), x.into_raw()))?)
        };
        Ok(Self {
            origin,
            axes: [x, y],
            sketch: PhantomData,
        })
    }

    /// Where the sketch's origin lies.
    pub const fn origin(self) -> Point3<F, U, T> {
        self.origin
    }

    /// The sketch's x and y axes.
    pub const fn axes(self) -> [Direction3<F, T>; 2] {
        self.axes
    }

    /// The plane of the sketch, whose normal is x × y.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`] if a transform has made the origin so.
    pub fn plane(self) -> Result<Plane3<F, U, T>, Error> {
        let [x, y] = self.axes;
        Plane3::through(self.origin, x.cross(y).direction()?)
    }

    /// Places a point, vector or direction of the sketch in space.
    #[doc(alias = "on", alias = "place_on")]
    pub fn place<A: Within<Sketch, U>>(self, value: Vector<2, T, A>) -> Vector<3, T, A::In<F>> {
        let columns = raw::transpose(self.axes.map(Vector::into_raw));
        placed_at(
            self.origin.into_raw(),
            raw::matrix_times(columns, value.into_raw()),
        )
    }

    /// The sketch coordinates of a point's or vector's shadow. A direction becomes a vector.
    pub fn project_into<A: Within<F, U>>(
        self,
        value: Vector<3, T, A>,
    ) -> Vector<2, T, A::Loose<Sketch, A::Unit>> {
        let step = seen_from(self.origin.into_raw(), value);
        Vector::from_raw(raw::matrix_times(self.axes.map(Vector::into_raw), step))
    }
}

impl<Sketch: Frame, F: Frame, From: Frame, To: Frame, U: Unit, T: Real>
    Transformable<Isometry3<From, To, U, T>> for SketchPlane<Sketch, F, U, T>
where
    Operands: SameFrame<From, F>,
{
    type Output = SketchPlane<Sketch, To, U, T>;

    fn transformed_by(self, isometry: Isometry3<From, To, U, T>) -> Self::Output {
        let [x, y] = self.axes.map(|axis| isometry.carry(axis));
        // Without this, rounding would skew the axes a little more with each move.
        let y = Vector::settled(raw::across(y.into_raw(), x.into_raw()));
        SketchPlane {
            origin: isometry.carry(self.origin),
            axes: [x, y],
            sketch: PhantomData,
        }
    }
}
