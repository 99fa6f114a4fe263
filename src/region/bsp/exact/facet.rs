//! Convex pieces of a wall: how they are made and read.

use alloc::vec::Vec;

use crate::predicates::Side;
use crate::region::bsp::exact::pool::WallRef;
use crate::region::bsp::{Kind, Pool, Row, Wall};
use crate::vector::raw;

/// A vertex and a wall through it that has the facet on its minus side. In a polygon that wall
/// bounds the edge to the next corner.
#[derive(Clone, Copy, Debug)]
pub struct Corner {
    pub vertex: u32,
    pub bound: WallRef,
}

/// A point, a segment or a convex polygon in a wall, which may reach infinity but holds no two
/// opposite points. The corners run as the support's defining points do.
#[derive(Clone, Copy, Debug)]
pub struct Facet {
    pub support: WallRef,
    /// The inside is on the plus side of the support.
    pub is_flipped: bool,
    pub start: u32,
    pub count: u32,
    /// The input that this is a part of.
    pub source: u32,
}

impl Facet {
    /// The support, with the inside on its minus side.
    #[inline]
    pub fn outward(self) -> WallRef {
        self.support.reversed_if(self.is_flipped)
    }

    pub fn numbered(self, source: u32) -> Self {
        Self { source, ..self }
    }

    /// How the winding number changes on the way through, from a side of the support as stored.
    #[inline]
    pub fn step_from(self, side: Side) -> i32 {
        if (side == Side::Plus) != self.outward().is_reversed() {
            1
        } else {
            -1
        }
    }

    /// This piece as a boundary, if exactly one of its minus and plus side is inside.
    #[inline]
    pub fn between(self, [behind, front]: [bool; 2]) -> Option<Self> {
        (behind != front).then(|| self.flipped_if(front))
    }

    #[inline]
    pub fn flipped_if(self, flip: bool) -> Self {
        Self {
            is_flipped: self.is_flipped ^ flip,
            ..self
        }
    }
}

impl<K: Kind> Pool<K> {
    #[inline(always)]
    pub fn corners(&self, facet: Facet) -> impl DoubleEndedIterator<Item = Corner> + Clone {
        let count = if K::N < 4 {
            K::N as u32 - 1
        } else {
            facet.count
        };
        (facet.start..facet.start + count).map(|index| *self.corners.at(index))
    }

    /// The vertices of a segment.
    #[inline(always)]
    pub fn ends(&self, facet: Facet) -> [u32; 2] {
        [
            self.corners.at(facet.start).vertex,
            self.corners.at(facet.start + 1).vertex,
        ]
    }

    /// Corner `index`, counted round and round.
    #[inline]
    pub fn corner(&self, facet: Facet, index: u32) -> Corner {
        *self.corners.at(facet.start + index % facet.count)
    }

    /// The vertices in the order that has the inside on the left of an edge, or behind a face.
    pub fn outward_vertices(&self, facet: Facet) -> impl Iterator<Item = u32> + Clone {
        (0..facet.count).map(move |step| self.outward_vertex(facet, step))
    }

    #[inline]
    pub fn outward_vertex(&self, facet: Facet, step: u32) -> u32 {
        let index = if facet.is_flipped {
            facet.count - 1 - step
        } else {
            step
        };
        self.corners.at(facet.start + index).vertex
    }

    /// The first rounded corner. On the line and the circle it is the only one.
    pub fn first_row(&self, facet: Facet) -> Row {
        self.rounded(self.corner(facet, 0).vertex)
    }

    /// The rounded corners.
    pub fn rows(&self, facet: Facet) -> impl DoubleEndedIterator<Item = Row> + Clone {
        self.corners(facet)
            .map(|corner| self.rounded(corner.vertex))
    }

    #[inline]
    pub(super) fn add_facet(
        &mut self,
        like: Facet,
        corners: impl IntoIterator<Item = Corner>,
    ) -> Facet {
        let start = self.corners.count();
        self.corners.extend(corners);
        Facet {
            start,
            count: self.corners.count() - start,
            ..like
        }
    }

    fn blank(support: WallRef) -> Facet {
        Facet {
            support,
            is_flipped: false,
            start: 0,
            count: 0,
            source: 0,
        }
    }

    /// The point, segment or triangle on N − 1 input points, or `None` if it has no size.
    pub fn add_simplex(&mut self, vertices: &[u32], source: u32) -> Option<Facet> {
        let wall = Wall::<K>::through(vertices.iter().map(|&vertex| self.at(vertex)));
        let (axis, side) = wall.leading_axis()?;
        let support = self.add_wall(wall);
        let start = self.corners.count();
        for (&vertex, &next) in vertices.iter().zip(vertices.iter().cycle().skip(1)) {
            let mut bound = WallRef::IMPLIED;
            if K::N == 4 {
                let edge = [self.at(vertex), self.at(next), raw::basis(axis)];
                bound = self
                    .add_wall(Wall::through(edge))
                    .reversed_if(side == Side::Minus);
            }
            self.corners.add(Corner { vertex, bound });
        }
        Some(Facet {
            start,
            count: vertices.len() as u32,
            source,
            ..Self::blank(support)
        })
    }

    /// The end of an interval or a sector, at an input point.
    pub fn add_end(&mut self, at: Row, is_flipped: bool) -> Option<Facet> {
        let vertex = self.add_point(at);
        self.add_simplex(&[vertex], 0)
            .map(|facet| facet.flipped_if(is_flipped))
    }

    /// The facet within these bounds, which must be in the order of its corners.
    pub fn add_bounded(&mut self, support: WallRef, bounds: &[WallRef]) -> Facet {
        let start = self.corners.count();
        let previous = bounds.last().into_iter().chain(bounds);
        for (index, (&bound, &previous)) in bounds.iter().zip(previous).enumerate() {
            let vertex = match K::N {
                2 => {
                    let point = self.stored(support).points().next().unwrap_or_default();
                    let is_beyond = self.wall(bound).side(point) == Side::Plus;
                    self.add_point(if is_beyond { raw::neg(point) } else { point })
                }
                3 if index == 0 => self.add_meet([support, bound, bound]),
                3 => self.add_meet([bound, support, support]),
                _ => self.add_meet([support, bound, previous]),
            };
            self.corners.add(Corner { vertex, bound });
        }
        Facet {
            start,
            count: bounds.len() as u32,
            ..Self::blank(support)
        }
    }

    /// All of a wall, in one facet for each orthant of the coordinates that run along it.
    pub fn add_whole(&mut self, support: WallRef) -> Vec<Facet> {
        let Some((leading, _)) = self.stored(support).leading_axis() else {
            return Vec::new();
        };
        let others = (0..K::N).filter(|&axis| axis != leading);
        let positive: Vec<WallRef> = others
            .map(|axis| self.add_wall(Wall::positive(axis)))
            .collect();
        // The weight comes last, so it never changes sign.
        let orthants = (0..1_u32 << (K::AXES - 1)).map(|signs| {
            let signed = positive
                .iter()
                .enumerate()
                .map(|(bit, wall)| wall.reversed_if(signs >> bit & 1 == 1));
            let mut bounds: Vec<WallRef> = signed.collect();
            let mark = self.mark();
            let facet = self.add_bounded(support, &bounds);
            let (first, beyond) = (self.corner(facet, 0), self.corner(facet, 1));
            if K::N == 2 || self.side(&self.wall(beyond.bound), first.vertex) == Side::Minus {
                return facet;
            }
            self.rewind(mark);
            bounds.reverse();
            self.add_bounded(support, &bounds)
        });
        orthants.collect()
    }

    /// The bound of a corner. Below three dimensions, input points go without until asked.
    pub fn bound(&self, facet: Facet, index: u32) -> Wall<K> {
        let corner = self.corner(facet, index);
        if corner.bound != WallRef::IMPLIED {
            return self.wall(corner.bound);
        }
        let (axis, side) = self
            .wall(facet.support)
            .leading_axis()
            .unwrap_or((0, Side::On));
        let (at, along) = (self.at(corner.vertex), raw::basis(axis));
        match K::N {
            2 => Wall::through([along]).with_minus_side_at(at),
            _ => Wall::through([at, along]).reversed_if((side == Side::Plus) == (index == 1)),
        }
    }

    pub fn bounds(&self, facet: Facet) -> impl Iterator<Item = Wall<K>> + Clone {
        (0..facet.count).map(move |index| self.bound(facet, index))
    }

    /// For a facet that lies in `wall`: whether its inside is on the minus side.
    pub fn faces_same_way(&self, facet: Facet, wall: WallRef) -> bool {
        let outward = facet.outward();
        outward == wall || (outward != !wall && self.wall(outward).faces_same_way(&self.wall(wall)))
    }
}
