//! The circle: sums over sectors.

use core::f64::consts::TAU;

use super::{resultant, total};
use crate::Error;
use crate::predicates::Side;
use crate::region::bsp::{Facet, Kind, Pool, Row, Solid};
use crate::scalar::compensated::determinant;
use crate::scalar::math::{atan2, sin_cos};
use crate::vector::raw;

/// The start and the end of each sector that has them.
pub fn sectors<K: Kind>(
    Solid { pool, facets, .. }: &Solid<K>,
) -> impl Iterator<Item = [Row; 2]> + Clone {
    let row = |&facet: &Facet| pool.first_row(facet);
    let pairs = facets.iter().zip(facets.iter().cycle().skip(1));
    pairs
        .filter(|(start, _)| is_start(pool, **start))
        .map(move |(start, end)| [row(start), row(end)])
}

/// Whether the inside is counter-clockwise from the facet.
fn is_start<K: Kind>(pool: &Pool<K>, facet: Facet) -> bool {
    let [x, y, ..] = pool.first_row(facet);
    pool.wall(facet.outward()).side([-y, x, 0.0, 0.0]) == Side::Minus
}

/// The angle counter-clockwise from one direction to another, from 0 to a full turn.
#[inline]
pub fn sweep([[x, y, ..], [u, v, ..]]: [Row; 2]) -> f64 {
    let angle = atan2(determinant([x, y], [u, v]) + 0.0, x * u + y * v);
    if angle < 0.0 { angle + TAU } else { angle }
}

pub fn size<K: Kind>(solid: &Solid<K>) -> f64 {
    if solid.uniform_label() == Some(true) {
        TAU
    } else {
        total(sectors(solid).map(sweep))
    }
}

pub fn centroid<K: Kind>(solid: &Solid<K>) -> Result<[f64; 3], Error> {
    resultant(sectors(solid).map(|ends @ [[x, y, ..], _]| {
        let (sin, cos) = sin_cos(sweep(ends) / 2.0);
        raw::scale([x * cos - y * sin, x * sin + y * cos, 0.0], sin)
    }))
}
