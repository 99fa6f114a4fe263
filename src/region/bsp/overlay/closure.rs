//! Whether facets close up, exactly: the ends of their edges must cancel on each line.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;

use num_bigint::BigInt;

use crate::Error;
use crate::predicates::Side;
use crate::region::bsp::exact::edges::{Line, loose_edges, ray_key};
use crate::region::bsp::{Facet, Kind, Pool, Table};

/// An end of an edge: its vertex, and in space the edge's line.
struct End {
    vertex: u32,
    line: Option<Line>,
    is_start: bool,
    source: u32,
}

pub fn check_closed<K: Kind>(pool: &Pool<K>, facets: &Table<Facet>) -> Result<(), Error> {
    let unmatched = match K::N {
        2 if K::IS_FLAT => None,
        2 => unmatched_on_circle(pool, facets),
        _ => unmatched_end(pool, facets)?,
    };
    unmatched.map_or(Ok(()), |piece| {
        Err(Error::OpenBoundary {
            piece: piece as usize,
        })
    })
}

/// As many must face one way round as the other.
fn unmatched_on_circle<K: Kind>(pool: &Pool<K>, facets: &[Facet]) -> Option<u32> {
    let faces_onward = |facet: &&Facet| {
        let [x, y, ..] = pool.first_row(**facet);
        pool.wall(facet.outward()).side([-y, x, 0.0, 0.0]) == Side::Plus
    };
    let surplus = (2 * facets.iter().filter(faces_onward).count()).cmp(&facets.len());
    let spare = facets
        .iter()
        .find(|facet| surplus.is_ne() && faces_onward(facet) == surplus.is_gt());
    spare.map(|facet| facet.source)
}

fn unmatched_end<K: Kind>(pool: &Pool<K>, facets: &Table<Facet>) -> Result<Option<u32>, Error> {
    let edges = match K::N {
        4 => loose_edges(pool, facets),
        _ => (0..facets.count()).map(|facet| (facet, 0)).collect(),
    };
    // Equal ends have equal rounded keys, so few are left to compare exactly.
    let mut open: BTreeMap<_, Vec<End>> = BTreeMap::new();
    for (facet, corner) in edges {
        let facet = *facets.at(facet);
        let ends = pool.outward_edge(facet, corner);
        let is_finite = |vertex: u32| {
            K::weight(pool.rounded(vertex)) > 0.0 || is_in_reach::<K>(&pool.exact(vertex))
        };
        let line = (K::N == 4).then(|| Line::through(pool, ends));
        for (vertex, is_start) in ends.into_iter().zip([true, false]) {
            // Nothing needs to close at infinity.
            if !(is_finite(vertex) || (K::N == 4 && ends.into_iter().any(is_finite))) {
                continue;
            }
            let end = End {
                vertex,
                line: line.clone(),
                is_start,
                source: facet.source,
            };
            let key = (ray_key(pool, vertex), line.as_ref().map(Line::key));
            let waiting = open.entry(key).or_default();
            pool.spend(16 * waiting.len());
            match waiting.iter().position(|other| end.cancels(pool, other)) {
                Some(other) => _ = waiting.swap_remove(other),
                None => waiting.push(end),
            }
            if waiting.is_empty() {
                open.remove(&key);
            }
        }
        pool.check_limits()?;
    }
    Ok(open.values().flatten().map(|end| end.source).min())
}

/// Whether a vertex is short of infinity, though perhaps beyond the range of the numbers.
fn is_in_reach<K: Kind>(exact: &[BigInt; 4]) -> bool {
    exact
        .get(K::AXES)
        .is_some_and(|weight| *weight != BigInt::ZERO)
}

impl End {
    fn cancels<K: Kind>(&self, pool: &Pool<K>, other: &Self) -> bool {
        self.is_start != other.is_start
            && pool.is_same_vertex(self.vertex, other.vertex)
            && self.line == other.line
    }
}
