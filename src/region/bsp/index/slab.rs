//! Two parallel planes around the fragments of a cell.
//!
//! Long thin facets make long thin cells that are mostly empty, and another long facet would pass
//! through very many of them. It passes through few of their slabs.

use crate::region::bsp::exact::pool::WallRef;
use crate::region::bsp::{Facet, Kind, Pool, Wall};
use crate::vector::raw;

/// The least and the greatest offset from a wall.
type Span = [f64; 2];

#[derive(Clone, Copy, Debug)]
pub struct Slab {
    along: WallRef,
    span: Span,
}

impl Slab {
    pub fn around<K: Kind>(pool: &Pool<K>, fragments: &[Facet]) -> Option<Self> {
        let along = fragments
            .get(fragments.len() / 2)
            .filter(|_| K::IS_FLAT)?
            .support;
        let span = span(pool, pool.stored(along), fragments)?;
        Some(Self { along, span })
    }

    /// `walls` is the pool of the index.
    pub fn misses<K: Kind>(self, walls: &Pool<K>, (pool, facet): (&Pool<K>, Facet)) -> bool {
        let [low, high] = self.span;
        span(pool, walls.stored(self.along), &[facet])
            .is_some_and(|[least, greatest]| greatest < low || least > high)
    }
}

/// `None` if a corner may be at infinity.
#[inline]
fn span<K: Kind>(pool: &Pool<K>, wall: &Wall<K>, facets: &[Facet]) -> Option<Span> {
    let [mut least, mut greatest] = [f64::INFINITY, f64::NEG_INFINITY];
    for corner in facets.iter().flat_map(|&facet| pool.corners(facet)) {
        let offset = pool.rough_offset(wall, corner.vertex);
        let weight = *pool.rough(corner.vertex).get(K::AXES)?;
        let height = offset.value / weight.value;
        let error = 2.0 * (offset.error + height.abs() * weight.error) / weight.value
            + height.abs() * (4.0 * f64::EPSILON)
            + f64::MIN_POSITIVE;
        (weight.value > 4.0 * weight.error && raw::is_finite([height, error])).then_some(())?;
        [least, greatest] = [least.min(height - error), greatest.max(height + error)];
    }
    Some([least, greatest])
}
