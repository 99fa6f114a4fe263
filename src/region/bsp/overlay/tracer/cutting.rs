//! Cuts one facet by its contacts.

use super::{Beside, Tracer};
use crate::region::bsp::exact::pool::Mark;
use crate::region::bsp::exact::split::join_alike;
use crate::region::bsp::overlay::contact::{Contact, contact};
use crate::region::bsp::{Copies, Facet, Kind, Wall};

pub enum Step {
    /// A piece, and where its contacts start in the list.
    Visit(Facet, usize),
    /// Puts a piece back together if its two parts, from this place in the output on, are alike.
    Join(Facet, usize, Mark),
}

impl<K: Kind, V: Copy + PartialEq> Tracer<'_, K, V> {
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
    pub(super) fn cut(&mut self, index: u32, verdict: impl Fn(Beside) -> V) {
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

    /// How many pieces [`cut`](Self::cut) would judge.
    pub(super) fn count_pieces(&mut self, index: u32) -> usize {
        let mut pieces = 0;
        self.start_cutting(index);
        while let Some(step) = self.steps.pop() {
            let Step::Visit(piece, start) = step else {
                continue;
            };
            if !self.split(piece, start) {
                self.contacts.truncate(start);
                pieces += 1;
            }
        }
        pieces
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
}
