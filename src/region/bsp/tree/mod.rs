//! A region as a plain tree of cuts, whose leaves are inside or outside. Users give and take this
//! form, and regions that reach infinity are moved and swept in it.

mod clip;
mod expand;

use super::exact::pool::WallRef;
use super::exact::probe::Probe;
use super::{Kind, Pool, Row, Table};
use crate::predicates::Side;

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
    #[inline]
    pub fn leaf(is_inside: bool) -> Self {
        Self {
            nodes: Table(alloc::vec![Node::Leaf { is_inside }]),
            parents: Table::new(),
        }
    }

    /// Cuts a leaf in two, inside on the minus side, and returns the minus child.
    #[inline]
    pub fn fork(&mut self, leaf: u32, wall: WallRef) -> u32 {
        let minus = self.nodes.count();
        self.nodes
            .extend([true, false].map(|is_inside| Node::Leaf { is_inside }));
        *self.nodes.at_mut(leaf) = Node::Fork { wall, minus };
        self.parents.add(leaf);
        minus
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

    /// Whether the points just beside `point` are inside.
    pub fn holds_beside<K: Kind>(&self, pool: &Pool<K>, point: Row) -> bool {
        let mut node = 0;
        while let Node::Fork { wall, minus } = *self.nodes.at(node) {
            node = minus + u32::from(Probe::beside(point).side(&pool.wall(wall)) == Side::Plus);
        }
        self.is_inside(node)
    }
}
