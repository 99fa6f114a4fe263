//! Goes through a boundary, and gives each piece the winding numbers behind it and in front.

mod cutting;
mod touching;

use alloc::vec::Vec;

use super::contact::Contact;
use super::gather::Gatherer;
use crate::Error;
use crate::region::bsp::index::Indexed;
use crate::region::bsp::{Facet, Kind, MAX_NODES, Pool, Table, require_room};
use cutting::Step;

/// What lies beside a piece.
#[derive(Clone, Copy, PartialEq)]
pub struct Beside {
    /// Behind it, and in front.
    pub windings: [i32; 2],
    /// A facet of the index covers it: an earlier one, if it is of that index itself.
    pub is_repeat: bool,
}

/// What became of a facet.
pub enum Traced<'a, K: Kind, V> {
    Whole(V),
    /// Two or more, which are not all alike, and the pool that they are in.
    Pieces(&'a Pool<K>, &'a [(Facet, V)]),
}

/// Traces the facets of one boundary, in order, through the index of another or of itself.
pub struct Tracer<'a, K: Kind, V> {
    pool: &'a Pool<K>,
    facets: &'a Table<Facet>,
    other: Indexed<'a, K>,
    is_own_index: bool,
    gatherer: Gatherer<'a, K>,
    /// The facets that touch each piece that is waiting, in order, and the last piece's on top.
    contacts: Vec<(u32, Contact)>,
    steps: Vec<Step>,
    scratch: Pool<K>,
    pieces: Vec<(Facet, V)>,
    /// The facet before, if nothing touched it.
    previous: Option<(Facet, Beside)>,
}

impl<'a, K: Kind, V: Copy + PartialEq> Tracer<'a, K, V> {
    pub fn new(pool: &'a Pool<K>, facets: &'a Table<Facet>, other: Indexed<'a, K>) -> Self {
        Self {
            pool,
            facets,
            other,
            is_own_index: false,
            gatherer: Gatherer::new(other),
            contacts: Vec::new(),
            steps: Vec::new(),
            scratch: Pool::new(),
            pieces: Vec::new(),
            previous: None,
        }
    }

    /// For facets that may cross each other.
    pub fn within(indexed: Indexed<'a, K>) -> Self {
        Self {
            is_own_index: true,
            ..Self::new(indexed.pool, indexed.facets, indexed)
        }
    }

    /// Gives `take` each facet in the largest pieces on which `verdict` is constant, within the limits.
    pub fn trace_all(
        mut self,
        verdict: impl Fn(Beside) -> V,
        mut take: impl FnMut(u32, Traced<'_, K, V>) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let (count, mut contacts, mut is_counted) = (self.facets.count(), 0, false);
        for index in 0..count {
            let mut is_alone = self.find_contacts(index);
            contacts += self.contacts.len() as u64;
            let likely = || contacts * u64::from(count) / u64::from(index + 1);
            if !is_counted && self.contacts.len() > 16 && likely() > MAX_NODES as u64 / 2 {
                self.check_crossings(index)?;
                (is_counted, is_alone) = (true, self.find_contacts(index));
            }
            take(index, self.settle(index, is_alone, &verdict))?;
            self.scratch.check_limits()?;
        }
        Ok(())
    }

    /// Refuses more crossings than a result has room for. Counting is far quicker than cutting.
    fn check_crossings(&mut self, first: u32) -> Result<(), Error> {
        let contacts = self.contacts.len();
        // Contacts that make no pieces, such as many edges through one point, foretell nothing.
        if 2 * self.count_pieces(first) < contacts {
            return Ok(());
        }
        let mut count = 0;
        for index in first..self.facets.count() {
            self.find_contacts(index);
            count += self
                .contacts
                .iter()
                .filter(|(_, contact)| *contact == Contact::Crosses)
                .count();
            require_room(count)?;
            self.scratch.check_limits()?;
        }
        Ok(())
    }

    #[inline]
    pub fn trace(&mut self, index: u32, verdict: impl Fn(Beside) -> V) -> Traced<'_, K, V> {
        let is_alone = self.find_contacts(index);
        self.settle(index, is_alone, verdict)
    }

    /// For a facet whose contacts have just been found.
    #[inline]
    fn settle(
        &mut self,
        index: u32,
        is_alone: bool,
        verdict: impl Fn(Beside) -> V,
    ) -> Traced<'_, K, V> {
        let (facet, previous) = (*self.facets.at(index), self.previous.take());
        if self.contacts.is_empty() {
            let leads_here = |&(before, _): &(Facet, Beside)| {
                is_alone
                    && before.is_flipped == facet.is_flipped
                    && matches!([before, facet].map(|edge| self.pool.ends(edge)), [[_, end], [start, _]] if end == start)
            };
            let beside = match previous.filter(leads_here) {
                Some((_, beside)) => beside,
                None => self.beside(index, (self.pool, facet), &[]),
            };
            self.previous = Some((facet, beside));
            return Traced::Whole(verdict(beside));
        }
        self.cut(index, verdict);
        match *self.pieces.as_slice() {
            [(_, alike)] => Traced::Whole(alike),
            _ => Traced::Pieces(&self.scratch, &self.pieces),
        }
    }

    /// For a piece of facet `index` that only `covers` touch.
    fn beside(
        &self,
        index: u32,
        (pool, piece): (&Pool<K>, Facet),
        covers: &[(u32, Contact)],
    ) -> Beside {
        let holds = |facet: u32| {
            (self.is_own_index && facet == index)
                || covers
                    .binary_search_by_key(&facet, |&(cover, _)| cover)
                    .is_ok()
        };
        let front = self.other.winding_before(pool, piece, holds);
        let (mut behind, mut is_repeat) = (front + i32::from(self.is_own_index), false);
        for &(found, _) in covers {
            let cover = self.other.pool.wall(self.other.facets.at(found).outward());
            behind += if pool.wall(piece.outward()).faces_same_way(&cover) {
                1
            } else {
                -1
            };
            is_repeat |= !self.is_own_index || found < index;
        }
        Beside {
            windings: [behind, front],
            is_repeat,
        }
    }
}
