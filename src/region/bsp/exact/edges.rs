//! The edges of facets in space, and how to tell that two vertices or lines are the same.

use alloc::vec::Vec;

use num_bigint::BigInt;
use num_traits::Signed;

use super::whole::ratio;
use crate::region::bsp::{Facet, Kind, Pool, Table, Use, unpaired};

/// Equal points have equal keys.
#[inline]
pub fn key<const N: usize>(row: [f64; N]) -> [u64; N] {
    row.map(|x| (x + 0.0).to_bits())
}

/// The same for equal vertices, however they were made and scaled.
pub fn ray_key<K: Kind>(pool: &Pool<K>, vertex: u32) -> [u64; 4] {
    let row = pool.rounded(vertex);
    if K::IS_FLAT && K::weight(row) == 1.0 {
        return key(row);
    }
    let exact = pool.exact(vertex);
    let largest = exact.iter().map(BigInt::abs).max().unwrap_or_default();
    key(exact
        .each_ref()
        .map(|part| ratio(part, &largest))
        .map(|[nearest, _]| nearest))
}

/// For numbers that are not all zero.
#[inline]
fn are_in_proportion(a: &[BigInt], b: &[BigInt]) -> bool {
    let pairs = a.iter().zip(b);
    let unit = pairs.clone().find(|(a, _)| **a != BigInt::ZERO);
    unit.is_some_and(|(p, q)| pairs.clone().all(|(a, b)| a * q == b * p))
}

/// A line of space, by its Plücker coordinates.
#[derive(Clone)]
pub struct Line([BigInt; 6]);

impl Line {
    pub fn through<K: Kind>(pool: &Pool<K>, ends: [u32; 2]) -> Self {
        let [[x, y, z, w], [p, q, r, s]] = &ends.map(|end| pool.exact(end));
        Self([
            p * w - x * s,
            q * w - y * s,
            r * w - z * s,
            y * r - z * q,
            z * p - x * r,
            x * q - y * p,
        ])
    }

    /// The axis that it runs along most, and its coordinates in proportion to that one, rounded.
    #[inline]
    pub fn key(&self) -> (usize, [u64; 6]) {
        let along = self.0.iter().take(3).enumerate();
        along
            .max_by_key(|&(_, part)| part.magnitude())
            .map_or((0, [0; 6]), |(axis, unit)| {
                (
                    axis,
                    self.0
                        .each_ref()
                        .map(|part| ratio(part, unit))
                        .map(|[nearest, _]| nearest.to_bits()),
                )
            })
    }
}

impl PartialEq for Line {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        are_in_proportion(&self.0, &other.0)
    }
}

impl<K: Kind> Pool<K> {
    /// For two with the same [`ray_key`].
    pub fn is_same_vertex(&self, a: u32, b: u32) -> bool {
        (self.is_input(a) && self.is_input(b) && self.at(a) == self.at(b))
            || are_in_proportion(&self.exact(a), &self.exact(b))
    }

    /// Edge `index` of the corners as [`outward_vertices`](Self::outward_vertices) has them.
    pub fn outward_edge(&self, facet: Facet, index: u32) -> [u32; 2] {
        [index, index + 1].map(|step| self.outward_vertex(facet, step % facet.count))
    }
}

/// The edges, by facet and number, that are left when those that run both ways between the same two
/// input points have cancelled. Most do, and need no exact arithmetic. They come in order.
pub fn loose_edges<K: Kind>(pool: &Pool<K>, facets: &Table<Facet>) -> Vec<(u32, u32)> {
    let mut inputs: Vec<([u64; 4], u32)> = (0..pool.vertex_count() as u32)
        .filter(|&vertex| pool.is_input(vertex))
        .map(|vertex| (key(pool.at(vertex)), vertex))
        .collect();
    inputs.sort_unstable();
    let mut names: Table<u32> = (0..pool.vertex_count() as u32).collect();
    for same in inputs.chunk_by(|a, b| a.0 == b.0) {
        for &(_, vertex) in same {
            *names.at_mut(vertex) = same.first().map_or(vertex, |&(_, first)| first);
        }
    }
    let mut edges = Vec::new();
    for (&facet, number) in facets.iter().zip(0..) {
        edges.extend((0..facet.count).map(|index| {
            let ends = pool.outward_edge(facet, index).map(|end| *names.at(end));
            Use::new(ends, (number, index))
        }));
    }
    let mut loose: Vec<(u32, u32)> = unpaired(edges).iter().map(|edge| edge.name).collect();
    loose.sort_unstable();
    loose
}
