//! Points that lie on no wall, and the facets that a path between two of them crosses.

use super::number::Rough;
use crate::predicates::Side;
use crate::region::bsp::{Facet, Kind, Pool, Row, Wall};
use crate::vector::raw;

/// The first of a list of points, moved by ever smaller infinitesimal steps toward each of the
/// rest. The list spans the space, so no wall holds the result, and no path to it meets an edge.
#[derive(Clone, Copy)]
pub struct Probe<'a, K: Kind> {
    /// The list starts with this facet's first N − 1 corners, and ends with the axes.
    facet: Option<(&'a Pool<K>, Facet)>,
    point: Row,
}

#[derive(Clone, Copy)]
enum Step<'a, K: Kind> {
    Given(Row),
    Meet(&'a Pool<K>, u32),
}

impl<'a, K: Kind> Step<'a, K> {
    #[inline(always)]
    fn corner(pool: &'a Pool<K>, facet: Facet, index: u32) -> Self {
        let vertex = pool.corners.at(facet.start + index).vertex;
        if pool.is_input(vertex) {
            Self::Given(pool.at(vertex))
        } else {
            Self::Meet(pool, vertex)
        }
    }

    #[inline(always)]
    fn rough_offset(self, wall: &Wall<K>) -> Rough {
        match self {
            Self::Given(point) => wall.rough_offset(point),
            Self::Meet(pool, vertex) => pool.rough_offset(wall, vertex),
        }
    }

    fn side(self, wall: &Wall<K>) -> Side {
        match self {
            Self::Given(point) => wall.side(point),
            Self::Meet(pool, vertex) => pool.side(wall, vertex),
        }
    }

    /// [`Wall::twist`], from a point to this.
    fn twist(self, [first, second]: [&Wall<K>; 2], from: Row) -> Side {
        match self {
            Self::Given(to) => first.twist(second, [from, to]),
            Self::Meet(pool, vertex) => pool.twist([first, second], from, vertex),
        }
    }
}

/// An entry of the list of `point` and then the axes.
#[inline(always)]
fn point_or_axis<K: Kind>(point: Row, index: usize) -> Row {
    match index {
        0 => point,
        _ => raw::basis(K::N - index),
    }
}

/// The first that is not zero.
#[inline(always)]
fn first_sign(mut signs: impl Iterator<Item = Side>) -> Side {
    signs.find(|&side| side != Side::On).unwrap_or(Side::On)
}

impl<'a, K: Kind> Probe<'a, K> {
    /// Infinitely near `point`, or far out if that is a direction of a flat space.
    #[inline(always)]
    pub fn beside(point: Row) -> Self {
        Self { facet: None, point }
    }

    /// Just outside a facet, and within its bounds.
    pub fn in_front_of(pool: &'a Pool<K>, facet: Facet) -> Self {
        let outward = facet.outward();
        let (axis, side) = pool
            .stored(outward)
            .leading_axis()
            .unwrap_or((0, Side::Plus));
        let is_forward = side.reversed_if(outward.is_reversed()) == Side::Plus;
        Self {
            facet: Some((pool, facet)),
            point: raw::scale(raw::basis(axis), if is_forward { 1.0 } else { -1.0 }),
        }
    }

    #[inline(always)]
    fn first(&self) -> Step<'a, K> {
        self.facet.map_or(Step::Given(self.point), |(pool, facet)| {
            Step::corner(pool, facet, 0)
        })
    }

    #[inline]
    fn decide(&self, sign: impl Fn(Step<'a, K>) -> Side) -> Side {
        let corners = if self.facet.is_some() { K::N - 1 } else { 0 };
        let step = |index: usize| match self.facet {
            Some((pool, facet)) if index < corners => Step::corner(pool, facet, index as u32),
            _ => Step::Given(point_or_axis::<K>(self.point, index - corners)),
        };
        first_sign((0..=corners + K::N).map(|index| sign(step(index))))
    }

    /// `None` if the probe is on or near the wall.
    #[inline(always)]
    pub fn clear_side(&self, wall: &Wall<K>) -> Option<Side> {
        self.first().rough_offset(wall).side()
    }

    #[inline(always)]
    pub fn side(&self, wall: &Wall<K>) -> Side {
        self.clear_side(wall)
            .unwrap_or_else(|| self.close_side(wall))
    }

    /// For a wall that holds the facet that the probe is in front of.
    pub fn side_of_own(&self, wall: &Wall<K>) -> Side {
        wall.side(self.point)
    }

    #[inline(never)]
    fn close_side(&self, wall: &Wall<K>) -> Side {
        self.decide(|step| step.side(wall))
    }
}

/// The straight way from beside one point to a probe.
pub struct Path<'a, K: Kind> {
    from: Row,
    to: Probe<'a, K>,
    /// In two dimensions, the wall that it runs along.
    line: Option<Wall<K>>,
    /// The end may lie on one of the facets met so far.
    pub may_touch: bool,
}

impl<'a, K: Kind> Path<'a, K> {
    #[inline(always)]
    pub fn new(from: Row, to: Probe<'a, K>) -> Self {
        let line = match to.first() {
            Step::Given(end) if K::N == 3 => Some(Wall::through([from, end])),
            _ => None,
        };
        Self {
            from,
            to,
            line,
            may_touch: false,
        }
    }

    /// What a facet adds to the winding number along the way: 1 if the path enters it from the front.
    /// `holds_end` says that it holds the facet that the probe is in front of.
    #[inline(always)]
    pub fn winding_step(&mut self, pool: &Pool<K>, facet: Facet, holds_end: bool) -> i32 {
        let mut is_astride = false;
        let line = self.line.as_ref().filter(|_| K::N == 3);
        if let Some([Some(first), Some(second)]) = line.map(|line| pool.clear_ends(line, facet)) {
            if first == second {
                return 0;
            }
            // On the sphere the two may still meet at the opposite point.
            is_astride = K::IS_FLAT;
        }
        let support = pool.stored(facet.support);
        let (start, end) = (
            Probe::beside(self.from).side(support),
            self.to.clear_side(support),
        );
        self.may_touch |= end.is_none();
        // From a start in the wall itself, the path would cross there and not at its end.
        let is_at_end = holds_end && support.rough_offset(self.from).side().is_some();
        // The bounds come first, since they spare most exact tests on a face that is almost flat.
        let crosses = end != Some(start)
            && (is_astride || is_at_end || self.is_within_bounds(pool, facet, start))
            && self.to.side(support) != start;
        i32::from(crosses) * facet.step_from(start)
    }

    /// For a path that leaves the `start` side of the facet's support as it is stored.
    #[inline(never)]
    fn is_within_bounds(&self, pool: &Pool<K>, facet: Facet, start: Side) -> bool {
        let support = pool.stored(facet.support);
        pool.bounds(facet).all(|bound| {
            let twists = (0..=K::N)
                .map(|index| point_or_axis::<K>(self.from, index))
                .map(|from| self.to.decide(|to| to.twist([support, &bound], from)));
            first_sign(twists) != start
        })
    }
}
