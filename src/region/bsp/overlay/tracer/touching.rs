//! Finds the facets that touch one facet.

use super::Tracer;
use crate::region::bsp::Kind;
use crate::region::bsp::overlay::contact::{Contact, contact};

impl<K: Kind, V: Copy + PartialEq> Tracer<'_, K, V> {
    /// True if, in two dimensions, nothing but the facet before touches the start of this one.
    #[inline]
    pub(super) fn find_contacts(&mut self, index: u32) -> bool {
        let (facet, is_own_index) = (*self.facets.at(index), self.is_own_index);
        let mut is_alone = self.gatherer.gather(self.pool, facet);
        self.scratch.spend(self.gatherer.found.len() * K::N);
        self.contacts.clear();
        for &found in &self.gatherer.found {
            let other = *self.other.facets.at(found);
            if is_own_index && found == index {
                continue;
            }
            if K::N == 3 {
                // Most lie well to one side of each other, or follow each other at an angle.
                let [start, end] = self
                    .pool
                    .clear_ends(self.other.pool.stored(other.support), facet);
                let ([from, to], [other_from, other_to]) =
                    (self.pool.ends(facet), self.other.pool.ends(other));
                let (leads, follows) = (
                    is_own_index & (other_to == from),
                    is_own_index & (to == other_from),
                );
                is_alone &= start.is_some() | (leads & (found + 1 == index));
                if (start.is_some() & ((start == end) | follows)) | (end.is_some() & leads) {
                    continue;
                }
                let others = || {
                    self.other
                        .pool
                        .clear_ends(self.pool.stored(facet.support), other)
                };
                if let Some([Some(first), Some(second)]) = start.and(end).map(|_| others()) {
                    self.contacts
                        .extend((first != second).then_some((found, Contact::Crosses)));
                    continue;
                }
            }
            let contact = contact((self.pool, facet), (self.other.pool, other));
            self.contacts
                .extend(contact.map(|contact| (found, contact)));
        }
        K::N == 3 && is_alone
    }
}
