//! Sizes and centroids, summed over the boundary.

mod circle;
mod flat;
mod sphere;
mod spread;

pub use circle::{sectors, sweep};
pub use spread::second_moments;

use super::bsp::{Facet, Kind, Pool, Solid, angle_between};
use crate::Error;
use crate::error::require;
use crate::scalar::compensated::RunningSum;
use crate::vector::raw;

fn total(terms: impl Iterator<Item = f64>) -> f64 {
    terms.fold(RunningSum::zero(), RunningSum::plus).value()
}

/// The sum of directions with weights, unless it is lost in the rounding of its terms.
fn resultant(terms: impl Iterator<Item = [f64; 3]> + Clone) -> Result<[f64; 3], Error> {
    let sum = [0, 1, 2].map(|axis| total(terms.clone().map(|term| raw::at(term, axis))));
    let rounding = 8.0 * f64::EPSILON * total(terms.map(raw::length));
    require(raw::length(sum) > rounding, Error::ZeroLength).map(|()| sum)
}

pub fn size<K: Kind>(solid: &Solid<K>) -> f64 {
    match K::N {
        _ if K::IS_FLAT => flat::size(solid),
        2 => circle::size(solid),
        _ => sphere::size(solid),
    }
}

/// For a region that is bounded and not empty.
pub fn centroid<K: Kind>(solid: &Solid<K>) -> Result<[f64; 3], Error> {
    match K::N {
        _ if K::IS_FLAT => Ok(flat::centroid(solid)),
        2 => circle::centroid(solid),
        _ => sphere::centroid(solid),
    }
}

pub fn facet_sizes<K: Kind>(pool: &Pool<K>, facets: &[Facet]) -> f64 {
    total(facets.iter().map(|&facet| match K::N {
        2 => 1.0,
        _ if K::IS_FLAT => flat::facet_size(pool, facet),
        _ => {
            let [start, end] = pool.arc_ends(facet);
            angle_between(start, end)
        }
    }))
}
