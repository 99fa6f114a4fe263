//! Splits a facet by a wall, and puts the parts back together.

use alloc::vec::Vec;

use super::facet::{Corner, Facet};
use super::pool::WallRef;
use crate::predicates::Side;
use crate::region::bsp::{Kind, Pool};

/// Puts `whole` in place of the pieces from `first` on, if they are two and alike.
#[inline]
pub fn join_alike<V: Copy + PartialEq>(
    pieces: &mut Vec<(Facet, V)>,
    first: usize,
    whole: Facet,
) -> bool {
    match pieces.get(first..) {
        Some(&[(_, a), (_, b)]) if a == b => {
            pieces.truncate(first);
            pieces.push((whole, a));
            true
        }
        _ => false,
    }
}

/// Where a facet lies against a wall.
#[derive(Clone, Copy)]
pub enum Parts {
    Whole(Side),
    /// The minus part and the plus part.
    Both([Facet; 2]),
}

impl Parts {
    pub fn minus(self, whole: Facet) -> Option<Facet> {
        match self {
            Self::Whole(side) => (side == Side::Minus).then_some(whole),
            Self::Both([minus, _]) => Some(minus),
        }
    }
}

impl<K: Kind> Pool<K> {
    #[inline(always)]
    pub fn split(&mut self, facet: Facet, wall: WallRef) -> Parts {
        if facet.support == wall || facet.support == !wall {
            return Parts::Whole(Side::On);
        }
        match self.side_of_facet(self.stored(wall), facet) {
            Some(side) => Parts::Whole(side.reversed_if(wall.is_reversed())),
            None => Parts::Both(self.split_across(facet, wall)),
        }
    }

    /// The minus and the plus part of a facet that has both.
    #[inline(always)]
    pub fn split_across(&mut self, facet: Facet, wall: WallRef) -> [Facet; 2] {
        if K::N == 3 {
            self.split_segment(facet, wall)
        } else {
            self.split_polygon(facet, wall)
        }
    }

    fn side_of_corner(&self, wall: WallRef, corner: Corner) -> Side {
        self.side(self.stored(wall), corner.vertex)
            .reversed_if(wall.is_reversed())
    }

    #[inline(never)]
    fn split_segment(&mut self, facet: Facet, wall: WallRef) -> [Facet; 2] {
        let (start, end) = (self.corner(facet, 0), self.corner(facet, 1));
        let starts_in_plus = self.side_of_corner(wall, start) == Side::Plus;
        let bound = wall.reversed_if(starts_in_plus);
        let vertex = self.add_meet([bound, facet.support, facet.support]);
        let first = self.add_facet(facet, [start, Corner { vertex, bound }]);
        let second = self.add_facet(
            facet,
            [
                Corner {
                    vertex,
                    bound: !bound,
                },
                end,
            ],
        );
        if starts_in_plus {
            [second, first]
        } else {
            [first, second]
        }
    }

    #[inline(never)]
    fn split_polygon(&mut self, facet: Facet, wall: WallRef) -> [Facet; 2] {
        let start = self.corners.count();
        let mut plus = Vec::with_capacity(facet.count as usize + 1);
        let first_side = self.side_of_corner(wall, self.corner(facet, 0));
        let mut side = first_side;
        for index in 1..=facet.count {
            let corner = self.corner(facet, index - 1);
            let next_side = match index == facet.count {
                true => first_side,
                false => self.side_of_corner(wall, self.corner(facet, index)),
            };
            // `here` is the part that this edge starts in, and `leaving` has it on its minus side.
            let is_plus = if side == Side::On { next_side } else { side } == Side::Plus;
            let leaving = wall.reversed_if(is_plus);
            let crossing = (side != Side::On && next_side == side.reversed_if(true))
                .then(|| self.add_meet([facet.support, leaving, corner.bound]));
            let (here, there) = match is_plus {
                true => (&mut plus, &mut self.corners.0),
                false => (&mut self.corners.0, &mut plus),
            };
            here.push(corner);
            if side == Side::On {
                there.push(Corner {
                    bound: !leaving,
                    ..corner
                });
            } else if let Some(vertex) = crossing {
                here.push(Corner {
                    vertex,
                    bound: leaving,
                });
                there.push(Corner { vertex, ..corner });
            }
            side = next_side;
        }
        let minus = Facet {
            start,
            count: self.corners.count() - start,
            ..facet
        };
        [minus, self.add_facet(facet, plus)]
    }

    /// What is left of `facets` strictly on the minus side of `wall`.
    pub fn keep_minus(&mut self, facets: &mut Vec<Facet>, wall: WallRef) {
        self.spend(facets.iter().map(|facet| facet.count as usize).sum());
        facets.retain_mut(|facet| {
            self.split(*facet, wall)
                .minus(*facet)
                .map(|part| *facet = part)
                .is_some()
        });
    }
}
