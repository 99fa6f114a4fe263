//! The walls and vertices that facets and trees refer to, and exact tests between them.

use core::ops::Not;
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use num_bigint::BigInt;

use crate::Error;
use crate::error::require;
use crate::predicates::Side;
use crate::predicates::determinant::sign_of;
use crate::region::bsp::exact::facet::Corner;
use crate::region::bsp::exact::kind::longest_axis;
use crate::region::bsp::exact::number::{Ring, Rough, complement, whole_row};
use crate::region::bsp::exact::wall::dot;
use crate::region::bsp::{Kind, MAX_NODES, Row, Table, Wall};
use crate::vector::raw;

/// The side tests, or their worth, that one operation may take.
const MAX_WORK: usize = MAX_NODES * 256;

/// A wall of a pool. The lowest bit says that its sides are swapped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WallRef(u32);

impl WallRef {
    /// Stands for a bound that [`Pool::bound`] makes when it is needed.
    pub const IMPLIED: Self = Self(u32::MAX);

    #[inline(always)]
    pub fn reversed_if(self, reverse: bool) -> Self {
        Self(self.0 ^ u32::from(reverse))
    }

    #[inline(always)]
    pub fn is_reversed(self) -> bool {
        self.0 & 1 == 1
    }

    #[inline(always)]
    pub fn to(index: u32) -> Self {
        Self(index << 1)
    }

    #[inline(always)]
    pub fn index(self) -> u32 {
        self.0 >> 1
    }
}

impl Not for WallRef {
    type Output = Self;

    #[inline(always)]
    fn not(self) -> Self {
        self.reversed_if(true)
    }
}

/// An input point, or the exact meeting of N − 1 walls with a rounded copy for the filter.
#[derive(Clone, Copy, Debug)]
pub struct Vertex {
    pub at: Row,
    /// Their sizes bound the error of `at`. Once that is rounded, they are twice what it lacks, and
    /// `TINY` more.
    pub errors: Row,
    pub meet: Option<[WallRef; 3]>,
    /// `at` is what [`Pool::rounded`] gives.
    pub is_rounded: bool,
}

/// How much of a pool was in use, so that later scratch work can be dropped.
#[derive(Clone, Copy)]
pub struct Mark {
    vertices: usize,
    corners: usize,
}

#[derive(Debug)]
pub struct Pool<K> {
    pub walls: Table<Wall<K>>,
    pub vertices: Table<Vertex>,
    pub corners: Table<Corner>,
    /// Atomic only so that regions are `Sync`. It is checked in pools that one operation owns.
    work: AtomicUsize,
}

/// The count of work starts again.
impl<K: Kind> Clone for Pool<K> {
    fn clone(&self) -> Self {
        Self {
            walls: self.walls.clone(),
            vertices: self.vertices.clone(),
            corners: self.corners.clone(),
            work: AtomicUsize::new(0),
        }
    }
}

impl<K: Kind> Pool<K> {
    pub const fn new() -> Self {
        Self {
            walls: Table::new(),
            vertices: Table::new(),
            corners: Table::new(),
            work: AtomicUsize::new(0),
        }
    }

    /// With room for so many facets and their tree, as they usually are.
    pub fn with_room_for(facets: usize) -> Self {
        let mut pool = Self::new();
        pool.walls.reserve(facets * (2 * K::N - 4).max(1));
        pool.vertices.reserve(facets + facets / 2);
        pool.corners.reserve(facets * K::N);
        pool
    }

    pub fn shrink_to_fit(&mut self) {
        self.walls.shrink_to_fit();
        self.vertices.shrink_to_fit();
        self.corners.shrink_to_fit();
    }

    #[inline]
    pub fn spend(&self, work: usize) {
        self.work
            .store(self.work.load(Relaxed).saturating_add(work), Relaxed);
    }

    /// Whether the time and memory used so far are within what the node limit allows.
    #[inline]
    pub fn check_limits(&self) -> Result<(), Error> {
        let is_within = self.work.load(Relaxed) <= MAX_WORK
            && self.vertices.len() <= 2 * MAX_NODES
            && self.walls.len() <= 2 * MAX_NODES;
        require(is_within, Error::TooLarge { limit: MAX_NODES })
    }

    #[inline]
    pub fn mark(&self) -> Mark {
        Mark {
            vertices: self.vertices.len(),
            corners: self.corners.len(),
        }
    }

    /// Drops the vertices and facets made since `mark`. Walls stay.
    #[inline]
    pub fn rewind(&mut self, mark: Mark) {
        self.vertices.truncate(mark.vertices);
        self.corners.truncate(mark.corners);
    }

    /// Like `mark`, for work that makes walls too.
    pub fn scratch(&self) -> (Mark, usize) {
        (self.mark(), self.walls.len())
    }

    pub fn drop_scratch(&mut self, (mark, walls): (Mark, usize)) {
        self.rewind(mark);
        self.walls.truncate(walls);
    }

    #[inline]
    pub fn add_wall(&mut self, wall: Wall<K>) -> WallRef {
        WallRef::to(self.walls.add(wall))
    }

    /// The wall as it is stored, whichever way `wall` faces.
    #[inline(always)]
    pub fn stored(&self, wall: WallRef) -> &Wall<K> {
        self.walls.at(wall.index())
    }

    #[inline]
    pub fn wall(&self, wall: WallRef) -> Wall<K> {
        self.stored(wall).reversed_if(wall.is_reversed())
    }

    #[inline]
    pub fn add_point(&mut self, at: Row) -> u32 {
        self.vertices.add(Vertex {
            at,
            errors: [0.0; 4],
            meet: None,
            is_rounded: true,
        })
    }

    /// The vertex on the first N − 1 walls. Their order decides between it and its opposite.
    pub fn add_meet(&mut self, meet: [WallRef; 3]) -> u32 {
        let rough = complement::<K, _>(&raw::map(meet, |wall| {
            let Wall {
                coefficients,
                errors,
                ..
            } = *self.stored(wall);
            Rough::row(
                if wall.is_reversed() {
                    raw::neg(coefficients)
                } else {
                    coefficients
                },
                errors,
            )
        }));
        let (at, errors) = (
            raw::map(rough, |part| part.value),
            raw::map(rough, |part| part.error),
        );

        // Walls often meet in a point that defines them all, and tests are cheaper on that.
        let [first, second, third] = raw::map(meet, |wall| self.stored(wall));
        let is_shared =
            |&point: &Row| second.has_point(point) && (K::N == 3 || third.has_point(point));
        if let Some(point) = first.points().find(is_shared) {
            let axis = longest_axis(point);
            if raw::at(at, axis).abs() > raw::at(errors, axis) {
                let agrees = (raw::at(at, axis) > 0.0) == (raw::at(point, axis) > 0.0);
                return self.add_point(if agrees { point } else { raw::neg(point) });
            }
        }
        self.vertices.add(Vertex {
            at,
            errors,
            meet: Some(meet),
            is_rounded: false,
        })
    }

    pub fn is_input(&self, vertex: u32) -> bool {
        self.vertices.at(vertex).meet.is_none()
    }

    /// The side of `wall` on which a vertex lies. Exact.
    #[inline(always)]
    pub fn side(&self, wall: &Wall<K>, vertex: u32) -> Side {
        let Vertex { at, errors, .. } = *self.vertices.at(vertex);
        let mut offset = wall.rough_offset(at);
        if !self.is_input(vertex) {
            offset.error += dot::<K>(
                raw::add(raw::map(wall.coefficients, f64::abs), wall.errors),
                raw::map(errors, f64::abs),
            );
        }
        if offset.has_certain_sign() {
            Side::of(sign_of(offset.value))
        } else {
            self.close_side(wall, vertex)
        }
    }

    #[inline(never)]
    fn close_side(&self, wall: &Wall<K>, vertex: u32) -> Side {
        let Vertex { at, meet, .. } = *self.vertices.at(vertex);
        let Some(meet) = meet else {
            self.spend(4);
            return wall.close_side(at);
        };
        // On it if it is one of the vertex's walls, or holds the line in which two of them meet.
        let [a, b, c] = raw::map(meet, |own| {
            let own = self.stored(own);
            wall.points().fold(0_u32, |shared, point| {
                shared << 1 | u32::from(own.has_point(point))
            })
        });
        let is_plainly_on = match K::N {
            3 => a == 0b11 || b == 0b11,
            _ => {
                [a, b, c].contains(&0b111)
                    || [a & b, b & c, c & a]
                        .iter()
                        .any(|both| both.count_ones() >= 2)
            }
        };
        if is_plainly_on {
            return Side::On;
        }
        let (coefficients, point) = (wall.exact(), self.exact(vertex));
        let terms = coefficients.iter().zip(&point).map(|(a, b)| a.times(b));
        let (offset, bits) = terms.fold((BigInt::ZERO, 0), |(sum, bits), term| {
            (sum + &term, bits.max(term.bits() as usize))
        });
        self.spend(64 + bits / 4);
        Side::of(offset.cmp(&BigInt::ZERO))
    }

    /// The homogeneous coordinates as whole numbers.
    pub fn exact(&self, vertex: u32) -> [BigInt; 4] {
        let Vertex { at, meet, .. } = *self.vertices.at(vertex);
        let Some([first, second, third]) = meet else {
            return whole_row(at);
        };
        let exact = |wall: WallRef| self.wall(wall).exact();
        complement::<K, _>(&[
            exact(first),
            exact(second),
            if K::N == 4 {
                exact(third)
            } else {
                Default::default()
            },
        ])
    }
}
