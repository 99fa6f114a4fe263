//! What every region can do.

use alloc::vec::Vec;
use core::fmt::Debug;

use crate::Error;
use crate::region::{Cut, Location, Node, Space, SubHyperplane};

/// The nearest point of a boundary, from [`Region::project_to_boundary`].
///
/// The [module](crate::region) has an example.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Projection<P: Space> {
    /// The point, rounded.
    pub point: P,
    /// The distance to it: negative from inside, and zero from the boundary.
    pub offset: P::Distance,
}

pub trait Sealed {}

/// A part of a space, with exact Boolean operations. Sealed. `==` is exact equality as sets.
///
/// # Example: one function for every space
///
/// ```
/// use trueframe::region::{ArcSet, Region};
/// use trueframe::{Error, prelude::*};
///
/// fn overlap<R: Region>(a: &R, b: &R) -> Result<R::Size, Error> {
///     Ok(a.intersection(b)?.size())
/// }
/// let left = ArcSet::<Unframed>::new(degrees(0.0), degrees(180.0))?;
/// let ahead = ArcSet::new(degrees(-90.0), degrees(90.0))?;
/// assert_eq!(overlap(&left, &ahead)?, degrees(90.0));
/// # Ok::<(), Error>(())
/// ```
pub trait Region: Clone + Debug + Eq + Sealed {
    /// A place in the space.
    type Point: Space<Distance = Self::Distance, Size = Self::Size, BoundarySize = Self::BoundarySize>;
    /// A length, or on the circle and the sphere an angle.
    type Distance: Copy + Debug + PartialOrd;
    /// A length, area, volume, angle or solid angle.
    type Size: Copy + Debug + PartialOrd;
    /// A size of one dimension less. On the line and the circle it is the number of ends.
    type BoundarySize: Copy + Debug + PartialOrd;

    /// Nothing.
    #[must_use]
    fn empty() -> Self;

    /// The whole space.
    #[doc(alias = "full")]
    #[must_use]
    fn whole() -> Self;

    /// The minus side of a hyperplane or [`Cut`].
    #[must_use]
    fn half_space(cut: impl Into<Cut<Self::Point>>) -> Self;

    /// What is on the minus side of every cut: a convex region, and the whole space for no cuts.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`].
    fn from_half_spaces(
        cuts: impl IntoIterator<Item: Into<Cut<Self::Point>>>,
    ) -> Result<Self, Error>;

    /// The region that has these pieces as its boundary, in any order, with the inside on the
    /// minus side of each. No pieces mean the whole space.
    ///
    /// # Errors
    ///
    /// [`Error::OpenBoundary`] if they leave a gap, cross, repeat or face the wrong way, or
    /// [`Error::TooLarge`].
    fn from_boundary(
        pieces: impl IntoIterator<Item = SubHyperplane<Self::Point>>,
    ) -> Result<Self, Error>;

    /// The region of a tree of cuts, whose nodes are in the order that [`Node`] describes. Cuts may
    /// repeat or miss their cells: the region builds a balanced index of its own.
    ///
    /// # Errors
    ///
    /// [`Error::WrongLength`] if nodes are missing or left over, or [`Error::TooLarge`].
    fn from_tree(nodes: impl IntoIterator<Item = Node<Self::Point>>) -> Result<Self, Error>;

    /// What is in either.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`].
    fn union(&self, other: &Self) -> Result<Self, Error>;

    /// What is in both.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`].
    fn intersection(&self, other: &Self) -> Result<Self, Error>;

    /// What is in this and not in `other`.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`].
    fn difference(&self, other: &Self) -> Result<Self, Error>;

    /// What is in exactly one of the two.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`].
    #[doc(alias = "xor")]
    fn symmetric_difference(&self, other: &Self) -> Result<Self, Error>;

    /// The rest of the space, with the same boundary.
    #[must_use]
    fn complement(&self) -> Self;

    /// Whether nothing is inside.
    #[must_use]
    fn is_empty(&self) -> bool;

    /// Whether everything is inside.
    #[must_use]
    fn is_whole(&self) -> bool;

    /// Whether the region stays within the range of `f64`. On the circle and the sphere all do.
    #[must_use]
    fn is_bounded(&self) -> bool;

    /// Whether all of `other` is in this region. Their boundaries may touch.
    #[doc(alias = "contains")]
    #[must_use]
    fn is_superset(&self, other: &Self) -> bool;

    /// Where a point lies. Exact. Unless the point lies on a cut or in line with a piece of the
    /// boundary, it tests at most [`depth`](Self::depth) cuts and pieces.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`].
    #[doc(alias = "check_point", alias = "contains_point")]
    fn locate(&self, point: Self::Point) -> Result<Location, Error>;

    /// Like [`locate`](Self::locate), but a point whose distance to the boundary is at most
    /// `tolerance` counts as on it. That distance is rounded; a tolerance of zero is exact.
    ///
    /// # Errors
    ///
    /// [`Error::Negative`] for the tolerance, [`Error::NotFinite`] or [`Error::Overflow`].
    fn locate_within(
        &self,
        point: Self::Point,
        tolerance: Self::Distance,
    ) -> Result<Location, Error>;

    /// A nearest point of the boundary. The sign of the offset is exact, unless it rounds to zero.
    ///
    /// # Errors
    ///
    /// [`Error::NoBoundary`] if the region is empty or whole, [`Error::NotFinite`] or
    /// [`Error::Overflow`].
    fn project_to_boundary(&self, point: Self::Point) -> Result<Projection<Self::Point>, Error>;

    /// The size, which is infinite if the region is not bounded. It takes a pass over the boundary.
    /// In a flat space it is an exact sum over vertices of 106 bits, rounded at the end.
    #[doc(alias = "area", alias = "volume", alias = "length")]
    #[must_use]
    fn size(&self) -> Self::Size;

    /// The size of the boundary, which is infinite if that is not bounded.
    #[doc(alias = "perimeter", alias = "surface_area")]
    #[must_use]
    fn boundary_size(&self) -> Self::BoundarySize;

    /// The mean of the points inside. For directions it is the direction of that mean.
    ///
    /// # Errors
    ///
    /// [`Error::Empty`], [`Error::Unbounded`], or [`Error::ZeroLength`] if the directions cancel
    /// to within rounding.
    #[doc(alias = "barycenter")]
    fn centroid(&self) -> Result<Self::Point, Error>;

    /// The boundary, exactly, in convex pieces with the inside on their minus sides.
    #[must_use]
    fn boundary(&self) -> Vec<SubHyperplane<Self::Point>>;

    /// The region as a tree of cuts, in the order that [`Node`] describes. It is built on each call,
    /// and its shape may change between releases.
    #[must_use]
    fn tree(&self) -> Vec<Node<Self::Point>>;

    /// The most cuts between the root of that tree and a leaf. It is known without building the tree.
    #[must_use]
    fn depth(&self) -> usize;
}
