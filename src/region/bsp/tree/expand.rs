//! A region's plain tree: the cuts of its index, and then each bucket cut along its facets.

use alloc::vec;
use alloc::vec::Vec;

use super::{Node, Tree};
use crate::predicates::Side;
use crate::region::bsp::exact::pool::Mark;
use crate::region::bsp::index::Cell;
use crate::region::bsp::{Facet, Kind, Parts, Solid};

/// A leaf that is still to be cut, with the exact parts of the boundary in it.
struct Job {
    leaf: u32,
    depth: u32,
    /// The cell of the index that it is, or `None` within a bucket that has been cut.
    cell: Option<u32>,
    fragments: Vec<Facet>,
    mark: Mark,
}

impl<K: Kind> Solid<K> {
    /// The tree, whose walls are those of this region's pool, and a leaf with the most cuts above
    /// it, and how many.
    pub fn expand(&self) -> (Tree, u32, u32) {
        let (mut pool, mut tree, mut deepest) = (self.pool.clone(), Tree::leaf(false), (0, 0));
        let mut jobs = vec![Job {
            leaf: 0,
            depth: 0,
            cell: Some(0),
            fragments: self.facets.to_vec(),
            mark: pool.mark(),
        }];
        while let Some(Job {
            leaf,
            depth,
            cell,
            fragments,
            mark,
        }) = jobs.pop()
        {
            pool.rewind(mark);
            let Some(middle) = fragments.get(fragments.len() / 2) else {
                if let Some(cell) = cell {
                    let bucket = self.index.buckets.at(self.index.descend(cell, |_| false));
                    *tree.nodes.at_mut(leaf) = Node::Leaf {
                        is_inside: bucket.winding > 0,
                    };
                }
                deepest = deepest.max((depth, leaf));
                continue;
            };
            let (wall, below) = match cell.map(|cell| *self.index.cells.at(cell)) {
                Some(Cell::Fork { divider, minus, .. }) => (divider.wall, Some(minus)),
                _ => (middle.support, None),
            };
            let mut sides = [Vec::new(), Vec::new()];
            let [behind, front] = &mut sides;
            for &fragment in &fragments {
                match pool.split(fragment, wall) {
                    Parts::Whole(Side::On) => {}
                    Parts::Whole(Side::Minus) => behind.push(fragment),
                    Parts::Whole(Side::Plus) => front.push(fragment),
                    Parts::Both([minus, plus]) => {
                        behind.push(minus);
                        front.push(plus);
                    }
                }
            }
            let minus = tree.fork(leaf, wall);
            // They stand if no fragment is left on that side.
            for (child, is_inside) in (minus..).zip([!middle.is_flipped, middle.is_flipped]) {
                *tree.nodes.at_mut(child) = Node::Leaf { is_inside };
            }
            jobs.extend(sides.into_iter().zip(0..).map(|(fragments, child)| Job {
                leaf: minus + child,
                depth: depth + 1,
                cell: below.map(|minus| minus + child),
                fragments,
                mark: pool.mark(),
            }));
        }
        (tree, deepest.1, deepest.0)
    }

    /// The same tree, with its last cut repeated until it is as deep as the index. That keeps
    /// `depth()` both the depth of the tree and known without building it.
    pub fn full_tree(&self) -> Tree {
        let (mut tree, mut leaf, depth) = self.expand();
        for _ in depth..self.index.depth {
            let (Some((_, wall)), label) = (tree.parent(leaf), *tree.nodes.at(leaf)) else {
                break;
            };
            leaf = tree.fork(leaf, wall);
            *tree.nodes.at_mut(leaf) = label;
        }
        tree
    }
}
