//! What one facet does to the inside of another.

use crate::predicates::Side;
use crate::region::bsp::{Facet, Kind, Pool};

#[derive(Clone, Copy, PartialEq)]
pub enum Contact {
    /// Its support splits the facet. In space the two may still pass each other by.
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
    // On a face that is almost flat the supports need exact arithmetic, but the bounds do not.
    if K::N == 4 && is_plainly_apart(own, other) {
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
            ((minus.min(plus) > 0 || on >= K::N - 2) && !(K::N == 4 && is_barely_apart(own, other)))
                .then_some(Contact::Crosses)
        }
    }
}

fn is_plainly_apart<K: Kind>(
    (pool, facet): Pooled<'_, K>,
    (other_pool, other): Pooled<'_, K>,
) -> bool {
    pool.bounds(facet)
        .any(|bound| other_pool.glance(&bound, other).is_beyond())
        || other_pool.bounds(other).any(|bound| {
            let glance = pool.glance(&bound, facet);
            glance.is_beyond() && glance.has_plus
        })
}

/// The same exactly, for the bounds that a glance left in doubt.
fn is_barely_apart<K: Kind>(own: Pooled<'_, K>, other: Pooled<'_, K>) -> bool {
    [(own, other), (other, own)]
        .into_iter()
        .any(|((walls, bounded), (pool, facet))| {
            walls.bounds(bounded).any(|bound| {
                let glance = pool.glance(&bound, facet);
                glance.has_unknown
                    && !glance.has_minus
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
