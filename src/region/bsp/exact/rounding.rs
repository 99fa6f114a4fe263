//! Rounds vertices on their way out, and copies facets between pools.

use alloc::vec;
use alloc::vec::Vec;

use num_bigint::BigInt;
use num_traits::{Signed, Zero};

use crate::region::bsp::exact::facet::Corner;
use crate::region::bsp::exact::number::TINY;
use crate::region::bsp::exact::pool::{Meet, WallRef};
use crate::region::bsp::exact::whole::ratio;
use crate::region::bsp::{Facet, Kind, Pool, Row};
use crate::vector::raw;

impl<K: Kind> Pool<K> {
    /// An input point as it is. A meet is rounded once: with weight 1 if it is a point of a flat
    /// space within range, and otherwise with its largest coordinate at ±1.
    #[inline(always)]
    pub fn rounded(&self, vertex: u32) -> Row {
        match self.meet(vertex) {
            Some(meet) if !meet.is_rounded => self.round(vertex).0,
            _ => self.at(vertex),
        }
    }

    /// What [`rounded`](Self::rounded) lacks, for a vertex that was copied into this pool.
    #[inline]
    pub fn residual(&self, vertex: u32) -> Row {
        self.meet(vertex).map_or([0.0; 4], |meet| {
            raw::map(meet.errors, |error| (error - TINY.copysign(error)) / 2.0)
        })
    }

    /// The place and the errors.
    #[inline(never)]
    fn round(&self, vertex: u32) -> (Row, Row) {
        let exact = self.exact(vertex);
        let over = |divisor: &BigInt| {
            exact.each_ref().map(|part| {
                if part == divisor {
                    [1.0, 0.0]
                } else {
                    ratio(part, divisor)
                }
            })
        };
        let weight = exact
            .get(K::AXES)
            .filter(|weight| K::IS_FLAT && !weight.is_zero());
        let point = weight
            .map(over)
            .filter(|parts| parts.iter().all(|[x, _]| x.is_finite()));
        let parts =
            point.unwrap_or_else(|| over(&exact.iter().map(BigInt::abs).max().unwrap_or_default()));
        (
            raw::map(parts, |[nearest, _]| nearest),
            raw::map(parts, |[_, rest]| 2.0 * rest + TINY.copysign(rest)),
        )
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
        let meet = source.meet(index).map(|meet| Meet {
            walls: meet.walls.map(|wall| self.copy_wall(source, wall, copies)),
            ..*meet
        });
        once(&mut copies.vertices, index, || match meet {
            Some(meet) if !meet.is_rounded => {
                let (at, errors) = source.round(index);
                self.add_vertex(
                    at,
                    Some(Meet {
                        errors,
                        is_rounded: true,
                        ..meet
                    }),
                )
            }
            _ => self.add_vertex(source.at(index), meet),
        })
    }

    pub fn copy_facets(
        &mut self,
        source: &Self,
        facets: impl IntoIterator<Item = Facet>,
    ) -> Vec<Facet> {
        let mut copies = Copies::of(source);
        facets
            .into_iter()
            .map(|facet| self.copy_facet(source, facet, &mut copies))
            .collect()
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
    pub fn of<K: Kind>(source: &Pool<K>) -> Self {
        Self {
            walls: vec![None; source.walls.len()],
            vertices: vec![None; source.vertex_count()],
        }
    }
}

#[inline(always)]
fn once(copies: &mut [Option<u32>], index: u32, copy: impl FnOnce() -> u32) -> u32 {
    match copies.get_mut(index as usize) {
        Some(known) => *known.get_or_insert_with(copy),
        None => copy(),
    }
}
