//! Checks a mesh and makes its region.

use alloc::collections::BTreeMap;
use alloc::vec;
use alloc::vec::Vec;

use super::key;
use super::shells::Shells;
use super::triangulate::triangulate;
use crate::Error;
use crate::error::require;
use crate::region::bsp::{Arrangement, Flat, Pool, Row, Solid, Table, Use, require_room, unpaired};
use crate::vector::raw;

/// An edge of a face, by its welded ends, with the face and the ends' numbers as they were given.
pub type Edge = Use<(usize, [usize; 2])>;

/// `rounding` is the relative rounding of a coordinate.
pub fn read_mesh(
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
    let mut shells = Shells::new(known.len() as u32);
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
            shells.join(start, end);
            edges.extend((start != end).then(|| Edge::new([start, end], (face, [from, to]))));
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
    let mut shell = |face: u32| shells.find(*shell_vertices.at(face));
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
pub fn check_closed(edges: Vec<Edge>) -> Result<(), Error> {
    let spare = unpaired(edges);
    let faults = spare
        .chunk_by(|a, b| a.ends() == b.ends())
        .filter_map(|uses| Some((uses.len() % 2 == 1, uses.last()?.name)));
    match faults.min_by_key(|&(is_open, (face, _))| (!is_open, face)) {
        Some((true, (face, edge))) => Err(Error::OpenEdge { face, edge }),
        Some((false, (face, edge))) => Err(Error::MisorientedEdge { face, edge }),
        None => Ok(()),
    }
}
