//! Rounds vertices on their way out, and copies facets between pools.

use alloc::vec;
use alloc::vec::Vec;

use num_bigint::BigInt;
use num_traits::{Signed, Zero};

use crate::region::bsp::exact::facet::Corner;
use crate::region::bsp::exact::number::{TINY, ratio, whole_row};
use crate::region::bsp::exact::pool::{Vertex, WallRef};
use crate::region::bsp::{Facet, Kind, Pool, Row};
use crate::vector::raw;

impl<K: Kind> Pool<K> {
    /// An input point as it is. A meet is rounded once: with weight 1 if it is a point of a flat
    /// space within range, and otherwise with its largest coordinate at ±1.
    #[inline]
    pub fn rounded(&self, vertex: u32) -> Row {
        let Vertex { at, is_rounded, .. } = *self.vertices.at(vertex);
        if is_rounded {
            at
        } else {
            self.round(vertex).at
        }
    }

    /// What [`rounded`](Self::rounded) lacks, for a vertex that was copied into this pool.
    #[inline]
    pub fn residual(&self, vertex: u32) -> Row {
        raw::map(self.vertices.at(vertex).errors, |error| {
            if error == 0.0 {
                0.0
            } else {
                (error - TINY.copysign(error)) / 2.0
            }
        })
    }

    fn round(&self, vertex: u32) -> Vertex {
        let exact = self.exact(vertex);
        let over = |divisor: BigInt| (exact.each_ref().map(|part| ratio(part, &divisor)), divisor);
        let weight = exact
            .get(K::AXES)
            .filter(|weight| K::IS_FLAT && !weight.is_zero());
        let point = weight
            .map(|weight| over(weight.clone()))
            .filter(|&(row, _)| raw::is_finite(row));
        let (at, divisor) =
            point.unwrap_or_else(|| over(exact.iter().map(BigInt::abs).max().unwrap_or_default()));
        let errors = raw::zip(exact.each_ref(), at, |part, rounded| {
            let [above, below, ..] = whole_row([rounded, 1.0, 0.0, 0.0]);
            let rest = ratio(&(part * &below - above * &divisor), &(&divisor * below));
            2.0 * rest + TINY.copysign(rest)
        });
        Vertex {
            at,
            errors,
            is_rounded: true,
            ..*self.vertices.at(vertex)
        }
    }

    /// Brings a facet of `source` into this pool, with its vertices [`rounded`](Self::rounded).
    pub fn copy_facet(&mut self, source: &Self, facet: Facet, copies: &mut Copies) -> Facet {
        let support = self.copy_wall(source, facet.support, copies);
        let start = self.corners.count();
        for corner in source.corners(facet) {
            let vertex = self.copy_vertex(source, corner.vertex, copies);
            let bound = self.copy_wall(source, corner.bound, copies);
            self.corners.add(Corner { vertex, bound });
        }
        Facet {
            support,
            start,
            ..facet
        }
    }

    #[inline]
    fn copy_wall(&mut self, source: &Self, wall: WallRef, copies: &mut Copies) -> WallRef {
        if wall == WallRef::IMPLIED {
            return wall;
        }
        let index = once(&mut copies.walls, wall.index(), || {
            self.walls.add(*source.stored(wall))
        });
        WallRef::to(index).reversed_if(wall.is_reversed())
    }

    #[inline]
    fn copy_vertex(&mut self, source: &Self, index: u32, copies: &mut Copies) -> u32 {
        let mut vertex = *source.vertices.at(index);
        if let Some(meet) = &mut vertex.meet {
            *meet = meet.map(|wall| self.copy_wall(source, wall, copies));
        }
        once(&mut copies.vertices, index, || {
            if !vertex.is_rounded {
                vertex = Vertex {
                    meet: vertex.meet,
                    ..source.round(index)
                };
            }
            self.vertices.add(vertex)
        })
    }
}

/// Where the items of one pool went in another. The default remembers nothing, which is cheaper
/// for a single facet.
#[derive(Default)]
pub struct Copies {
    walls: Vec<Option<u32>>,
    vertices: Vec<Option<u32>>,
}

impl Copies {
    pub fn of<K>(source: &Pool<K>) -> Self {
        Self {
            walls: vec![None; source.walls.len()],
            vertices: vec![None; source.vertices.len()],
        }
    }
}

#[inline]
fn once(copies: &mut [Option<u32>], index: u32, copy: impl FnOnce() -> u32) -> u32 {
    match copies.get_mut(index as usize) {
        Some(known) => *known.get_or_insert_with(copy),
        None => copy(),
    }
}
