//! Exact hyperplanes, and trees of them.

use core::fmt;

use crate::Error;
use crate::region::bsp::{Flat, Kind, Round, Row, Wall};
use crate::region::spaces::{Adapter, widen};
use crate::region::{Side, Space};
use crate::scalar::Ieee;
use crate::shape::{Equator, Plane};
use crate::vector::{DirectionN, Frame, PointN, Unit, raw};

/// A hyperplane that is held exactly, as points on it.
///
/// A [`Hyperplane`](crate::shape::Hyperplane) converts into one without rounding. The other way
/// rounds, since the normal of a line through two points is seldom a float. `==` holds for the
/// same hyperplane with the same sides.
///
/// ```
/// use trueframe::prelude::*;
/// use trueframe::region::{Cut, Side};
///
/// let cut = Cut::from_points([point([0.0, 0.0]), point([3.0, 1.0])])?;
/// assert_eq!(cut.side(point([3e15, 1e15]))?, Side::On);
/// assert_eq!(cut.side(point([0.0, 1.0]))?, Side::Minus);
/// # Ok::<(), trueframe::Error>(())
/// ```
#[derive(Clone, Copy)]
#[must_use]
pub struct Cut<P: Space> {
    pub(in crate::region) wall: Wall<P::Kind>,
}

/// A node of a tree of cuts. A tree is a list in which each cut is followed by the tree of its
/// minus side, and then by the tree of its plus side.
///
/// ```
/// use trueframe::prelude::*;
/// use trueframe::region::{Cut, IntervalSet, Node, Region};
///
/// let at = |x: f64| Cut::from_points([point([x])]).map(Node::Cut);
/// let nodes = [at(1.0)?, Node::Outside, at(4.0)?, Node::Inside, Node::Outside];
/// assert_eq!(IntervalSet::from_tree(nodes)?, IntervalSet::new(point([1.0]), point([4.0]))?);
/// # Ok::<(), trueframe::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Node<P: Space> {
    /// A cell of the region.
    Inside,
    /// A cell of its complement.
    Outside,
    /// A cell that is cut in two.
    Cut(Cut<P>),
}

/// The points that define a cut in the space of `P`.
#[diagnostic::on_unimplemented(
    message = "this is not the number of points that fix a hyperplane in the space of `{P}`",
    note = "pass an array of one point on the line or the circle, two in the plane or on the sphere, and three in space"
)]
pub trait Spans<P> {}

#[diagnostic::do_not_recommend]
impl<F: Frame, U: Unit, T: Ieee> Spans<PointN<1, F, U, T>> for [(); 1] {}
#[diagnostic::do_not_recommend]
impl<F: Frame, U: Unit, T: Ieee> Spans<PointN<2, F, U, T>> for [(); 2] {}
#[diagnostic::do_not_recommend]
impl<F: Frame, U: Unit, T: Ieee> Spans<PointN<3, F, U, T>> for [(); 3] {}
#[diagnostic::do_not_recommend]
impl<F: Frame, T: Ieee> Spans<DirectionN<2, F, T>> for [(); 1] {}
#[diagnostic::do_not_recommend]
impl<F: Frame, T: Ieee> Spans<DirectionN<3, F, T>> for [(); 2] {}

/// On the circle the engine's plus side is clockwise, and the public one counter-clockwise.
pub(in crate::region) fn is_mirrored<K: Kind>() -> bool {
    !K::IS_FLAT && K::N == 2
}

impl<P: Space> Cut<P> {
    /// The hyperplane through these points.
    ///
    /// | Space | Points | The plus side is |
    /// |---|---|---|
    /// | line | 1 | toward greater x |
    /// | circle | 1 | the half turn counter-clockwise from it |
    /// | plane, sphere | 2 | on the right, going from the first to the second |
    /// | space | 3 | where they are seen to run counter-clockwise |
    ///
    /// # Errors
    ///
    /// [`Error::Parallel`] if they fit more than one hyperplane, or [`Error::NotFinite`].
    pub fn from_points<const COUNT: usize>(points: [P; COUNT]) -> Result<Self, Error>
    where
        [(); COUNT]: Spans<P>,
    {
        let wall = Wall::through(raw::all_finite(raw::map(points, P::to_row))?);
        wall.leading_axis().ok_or(Error::Parallel)?;
        Ok(Self {
            wall: wall.reversed_if(is_mirrored::<P::Kind>()),
        })
    }

    /// The side on which a point lies. Exact.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`].
    pub fn side(self, point: P) -> Result<Side, Error> {
        Ok(self.wall.side(point.to_finite_row()?))
    }

    /// The same hyperplane with its sides swapped.
    pub fn reverse(self) -> Self {
        Self {
            wall: self.wall.reversed_if(true),
        }
    }

    /// Through `origin`, if the space is flat, and at a right angle to `normal`.
    fn across(origin: Option<Row>, normal: [f64; 3]) -> Self {
        let leading = crate::region::bsp::longest_axis(normal);
        let along = (0..P::Kind::AXES)
            .filter(|&axis| axis != leading)
            .map(|axis| {
                let part = |axis: usize, weight: usize| {
                    raw::scale(raw::basis(axis), raw::at(normal, weight))
                };
                raw::sub(part(axis, leading), part(leading, axis))
            });
        let wall = Wall::through(origin.into_iter().chain(along));
        Self {
            wall: wall.with_minus_side_at(P::Kind::row(raw::neg(normal), 0.0)),
        }
    }
}

impl<const D: usize, F: Frame, U: Unit, T: Ieee> From<Plane<D, F, U, T>> for Cut<PointN<D, F, U, T>>
where
    PointN<D, F, U, T>: Space,
{
    fn from(plane: Plane<D, F, U, T>) -> Self {
        Self::across(
            Some(plane.origin().to_row()),
            widen(plane.normal().into_raw()),
        )
    }
}

impl<const D: usize, F: Frame, T: Ieee> From<Equator<D, F, T>> for Cut<DirectionN<D, F, T>>
where
    DirectionN<D, F, T>: Space,
{
    fn from(equator: Equator<D, F, T>) -> Self {
        Self::across(None, widen(equator.pole().into_raw()))
    }
}

impl<const D: usize, F: Frame, U: Unit, T: Ieee> Cut<PointN<D, F, U, T>>
where
    PointN<D, F, U, T>: Space,
{
    /// The nearest [`Plane`].
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if it lies beyond the range of `T`.
    pub fn to_hyperplane(self) -> Result<Plane<D, F, U, T>, Error> {
        let origin = PointN::from_row(Flat::<D>::row(self.wall.anchor(), 1.0))?;
        Plane::through(
            origin,
            DirectionN::from_row(Round::<D>::row(self.wall.normal(), 0.0))?,
        )
    }
}

impl<const D: usize, F: Frame, T: Ieee> Cut<DirectionN<D, F, T>>
where
    DirectionN<D, F, T>: Space,
{
    /// The nearest [`Equator`].
    ///
    /// # Errors
    ///
    /// None: the `Result` is there to match the flat spaces.
    pub fn to_hyperplane(self) -> Result<Equator<D, F, T>, Error> {
        DirectionN::from_row(Round::<D>::row(self.wall.normal(), 0.0)).map(Equator::from_pole)
    }
}

impl<P: Space> PartialEq for Cut<P> {
    fn eq(&self, other: &Self) -> bool {
        other
            .wall
            .points()
            .all(|point| self.wall.side(point) == Side::On)
            && self.wall.faces_same_way(&other.wall)
    }
}

impl<P: Space> Eq for Cut<P> {}

impl<P: Space> fmt::Debug for Cut<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (anchor, normal, axes) = (self.wall.anchor(), self.wall.normal(), ..P::Kind::AXES);
        f.debug_struct("Cut")
            .field("through", &anchor.get(axes).unwrap_or_default())
            .field("normal", &normal.get(axes).unwrap_or_default())
            .finish()
    }
}
