//! The tree of cuts, and the walks from its root to a point. They need no stack.

pub mod build;
pub mod clip;

use crate::Error;
use crate::error::require;
use crate::predicates::determinant::sign_of;
use crate::predicates::{Location, Side};
use crate::region::bsp::exact::pool::WallRef;
use crate::region::bsp::index::extents::Extent;
use crate::region::bsp::{Kind, Pool, Row, Table};
use crate::vector::raw;

/// The most nodes, cuts and leaves together, in the tree of a region: 4,194,304.
///
/// An outline takes about three for each vertex. The time and memory that one operation may take
/// are tied to this limit, and passing either is [`Error::TooLarge`] too.
pub const MAX_NODES: usize = 1 << 22;

#[derive(Clone, Copy, Debug)]
pub enum Node {
    Leaf {
        is_inside: bool,
    },
    /// The plus child follows the minus child, whose index is odd.
    Fork {
        wall: WallRef,
        minus: u32,
    },
}

/// Node 0 is the root, and children come after their parent.
#[derive(Clone, Debug)]
pub struct Tree {
    pub nodes: Table<Node>,
    /// One for each pair of children.
    parents: Table<u32>,
}

impl Tree {
    pub fn leaf(is_inside: bool) -> Self {
        Self {
            nodes: Table(alloc::vec![Node::Leaf { is_inside }]),
            parents: Table::new(),
        }
    }

    /// Cuts a leaf in two, inside on the minus side, and returns the minus child.
    #[inline]
    pub fn fork(&mut self, leaf: u32, wall: WallRef) -> Result<u32, Error> {
        require(
            self.nodes.len() + 2 <= MAX_NODES,
            Error::TooLarge { limit: MAX_NODES },
        )?;
        let minus = self.nodes.count();
        self.nodes
            .extend([true, false].map(|is_inside| Node::Leaf { is_inside }));
        *self.nodes.at_mut(leaf) = Node::Fork { wall, minus };
        self.parents.add(leaf);
        Ok(minus)
    }

    /// The parent of a node, and its wall with the node on the minus side.
    pub fn parent(&self, node: u32) -> Option<(u32, WallRef)> {
        let parent = *self.parents.at(node.checked_sub(1)? / 2);
        match *self.nodes.at(parent) {
            Node::Fork { wall, minus } => Some((parent, wall.reversed_if(node != minus))),
            Node::Leaf { .. } => None,
        }
    }

    #[inline]
    pub fn is_inside(&self, leaf: u32) -> bool {
        matches!(*self.nodes.at(leaf), Node::Leaf { is_inside: true })
    }

    /// The same shape with other walls.
    pub fn map_walls(&self, mut map: impl FnMut(WallRef) -> WallRef) -> Self {
        let nodes = self.nodes.iter().map(|&node| match node {
            Node::Fork { wall, minus } => Node::Fork {
                wall: map(wall),
                minus,
            },
            leaf => leaf,
        });
        Self {
            nodes: nodes.collect(),
            parents: self.parents.clone(),
        }
    }

    pub fn swap_leaves(&mut self) {
        for node in self.nodes.iter_mut() {
            if let Node::Leaf { is_inside } = node {
                *is_inside = !*is_inside;
            }
        }
    }

    /// The most cuts between the root and a leaf.
    pub fn depth(&self) -> u32 {
        let mut depths: Table<u32> = Table(alloc::vec![0]);
        for &parent in self.parents.iter() {
            let depth = *depths.at(parent) + 1;
            depths.extend([depth; 2]);
        }
        depths.iter().copied().max().unwrap_or(0)
    }

    /// The leaf of a point that is infinitely near `point` and on no wall. Every tree agrees on
    /// which point that is.
    pub fn leaf_beside<K: Kind>(&self, pool: &Pool<K>, point: Row) -> u32 {
        let mut node = 0;
        while let Node::Fork { wall, minus } = *self.nodes.at(node) {
            let nudges = core::iter::once(point).chain((0..K::N).rev().map(raw::basis));
            let side = nudges
                .map(|nudge| pool.side_of_point(wall, nudge))
                .find(|&side| side != Side::On);
            node = minus + u32::from(side == Some(Side::Plus));
        }
        node
    }

    /// The deepest node, from `node` down, whose cell surely holds all of a box and more.
    #[inline]
    pub fn node_around<K: Kind>(&self, pool: &Pool<K>, extent: Extent, mut node: u32) -> u32 {
        let [low, high] = extent.map(|corner| K::row(corner, 1.0));
        while let Node::Fork { wall, minus } = *self.nodes.at(node)
            && let Some(is_plus) = pool.stored(wall).is_plus_throughout(low, high)
        {
            node = minus + u32::from(is_plus != wall.is_reversed());
        }
        node
    }

    /// Exact, for a tree in which every cell has some size.
    #[inline]
    pub fn locate<K: Kind>(&self, pool: &Pool<K>, point: Row) -> Location {
        let mut node = 0;
        while let Node::Fork { wall, minus } = *self.nodes.at(node) {
            let offset = pool.stored(wall).rough_offset(point);
            if !offset.has_certain_sign() {
                return self.locate_below(node, pool, point);
            }
            node = minus + u32::from(sign_of(offset.value).is_gt() != wall.is_reversed());
        }
        if self.is_inside(node) {
            Location::Inside
        } else {
            Location::Outside
        }
    }

    /// Visits each leaf under `top` that touches the point: it is on the boundary if they differ.
    #[inline(never)]
    fn locate_below<K: Kind>(&self, top: u32, pool: &Pool<K>, point: Row) -> Location {
        let (mut node, mut first) = (top, None);
        loop {
            while let Node::Fork { wall, minus } = *self.nodes.at(node) {
                node = minus + u32::from(pool.side_of_point(wall, point) == Side::Plus);
            }
            let is_inside = self.is_inside(node);
            if *first.get_or_insert(is_inside) != is_inside {
                return Location::Boundary;
            }
            node = loop {
                match self.parent(node).filter(|_| node != top) {
                    None if is_inside => return Location::Inside,
                    None => return Location::Outside,
                    Some((_, wall))
                        if node % 2 == 1 && pool.side_of_point(wall, point) == Side::On =>
                    {
                        break node + 1;
                    }
                    Some((parent, _)) => node = parent,
                }
            };
        }
    }
}

impl<K: Kind> Pool<K> {
    fn side_of_point(&self, wall: WallRef, point: Row) -> Side {
        self.stored(wall)
            .side(point)
            .reversed_if(wall.is_reversed())
    }
}
