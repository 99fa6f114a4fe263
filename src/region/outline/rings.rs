//! Between rings and regions, in the plane and on the sphere.

use alloc::vec;
use alloc::vec::Vec;
use core::f64::consts::PI;

use crate::Error;
use crate::error::require;
use crate::region::bsp::{Arrangement, Facet, Kind, Pool, Row, Solid, Table};
use crate::region::{Side, Space};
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
        vertices.clear();
        for (index, row) in rows.into_iter().enumerate() {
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
    /// Its start, as a number that all edges from there share, and as a point.
    junction: u32,
    start: Row,
    next: Option<u32>,
}

/// An end of an edge, by where it is. Equal vertices have equal keys, however they were made.
#[derive(Clone, Copy)]
struct End {
    key: [u64; 3],
    vertex: u32,
    edge: u32,
    is_start: bool,
}

/// The boundary, which must be finite, as simple rings.
pub fn trace<P: Space>(solid: &Solid<P::Kind>) -> Result<Vec<Vec<P>>, Error> {
    let mut edges = link(solid);
    let (mut rings, mut path) = (Vec::new(), Vec::new());
    let mut visited: Table<Option<usize>> = Table(vec![None; edges.len()]);
    for first in 0..edges.count() {
        let mut current = first;
        while let Some(next) = edges.at_mut(current).next.take() {
            *visited.at_mut(edges.at(current).junction) = Some(path.len());
            path.push(*edges.at(current));
            current = next;
            // Back at a junction of this path: that much of it is a ring.
            if let Some(since) = *visited.at(edges.at(next).junction) {
                let ring = path.split_off(since);
                ring.iter()
                    .for_each(|edge| *visited.at_mut(edge.junction) = None);
                let mut points = corners(&solid.pool, &ring)
                    .map(P::from_row)
                    .collect::<Result<Vec<P>, Error>>()?;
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
    let (mut edges, mut ends) = (Table::new(), Vec::new());
    for &facet in facets {
        let mut both = pool
            .outward_vertices(facet)
            .zip([true, false])
            .map(|(vertex, is_start)| End {
                key: key(vertex),
                vertex,
                edge: edges.count(),
                is_start,
            });
        if let (Some(start), Some(end)) = (both.next(), both.next())
            && start.key != end.key
        {
            ends.extend([start, end]);
            edges.add(Edge {
                facet,
                junction: 0,
                start: [0.0; 4],
                next: None,
            });
        }
    }
    ends.sort_by_key(|end| end.key);
    let mut open = Vec::new();
    for (at_junction, junction) in ends.chunk_by_mut(|a, b| a.key == b.key).zip(0..) {
        let given = at_junction
            .iter()
            .max_by_key(|end| pool.is_input(end.vertex));
        let start = given
            .map(|end| pool.rounded(end.vertex))
            .unwrap_or_default();
        if at_junction.len() > 2 {
            let angle = |end: &End| heading(pool, edges.at(end.edge).facet, start, end.is_start);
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
fn corners<K: Kind>(pool: &Pool<K>, ring: &[Edge]) -> impl Iterator<Item = Row> {
    let turns = |before: &Edge, edge: &Edge| {
        let wall = before.facet.outward();
        pool.side_of_facet(&pool.wall(wall), edge.facet) != Some(Side::On)
            || !pool.faces_same_way(edge.facet, wall)
    };
    let previous = ring.last().into_iter().chain(ring);
    let mut marked: Vec<(bool, Edge)> = previous
        .zip(ring)
        .map(|(before, &edge)| (turns(before, &edge), edge))
        .collect();
    let first_turn = marked.iter().position(|&(is_turn, _)| is_turn).unwrap_or(0);
    marked.rotate_left(first_turn);
    let mut run = f64::INFINITY;
    marked.into_iter().filter_map(move |(is_turn, edge)| {
        let length = if K::IS_FLAT {
            0.0
        } else {
            crate::region::measure::facet_sizes(pool, &[edge.facet])
        };
        let is_kept = is_turn || run + length >= LONGEST_ARC;
        run = if is_kept { length } else { run + length };
        is_kept.then_some(edge.start)
    })
}
