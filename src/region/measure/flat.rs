//! The line, the plane and space: sums of signed simplices that share one apex.

use super::total;
use crate::predicates::determinant::{ONE, diagonal, factors, for_each_order};
use crate::predicates::exact_sum::{ExactSum, Factor};
use crate::region::bsp::{Facet, Kind, Pool, Solid};
use crate::vector::raw;

type Place = [f64; 3];

/// A facet as a fan: one point, one edge, or triangles. Missing corners repeat the last.
fn simplices<K: Kind>(pool: &Pool<K>, facet: Facet) -> impl Iterator<Item = [Place; 3]> {
    let at = move |index: u32| K::place(pool.rounded(pool.corner(facet, index).vertex));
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
    total(simplices(pool, facet).map(|[a, b, c]| {
        let [ab, ac] = [b, c].map(|corner| raw::sub(corner, a));
        let size = if K::N == 3 {
            raw::length(ab)
        } else {
            raw::length(raw::cross_accurate(ab, ac)) / 2.0
        };
        // The corners are finite, so NaN comes from overflow.
        if size.is_nan() { f64::INFINITY } else { size }
    }))
}

/// The origin, where the sums are exact. In space, rounded facets leave cracks between them whose
/// effect grows with the distance to the apex, so there it is the middle of the region.
fn apex<K: Kind>(solid: &Solid<K>) -> Place {
    let [low, high] = solid.extent();
    let middle = raw::lerp(low, high, 0.5);
    // Where the region is far off for its size, the subtraction is exact too.
    let is_far =
        |axis: usize| raw::at(middle, axis).abs() > 2.0 * raw::at(raw::sub(high, low), axis);
    core::array::from_fn(|axis| {
        if K::N == 4 && is_far(axis) {
            raw::at(middle, axis)
        } else {
            0.0
        }
    })
}

/// Calls `term` with each product in D! times the size, and with the corners of its simplex.
fn for_each_term<K: Kind>(
    solid: &Solid<K>,
    apex: Place,
    mut term: impl FnMut(bool, [Factor; 4], &[[Factor; 3]]),
) {
    for &facet in &solid.facets {
        for corners in simplices(&solid.pool, facet) {
            let [a, b, c] = factors(corners.map(|corner| raw::sub(corner, apex)));
            let mut add = |is_odd: bool, rows: &[[Factor; 3]]| {
                term(is_odd ^ facet.is_flipped, diagonal(rows, ONE), rows)
            };
            match K::AXES {
                1 => add(false, &[a]),
                2 => for_each_order([a, b], |is_odd, rows| add(is_odd, rows)),
                _ => for_each_order([a, b, c], |is_odd, rows| add(is_odd, rows)),
            }
        }
    }
}

pub fn size<K: Kind>(solid: &Solid<K>) -> f64 {
    if !solid.is_bounded() {
        return f64::INFINITY;
    }
    let mut sum = ExactSum::<4>::zero();
    for_each_term(solid, apex(solid), |subtract, factors, _| {
        sum.add(subtract, factors)
    });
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
    let apex = apex(solid);
    let (mut size, mut moments) = (ExactSum::<4>::zero(), [const { ExactSum::<4>::zero() }; 3]);
    for_each_term(solid, apex, |subtract, [a, b, c, one], corners| {
        size.add(subtract, [a, b, c, one]);
        for corner in corners {
            for (moment, &coordinate) in moments.iter_mut().zip(corner) {
                moment.add(subtract, [a, b, c, coordinate]);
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
    raw::zip(
        raw::zip(raw::add(apex, mean), low, f64::max),
        high,
        f64::min,
    )
}
