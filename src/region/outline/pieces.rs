//! A region's boundary as plain numbers, for storing. Reading trusts none of them.

use alloc::vec::Vec;

use crate::Error;
use crate::region::bsp::{Facet, Kind, Pool, Row, Solid, Wall, enclosed};
use crate::region::{Set, Side, Space};
use crate::vector::raw;

/// The homogeneous points that a hyperplane goes through.
type Points = Vec<Vec<f64>>;

/// A convex piece of boundary. `docs/interop.md` gives the meaning of each part, which is fixed.
pub(crate) struct Piece {
    pub through: Points,
    pub is_reversed: bool,
    pub bounds: Vec<Points>,
}

impl<P: Space> Set<P> {
    /// How many numbers each point of a piece has.
    pub(crate) const STORED_WIDTH: usize = P::Kind::N;

    /// In an order that depends on the pieces alone, so that a round trip writes the same again.
    pub(crate) fn to_pieces(&self) -> Vec<Piece> {
        let pool = &self.solid.pool;
        let points = |wall: Wall<P::Kind>| {
            wall.points()
                .map(|row| row.into_iter().take(P::Kind::N).collect())
                .collect()
        };
        let piece = |&facet: &Facet| {
            let support = pool.wall(facet.support);
            let is_simplex = pool
                .corners(facet)
                .all(|corner| pool.is_input(corner.vertex))
                && pool.rows(facet).eq(support.points())
                && support.points().all(|point| P::Kind::weight(point) == 1.0);
            let bounds = pool
                .bounds(facet)
                .filter(|_| !is_simplex)
                .map(points)
                .collect();
            Piece {
                through: points(support),
                is_reversed: facet.is_flipped,
                bounds,
            }
        };
        let mut pieces: Vec<Piece> = self.solid.facets.iter().map(piece).collect();
        pieces.sort_by_cached_key(|piece| {
            let numbers = core::iter::once(&piece.through)
                .chain(&piece.bounds)
                .flatten()
                .flatten();
            numbers.map(|number| number.to_bits()).collect::<Vec<u64>>()
        });
        pieces
    }

    /// With no pieces, `is_whole` tells everything from nothing.
    pub(crate) fn from_pieces(
        pieces: impl IntoIterator<Item = Piece>,
        is_whole: bool,
    ) -> Result<Self, Error> {
        let (mut pool, mut facets) = (Pool::new(), Vec::new());
        for (piece, index) in pieces.into_iter().zip(0..u32::MAX) {
            let facet = read(&mut pool, &piece).filter(|_| !is_whole);
            pool.check_limits()?;
            facets.push(
                facet
                    .ok_or(Error::MalformedPiece {
                        piece: index as usize,
                    })?
                    .numbered(index)
                    .flipped_if(piece.is_reversed),
            );
        }
        if facets.is_empty() {
            return Ok(Self::of(Solid::uniform(is_whole)));
        }
        let mut rounded = Pool::new();
        let facets = rounded.copy_facets(&pool, facets);
        drop(pool);
        enclosed(rounded, facets).map(Self::of)
    }
}

fn read<K: Kind>(pool: &mut Pool<K>, piece: &Piece) -> Option<Facet> {
    let support = read_wall::<K>(&piece.through)?;
    if piece.bounds.is_empty() {
        support
            .points()
            .all(|point| K::weight(point) == 1.0)
            .then_some(())?;
        let vertices: Vec<u32> = support
            .points()
            .map(|point| pool.add_point(point))
            .collect();
        return pool.add_simplex(&vertices, 0);
    }
    let count = piece.bounds.len();
    (support.leading_axis().is_some() && (count == K::N - 1 || (K::N == 4 && count > 3)))
        .then_some(())?;
    let bounds: Vec<_> = piece
        .bounds
        .iter()
        .map(|points| read_wall(points).map(|wall| pool.add_wall(wall)))
        .collect::<Option<_>>()?;
    let support = pool.add_wall(support);
    let facet = pool.add_bounded(support, &bounds);

    // A convex facet has each corner strictly within every bound that it is not on.
    let finite_half = Wall::<K>::positive(K::N - 1);
    for (index, corner) in pool.corners(facet).enumerate() {
        pool.spend(count);
        pool.check_limits().ok()?;
        let is_own = |bound: usize| {
            K::N > 2 && (bound == index || (K::N == 4 && (bound + 1) % count == index))
        };
        let mut others = pool
            .bounds(facet)
            .enumerate()
            .filter(|&(bound, _)| !is_own(bound));
        others
            .all(|(_, wall)| pool.side(&wall, corner.vertex) == Side::Minus)
            .then_some(())?;
        (!K::IS_FLAT || pool.side(&finite_half, corner.vertex) != Side::Plus).then_some(())?;
    }
    Some(facet)
}

fn read_wall<K: Kind>(points: &Points) -> Option<Wall<K>> {
    let read_row = |numbers: &Vec<f64>| {
        let row: Row = core::array::from_fn(|index| numbers.get(index).copied().unwrap_or(0.0));
        let is_scaled = match (K::IS_FLAT, K::N) {
            (true, 2) => [-1.0, 0.0, 1.0].contains(&K::weight(row)),
            (true, _) => [0.0, 1.0].contains(&K::weight(row)),
            (false, 2) => (raw::length(row) - 1.0).abs() <= 1e-6,
            (false, _) => (0.5..=2.0).contains(&raw::length(row)),
        };
        (numbers.len() == K::N && raw::is_finite(row) && is_scaled).then_some(row)
    };
    let rows: Vec<Row> = points.iter().map(read_row).collect::<Option<_>>()?;
    (rows.len() == K::N - 1).then(|| Wall::through(rows))
}
