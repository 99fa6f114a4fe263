//! Builds a shallow tree in which every facet lies in a cut.

use alloc::vec;
use alloc::vec::Vec;

use crate::Error;
use crate::predicates::Side;
use crate::region::bsp::exact::kind::longest_axis;
use crate::region::bsp::exact::pool::{Mark, WallRef};
use crate::region::bsp::{Facet, Kind, Node, Parts, Pool, Row, Tree, Wall};
use crate::vector::raw;

/// So few facets are cut along themselves, with no thought of balance.
const FEW: usize = 4;
/// The most facets on which a candidate cut is judged.
const SAMPLE: usize = 24;

/// A leaf that is still to be cut. Its facets are the top of the list, from `start`.
struct Job {
    leaf: u32,
    start: usize,
    mark: Mark,
}

/// The leaves are labelled rightly if the facets are the boundary of a region, each once.
/// `placed` is called with each fragment as it finds its cut, so that neighbours come together.
pub fn build<K: Kind>(
    pool: &mut Pool<K>,
    facets: &[Facet],
    mut placed: impl FnMut(Facet),
) -> Result<Tree, Error> {
    let (mut tree, mark) = (Tree::leaf(false), pool.mark());
    let (mut list, mut minus_list, mut chooser) = (facets.to_vec(), Vec::new(), Chooser::default());
    let mut jobs = vec![Job {
        leaf: 0,
        start: 0,
        mark,
    }];
    while let Some(Job { leaf, start, mark }) = jobs.pop() {
        pool.rewind(mark);
        let own = list.get_mut(start..).unwrap_or_default();
        let Some(wall) = chooser.choose(pool, own) else {
            continue;
        };
        pool.spend(own.len() * (K::N - 1));

        // The plus parts stay in place, and the minus parts go on top of them.
        let (mut kept, mut in_wall) = (0, None);
        for index in 0..own.len() {
            let Some(&facet) = own.get(index) else { break };
            let plus = match pool.split(facet, wall) {
                Parts::Whole(Side::Plus) => facet,
                Parts::Both([minus, plus]) => {
                    minus_list.push(minus);
                    plus
                }
                Parts::Whole(Side::Minus) => {
                    minus_list.push(facet);
                    continue;
                }
                Parts::Whole(Side::On) => {
                    placed(*in_wall.insert(facet));
                    continue;
                }
            };
            if let Some(slot) = own.get_mut(kept) {
                *slot = plus;
            }
            kept += 1;
        }
        pool.check_limits()?;

        let minus = tree.fork(leaf, wall)?;
        if in_wall.is_some_and(|facet| !pool.faces_same_way(facet, wall)) {
            *tree.nodes.at_mut(minus) = Node::Leaf { is_inside: false };
            *tree.nodes.at_mut(minus + 1) = Node::Leaf { is_inside: true };
        }
        let mark = pool.mark();
        jobs.push(Job {
            leaf: minus + 1,
            start,
            mark,
        });
        jobs.push(Job {
            leaf: minus,
            start: start + kept,
            mark,
        });
        list.truncate(start + kept);
        list.append(&mut minus_list);
    }
    pool.rewind(mark);
    Ok(tree)
}

/// Scratch space for choosing cuts.
#[derive(Default)]
struct Chooser {
    sample: Vec<Facet>,
    points: Vec<Row>,
}

impl Chooser {
    /// A wall that holds a facet, or has a whole facet on each side: so each child has fewer, and
    /// a child with none can take its label from the wall. `None` if there are no facets.
    #[inline]
    fn choose<K: Kind>(&mut self, pool: &mut Pool<K>, facets: &[Facet]) -> Option<WallRef> {
        let middle = facets.get(facets.len() / 2)?.support;
        Some(if facets.len() <= FEW {
            middle
        } else {
            self.balance(pool, facets).unwrap_or(middle)
        })
    }

    fn balance<K: Kind>(&mut self, pool: &mut Pool<K>, facets: &[Facet]) -> Option<WallRef> {
        let (count, stride) = (facets.len().min(SAMPLE), (facets.len() / SAMPLE).max(1));
        // The jitter keeps the sample from locking on to a pattern in the input.
        let picks = (0..count).map(|index| index * facets.len() / count + index * 7919 % stride);
        self.sample.clear();
        self.sample
            .extend(picks.filter_map(|index| facets.get(index)));
        self.points.clear();
        self.points.extend(
            self.sample
                .iter()
                .filter_map(|&facet| some_point(pool, facet)),
        );

        let (low, high) =
            self.points
                .iter()
                .fold(([f64::MAX; 4], [f64::MIN; 4]), |(low, high), &point| {
                    (
                        raw::zip(low, point, f64::min),
                        raw::zip(high, point, f64::max),
                    )
                });
        let widest = longest_axis(K::place(raw::sub(high, low)));

        let mut best: Option<(usize, Wall<K>, Option<WallRef>)> = None;
        for attempt in 0..K::AXES + 8 {
            let (wall, known) = match attempt.checked_sub(K::AXES) {
                None => match self.median_wall((widest + attempt) % K::AXES) {
                    Some(wall) => (wall, None),
                    None => continue,
                },
                // Long thin facets are parted better by their own walls than by any axis.
                Some(turn) => {
                    let facet = *self.sample.get((count / 2 + turn * 5) % count)?;
                    let bound = pool.corner(facet, turn as u32 / 2).bound;
                    let own = if K::N == 4 && turn % 2 == 1 {
                        bound
                    } else {
                        facet.support
                    };
                    (*pool.stored(own), Some(own))
                }
            };
            let Some(cost) = self.cost(pool, &wall) else {
                continue;
            };
            if best.is_none_or(|(least, ..)| cost < least) {
                best = Some((cost, wall, known));
            }
            if 4 * cost <= 3 * count + 4 {
                break;
            }
        }
        best.map(|(_, wall, known)| known.unwrap_or_else(|| pool.add_wall(wall)))
    }

    /// The wall across `axis` through the median vertex.
    fn median_wall<K: Kind>(&mut self, axis: usize) -> Option<Wall<K>> {
        let middle = self.points.len().checked_sub(1)?.div_ceil(2);
        let order = |a: &Row, b: &Row| raw::at(*a, axis).total_cmp(&raw::at(*b, axis));
        let point = *self.points.select_nth_unstable_by(middle, order).1;
        if K::IS_FLAT {
            return Some(Wall::across_axis(point, axis));
        }
        let [next, last] = [1, 2].map(|step| (axis + step) % K::N);
        let along = if raw::at(point, next).abs() < raw::at(point, last).abs() {
            next
        } else {
            last
        };
        Some(Wall::through([point, raw::basis(along)])).filter(|wall| wall.leading_axis().is_some())
    }

    /// The larger side, and twice the facets that are split. `None` if the wall gains nothing.
    fn cost<K: Kind>(&self, pool: &Pool<K>, wall: &Wall<K>) -> Option<usize> {
        pool.spend(self.sample.len() * (K::N - 1));
        let (mut minus, mut on, mut plus) = (0, 0, 0);
        for &facet in &self.sample {
            let side = pool.side_of_facet(wall, facet);
            minus += usize::from(side == Some(Side::Minus));
            on += usize::from(side == Some(Side::On));
            plus += usize::from(side == Some(Side::Plus));
        }
        let split = self.sample.len() - minus - on - plus;
        (on > 0 || minus.min(plus) > 0).then_some(minus.max(plus) + 2 * split)
    }
}

/// A finite point at or near a corner. A cut through an input point splits nothing there.
#[inline]
fn some_point<K: Kind>(pool: &Pool<K>, facet: Facet) -> Option<Row> {
    let at = |vertex: u32| pool.vertices.at(vertex).at;
    let vertices = pool
        .corners(facet)
        .map(|corner| corner.vertex)
        .filter(|&vertex| K::weight(at(vertex)) > 0.0);
    if let Some(vertex) = vertices.clone().find(|&vertex| pool.is_input(vertex)) {
        return Some(at(vertex));
    }
    let scaled = |row: Row| {
        raw::divide(
            row,
            if K::IS_FLAT {
                K::weight(row)
            } else {
                raw::length(row)
            },
        )
    };
    vertices
        .map(|vertex| scaled(at(vertex)))
        .find(|&row| raw::is_finite(row))
}
