//! The nearest point of the boundary, in rounded arithmetic.

use crate::Error;
use crate::predicates::Side;
use crate::region::bsp::index::extents::Extent;
use crate::region::bsp::{Facet, Kind, Pool, Row, Solid};
use crate::scalar::math::atan2;
use crate::vector::raw;

type Place = [f64; 3];

/// A distance, and the point that is so far away.
type Found = (f64, Place);

impl<K: Kind> Solid<K> {
    /// The nearest point and its distance, if that is at most `reach`. In a round space distances
    /// are angles.
    pub fn nearest(&self, point: Row, reach: f64) -> Result<Option<Found>, Error> {
        let place = if K::IS_FLAT {
            K::place(point)
        } else {
            raw::normalize(K::place(point))?
        };
        // A chord is no longer than its arc, so this bound holds in a round space too.
        let gap = |[low, high]: Extent| {
            let outside = raw::zip(
                raw::sub(low, place),
                raw::sub(place, high),
                |below, above| below.max(above).max(0.0),
            );
            Some(raw::length(outside))
        };
        let (mut best, mut cutoff, mut has_overflowed) = (None, reach, false);
        self.search(reach, gap, |facet| {
            self.pool
                .for_each_candidate(facet, place, |found @ (distance, _)| {
                    has_overflowed |= distance.is_nan();
                    if distance <= cutoff {
                        (best, cutoff) = (Some(found), distance);
                    }
                });
            cutoff
        });
        if has_overflowed {
            Err(Error::Overflow)
        } else {
            Ok(best)
        }
    }
}

impl<K: Kind> Pool<K> {
    /// Offers points of a facet, the nearest to `place` among them.
    fn for_each_candidate(&self, facet: Facet, place: Place, mut offer: impl FnMut(Found)) {
        if K::N > 2 {
            let wall = self.stored(facet.support);
            let normal = wall.normal();
            let height = raw::dot(
                if K::IS_FLAT {
                    raw::sub(place, wall.anchor())
                } else {
                    place
                },
                normal,
            );
            let foot = if K::IS_FLAT {
                raw::sub(place, raw::scale(normal, height))
            } else {
                raw::across(place, normal)
            };
            if !raw::is_finite(foot) {
                return offer((f64::NAN, foot));
            }
            if self
                .bounds(facet)
                .all(|bound| bound.side(K::row(foot, 1.0)) != Side::Plus)
            {
                if K::IS_FLAT {
                    return offer((height.abs(), foot));
                }
                // From the pole every point of the arc is as near, so an end serves.
                let is_in_wall = |&unit: &Place| raw::dot(unit, normal).abs() <= 4.0 * f64::EPSILON;
                if let Some(unit) = raw::normalize(foot).ok().filter(is_in_wall) {
                    return offer((atan2(height.abs(), raw::length(foot)), unit));
                }
            }
        }
        if !K::IS_FLAT {
            return self
                .arc_ends(facet)
                .into_iter()
                .for_each(|end| offer((angle_between(place, end), end)));
        }
        let rows = self.rows(facet);
        for (row, next) in rows.clone().zip(rows.cycle().skip(1)) {
            let next = if K::N == 4 { next } else { row };
            if let Some(point) = nearest_on_edge::<K>(place, [row, next]) {
                offer((raw::length(raw::sub(point, place)), point));
            }
        }
    }
}

/// `None` if both ends are at infinity.
fn nearest_on_edge<K: Kind>(place: Place, [a, b]: [Row; 2]) -> Option<Place> {
    // Starting from the nearer end keeps the digits.
    let gap = |row: Row| {
        (
            K::weight(row) != 1.0,
            raw::largest(raw::sub(K::place(row), place)),
        )
    };
    let (near, far) = if gap(b) < gap(a) { (b, a) } else { (a, b) };
    let start = (K::weight(near) == 1.0).then(|| K::place(near))?;
    let (toward, length) = match K::weight(far) == 1.0 {
        true => {
            let half = raw::sub(raw::scale(K::place(far), 0.5), raw::scale(start, 0.5));
            (half, 2.0 * raw::length(half))
        }
        false => (K::place(far), f64::INFINITY),
    };
    let along = raw::normalize(toward).unwrap_or_default();
    let distance = raw::dot(raw::sub(place, start), along);
    Some(if distance > 0.0 {
        raw::add(start, raw::scale(along, distance.min(length)))
    } else {
        start
    })
}

/// The angle between two unit vectors.
#[inline]
pub fn angle_between(a: Place, b: Place) -> f64 {
    atan2(raw::length(raw::cross_accurate(a, b)), raw::dot(a, b))
}
