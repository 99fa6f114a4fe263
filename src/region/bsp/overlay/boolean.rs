//! Union, intersection and the rest: each boundary is traced through the other region's index.

use super::tracer::{Beside, Traced, Tracer};
use crate::Error;
use crate::region::bsp::{Copies, Facet, Kind, Pool, Solid, Table};

/// Whether a place is inside the result, from whether it is inside each operand.
type Rule = fn(bool, bool) -> bool;

/// Whether a piece of one operand bounds the result, and if so whether it is turned over.
fn flip(rule: Rule, is_first: bool) -> impl Fn(Beside) -> Option<bool> {
    move |Beside {
              windings,
              is_repeat,
          }| {
        let [behind, front] = match windings.map(|winding| winding > 0) {
            [behind, front] if is_first => [rule(true, behind), rule(false, front)],
            // Where the two boundaries overlap, the first has spoken for both.
            _ if is_repeat => return None,
            [behind, front] => [rule(behind, true), rule(front, false)],
        };
        (behind != front).then_some(front)
    }
}

impl<K: Kind> Solid<K> {
    pub fn combine(&self, other: &Self, rule: Rule) -> Result<Self, Error> {
        let (mut pool, mut facets) = (Pool::new(), Table::new());
        pool.reserve(self.facets.len().max(other.facets.len()));
        for (own, rest, is_first) in [(self, other, true), (other, self, false)] {
            let mut copies = Copies::of(&own.pool);
            own.tracer(rest)
                .trace_all(flip(rule, is_first), |index, traced| {
                    match traced {
                        Traced::Whole(None) => {}
                        Traced::Whole(Some(flip)) => {
                            let facet = own.facets.at(index).flipped_if(flip);
                            facets.push(pool.copy_facet(&own.pool, facet, &mut copies));
                        }
                        Traced::Pieces(scratch, pieces) => {
                            let kept = |&(piece, flip): &(Facet, Option<bool>)| {
                                Some(piece.flipped_if(flip?))
                            };
                            facets.append(
                                &mut pool.copy_facets(scratch, pieces.iter().filter_map(kept)),
                            );
                        }
                    }
                    pool.check_limits()
                })?;
        }
        Self::from_copied_boundary(pool, facets, self.holds_somewhere(other, rule))
    }

    /// Whether the result would be empty. It keeps no pieces, so it needs no limit.
    pub fn combines_to_nothing(&self, other: &Self, rule: Rule) -> bool {
        let keeps_nothing = |own: &Self, rest: &Self, is_first: bool| {
            let mut tracer = own.tracer(rest);
            (0..own.facets.count()).all(|index| {
                matches!(
                    tracer.trace(index, flip(rule, is_first)),
                    Traced::Whole(None)
                )
            })
        };
        !self.holds_somewhere(other, rule)
            && keeps_nothing(self, other, true)
            && keeps_nothing(other, self, false)
    }

    fn tracer<'a>(&'a self, other: &'a Self) -> Tracer<'a, K, Option<bool>> {
        Tracer::new(&self.pool, &self.facets, other.indexed())
    }

    /// The result at one place, which is the result everywhere if it has no boundary.
    fn holds_somewhere(&self, other: &Self, rule: Rule) -> bool {
        rule(self.holds_beside([0.0; 4]), other.holds_beside([0.0; 4]))
    }
}
