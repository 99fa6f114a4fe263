//! Cuts facets into pieces that each have one winding number behind them and one in front.

use alloc::vec::Vec;

use super::contact::{Contact, contact};
use super::gather::Gatherer;
use crate::Error;
use crate::error::require;
use crate::region::bsp::exact::facet::join_alike;
use crate::region::bsp::exact::pool::Mark;
use crate::region::bsp::index::Indexed;
use crate::region::bsp::{Copies, Facet, Kind, MAX_NODES, Pool, Table, Wall};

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

enum Step {
    /// A piece, and where its contacts start in the list.
    Visit(Facet, usize),
    /// Puts a piece back together if its two parts, from this place in the output on, are alike.
    Join(Facet, usize, Mark),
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
        let (contacts, mut pieces) = (self.contacts.len(), 0);
        self.start_cutting(first);
        while let Some(step) = self.steps.pop() {
            let Step::Visit(piece, start) = step else {
                continue;
            };
            if !self.split(piece, start) {
                self.contacts.truncate(start);
                pieces += 1;
            }
        }
        // Contacts that make no pieces, such as many edges through one point, foretell nothing.
        if 2 * pieces < contacts {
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
            require(count <= MAX_NODES, Error::TooLarge { limit: MAX_NODES })?;
            self.scratch.check_limits()?;
        }
        Ok(())
    }

    /// True if, in two dimensions, nothing but the facet before touches the start of this one.
    #[inline]
    fn find_contacts(&mut self, index: u32) -> bool {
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

    fn start_cutting(&mut self, index: u32) {
        self.scratch.clear();
        self.pieces.clear();
        let whole =
            self.scratch
                .copy_facet(self.pool, *self.facets.at(index), &mut Copies::default());
        self.contacts.sort_unstable_by_key(|&(found, _)| found);
        self.steps.push(Step::Visit(whole, 0));
    }

    #[inline(never)]
    fn cut(&mut self, index: u32, verdict: impl Fn(Beside) -> V) {
        self.start_cutting(index);
        while let Some(step) = self.steps.pop() {
            match step {
                Step::Visit(piece, start) => {
                    if !self.split(piece, start) {
                        let covers = self.contacts.get(start..).unwrap_or_default();
                        let beside = self.beside(index, (&self.scratch, piece), covers);
                        self.pieces.push((piece, verdict(beside)));
                        self.contacts.truncate(start);
                    }
                }
                Step::Join(piece, first, mark) => {
                    if join_alike(&mut self.pieces, first, piece) {
                        self.scratch.rewind(mark);
                    }
                }
            }
        }
    }

    /// Splits a piece by one of its contacts, and hands the rest on. False if they all cover it.
    fn split(&mut self, piece: Facet, start: usize) -> bool {
        let (own, walls) = (
            self.contacts.get(start..).unwrap_or_default(),
            self.other.pool,
        );
        let (early, late) = own.split_at(own.len() / 2);
        let wall = late.iter().chain(early).find_map(|&(found, contact)| {
            let other = *self.other.facets.at(found);
            match contact {
                Contact::Crosses => Some(
                    self.screen(piece, other, own)
                        .unwrap_or_else(|| walls.wall(other.support)),
                ),
                Contact::Overlaps(bound) => Some(walls.bound(other, bound)),
                Contact::Covers => None,
            }
        });
        let Some(wall) = wall else { return false };
        let (mark, wall, end) = (
            self.scratch.mark(),
            self.scratch.add_wall(wall),
            self.contacts.len(),
        );
        self.scratch.spend((end - start) * 4 * K::N);
        self.steps.push(Step::Join(piece, self.pieces.len(), mark));
        let [minus, plus] = self.scratch.split_across(piece, wall);
        for part in [plus, minus] {
            self.steps
                .push(Step::Visit(part, start + self.contacts.len() - end));
            for place in start..end {
                let Some(&(found, before)) = self.contacts.get(place) else {
                    break;
                };
                let now = match before {
                    Contact::Covers => Some(before),
                    _ => contact((&self.scratch, part), (walls, *self.other.facets.at(found))),
                };
                self.contacts.extend(now.map(|now| (found, now)));
            }
        }
        self.contacts.drain(start..end);
        true
    }

    /// A bound of `cutter` that parts it from a contact in almost the same wall. Without it the two
    /// would cut a sliver from the piece, whose every test needs exact arithmetic.
    fn screen(&self, piece: Facet, cutter: Facet, contacts: &[(u32, Contact)]) -> Option<Wall<K>> {
        let pool = self.other.pool;
        let is_almost_in_line = |other: &Facet| {
            let glance = pool.glance(pool.stored(cutter.support), *other);
            glance.has_unknown & !glance.has_minus & !glance.has_plus
        };
        let others = contacts
            .iter()
            .filter(|_| K::N == 4)
            .map(|&(found, _)| *self.other.facets.at(found));
        others.filter(is_almost_in_line).find_map(|other| {
            pool.bounds(cutter).find(|bound| {
                let glance = self.scratch.glance(bound, piece);
                glance.has_minus && glance.has_plus && !pool.glance(bound, other).has_minus
            })
        })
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
