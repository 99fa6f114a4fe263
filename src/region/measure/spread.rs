//! How the volume of a solid is spread about its centroid.

use super::flat::simplices;
use crate::region::bsp::{Flat, Solid};
use crate::scalar::compensated::RunningSum;
use crate::vector::raw;

/// The integrals of xx, xy and so on, from the centroid, for a solid that is bounded.
///
/// The tetrahedra share the rounded `centroid`, so that no digits go to the distance from the origin.
#[inline]
pub fn second_moments(solid: &Solid<Flat<3>>, centroid: [f64; 3]) -> [[f64; 3]; 3] {
    // With a fourth coordinate of 1, the same sums give the first moments and the volume.
    let mut sums = [[RunningSum::zero(); 4]; 4];
    for &facet in &solid.facets {
        for corners in simplices(&solid.pool, facet) {
            let [a, b, c] = corners.map(|[place, rest]| raw::add(raw::sub(place, centroid), rest));
            let volume = raw::dot(a, raw::cross_accurate(raw::sub(b, a), raw::sub(c, a))) / 6.0;
            let weight = if facet.is_flipped { -volume } else { volume } / 20.0;
            let [apex, a, b, c] = [[0.0; 3], a, b, c].map(|[x, y, z]| [x, y, z, 1.0]);
            let all = raw::add(raw::add(apex, a), raw::add(b, c));
            let columns = raw::transpose([apex, a, b, c, all]);
            for (row, left) in sums.iter_mut().zip(columns) {
                for (sum, right) in row.iter_mut().zip(columns) {
                    *sum = sum.plus(weight * raw::dot(left, right));
                }
            }
        }
    }
    let [x, y, z, [first @ .., volume]] = sums.map(|row| row.map(RunningSum::value));
    // What rounding took from the centroid.
    let shift = first.map(|moment| if volume > 0.0 { moment / volume } else { 0.0 });
    [x, y, z].map(|[second @ .., first]| raw::sub(second, raw::scale(shift, first)))
}
