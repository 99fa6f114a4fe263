//! The line, the plane and space: exact sums of signed simplices that share the origin.

use super::total;
use crate::predicates::determinant::{ONE, diagonal, factors, for_each_order};
use crate::predicates::exact_sum::{ExactSum, Factor};
use crate::region::bsp::{Facet, Kind, Pool, Solid};
use crate::vector::raw;

type Place = [f64; 3];

/// A vertex in twice the precision: its rounded place, and what that lacks.
type Fine = [Place; 2];

/// A facet as a fan: one point, one edge, or triangles. Missing corners repeat others.
pub fn simplices<K: Kind>(pool: &Pool<K>, facet: Facet) -> impl Iterator<Item = [Fine; 3]> {
    let at = move |index: u32| {
        let vertex = pool.corner(facet, index).vertex;
        [pool.rounded(vertex), pool.residual(vertex)].map(K::place)
    };
    let count = if K::N == 4 {
        pool.corners(facet).count() as u32 - 2
    } else {
        1
    };
    (0..count).map(move |index| [at(0), at(index + 1), at(index + 2)])
}

pub fn facet_size<K: Kind>(pool: &Pool<K>, facet: Facet) -> f64 {
    if pool.rows(facet).any(|row| K::weight(row) != 1.0) {
        return f64::INFINITY;
    }
    total(simplices(pool, facet).map(|[[a, a_rest], b, c]| {
        let [ab, ac] =
            [b, c].map(|[place, rest]| raw::add(raw::sub(place, a), raw::sub(rest, a_rest)));
        let size = if K::N == 3 {
            raw::length(ab)
        } else {
            raw::length(raw::cross_accurate(ab, ac)) / 2.0
        };
        // The corners are finite, so NaN comes from overflow.
        if size.is_nan() { f64::INFINITY } else { size }
    }))
}

/// Calls `term` with each product in D! times the size, and with the corners of its simplex.
fn for_each_term<K: Kind>(solid: &Solid<K>, mut term: impl FnMut(bool, [Factor; 4], &[Fine])) {
    for &facet in &solid.facets {
        for corners in simplices(&solid.pool, facet) {
            let corners = corners.get(..K::AXES).unwrap_or_default();
            let mut add = |is_odd: bool, rows: &[[Factor; 3]]| {
                term(is_odd ^ facet.is_flipped, diagonal(rows, ONE), corners)
            };
            // A determinant is linear in each row, so it is the sum over each choice of parts.
            for choice in 0..1_usize << K::AXES {
                let rows: [Option<Place>; 3] =
                    core::array::from_fn(|row| corners.get(row)?.get(choice >> row & 1).copied());
                if rows.contains(&Some([0.0; 3])) {
                    continue;
                }
                let [a, b, c] = factors(rows.map(Option::unwrap_or_default));
                match K::AXES {
                    1 => add(false, &[a]),
                    2 => for_each_order([a, b], |is_odd, rows| add(is_odd, rows)),
                    _ => for_each_order([a, b, c], |is_odd, rows| add(is_odd, rows)),
                }
            }
        }
    }
}

pub fn size<K: Kind>(solid: &Solid<K>) -> f64 {
    if !solid.is_bounded() {
        return f64::INFINITY;
    }
    let mut sum = ExactSum::<4>::zero();
    for_each_term(solid, |subtract, factors, _| sum.add(subtract, factors));
    let (digits, exponent) = sum.to_scaled();
    let factorial: usize = (1..=K::AXES).product();
    // Rounding can turn a sliver over.
    if digits > 0.0 {
        libm::scalbn(digits / factorial as f64, exponent)
    } else {
        0.0
    }
}

pub fn centroid<K: Kind>(solid: &Solid<K>) -> Place {
    let (mut size, mut moments) = (ExactSum::<4>::zero(), [const { ExactSum::<4>::zero() }; 3]);
    for_each_term(solid, |subtract, [a, b, c, one], corners| {
        size.add(subtract, [a, b, c, one]);
        for corner in corners.as_flattened() {
            for (moment, &coordinate) in moments.iter_mut().zip(corner) {
                moment.add(subtract, [a, b, c, Factor::from_double(coordinate)]);
            }
        }
    });
    let ((size, scale), [low, high]) = (size.to_scaled(), solid.extent());
    if size <= 0.0 {
        return raw::lerp(low, high, 0.5);
    }
    let mean = moments.map(|moment| {
        let (digits, exponent) = moment.to_scaled();
        libm::scalbn(digits / size / K::N as f64, exponent.saturating_sub(scale))
    });
    raw::zip(raw::zip(mean, low, f64::max), high, f64::min)
}
