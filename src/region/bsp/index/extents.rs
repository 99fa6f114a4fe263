//! Boxes around runs of facets, in a binary heap, for queries that look for the boundary.

use alloc::vec;
use alloc::vec::Vec;

use super::Index;
use crate::region::bsp::{Facet, Kind, Pool, Solid, Table};
use crate::vector::raw;

const FACETS_PER_BOX: usize = 4;

/// The least and the greatest corner.
pub type Extent = [[f64; 3]; 2];

pub const NOTHING: Extent = [[f64::INFINITY; 3], [f64::NEG_INFINITY; 3]];
pub const EVERYTHING: Extent = [[f64::NEG_INFINITY; 3], [f64::INFINITY; 3]];

#[derive(Clone, Debug)]
pub struct Extents {
    /// Box `i` holds boxes `2i` and `2i + 1`. The second half holds the facets.
    boxes: Table<Extent>,
    /// The facets, with neighbours together.
    order: Table<u32>,
    /// No facet reaches infinity.
    pub is_finite: bool,
}

#[inline(always)]
pub fn union([low, high]: Extent, [other_low, other_high]: Extent) -> Extent {
    [
        raw::zip(low, other_low, |a, b| if b < a { b } else { a }),
        raw::zip(high, other_high, |a, b| if b > a { b } else { a }),
    ]
}

#[inline(always)]
pub fn overlap<K: Kind>([low, high]: &Extent, [other_low, other_high]: &Extent) -> bool {
    let is_ordered = |low: &[f64; 3], high: &[f64; 3]| {
        (0..K::AXES).fold(true, |all, axis| {
            all & (raw::at(*low, axis) <= raw::at(*high, axis))
        })
    };
    is_ordered(low, other_high) & is_ordered(other_low, high)
}

/// Whether a box lies in another, clear of its faces.
#[inline(always)]
pub fn is_within<K: Kind>([low, high]: &Extent, [outer_low, outer_high]: &Extent) -> bool {
    (0..K::AXES).fold(true, |all, axis| {
        all & (raw::at(*outer_low, axis) < raw::at(*low, axis))
            & (raw::at(*high, axis) < raw::at(*outer_high, axis))
    })
}

pub fn all_around<K: Kind>(pool: &Pool<K>, facets: &[Facet]) -> Table<Extent> {
    facets
        .iter()
        .map(|&facet| around(pool, facet).unwrap_or(EVERYTHING))
        .collect()
}

impl Extents {
    pub fn around_all(&self) -> Extent {
        *self.boxes.at(1)
    }

    pub fn new<K: Kind>(pool: &Pool<K>, facets: &Table<Facet>, index: &Index) -> Self {
        let mut is_new = Table(vec![true; facets.len()]);
        let mut order = Table(Vec::with_capacity(facets.len()));
        order.extend(
            index
                .members
                .iter()
                .filter(|&&facet| core::mem::take(is_new.at_mut(facet))),
        );
        let leaves = facets.len().div_ceil(FACETS_PER_BOX).next_power_of_two() as u32;
        let (mut boxes, mut is_finite) = (Table(vec![NOTHING; 2 * leaves as usize]), true);
        for (run, index) in order.chunks(FACETS_PER_BOX).zip(leaves..) {
            let extents = run.iter().map(|&facet| around(pool, *facets.at(facet)));
            *boxes.at_mut(index) = extents.fold(NOTHING, |all, one| {
                is_finite &= one.is_some();
                union(all, one.unwrap_or(EVERYTHING))
            });
        }
        for index in (1..leaves).rev() {
            *boxes.at_mut(index) = union(*boxes.at(2 * index), *boxes.at(2 * index + 1));
        }
        Self {
            boxes,
            order,
            is_finite,
        }
    }
}

/// `None` if the facet reaches infinity.
#[inline(always)]
pub fn around<K: Kind>(pool: &Pool<K>, facet: Facet) -> Option<Extent> {
    if K::IS_FLAT {
        let [mut low, mut high] = NOTHING;
        for corner in pool.corners(facet) {
            let row = pool.rounded(corner.vertex);
            (K::weight(row) == 1.0).then_some(())?;
            [low, high] = union([low, high], [K::place(row); 2]);
        }
        // A rounded vertex is within an ulp of the true one.
        let pad = |x: f64| x.abs() * (2.0 * f64::EPSILON) + f64::MIN_POSITIVE;
        return Some([
            raw::map(low, |x| x - pad(x)),
            raw::map(high, |x| x + pad(x)),
        ]);
    }
    // An arc lies in the ball that has its chord as a diameter.
    let [start, end] = pool.arc_ends(facet);
    let (center, radius) = (
        raw::lerp(start, end, 0.5),
        raw::length(raw::sub(end, start)) / 2.0 + 8.0 * f64::EPSILON,
    );
    Some([
        raw::map(center, |x| x - radius),
        raw::map(center, |x| x + radius),
    ])
}

impl<K: Kind> Pool<K> {
    /// The first and the last corner in a round space, at unit length.
    pub fn arc_ends(&self, facet: Facet) -> [[f64; 3]; 2] {
        let mut rows = self.rows(facet);
        let first = rows.next().unwrap_or_default();
        [first, rows.next_back().unwrap_or(first)]
            .map(|row| raw::normalize(K::place(row)).unwrap_or_default())
    }
}

impl<K: Kind> Solid<K> {
    /// A box around the boundary.
    pub fn extent(&self) -> Extent {
        self.extents.around_all()
    }

    /// Visits the facets in boxes whose `rank` is not over the cutoff, lower ranks first. `visit`
    /// returns the new cutoff.
    pub fn search(
        &self,
        mut cutoff: f64,
        rank: impl Fn(Extent) -> Option<f64>,
        mut visit: impl FnMut(Facet) -> f64,
    ) {
        let boxes = &self.extents.boxes;
        let leaves = boxes.count() / 2;
        let ranked = |index: u32| {
            (*boxes.at(index) != NOTHING)
                .then(|| rank(*boxes.at(index)))
                .flatten()
                .map(|rank| (rank, index))
        };
        // One box waits at each level, and indices have 32 bits.
        let mut waiting = [None; 32];
        let mut next = ranked(1);
        while let Some((least, index)) =
            next.or_else(|| waiting.iter_mut().rev().find_map(Option::take))
        {
            next = None;
            if least > cutoff {
                continue;
            }
            if index >= leaves {
                for &facet in self
                    .extents
                    .order
                    .chunks(FACETS_PER_BOX)
                    .nth((index - leaves) as usize)
                    .unwrap_or_default()
                {
                    cutoff = visit(*self.facets.at(facet));
                }
            } else if let Some(later) = waiting.get_mut(index.ilog2() as usize) {
                let (a, b) = (ranked(2 * index), ranked(2 * index + 1));
                (next, *later) = if b < a { (b, a) } else { (a, b) };
            }
        }
    }
}
