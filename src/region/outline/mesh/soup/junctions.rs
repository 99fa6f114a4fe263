//! Mends T-junctions: splits each unpaired edge at the corners of others that lie along it.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;

use super::nearby::Nearby;
use super::{Place, Triangle};
use crate::Error;
use crate::region::bsp::{Table, Use, require_room, unpaired};
use crate::region::outline::mesh::read::{Edge, check_closed};

/// The corners along each unpaired edge, for both ways of running along it.
type Stops = BTreeMap<[u32; 2], Vec<u32>>;

/// Triangles that close up, or an error in the numbering of the soup.
#[inline]
pub fn mend(
    places: &Table<Place>,
    triangles: Vec<Triangle>,
    reach: f64,
) -> Result<Vec<Triangle>, Error> {
    let unpaired = unpaired_sides(&triangles);
    if unpaired.is_empty() {
        return Ok(triangles);
    }
    let stops = find_stops(places, &unpaired, reach)?;
    let (mut edges, mut pieces) = (Vec::new(), Vec::new());
    for triangle in triangles {
        let sides = triangle.sides();
        let stops = sides.map(|side| stops.get(&side).map_or(&[][..], Vec::as_slice));
        for (index, ([from, to], stops)) in sides.into_iter().zip(stops).enumerate() {
            let path = [from].into_iter().chain(stops.iter().copied()).chain([to]);
            let name = (triangle.face, [index, (index + 1) % 3]);
            edges.extend(
                path.clone()
                    .zip(path.skip(1))
                    .map(|(start, end)| Edge::new([start, end], name)),
            );
        }
        split(triangle, stops, &mut pieces);
        require_room(pieces.len().max(edges.len() / 3))?;
    }
    check_closed(edges).map(|()| pieces)
}

/// The edges that are used more often one way than the other.
#[inline]
fn unpaired_sides(triangles: &[Triangle]) -> Vec<[u32; 2]> {
    let sides = triangles.iter().flat_map(|triangle| triangle.sides());
    let spare = unpaired(sides.map(|side| Use::new(side, ())).collect());
    let mut ends: Vec<[u32; 2]> = spare.iter().map(Use::ends).collect();
    ends.dedup();
    ends
}

#[inline]
fn find_stops(places: &Table<Place>, unpaired: &[[u32; 2]], reach: f64) -> Result<Stops, Error> {
    let mut corners = unpaired.as_flattened().to_vec();
    corners.sort_unstable();
    corners.dedup();
    let (mut nearby, mut stops, mut count) =
        (Nearby::new(places, &corners, reach), Stops::new(), 0);
    for &[from, to] in unpaired {
        let found = nearby.along([from, to].map(|end| *places.at(end)))?;
        count += found.len();
        require_room(count)?;
        if !found.is_empty() {
            stops.insert([to, from], found.iter().rev().copied().collect());
            stops.insert([from, to], found);
        }
    }
    Ok(stops)
}

/// Cuts from a stop to the opposite corner, until no side has a stop.
#[inline]
fn split(triangle: Triangle, stops: [&[u32]; 3], pieces: &mut Vec<Triangle>) {
    let (mut waiting, mut next) = (Vec::new(), Some((triangle.corners, stops)));
    while let Some((corners @ [a, b, c], [ab, bc, ca])) = next.take().or_else(|| waiting.pop()) {
        if let Some((before, &[stop, ref after @ ..])) = ab.split_at_checked(ab.len() / 2) {
            waiting.push(([stop, b, c], [after, bc, &[]]));
            next = Some(([a, stop, c], [before, &[], ca]));
        } else if bc.len() + ca.len() > 0 {
            next = Some(([b, c, a], [bc, ca, ab]));
        } else {
            let piece = Triangle {
                corners,
                ..triangle
            };
            pieces.extend((!piece.is_collapsed()).then_some(piece));
        }
    }
}
