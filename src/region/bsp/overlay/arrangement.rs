//! Makes a region from facets that may cross, overlap and cancel.
//!
//! The facets are built into a tree whose leaves have no labels yet. The winding number is the
//! same all over a leaf, and steps at each portal by the facets that cover it.

use alloc::vec;
use alloc::vec::Vec;

use crate::Error;
use crate::error::require;
use crate::predicates::Side;
use crate::region::bsp::tree::build::build;
use crate::region::bsp::tree::clip::{Beside, Clipper};
use crate::region::bsp::{Facet, Groups, Kind, Parts, Pool, Solid, Table, Tree};
use crate::vector::raw;

/// A piece of a wall between two leaves.
type Piece = (Facet, Beside);

pub struct Arrangement<K> {
    pub pool: Pool<K>,
    facets: Vec<Facet>,
    /// The pieces of each facet in turn, and how many each has.
    fragments: Vec<Piece>,
    counts: Vec<usize>,
    /// Portals that are covered more than once somewhere, by pair of leaves. They stand in for
    /// their fragments.
    stacked: Vec<Piece>,
    windings: Table<i32>,
}

/// The two leaves in order, whichever way the piece faces.
fn pair(&(_, [behind, front]): &Piece) -> Beside {
    [behind.min(front), behind.max(front)]
}

/// The run of `sorted` between the same two leaves as `piece`.
fn between_same_leaves<'a>(sorted: &'a [Piece], piece: &Piece) -> &'a [Piece] {
    let rest = sorted
        .get(sorted.partition_point(|other| pair(other) < pair(piece))..)
        .unwrap_or_default();
    rest.get(
        ..rest
            .iter()
            .take_while(|other| pair(other) == pair(piece))
            .count(),
    )
    .unwrap_or_default()
}

impl<K: Kind> Arrangement<K> {
    /// Unless the caller vouches that the facets close up, that is checked.
    pub fn new(
        mut pool: Pool<K>,
        facets: Vec<Facet>,
        is_known_closed: bool,
    ) -> Result<Self, Error> {
        let tree = build(&mut pool, &facets, |_| {})?;
        let (mut clipper, mut fragments, mut counts) = (Clipper::new(), Vec::new(), Vec::new());
        for &facet in &facets {
            let before = fragments.len();
            clipper.clip(
                (&mut pool, &tree),
                (facet, [0; 2]),
                |leaves| leaves,
                &mut fragments,
            );
            counts.push(fragments.len() - before);
            pool.check_limits()?;
        }
        let mut arrangement = Self {
            pool,
            facets,
            fragments,
            counts,
            stacked: Vec::new(),
            windings: Table::new(),
        };
        arrangement.wind(&tree, is_known_closed)?;
        Ok(arrangement)
    }

    fn wind(&mut self, tree: &Tree, is_known_closed: bool) -> Result<(), Error> {
        let (pool, mut sorted) = (&mut self.pool, self.fragments.clone());
        sorted.sort_unstable_by_key(pair);
        let (mut groups, mut steps) = (Groups::new(tree.nodes.count()), Vec::new());
        let (mut clipper, mut portals, mut shared) = (Clipper::new(), Vec::new(), Vec::new());
        for node in 0..tree.nodes.count() {
            let (scratch, kept) = (pool.scratch(), shared.len());
            clipper.portals((pool, tree), node, |leaves| leaves, &mut portals);
            for portal @ (_, leaves @ [behind, front]) in portals.drain(..) {
                match between_same_leaves(&sorted, &portal) {
                    [] => _ = groups.join(behind, front, 0),
                    &[(fragment, own)] if is_known_closed => steps.push((own, 1, fragment.source)),
                    covers @ [(fragment, _), ..] => {
                        let (step, is_stacked) = cover(pool, portal, covers)?;
                        steps.push((leaves, step, fragment.source));
                        shared.extend((covers.len() > 1).then_some((portal, is_stacked)));
                    }
                }
            }
            if shared.len() == kept {
                pool.drop_scratch(scratch);
            }
            pool.check_limits()?;
        }
        // The steps come last, so that a contradiction is found at a facet.
        for ([behind, front], step, source) in steps {
            require(
                groups.join(behind, front, step),
                Error::OpenBoundary {
                    piece: source as usize,
                },
            )?;
        }
        shared.sort_unstable_by_key(|(portal, _)| pair(portal));
        for run in shared.chunk_by(|(a, _), (b, _)| pair(a) == pair(b)) {
            if run.iter().any(|&(_, is_stacked)| is_stacked) {
                self.stacked.extend(run.iter().map(|&(portal, _)| portal));
            }
        }
        let (_, far) = groups.find(tree.leaf_beside(pool, raw::basis(0)));
        self.windings = (0..tree.nodes.count())
            .map(|node| groups.find(node).1 - far)
            .collect();
        Ok(())
    }

    /// Each fragment with the winding numbers behind it and in front. Far out along the x axis the
    /// number is 0.
    pub fn steps(&self) -> impl Iterator<Item = (Facet, [i32; 2])> + Clone {
        self.fragments
            .iter()
            .map(|&(fragment, leaves)| (fragment, leaves.map(|leaf| *self.windings.at(leaf))))
    }

    /// The least and the greatest winding number.
    pub fn range(&self) -> (i32, i32) {
        let windings = self.steps().flat_map(|(_, windings)| windings);
        windings.fold((0, 0), |(least, greatest), winding| {
            (least.min(winding), greatest.max(winding))
        })
    }

    /// The region of the winding numbers that `is_inside` accepts.
    pub fn solid(&self, is_inside: impl Fn(i32) -> bool) -> Result<Solid<K>, Error> {
        let as_boundary = |&(piece, leaves): &Piece| {
            piece.between(leaves.map(|leaf| is_inside(*self.windings.at(leaf))))
        };
        let kept = |piece: &Piece| {
            as_boundary(piece).filter(|_| between_same_leaves(&self.stacked, piece).is_empty())
        };
        let mut boundary: Vec<Facet> = self.stacked.iter().filter_map(as_boundary).collect();
        let mut rest = self.fragments.as_slice();
        for (&facet, &count) in self.facets.iter().zip(&self.counts) {
            let parts = rest.split_off(..count).unwrap_or_default().iter().map(kept);
            let mut flips = parts.clone().map(|part| part.map(|part| part.is_flipped));
            match flips
                .next()
                .flatten()
                .filter(|&first| flips.all(|flip| flip == Some(first)))
            {
                Some(is_flipped) => boundary.push(Facet {
                    is_flipped,
                    ..facet
                }),
                None => boundary.extend(parts.flatten()),
            }
        }
        Solid::from_boundary(&self.pool, boundary, is_inside(0))
    }
}

/// The step in the winding number across a portal, and whether two facets overlap in it. The
/// portal is cut along the bounds of the facets until each part is in or out of each.
fn cover<K: Kind>(
    pool: &mut Pool<K>,
    (portal, leaves): Piece,
    covers: &[Piece],
) -> Result<(i32, bool), Error> {
    let scratch = pool.scratch();
    let open = Error::OpenBoundary {
        piece: covers.first().map_or(0, |(first, _)| first.source as usize),
    };
    let (mut step, mut is_stacked) = (None, false);
    let mut jobs = vec![(portal, covers.to_vec(), 0_i32, 0_u32)];
    while let Some((mut part, mut undecided, mut sum, mut layers)) = jobs.pop() {
        'facets: while !undecided.is_empty() {
            pool.check_limits()?;
            let (facet, own) = undecided.swap_remove(undecided.len() / 2);
            for index in 0..facet.count {
                let bound = pool.bound(facet, index);
                let wall = pool.add_wall(bound);
                match pool.split(part, wall) {
                    Parts::Whole(Side::Minus) => {}
                    Parts::Whole(_) => continue 'facets,
                    Parts::Both([minus, plus]) => {
                        pool.spend(undecided.len() * K::N);
                        let mut beyond = Vec::new();
                        undecided.retain(|&other| {
                            let side = pool.side_of_facet(&bound, other.0);
                            beyond.extend((side != Some(Side::Minus)).then_some(other));
                            side != Some(Side::Plus)
                        });
                        jobs.push((plus, beyond, sum, layers));
                        part = minus;
                    }
                }
            }
            sum += if own == leaves { 1 } else { -1 };
            layers += 1;
        }
        require(*step.get_or_insert(sum) == sum, open)?;
        is_stacked |= layers > 1;
    }
    pool.drop_scratch(scratch);
    Ok((step.unwrap_or(0), is_stacked))
}
