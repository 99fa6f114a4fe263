//! The walls and vertices that facets and trees refer to.

use core::ops::Not;
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use crate::Error;
use crate::error::require;
use crate::region::bsp::exact::facet::Corner;
use crate::region::bsp::exact::kind::longest_axis;
use crate::region::bsp::exact::number::{Rough, complement};
use crate::region::bsp::{Kind, MAX_NODES, Row, TOO_LARGE, Table, Wall};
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

/// An input point, or a rounded copy of a meet for the filter.
#[derive(Clone, Copy, Debug)]
struct Vertex<K: Kind> {
    at: K::Packed,
    /// Past the end of the meets for an input point.
    meet: u32,
}

/// The exact meeting of N − 1 walls.
#[derive(Clone, Copy, Debug)]
pub struct Meet {
    pub walls: [WallRef; 3],
    /// Their sizes bound the error of the vertex's copy. Once that is rounded, they are twice what
    /// it lacks, and `TINY` more.
    pub errors: Row,
    /// The copy is what [`Pool::rounded`] gives.
    pub is_rounded: bool,
}

/// How much of a pool was in use, so that later scratch work can be dropped.
#[derive(Clone, Copy, Default)]
pub struct Mark {
    vertices: usize,
    meets: usize,
    corners: usize,
}

#[derive(Debug)]
pub struct Pool<K: Kind> {
    pub walls: Table<Wall<K>>,
    vertices: Table<Vertex<K>>,
    meets: Table<Meet>,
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
            meets: self.meets.clone(),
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
            meets: Table::new(),
            corners: Table::new(),
            work: AtomicUsize::new(0),
        }
    }

    /// Makes room for so many more facets and their index, as they usually are.
    pub fn reserve(&mut self, facets: usize) {
        let facets = facets.min(MAX_NODES);
        self.walls
            .reserve(facets * (3 * K::N).saturating_sub(8) + facets / 4);
        self.vertices.reserve(facets + facets / 4);
        self.corners.reserve(facets * (K::N - 1) + facets / 4);
    }

    pub fn shrink_to_fit(&mut self) {
        self.walls.shrink_to_fit();
        self.vertices.shrink_to_fit();
        self.meets.shrink_to_fit();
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
        require(is_within, TOO_LARGE)
    }

    #[inline]
    pub fn mark(&self) -> Mark {
        Mark {
            vertices: self.vertices.len(),
            meets: self.meets.len(),
            corners: self.corners.len(),
        }
    }

    /// Drops the vertices and facets made since `mark`. Walls stay.
    #[inline]
    pub fn rewind(&mut self, mark: Mark) {
        self.vertices.truncate(mark.vertices);
        self.meets.truncate(mark.meets);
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

    /// Drops everything. The count of work goes on.
    pub fn clear(&mut self) {
        self.drop_scratch((Mark::default(), 0));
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
        self.add_vertex(at, None)
    }

    #[inline]
    pub fn add_vertex(&mut self, at: Row, meet: Option<Meet>) -> u32 {
        let meet = meet.map_or(u32::MAX, |meet| self.meets.add(meet));
        self.vertices.add(Vertex {
            at: K::pack(at),
            meet,
        })
    }

    pub fn vertex_count(&self) -> usize {
        self.vertices.len()
    }

    /// An input point, or the filter's copy of a meet, at any scale.
    #[inline(always)]
    pub fn at(&self, vertex: u32) -> Row {
        K::unpack(self.vertices.at(vertex).at)
    }

    #[inline(always)]
    pub fn meet(&self, vertex: u32) -> Option<&Meet> {
        self.meets.get(self.vertices.at(vertex).meet as usize)
    }

    /// The vertex on the first N − 1 walls. Their order decides between it and its opposite.
    pub fn add_meet(&mut self, meet: [WallRef; 3]) -> u32 {
        let rough = complement::<K, _>(&raw::map(meet, |wall| {
            let (stored, sign) = (
                self.stored(wall),
                if wall.is_reversed() { -1.0 } else { 1.0 },
            );
            Rough::row(raw::scale(stored.coefficients(), sign), stored.errors())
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
        self.add_vertex(
            at,
            Some(Meet {
                walls: meet,
                errors,
                is_rounded: false,
            }),
        )
    }

    #[inline(always)]
    pub fn is_input(&self, vertex: u32) -> bool {
        self.meet(vertex).is_none()
    }
}
