//! Between rings and regions, in the plane and on the sphere.

use alloc::vec;
use alloc::vec::Vec;
use core::f64::consts::PI;

use crate::Error;
use crate::error::require;
use crate::region::bsp::{Arrangement, Facet, Kind, Pool, Row, Solid, TOO_LARGE, Table};
use crate::region::{MAX_NODES, Side, Space, measure};
use crate::scalar::math::atan2;
use crate::vector::raw;

/// On the sphere an edge is kept under this, so that it is plain which way round it goes.
const LONGEST_ARC: f64 = PI - 1e-6;

/// The edges of rings. On the sphere, ends within `rounding` of opposite are an error.
pub fn arrange<K: Kind>(
    rings: impl IntoIterator<Item: IntoIterator<Item = Row>>,
    rounding: f64,
) -> Result<Arrangement<K>, Error> {
    let (mut pool, mut facets, mut vertices) = (Pool::new(), Vec::new(), Vec::new());
    for (ring, rows) in rings.into_iter().enumerate() {
        let rows = rows.into_iter();
        require(rows.size_hint().0 <= 2 * MAX_NODES, TOO_LARGE)?;
        vertices.clear();
        pool.reserve(rows.size_hint().0);
        facets.reserve(rows.size_hint().0);
        for (index, row) in rows.enumerate() {
            require(raw::is_finite(row), Error::NotFiniteVertex { ring, index })?;
            vertices.push(pool.add_point(row));
            pool.check_limits()?;
        }
        for (index, (&start, &end)) in vertices
            .iter()
            .zip(vertices.iter().cycle().skip(1))
            .enumerate()
        {
            let is_clear = K::IS_FLAT
                || raw::largest(raw::add(pool.rounded(start), pool.rounded(end))) > rounding;
            require(is_clear, Error::OppositeVertices { ring, index })?;
            facets.extend(pool.add_simplex(&[start, end], 0));
        }
        pool.spend(64);
        pool.check_limits()?;
    }
    Arrangement::new(pool, facets, true)
}

/// A facet, with the inside on its left.
#[derive(Clone, Copy)]
struct Edge {
    facet: Facet,
    /// Its start, as a number that all edges from there share, and as a vertex.
    junction: u32,
    start: u32,
    next: Option<u32>,
}

/// An end of an edge, by where it is. Equal vertices have equal keys, however they were made.
#[derive(Clone, Copy)]
struct End {
    key: [u64; 3],
    edge: u32,
    is_start: bool,
}

/// The boundary, which must be finite, as simple rings.
pub fn trace<P: Space>(solid: &Solid<P::Kind>) -> Result<Vec<Vec<P>>, Error> {
    let mut edges = link(solid);
    let (mut rings, mut path) = (Vec::new(), Vec::new());
    let mut visited: Table<Option<u32>> = Table(vec![None; edges.len()]);
    for first in 0..edges.count() {
        let mut current = first;
        while let Some(next) = edges.at_mut(current).next.take() {
            *visited.at_mut(edges.at(current).junction) = Some(path.len() as u32);
            path.push(current);
            current = next;
            // Back at a junction of this path: that much of it is a ring.
            if let Some(since) = *visited.at(edges.at(next).junction) {
                let ring = path.get_mut(since as usize..).unwrap_or_default();
                for &edge in &*ring {
                    *visited.at_mut(edges.at(edge).junction) = None;
                }
                let mut points: Vec<P> = corners(&solid.pool, &edges, ring)?;
                path.truncate(since as usize);
                points.dedup();
                if points.first() == points.last() {
                    points.pop();
                }
                rings.extend((points.len() >= 3).then_some(points));
            }
        }
    }
    Ok(rings)
}

/// The edges that rounding leaves a length, each with the one that follows it.
fn link<K: Kind>(Solid { pool, facets, .. }: &Solid<K>) -> Table<Edge> {
    let key = |vertex: u32| {
        let place = K::place(pool.rounded(vertex));
        raw::map(place, |x| {
            (x / if K::IS_FLAT { 1.0 } else { raw::largest(place) } + 0.0).to_bits()
        })
    };
    let mut edges = Table(Vec::with_capacity(facets.len()));
    let mut ends = Vec::with_capacity(2 * facets.len());
    for &facet in facets {
        let [start, end] = [0, 1].map(|step| key(pool.outward_vertex(facet, step)));
        if start != end {
            let edge = edges.add(Edge {
                facet,
                junction: 0,
                start: 0,
                next: None,
            });
            ends.extend([(start, true), (end, false)].map(|(key, is_start)| End {
                key,
                edge,
                is_start,
            }));
        }
    }
    ends.sort_unstable_by_key(|&End { key: [x, ..], .. }| x);
    for same_x in ends.chunk_by_mut(|a, b| a.key.first() == b.key.first()) {
        same_x.sort_unstable_by_key(|end| (end.key, end.edge));
    }
    let mut open = Vec::new();
    for (at_junction, junction) in ends.chunk_by_mut(|a, b| a.key == b.key).zip(0..) {
        let vertices = at_junction
            .iter()
            .map(|end| pool.outward_vertex(edges.at(end.edge).facet, u32::from(!end.is_start)));
        let start = vertices
            .max_by_key(|&vertex| pool.is_input(vertex))
            .unwrap_or_default();
        if at_junction.len() > 2 {
            let angle = |end: &End| {
                heading(
                    pool,
                    edges.at(end.edge).facet,
                    pool.rounded(start),
                    end.is_start,
                )
            };
            at_junction.sort_by(|a, b| angle(a).total_cmp(&angle(b)));
        }
        // Going round the junction, an edge that leaves opens a wedge of the inside, and one that
        // arrives closes it. Start where no wedge is open.
        let depths = at_junction.iter().scan(0, |depth, end| {
            Some(core::mem::replace(
                depth,
                *depth + if end.is_start { 1 } else { -1 },
            ))
        });
        let shallowest = depths
            .enumerate()
            .min_by_key(|&(_, depth): &(usize, i32)| depth)
            .map_or(0, |(index, _)| index);
        at_junction.rotate_left(shallowest);
        for end in at_junction {
            if end.is_start {
                *edges.at_mut(end.edge) = Edge {
                    junction,
                    start,
                    ..*edges.at(end.edge)
                };
                open.push(end.edge);
            } else {
                edges.at_mut(end.edge).next = open.pop();
            }
        }
    }
    edges
}

/// An angle that grows counter-clockwise with the direction in which an edge leads from `vertex`.
fn heading<K: Kind>(pool: &Pool<K>, facet: Facet, vertex: Row, is_start: bool) -> f64 {
    let normal = pool.wall(facet.outward().reversed_if(!is_start)).normal();
    let up = if K::IS_FLAT {
        raw::basis(2)
    } else {
        raw::normalize(K::place(vertex)).unwrap_or_default()
    };
    let across = raw::perpendicular(up);
    atan2(
        raw::dot(normal, raw::cross(up, across)),
        raw::dot(normal, across),
    )
}

/// The points of a ring, without those where it runs straight on.
fn corners<P: Space>(
    pool: &Pool<P::Kind>,
    edges: &Table<Edge>,
    ring: &mut [u32],
) -> Result<Vec<P>, Error> {
    let turns = |before: u32, edge: u32| {
        let (wall, facet) = (edges.at(before).facet.outward(), edges.at(edge).facet);
        pool.side(pool.stored(wall), pool.outward_vertex(facet, 1)) != Side::On
            || pool.side(pool.stored(wall), pool.outward_vertex(facet, 0)) != Side::On
            || !pool.faces_same_way(facet, wall)
    };
    let previous = ring.last().into_iter().chain(&*ring);
    let first_turn = previous
        .zip(&*ring)
        .position(|(&before, &edge)| turns(before, edge));
    ring.rotate_left(first_turn.unwrap_or(0));
    let (mut points, mut run) = (Vec::with_capacity(ring.len()), f64::INFINITY);
    for (&before, &edge) in ring.last().into_iter().chain(&*ring).zip(&*ring) {
        let Edge { facet, start, .. } = *edges.at(edge);
        let length = if P::Kind::IS_FLAT {
            0.0
        } else {
            measure::facet_sizes(pool, &[facet])
        };
        run += length;
        if turns(before, edge) || run >= LONGEST_ARC {
            points.push(P::from_row(pool.rounded(start))?);
            run = length;
        }
    }
    Ok(points)
}
