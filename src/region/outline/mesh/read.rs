//! Checks a mesh and makes its region.

use alloc::collections::BTreeMap;
use alloc::vec;
use alloc::vec::Vec;

use super::key;
use super::triangulate::triangulate;
use crate::Error;
use crate::error::require;
use crate::region::MAX_NODES;
use crate::region::bsp::{Arrangement, Flat, Groups, Pool, Row, Solid, Table};
use crate::vector::raw;

/// An edge of a face: its welded ends in order, whether it runs that way, and its name.
pub struct Edge {
    pub ends: [u32; 2],
    pub is_forward: bool,
    pub face: usize,
    pub given: [usize; 2],
}

/// Refuses more triangles than a tree has nodes.
pub fn require_room(triangles: usize) -> Result<(), Error> {
    require(triangles <= MAX_NODES, Error::TooLarge { limit: MAX_NODES })
}

/// `rounding` is the relative rounding of a coordinate.
pub fn read(
    vertices: impl Iterator<Item = Row>,
    faces: impl IntoIterator<Item: AsRef<[usize]>>,
    rounding: f64,
) -> Result<Solid<Flat<3>>, Error> {
    let faces = faces.into_iter();
    require_room(faces.size_hint().0)?;
    let (mut pool, mut known, mut welded) = (Pool::new(), BTreeMap::new(), Vec::new());
    for (index, row) in vertices.enumerate() {
        require(raw::is_finite(row), Error::NotFiniteItem { index })?;
        welded.push(*known.entry(key(row)).or_insert_with(|| pool.add_point(row)));
        pool.check_limits()?;
    }
    let mut shells = Groups::new(known.len() as u32);
    let (mut edges, mut triangles, mut shell_vertices) = (Vec::new(), Vec::new(), Table::new());
    for (face, indices) in faces.enumerate() {
        let indices = indices.as_ref();
        require(indices.len() >= 3, Error::ShortFace { face })?;
        require_room(triangles.len() + indices.len())?;
        let weld = |&index: &usize| {
            welded
                .get(index)
                .copied()
                .ok_or(Error::BadIndex { face, index })
        };
        let ring: Vec<u32> = indices.iter().map(weld).collect::<Result<_, _>>()?;
        let corners = ring.iter().zip(indices);
        for ((&start, &from), (&end, &to)) in corners.clone().zip(corners.cycle().skip(1)) {
            shells.join(start, end, 0);
            let ends = [start.min(end), start.max(end)];
            edges.extend((start != end).then_some(Edge {
                ends,
                is_forward: start < end,
                face,
                given: [from, to],
            }));
        }
        let source = shell_vertices.add(ring.first().copied().unwrap_or_default());
        triangulate(&pool, (face, &ring), rounding, |triangle| {
            triangles.push((triangle, source))
        })?;
    }
    check_closed(edges)?;

    let arrangement = arrange(pool, triangles)?;
    // A shell is inside out if it takes away, and nowhere from something that is there.
    let mut is_needed = Table(vec![false; known.len()]);
    let mut shell = |face: u32| shells.find(*shell_vertices.at(face)).0;
    for (facet, _) in arrangement.steps().filter(|&(_, [behind, _])| behind > 0) {
        *is_needed.at_mut(shell(facet.source)) = true;
    }
    let inside_out = arrangement
        .steps()
        .find(|&(facet, [_, front])| front < 0 && !is_needed.at(shell(facet.source)));
    match inside_out {
        Some((facet, _)) => Err(Error::InsideOut {
            face: facet.source as usize,
        }),
        None => arrangement.solid(|winding| winding > 0),
    }
}

/// For triangles that close up, each with the face that it is from.
pub fn arrange(
    mut pool: Pool<Flat<3>>,
    triangles: impl IntoIterator<Item = ([u32; 3], u32)>,
) -> Result<Arrangement<Flat<3>>, Error> {
    let mut facets = Vec::new();
    for (corners, face) in triangles {
        facets.extend(pool.add_simplex(&corners, face));
        pool.check_limits()?;
    }
    Arrangement::new(pool, facets, true)
}

/// Each edge must be used as often one way as the other.
#[inline]
pub fn check_closed(mut edges: Vec<Edge>) -> Result<(), Error> {
    edges.sort_by_key(|edge| edge.ends);
    let faults = edges.chunk_by(|a, b| a.ends == b.ends).filter_map(|uses| {
        let surplus = (2 * uses.iter().filter(|edge| edge.is_forward).count()).cmp(&uses.len());
        let edge = uses
            .iter()
            .rfind(|edge| surplus.is_ne() && edge.is_forward == surplus.is_gt())?;
        Some((edge, uses.len() % 2 == 1))
    });
    match faults.min_by_key(|&(edge, is_open)| (!is_open, edge.face)) {
        Some((
            &Edge {
                face, given: edge, ..
            },
            true,
        )) => Err(Error::OpenEdge { face, edge }),
        Some((
            &Edge {
                face, given: edge, ..
            },
            false,
        )) => Err(Error::MisorientedEdge { face, edge }),
        None => Ok(()),
    }
}
