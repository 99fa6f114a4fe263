//! Sends a facet down a tree, to learn which leaves lie behind it and in front of it.

use alloc::vec::Vec;

use crate::Error;
use crate::predicates::Side;
use crate::region::bsp::exact::pool::Mark;
use crate::region::bsp::exact::split::join_alike;
use crate::region::bsp::{Facet, Kind, Node, Parts, Pool, Solid, Tree};

/// The nodes on the minus side of a facet, and on its plus side.
type Beside = [u32; 2];

enum Step {
    Visit(Facet, Beside),
    /// Puts a facet back together if its two parts, from this place in the output on, are alike.
    Join(Facet, usize, Mark),
}

/// Holds the stack between calls.
#[derive(Default)]
struct Clipper {
    steps: Vec<Step>,
}

impl Clipper {
    /// Adds the largest pieces of `facet` on which `verdict` is constant to `pieces`.
    #[inline]
    fn clip<K: Kind, V: Copy + PartialEq>(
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
                    if join_alike(pieces, first, facet) {
                        pool.rewind(mark);
                    }
                }
            }
        }
    }

    /// Follows the minus parts down to the leaves, and leaves the plus parts on the stack.
    #[inline]
    fn descend<K: Kind>(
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
            let (node, wall, minus) = match (*tree.nodes.at(behind), *tree.nodes.at(front)) {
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
    fn portals<K: Kind, V: Copy + PartialEq>(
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

impl<K: Kind> Pool<K> {
    /// The parts of `facets` that have inside leaves of `tree` on both sides.
    pub fn parts_inside(&mut self, tree: &Tree, facets: &[Facet]) -> Result<Vec<Facet>, Error> {
        let (mut clipper, mut pieces) = (Clipper::default(), Vec::new());
        for &facet in facets {
            let is_inside = |leaves: [u32; 2]| leaves.iter().all(|&leaf| tree.is_inside(leaf));
            clipper.clip((self, tree), (facet, [0; 2]), is_inside, &mut pieces);
            self.check_limits()?;
        }
        Ok(pieces
            .into_iter()
            .filter_map(|(piece, is_inside)| is_inside.then_some(piece))
            .collect())
    }
}

impl<K: Kind> Solid<K> {
    /// From any tree, whose cuts may repeat or miss their cells.
    pub fn from_tree(mut pool: Pool<K>, tree: &Tree) -> Result<Self, Error> {
        let (mut clipper, mut pieces, mut facets) = (Clipper::default(), Vec::new(), Vec::new());
        for node in 0..tree.nodes.count() {
            let (scratch, found) = (pool.scratch(), facets.len());
            let labels = |leaves: [u32; 2]| leaves.map(|leaf| tree.is_inside(leaf));
            clipper.portals((&mut pool, tree), node, labels, &mut pieces);
            facets.extend(
                pieces
                    .drain(..)
                    .filter_map(|(piece, labels)| piece.between(labels)),
            );
            if facets.len() == found {
                pool.drop_scratch(scratch);
            }
            pool.check_limits()?;
        }
        let is_inside = tree.holds_beside(&pool, [0.0; 4]);
        Self::from_boundary(pool, facets, is_inside)
    }
}
