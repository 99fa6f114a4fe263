//! Union, intersection and the rest: each boundary is clipped by the other region's tree.

use alloc::vec::Vec;

use crate::Error;
use crate::region::bsp::tree::clip::Clipper;
use crate::region::bsp::{Copies, Facet, Kind, Pool, Solid, Tree};

/// Whether a place is inside the result, from whether it is inside each operand.
type Rule = fn(bool, bool) -> bool;

/// What one facet adds to the boundary of a result.
enum Kept {
    Nothing,
    /// In the operand's pool.
    Whole(Facet),
    /// In the scratch pool. There is at least one, since pieces that are all alike are joined.
    Pieces(Vec<Facet>),
}

impl<K: Kind> Solid<K> {
    pub fn combine(&self, other: &Self, rule: Rule) -> Result<Self, Error> {
        let (mut pool, mut facets) = (
            Pool::with_room_for(self.facets.len() + other.facets.len()),
            Vec::new(),
        );
        let mut scratch = Pool::new();
        for (own, rest, is_first) in [(self, other, true), (other, self, false)] {
            let mut copies = Copies::of(&own.pool);
            own.trace(rest, (rule, is_first), &mut scratch, |scratch, kept| {
                match kept {
                    Kept::Whole(facet) => {
                        facets.push(pool.copy_facet(&own.pool, facet, &mut copies))
                    }
                    Kept::Pieces(pieces) => facets.append(&mut pool.copy_facets(scratch, pieces)),
                    Kept::Nothing => {}
                }
                scratch.check_limits().and(pool.check_limits())
            })?;
        }
        Self::from_copied_boundary(pool, facets, self.holds_somewhere(other, rule))
    }

    /// Whether the result would be empty. It keeps no pieces, so it needs no limit.
    pub fn combines_to_nothing(&self, other: &Self, rule: Rule) -> bool {
        let stop_at_boundary =
            |_: &Pool<K>, kept: Kept| matches!(kept, Kept::Nothing).then_some(()).ok_or(());
        let keeps_nothing = |own: &Self, rest: &Self, is_first: bool| {
            own.trace(rest, (rule, is_first), &mut Pool::new(), stop_at_boundary)
                .is_ok()
        };
        !self.holds_somewhere(other, rule)
            && keeps_nothing(self, other, true)
            && keeps_nothing(other, self, false)
    }

    /// The result at one place, which is the result everywhere if it has no boundary.
    fn holds_somewhere(&self, other: &Self, rule: Rule) -> bool {
        rule(self.holds_beside([0.0; 4]), other.holds_beside([0.0; 4]))
    }

    /// Gives `take` what each facet adds to the boundary of the result. Facets are cut up one at a
    /// time in `scratch`, so that neither operand is copied whole.
    fn trace<E>(
        &self,
        other: &Self,
        (rule, is_first): (Rule, bool),
        scratch: &mut Pool<K>,
        mut take: impl FnMut(&Pool<K>, Kept) -> Result<(), E>,
    ) -> Result<(), E> {
        // Whether a piece is kept, and if so whether it is turned over.
        let flip = |leaves: [u32; 2]| {
            let [behind, front] = match leaves.map(|leaf| other.tree.is_inside(leaf)) {
                [behind, front] if is_first => [rule(true, behind), rule(false, front)],
                [behind, front] if behind == front => [rule(behind, true), rule(front, false)],
                // Where the two boundaries overlap, the first has spoken for both.
                _ => return None,
            };
            (behind != front).then_some(front)
        };
        let (mut clipper, mut pieces, empty) =
            (Clipper::over(&other.pool), Vec::new(), scratch.scratch());
        for (facet, node) in self.facets_in(&other.tree, &other.pool) {
            let copy = scratch.copy_facet(&self.pool, facet, &mut Copies::default());
            clipper.clip((scratch, &other.tree), (copy, [node; 2]), flip, &mut pieces);
            let kept = match *pieces.as_slice() {
                [(_, Some(flip))] => Kept::Whole(facet.flipped_if(flip)),
                [(_, None)] => Kept::Nothing,
                _ => Kept::Pieces(
                    pieces
                        .iter()
                        .filter_map(|&(piece, flip)| Some(piece.flipped_if(flip?)))
                        .collect(),
                ),
            };
            take(scratch, kept)?;
            pieces.clear();
            scratch.drop_scratch(empty);
        }
        Ok(())
    }
}

impl<K: Kind> Pool<K> {
    /// The parts of `facets` that have inside leaves of `tree` on both sides.
    pub fn parts_inside(&mut self, tree: &Tree, facets: &[Facet]) -> Result<Vec<Facet>, Error> {
        let (mut clipper, mut pieces) = (Clipper::new(), Vec::new());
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
