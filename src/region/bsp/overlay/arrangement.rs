//! Makes a region from facets that may cross, overlap and cancel.

use alloc::vec::Vec;

use super::closure::check_closed;
use super::tracer::{Beside, Traced, Tracer};
use crate::Error;
use crate::region::bsp::exact::probe::Probe;
use crate::region::bsp::index::{Index, Indexed};
use crate::region::bsp::{Copies, Facet, Kind, Pool, Solid, Table};
use crate::vector::raw;

#[derive(Clone, Copy)]
struct Piece {
    facet: Facet,
    /// The facet that it is a part of.
    whole: u32,
    beside: Beside,
}

#[derive(Clone)]
pub struct Arrangement<K: Kind> {
    pub pool: Pool<K>,
    facets: Table<Facet>,
    index: Index,
    /// The pieces of each facet in turn.
    pieces: Table<Piece>,
}

impl<K: Kind> Arrangement<K> {
    /// The facets' vertices must be rounded. Unless the caller vouches that they close up, that is
    /// checked.
    pub fn new(
        mut pool: Pool<K>,
        facets: Vec<Facet>,
        is_known_closed: bool,
    ) -> Result<Self, Error> {
        let facets = Table(facets);
        facets.check_limit()?;
        if !is_known_closed {
            check_closed(&pool, &facets)?;
        }
        let mut index = Index::new(&mut pool, &facets);
        let far = Indexed {
            pool: &pool,
            facets: &facets,
            index: &index,
        }
        .winding(Probe::beside(raw::basis(0)));
        index.map_windings(|winding| winding - far);

        let (mut pieces, mut cut_pool, mut cut) = (
            Table(Vec::with_capacity(facets.len())),
            Pool::new(),
            Vec::new(),
        );
        let tracer = Tracer::within(Indexed {
            pool: &pool,
            facets: &facets,
            index: &index,
        });
        tracer.trace_all(
            |beside| beside,
            |whole, traced| {
                match traced {
                    Traced::Whole(beside) => pieces.push(Piece {
                        facet: *facets.at(whole),
                        whole,
                        beside,
                    }),
                    Traced::Pieces(scratch, parts) => {
                        let mut copies = Copies::of(scratch);
                        for &(part, beside) in parts {
                            let facet = cut_pool.copy_facet(scratch, part, &mut copies);
                            cut.push(pieces.add(Piece {
                                facet,
                                whole,
                                beside,
                            }));
                        }
                    }
                }
                cut_pool.check_limits()
            },
        )?;
        let mut copies = Copies::of(&cut_pool);
        for piece in cut {
            let facet = &mut pieces.at_mut(piece).facet;
            *facet = pool.copy_facet(&cut_pool, *facet, &mut copies);
        }
        Ok(Self {
            pool,
            facets,
            index,
            pieces,
        })
    }

    /// Each piece with the winding numbers behind it and in front. Far out along the x axis the
    /// number is 0.
    pub fn steps(&self) -> impl Iterator<Item = (Facet, [i32; 2])> + Clone {
        self.pieces
            .iter()
            .map(|piece| (piece.facet, piece.beside.windings))
    }

    /// The least and the greatest winding number.
    pub fn range(&self) -> (i32, i32) {
        let windings = self.steps().flat_map(|(_, windings)| windings);
        windings.fold((0, 0), |(least, greatest), winding| {
            (least.min(winding), greatest.max(winding))
        })
    }

    /// The region of the winding numbers that `is_inside` accepts.
    pub fn solid(self, is_inside: impl Fn(i32) -> bool) -> Result<Solid<K>, Error> {
        let Self {
            pool,
            facets,
            mut index,
            pieces,
        } = self;
        let kept = |&Piece { facet, beside, .. }: &Piece| {
            facet
                .between(beside.windings.map(&is_inside))
                .filter(|_| !beside.is_repeat)
        };
        let (mut boundary, mut wholes) = (Vec::with_capacity(facets.len()), 0);
        for run in pieces.chunk_by(|a, b| a.whole == b.whole) {
            let mut flips = run
                .iter()
                .map(|piece| kept(piece).map(|part| (piece.whole, part.is_flipped)));
            match flips
                .next()
                .flatten()
                .filter(|&first| flips.all(|flip| flip == Some(first)))
            {
                Some((whole, is_flipped)) => {
                    boundary.push(Facet {
                        is_flipped,
                        ..*facets.at(whole)
                    });
                    wholes += 1;
                }
                None => boundary.extend(run.iter().filter_map(kept)),
            }
        }
        // The usual case: the facets were a boundary all along, and their index serves.
        let is_unchanged = K::N > 2 && wholes == facets.len();
        drop((pieces, facets));
        if is_unchanged {
            index.map_windings(|winding| i32::from(is_inside(winding)));
            return Ok(Solid::assemble(pool, Table(boundary), index));
        }
        drop(index);
        Solid::from_boundary(pool, boundary, is_inside(0))
    }
}

/// The region that has exactly these facets as its boundary, or the whole space for none.
pub fn enclosed<K: Kind>(pool: Pool<K>, facets: Vec<Facet>) -> Result<Solid<K>, Error> {
    let arrangement = Arrangement::new(pool, facets, false)?;
    let (_, inside) = arrangement.range();
    let wrong = arrangement
        .steps()
        .find(|&(_, windings)| windings != [inside, inside - 1]);
    match wrong {
        Some((facet, _)) => Err(Error::OpenBoundary {
            piece: facet.source as usize,
        }),
        None => arrangement.solid(|winding| winding == inside),
    }
}
