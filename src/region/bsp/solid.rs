//! A region: its boundary, and what answers queries on it.

use alloc::vec::Vec;
use core::cmp::Ordering;

use super::exact::probe::Probe;
use super::index::extents::{Extents, around};
use super::index::shortcuts::Shortcuts;
use super::index::{Index, Indexed};
use super::{Facet, Kind, Pool, Row, Table, Wall};
use crate::Error;
use crate::predicates::Location;
use crate::vector::raw;

#[derive(Clone, Debug)]
pub struct Solid<K: Kind> {
    pub pool: Pool<K>,
    /// The boundary, covered once. Along a line or round a circle they are in order.
    pub facets: Table<Facet>,
    /// Its winding numbers are 1 inside and 0 outside.
    pub index: Index,
    pub extents: Extents,
    shortcuts: Option<Shortcuts>,
}

impl<K: Kind> Solid<K> {
    /// Everything or nothing.
    pub fn uniform(is_inside: bool) -> Self {
        Self::with_new_index(Pool::new(), Table::new(), is_inside)
    }

    /// The minus side.
    pub fn half_space(wall: Wall<K>) -> Self {
        let (mut scratch, mut pool) = (Pool::new(), Pool::new());
        let support = scratch.add_wall(wall);
        let whole = scratch.add_whole(support);
        let facets = Table(pool.copy_facets(&scratch, whole));
        Self::with_new_index(pool, facets, true)
    }

    /// From facets that cover a region's boundary once. With none, `is_inside` holds everywhere.
    pub fn from_boundary(
        source: Pool<K>,
        facets: Vec<Facet>,
        is_inside: bool,
    ) -> Result<Self, Error> {
        let mut pool = Pool::new();
        pool.reserve(facets.len());
        let facets = Table(pool.copy_facets(&source, facets));
        drop(source);
        Self::from_copied_boundary(pool, facets, is_inside)
    }

    /// The same, for facets that were copied into a pool of their own.
    pub fn from_copied_boundary(
        pool: Pool<K>,
        facets: Table<Facet>,
        is_inside: bool,
    ) -> Result<Self, Error> {
        facets.check_limit()?;
        Ok(Self::with_new_index(pool, facets, is_inside))
    }

    fn with_new_index(mut pool: Pool<K>, mut facets: Table<Facet>, is_inside: bool) -> Self {
        if K::N == 2 {
            facets.sort_unstable_by(|&a, &b| order_along(&pool, a, b));
        }
        let mut index = Index::new(&mut pool, &facets);
        let indexed = Indexed {
            pool: &pool,
            facets: &facets,
            index: &index,
        };
        let outside = facets.first().map_or(-i32::from(is_inside), |&facet| {
            indexed.winding(Probe::in_front_of(&pool, facet))
        });
        index.map_windings(|winding| winding - outside);
        Self::assemble(pool, facets, index)
    }

    pub fn assemble(mut pool: Pool<K>, facets: Table<Facet>, index: Index) -> Self {
        pool.shrink_to_fit();
        let extents = Extents::new(&pool, &facets, &index);
        let indexed = Indexed {
            pool: &pool,
            facets: &facets,
            index: &index,
        };
        let shortcuts = Shortcuts::new::<K>(
            extents.around_all(),
            facets.iter().map(|&facet| around(&pool, facet)),
            |point| indexed.locate(point),
        );
        Self {
            pool,
            facets,
            index,
            extents,
            shortcuts,
        }
    }

    #[inline(always)]
    pub fn indexed(&self) -> Indexed<'_, K> {
        Indexed {
            pool: &self.pool,
            facets: &self.facets,
            index: &self.index,
        }
    }

    pub fn complement(&self) -> Self {
        let mut opposite = self.clone();
        opposite.index.map_windings(|winding| 1 - winding);
        opposite
            .shortcuts
            .iter_mut()
            .for_each(Shortcuts::swap_answers);
        opposite
            .facets
            .iter_mut()
            .for_each(|facet| *facet = facet.flipped_if(true));
        opposite
    }

    /// Whether everything is inside, if there is no boundary.
    pub fn uniform_label(&self) -> Option<bool> {
        self.facets
            .is_empty()
            .then(|| self.index.buckets.at(0).winding > 0)
    }

    #[inline]
    pub fn locate(&self, point: Row) -> Location {
        let known = self
            .shortcuts
            .as_ref()
            .and_then(|grid| grid.answer::<K>(point));
        known.unwrap_or_else(|| self.indexed().locate(point))
    }

    /// Whether the region holds the points just beside `point`, or far out if that is a direction.
    pub fn holds_beside(&self, point: Row) -> bool {
        self.indexed().winding(Probe::beside(point)) > 0
    }

    pub fn has_finite_boundary(&self) -> bool {
        self.extents.is_finite
    }

    pub fn is_bounded(&self) -> bool {
        let far = raw::basis(0);
        !K::IS_FLAT
            || (self.has_finite_boundary()
                && !self.holds_beside(far)
                && !self.holds_beside(raw::neg(far)))
    }
}

/// Along the line, or counter-clockwise from the x axis. Exact.
fn order_along<K: Kind>(pool: &Pool<K>, a: Facet, b: Facet) -> Ordering {
    let [a, b] = [a, b].map(|facet| pool.first_row(facet));
    let is_lower_half = |[x, y, ..]: Row| !K::IS_FLAT && (y < 0.0 || (y == 0.0 && x < 0.0));
    let side = Wall::<K>::through([b]).side(a).reversed_if(!K::IS_FLAT);
    is_lower_half(a)
        .cmp(&is_lower_half(b))
        .then((side as i8).cmp(&0))
}
