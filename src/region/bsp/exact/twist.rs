//! Which of two walls a path meets first: the sign of `first(from)·second(to) − first(to)·second(from)`.

use super::number::{Fine, Ring, Rough, inner};
use super::whole::whole_row;
use crate::predicates::Side;
use crate::predicates::exact_sum::ExactSum;
use crate::region::bsp::{Kind, Pool, Row, Wall};
use crate::vector::raw;

fn twist<K: Kind, R: Ring>([first, second]: [&[R; 4]; 2], [from, to]: [&[R; 4]; 2]) -> R {
    let product = |a: &[R; 4], b: &[R; 4]| inner::<K, R>(first, a).times(&inner::<K, R>(second, b));
    product(from, to).minus(&product(to, from))
}

/// The sign, if the rough offsets settle it, or else their exact signs. The closures measure `to`.
#[inline(always)]
fn quickly<K: Kind>(
    [first, second]: [&Wall<K>; 2],
    from: Row,
    offset: impl Fn(&Wall<K>) -> Rough,
    side: impl Fn(&Wall<K>) -> Side,
) -> Option<Side> {
    let product = |a: &Wall<K>, b: &Wall<K>| a.rough_offset(from).times(&offset(b));
    let signs = |a: &Wall<K>, b: &Wall<K>| [a.side(from), side(b)];
    let rough = product(first, second).minus(&product(second, first));
    rough
        .side()
        .or_else(|| Side::of_difference([signs(first, second), signs(second, first)]))
}

fn finely<K: Kind>(walls: [&Wall<K>; 2], from: Row, to: [Fine; 4]) -> Option<Side> {
    let ends = [&raw::map(from, Fine::from), &to];
    twist::<K, _>(walls.map(Wall::fine).each_ref(), ends)
        .rough()
        .side()
}

impl<K: Kind> Wall<K> {
    /// For a path between two points. It is exact, and does not allocate.
    pub fn twist(&self, other: &Self, [from, to]: [Row; 2]) -> Side {
        let (walls, is_same) = ([self, other], || {
            other.points().all(|point| self.has_point(point))
        });
        quickly(
            walls,
            from,
            |wall| wall.rough_offset(to),
            |wall| wall.side(to),
        )
        .or_else(|| is_same().then_some(Side::On))
        .or_else(|| finely(walls, from, raw::map(to, Fine::from)))
        .unwrap_or_else(|| self.exact_twist(other, [from, to]))
    }

    fn exact_twist(&self, other: &Self, [from, to]: [Row; 2]) -> Side {
        let mut sum = ExactSum::<8>::zero();
        for (subtract, first, second) in [(false, from, to), (true, to, from)] {
            self.for_each_term(first, |negate, [a, b, c, d]| {
                other.for_each_term(second, |again, [e, f, g, h]| {
                    sum.add(subtract ^ negate ^ again, [a, b, c, d, e, f, g, h])
                });
            });
        }
        Side::of(sum.sign())
    }
}

impl<K: Kind> Pool<K> {
    /// For a path from a point to a vertex. It is exact.
    pub fn twist(&self, walls: [&Wall<K>; 2], from: Row, vertex: u32) -> Side {
        quickly(
            walls,
            from,
            |wall| self.rough_offset(wall, vertex),
            |wall| self.side(wall, vertex),
        )
        .or_else(|| finely(walls, from, self.fine(vertex)))
        .unwrap_or_else(|| {
            let ends = [&whole_row(from), &self.exact(vertex)];
            self.sign(&twist::<K, _>(walls.map(Wall::exact).each_ref(), ends))
        })
    }
}
