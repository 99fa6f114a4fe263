//! Judges a fragment by the facet that it is a part of, where that is enough.

use super::divider::{Level, Reach};
use super::extents::Extent;
use crate::region::bsp::{Facet, Kind, Pool, Table, Wall};
use crate::vector::raw;

/// The facets being indexed. A fragment's `source` says which of them it is a part of.
#[derive(Clone, Copy)]
pub struct Wholes<'a> {
    pub facets: &'a Table<Facet>,
    pub extents: &'a Table<Extent>,
}

pub type Candidate<'a, K> = (&'a Wall<K>, Level);

impl Wholes<'_> {
    #[inline(always)]
    pub fn reach<K: Kind>(
        self,
        pool: &Pool<K>,
        (wall, level): Candidate<'_, K>,
        fragment: Facet,
    ) -> Reach {
        match level.is_below(self.extents.at(fragment.source)) {
            Some(is_plus) => Reach::One {
                is_plus,
                touches: false,
            },
            None => pool.reach(wall, *self.facets.at(fragment.source), fragment),
        }
    }

    /// Roughly the middle of a fragment. It may not be finite.
    #[inline(always)]
    pub fn middle<K: Kind>(self, pool: &Pool<K>, fragment: Facet) -> [f64; 3] {
        let [low, high] = *self.extents.at(fragment.source);
        let middle = raw::add(raw::scale(low, 0.5), raw::scale(high, 0.5));
        if K::N < 4
            && self.facets.at(fragment.source).start == fragment.start
            && raw::is_finite(middle)
        {
            return middle;
        }
        let [sum, _] = pool.middle(fragment);
        K::place(raw::divide(
            sum,
            if K::IS_FLAT {
                K::weight(sum)
            } else {
                raw::largest(sum)
            },
        ))
    }
}
