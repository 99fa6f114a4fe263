//! The one region type, for any space.

use alloc::vec;
use alloc::vec::Vec;
use core::fmt;

use crate::Error;
use crate::error::require;
use crate::region::bsp::{self, Facet, Kind, Pool, Solid, TOO_LARGE, Tree, enclosed};
use crate::region::interface::Sealed;
use crate::region::spaces::measured;
use crate::region::{
    Cut, Location, MAX_NODES, Node, Projection, Region, Space, SubHyperplane, measure,
};
use crate::scalar::math;
use crate::vector::{Component, Frame};

/// A region of the space whose points are `P`. The [module](crate::region) lists its aliases, and most of
/// its operations are in [`Region`].
#[derive(Clone)]
#[must_use]
pub struct Set<P: Space> {
    pub(super) solid: Solid<P::Kind>,
}

impl<P: Space> Set<P> {
    /// The same numbers, taken to be in frame `G`. Nothing can check that claim.
    pub fn assume_frame<G: Frame>(self) -> Set<P::In<G>> {
        Set::of(self.solid)
    }

    pub(super) fn of(solid: Solid<P::Kind>) -> Self {
        Self { solid }
    }

    fn combine(&self, other: &Self, rule: fn(bool, bool) -> bool) -> Result<Self, Error> {
        self.solid.combine(&other.solid, rule).map(Self::of)
    }
}

impl<P: Space> Sealed for Set<P> {}

impl<P: Space> Region for Set<P> {
    type Point = P;
    type Distance = P::Distance;
    type Size = P::Size;
    type BoundarySize = P::BoundarySize;

    fn empty() -> Self {
        Self::of(Solid::uniform(false))
    }

    fn whole() -> Self {
        Self::of(Solid::uniform(true))
    }

    fn half_space(cut: impl Into<Cut<P>>) -> Self {
        Self::of(Solid::half_space(cut.into().wall))
    }

    fn from_half_spaces(cuts: impl IntoIterator<Item: Into<Cut<P>>>) -> Result<Self, Error> {
        let (mut pool, mut tree, mut inside) = (Pool::new(), Tree::leaf(true), 0);
        for cut in cuts {
            inside = tree.fork(inside, pool.add_wall(cut.into().wall));
            tree.nodes.check_limit()?;
        }
        Solid::from_tree(pool, &tree).map(Self::of)
    }

    fn from_boundary(pieces: impl IntoIterator<Item = SubHyperplane<P>>) -> Result<Self, Error> {
        let (mut pool, mut facets) = (Pool::new(), Vec::new());
        for (piece, source) in pieces.into_iter().zip(0..u32::MAX) {
            let numbered = piece.facets.iter().map(|facet| facet.numbered(source));
            facets.append(&mut pool.copy_facets(&piece.pool, numbered));
            pool.check_limits()?;
        }
        enclosed(pool, facets).map(Self::of)
    }

    fn from_tree(nodes: impl IntoIterator<Item = Node<P>>) -> Result<Self, Error> {
        let (mut pool, mut tree, mut open) = (Pool::new(), Tree::leaf(false), vec![0]);
        let (mut nodes, mut count) = (nodes.into_iter(), 0);
        // An endless list may be a whole tree with nodes left over, which is another error.
        let (least, most) = nodes.size_hint();
        require(most.is_none() || least <= MAX_NODES, TOO_LARGE)?;
        while let Some(leaf) = open.pop() {
            let missing = Error::WrongLength {
                expected: count + 1 + open.len(),
                found: count,
            };
            match nodes.next().ok_or(missing)? {
                Node::Cut(cut) => {
                    let minus = tree.fork(leaf, pool.add_wall(cut.wall));
                    tree.nodes.check_limit()?;
                    open.extend([minus + 1, minus]);
                }
                label => {
                    *tree.nodes.at_mut(leaf) = bsp::Node::Leaf {
                        is_inside: matches!(label, Node::Inside),
                    }
                }
            }
            count += 1;
        }
        let found = count + nodes.take(MAX_NODES).count();
        require(
            found == count,
            Error::WrongLength {
                expected: count,
                found,
            },
        )?;
        Solid::from_tree(pool, &tree).map(Self::of)
    }

    fn union(&self, other: &Self) -> Result<Self, Error> {
        self.combine(other, |a, b| a || b)
    }

    fn intersection(&self, other: &Self) -> Result<Self, Error> {
        self.combine(other, |a, b| a && b)
    }

    fn difference(&self, other: &Self) -> Result<Self, Error> {
        self.combine(other, |a, b| a && !b)
    }

    fn symmetric_difference(&self, other: &Self) -> Result<Self, Error> {
        self.combine(other, |a, b| a != b)
    }

    fn complement(&self) -> Self {
        Self::of(self.solid.complement())
    }

    fn is_empty(&self) -> bool {
        self.solid.uniform_label() == Some(false)
    }

    fn is_whole(&self) -> bool {
        self.solid.uniform_label() == Some(true)
    }

    fn is_bounded(&self) -> bool {
        self.solid.is_bounded()
    }

    fn is_superset(&self, other: &Self) -> bool {
        other
            .solid
            .combines_to_nothing(&self.solid, |inner, outer| inner && !outer)
    }

    #[inline]
    fn locate(&self, point: P) -> Result<Location, Error> {
        Ok(self.solid.locate(point.to_finite_row()?))
    }

    fn locate_within(&self, point: P, tolerance: P::Distance) -> Result<Location, Error> {
        let (location, reach) = (
            self.locate(point)?,
            math::tolerance(tolerance.into_raw())?.into(),
        );
        let is_near = location == Location::Boundary
            || (reach > 0.0 && self.solid.nearest(point.to_row(), reach)?.is_some());
        Ok(if is_near {
            Location::Boundary
        } else {
            location
        })
    }

    fn project_to_boundary(&self, point: P) -> Result<Projection<P>, Error> {
        let sign = match self.locate(point)? {
            Location::Boundary => {
                return Ok(Projection {
                    point,
                    offset: measured(0.0),
                });
            }
            Location::Inside => -1.0,
            Location::Outside => 1.0,
        };
        require(self.solid.uniform_label().is_none(), Error::NoBoundary)?;
        let (distance, place) = self
            .solid
            .nearest(point.to_row(), f64::MAX)?
            .ok_or(Error::Overflow)?;
        let offset: P::Distance = measured(sign * distance);
        require(math::is_finite(offset.into_raw()), Error::Overflow)?;
        Ok(Projection {
            point: P::from_row(P::Kind::row(place, 1.0))?,
            offset,
        })
    }

    fn size(&self) -> P::Size {
        measured(measure::size(&self.solid))
    }

    fn boundary_size(&self) -> P::BoundarySize {
        measured(measure::facet_sizes(&self.solid.pool, &self.solid.facets))
    }

    fn centroid(&self) -> Result<P, Error> {
        require(!self.is_empty(), Error::Empty)?;
        require(self.is_bounded(), Error::Unbounded)?;
        P::from_row(P::Kind::row(measure::centroid(&self.solid)?, 1.0))
    }

    fn boundary(&self) -> Vec<SubHyperplane<P>> {
        let Solid { pool, facets, .. } = &self.solid;
        let piece =
            |&facet: &Facet| SubHyperplane::copied(pool.wall(facet.outward()), pool, [facet]);
        facets.iter().map(piece).collect()
    }

    fn tree(&self) -> Vec<Node<P>> {
        let (tree, mut nodes, mut waiting) = (self.solid.full_tree(), Vec::new(), vec![0]);
        while let Some(node) = waiting.pop() {
            nodes.push(match *tree.nodes.at(node) {
                bsp::Node::Leaf { is_inside: true } => Node::Inside,
                bsp::Node::Leaf { is_inside: false } => Node::Outside,
                bsp::Node::Fork { wall, minus } => {
                    waiting.extend([minus + 1, minus]);
                    Node::Cut(Cut {
                        wall: self.solid.pool.wall(wall),
                    })
                }
            });
        }
        nodes
    }

    fn depth(&self) -> usize {
        self.solid.index.depth as usize
    }
}

/// The empty region.
impl<P: Space> Default for Set<P> {
    fn default() -> Self {
        Self::empty()
    }
}

/// Exact equality as sets, however the two were built.
impl<P: Space> PartialEq for Set<P> {
    fn eq(&self, other: &Self) -> bool {
        self.solid.combines_to_nothing(&other.solid, |a, b| a != b)
    }
}

impl<P: Space> Eq for Set<P> {}

impl<P: Space> fmt::Debug for Set<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Set")
            .field("size", &self.size())
            .field("centroid", &self.centroid().ok())
            .field("boundary_pieces", &self.solid.facets.len())
            .field("depth", &self.depth())
            .finish()
    }
}
