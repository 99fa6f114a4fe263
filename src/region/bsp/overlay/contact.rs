//! What one facet does to the inside of another.

use crate::predicates::Side;
use crate::region::bsp::exact::facet::Corner;
use crate::region::bsp::exact::number::Ring;
use crate::region::bsp::{Facet, Kind, Pool};

#[derive(Clone, Copy, PartialEq)]
pub enum Contact {
    /// Its support splits the facet. In space, the two may still miss each other by a hair.
    Crosses,
    /// It lies in the same wall, and this bound of it splits the facet.
    Overlaps(u32),
    /// It holds all of the facet.
    Covers,
}

/// A facet with the pool that it is in.
pub type Pooled<'a, K> = (&'a Pool<K>, Facet);

/// `None` if `other` changes nothing beside `facet`, away from the edges of that.
#[inline]
pub fn contact<K: Kind>(
    own @ (pool, facet): Pooled<'_, K>,
    other @ (other_pool, other_facet): Pooled<'_, K>,
) -> Option<Contact> {
    let (support, other_support) = (
        pool.stored(facet.support),
        other_pool.stored(other_facet.support),
    );
    if pool.glance(other_support, facet).is_one_sided() {
        return None;
    }
    let glance = other_pool.glance(support, other_facet);
    if glance.is_one_sided() && !glance.has_on {
        return None;
    }
    if K::N == 4 && !glance.has_on && !glance.has_unknown && passes_by(own, other) {
        return None;
    }
    // On a face that is almost flat the supports need exact arithmetic, but the bounds do not.
    let is_apart = if K::N == 4 {
        is_apart_at_a_glance(own, other)
    } else {
        Some(false)
    };
    if is_apart == Some(true) {
        return None;
    }
    match pool.side_of_facet(other_support, facet) {
        Some(Side::On) => in_same_wall(own, other),
        Some(_) => None,
        None => {
            let sides = other_pool
                .corners(other_facet)
                .map(|corner| other_pool.side(support, corner.vertex));
            let [minus, on, plus] = sides.fold([0; 3], |[minus, on, plus], side| match side {
                Side::Minus => [minus + 1, on, plus],
                Side::On => [minus, on + 1, plus],
                Side::Plus => [minus, on, plus + 1],
            });
            ((minus.min(plus) > 0 || on >= K::N - 2)
                && !is_apart.unwrap_or_else(|| is_barely_apart(own, other)))
            .then_some(Contact::Crosses)
        }
    }
}

/// For a polygon that clearly crosses a facet's support: whether it clearly does so beyond a bound.
#[inline]
fn passes_by<K: Kind>((pool, facet): Pooled<'_, K>, (other_pool, other): Pooled<'_, K>) -> bool {
    let support = pool.stored(facet.support);
    let heights = other_pool.corners(other).map(|corner| {
        (
            corner.vertex,
            other_pool.rough_offset(support, corner.vertex),
        )
    });
    let (mut before, mut edges) = (heights.clone().next_back(), [None; 2]);
    for here @ (_, height) in heights {
        let is_above = height.value > 0.0;
        let before = before
            .replace(here)
            .filter(|(_, height)| (height.value > 0.0) != is_above);
        if let Some((before, edge)) = before.zip(edges.get_mut(usize::from(is_above))) {
            *edge = Some(if is_above {
                [here, before]
            } else {
                [before, here]
            });
        }
    }
    let [Some(first), Some(second)] = edges else {
        return false;
    };
    pool.corners(facet).any(|Corner { bound, .. }| {
        let offset = |vertex: u32| other_pool.rough_offset(pool.stored(bound), vertex);
        let beyond = Some(Side::Plus.reversed_if(bound.is_reversed()));
        [first, second]
            .into_iter()
            .all(|[(upper, above), (lower, below)]| {
                above
                    .times(&offset(lower))
                    .minus(&below.times(&offset(upper)))
                    .side()
                    == beyond
            })
    })
}

/// Whether a bound of either has the other beyond it, in space. `None` if a glance cannot tell.
#[inline]
fn is_apart_at_a_glance<K: Kind>(own: Pooled<'_, K>, other: Pooled<'_, K>) -> Option<bool> {
    let mut is_certain = true;
    for ((walls, bounded), (pool, facet), may_lie_in) in [(own, other, true), (other, own, false)] {
        for Corner { bound, .. } in walls.corners(bounded) {
            let glance = pool
                .glance(walls.stored(bound), facet)
                .reversed_if(bound.is_reversed());
            if !glance.has_minus & !glance.has_unknown & (glance.has_plus | may_lie_in) {
                return Some(true);
            }
            is_certain &= glance.has_minus | !glance.has_unknown;
        }
    }
    is_certain.then_some(false)
}

fn is_barely_apart<K: Kind>(own: Pooled<'_, K>, other: Pooled<'_, K>) -> bool {
    [(own, other), (other, own)]
        .into_iter()
        .any(|((walls, bounded), (pool, facet))| {
            walls.bounds(bounded).any(|bound| {
                !pool.glance(&bound, facet).has_minus
                    && pool.side_of_facet(&bound, facet) == Some(Side::Plus)
            })
        })
}

fn in_same_wall<K: Kind>(
    (pool, facet): Pooled<'_, K>,
    (other_pool, other): Pooled<'_, K>,
) -> Option<Contact> {
    let is_beyond = |side: Option<Side>| matches!(side, Some(Side::Plus | Side::On));
    let mut contact = Contact::Covers;
    for (bound, index) in other_pool.bounds(other).zip(0..) {
        match pool.side_of_facet(&bound, facet) {
            None => contact = Contact::Overlaps(index),
            side if is_beyond(side) => return None,
            Some(_) => {}
        }
    }
    let is_apart = contact != Contact::Covers
        && pool
            .bounds(facet)
            .any(|bound| is_beyond(other_pool.side_of_facet(&bound, other)));
    (!is_apart).then_some(contact)
}
