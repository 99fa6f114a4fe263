//! Sends a facet down a tree, to learn which leaves lie behind it and in front of it.

use alloc::vec::Vec;

use crate::predicates::Side;
use crate::region::bsp::exact::pool::Mark;
use crate::region::bsp::{Facet, Kind, Node, Parts, Pool, Tree};

/// The nodes on the minus side of a facet, and on its plus side.
pub type Beside = [u32; 2];

enum Step {
    Visit(Facet, Beside),
    /// Puts a facet back together if its two parts, from this place in the output on, are alike.
    Join(Facet, usize, Mark),
}

/// Holds the stack between calls.
pub struct Clipper<'a, K> {
    steps: Vec<Step>,
    /// The pool of the tree's walls, if that is not the facet's.
    foreign: Option<&'a Pool<K>>,
}

impl<'a, K: Kind> Clipper<'a, K> {
    pub const fn new() -> Self {
        Self {
            steps: Vec::new(),
            foreign: None,
        }
    }

    /// For a tree whose walls are in another pool. They are copied only where they meet the facet.
    pub const fn over(walls: &'a Pool<K>) -> Self {
        Self {
            steps: Vec::new(),
            foreign: Some(walls),
        }
    }

    /// Adds the largest pieces of `facet` on which `verdict` is constant to `pieces`.
    #[inline]
    pub fn clip<V: Copy + PartialEq>(
        &mut self,
        (pool, tree): (&mut Pool<K>, &Tree),
        (facet, from): (Facet, Beside),
        verdict: impl Fn(Beside) -> V,
        pieces: &mut Vec<(Facet, V)>,
    ) {
        self.steps.push(Step::Visit(facet, from));
        while let Some(step) = self.steps.pop() {
            match step {
                Step::Visit(facet, from) => {
                    let (piece, leaves) = self.descend(pool, tree, facet, from, pieces.len());
                    pieces.push((piece, verdict(leaves)));
                }
                Step::Join(facet, first, mark) => {
                    if let Some(&[(_, a), (_, b)]) = pieces.get(first..)
                        && a == b
                    {
                        pieces.truncate(first);
                        pieces.push((facet, a));
                        pool.rewind(mark);
                    }
                }
            }
        }
    }

    /// Follows the minus parts down to the leaves, and leaves the plus parts on the stack.
    #[inline]
    fn descend(
        &mut self,
        pool: &mut Pool<K>,
        tree: &Tree,
        mut facet: Facet,
        mut beside: Beside,
        output: usize,
    ) -> (Facet, Beside) {
        let mut tests = 0;
        loop {
            let [behind, front] = beside;
            let (node, mut wall, minus) = match (*tree.nodes.at(behind), *tree.nodes.at(front)) {
                (Node::Fork { wall, minus }, _) => (behind, wall, minus),
                (_, Node::Fork { wall, minus }) => (front, wall, minus),
                _ => break,
            };
            let onward = |[back, forth]: [bool; 2]| {
                let next = |old: u32, is_plus: bool| {
                    if old == node {
                        minus + u32::from(is_plus)
                    } else {
                        old
                    }
                };
                [next(behind, back), next(front, forth)]
            };
            tests += facet.count as usize;
            if let Some(walls) = self.foreign {
                if let Some(side @ (Side::Minus | Side::Plus)) =
                    pool.side_of_facet(walls.stored(wall), facet)
                {
                    beside = onward([(side == Side::Plus) != wall.is_reversed(); 2]);
                    continue;
                }
                wall = pool.add_wall(walls.wall(wall));
            }
            let mark = pool.mark();
            beside = match pool.split(facet, wall) {
                Parts::Whole(Side::On) => {
                    let same_way = pool.faces_same_way(facet, wall);
                    onward([!same_way, same_way])
                }
                Parts::Whole(side) => onward([side == Side::Plus; 2]),
                Parts::Both([minus_part, plus_part]) => {
                    self.steps.push(Step::Join(facet, output, mark));
                    self.steps.push(Step::Visit(plus_part, onward([true; 2])));
                    facet = minus_part;
                    onward([false; 2])
                }
            };
        }
        pool.spend(tests);
        (facet, beside)
    }

    /// Adds the pieces of a node's cut that lie between leaves. Every two leaves that are
    /// neighbours meet in such a portal.
    pub fn portals<V: Copy + PartialEq>(
        &mut self,
        (pool, tree): (&mut Pool<K>, &Tree),
        node: u32,
        verdict: impl Fn(Beside) -> V,
        pieces: &mut Vec<(Facet, V)>,
    ) {
        let Node::Fork { wall, minus } = *tree.nodes.at(node) else {
            return;
        };
        let (mut in_cell, mut below) = (pool.add_whole(wall), node);
        while let Some((parent, wall)) = tree.parent(below).filter(|_| !in_cell.is_empty()) {
            pool.keep_minus(&mut in_cell, wall);
            below = parent;
        }
        for facet in in_cell {
            self.clip((pool, tree), (facet, [minus, minus + 1]), &verdict, pieces);
        }
    }
}
