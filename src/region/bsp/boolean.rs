//! Union, intersection and the rest: each boundary is clipped by the other region's tree.

use alloc::vec::Vec;

use super::clip::Clipper;
use super::{Facet, Kind, Pool, Solid, Tree};
use crate::Error;

/// Whether a place is inside the result, from whether it is inside each operand.
type Rule = fn(bool, bool) -> bool;

impl<K: Kind> Solid<K> {
    pub fn combine(&self, other: &Self, rule: Rule) -> Result<Self, Error> {
        let mut facets = Vec::with_capacity(self.facets.len() + other.facets.len());
        let pool = self.trace(other, rule, |pool, found| {
            facets.append(found);
            pool.check_limits()
        })?;
        Self::from_boundary(&pool, facets, self.holds_somewhere(other, rule))
    }

    /// Whether the result would be empty. It keeps no pieces, so it needs no limit.
    pub fn combines_to_nothing(&self, other: &Self, rule: Rule) -> bool {
        let stop_at_boundary =
            |_: &Pool<K>, found: &mut Vec<Facet>| if found.is_empty() { Ok(()) } else { Err(()) };
        !self.holds_somewhere(other, rule) && self.trace(other, rule, stop_at_boundary).is_ok()
    }

    /// The result at one place, which is the result everywhere if it has no boundary.
    fn holds_somewhere(&self, other: &Self, rule: Rule) -> bool {
        rule(self.holds_beside([0.0; 4]), other.holds_beside([0.0; 4]))
    }

    /// Gives `take` the parts of each facet that bound the result.
    fn trace<E>(
        &self,
        other: &Self,
        rule: Rule,
        mut take: impl FnMut(&Pool<K>, &mut Vec<Facet>) -> Result<(), E>,
    ) -> Result<Pool<K>, E> {
        let (walls, corners) = (self.pool.walls.count(), self.pool.corners.count());
        let mut pool = Pool::joined(&self.pool, &other.pool);
        let other_tree = other.tree.map_walls(|wall| wall.shifted(walls));
        let shift = |facet: Facet| Facet {
            support: facet.support.shifted(walls),
            start: facet.start + corners,
            ..facet
        };
        let own = self
            .facets_in(&other.tree, &other.pool)
            .map(|(facet, node)| (facet, node, true));
        let others = other
            .facets_in(&self.tree, &self.pool)
            .map(|(facet, node)| (shift(facet), node, false));

        let (mut clipper, mut pieces, mut found) = (Clipper::default(), Vec::new(), Vec::new());
        for (facet, node, is_own) in own.chain(others) {
            let tree = if is_own { &other_tree } else { &self.tree };
            let flip = |leaves: [u32; 2]| {
                let labels = match leaves.map(|leaf| tree.is_inside(leaf)) {
                    [behind, front] if is_own => [rule(true, behind), rule(false, front)],
                    [behind, front] if behind == front => [rule(behind, true), rule(front, false)],
                    // Where the two boundaries overlap, the first has spoken for both.
                    _ => return None,
                };
                facet
                    .between(labels)
                    .map(|kept| kept.is_flipped != facet.is_flipped)
            };
            clipper.clip((&mut pool, tree), (facet, [node; 2]), flip, &mut pieces);
            found.extend(
                pieces
                    .drain(..)
                    .filter_map(|(piece, flip)| Some(piece.flipped_if(flip?))),
            );
            take(&pool, &mut found)?;
        }
        Ok(pool)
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
