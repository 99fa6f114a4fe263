//! The boundary as a mesh without cracks.
//!
//! One facet's edge may run past the corners of its neighbours, and rounding would open a crack
//! there. So edges are grouped by the exact line that they lie on, and each takes in the corners
//! of its group that are between its ends.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;

use num_bigint::BigInt;

use super::{Mesh, key};
use crate::Error;
use crate::region::Space;
use crate::region::bsp::{Row, Solid, Table, ratio};
use crate::vector::raw;

/// The axis that a line runs along most, and its Plücker coordinates in proportion to that one.
type Line = (usize, [u64; 6]);

fn line_through([x, y, z, w]: &[BigInt; 4], [p, q, r, s]: &[BigInt; 4]) -> Line {
    let parts = [
        p * w - x * s,
        q * w - y * s,
        r * w - z * s,
        y * r - z * q,
        z * p - x * r,
        x * q - y * p,
    ];
    let longest = parts
        .iter()
        .take(3)
        .enumerate()
        .max_by_key(|&(_, part)| part.magnitude());
    longest.map_or((0, [0; 6]), |(axis, unit)| {
        (
            axis,
            parts.each_ref().map(|part| ratio(part, unit).to_bits()),
        )
    })
}

/// For a boundary that is finite.
pub fn write<P: Space>(Solid { pool, facets, .. }: &Solid<P::Kind>) -> Result<Mesh<P>, Error> {
    let (mut rows, mut known): (Table<Row>, _) = (Table::new(), BTreeMap::new());
    let (mut lines, mut stops): (_, Table<Vec<u32>>) = (BTreeMap::new(), Table::new());
    let mut polygons: Vec<Vec<([u32; 2], usize, u32)>> = Vec::new();
    for &facet in facets {
        let mut corners = Vec::new();
        for vertex in pool.outward_vertices(facet) {
            let row = P::from_row(pool.rounded(vertex))?.to_row();
            corners.push((
                *known.entry(key(row)).or_insert_with(|| rows.add(row)),
                pool.exact(vertex),
            ));
        }
        let edges =
            corners
                .iter()
                .zip(corners.iter().cycle().skip(1))
                .map(|((start, from), (end, to))| {
                    let line @ (axis, _) = line_through(from, to);
                    let group = *lines.entry(line).or_insert_with(|| stops.add(Vec::new()));
                    stops.at_mut(group).extend([start, end]);
                    ([*start, *end], axis, group)
                });
        polygons.push(edges.collect());
    }
    let order = |axis: usize, a: u32, b: u32| {
        (raw::at(*rows.at(a), axis) + 0.0)
            .total_cmp(&(raw::at(*rows.at(b), axis) + 0.0))
            .then(a.cmp(&b))
    };
    for (&(axis, _), &group) in &lines {
        stops
            .at_mut(group)
            .sort_unstable_by(|&a, &b| order(axis, a, b));
        stops.at_mut(group).dedup();
    }

    let (mut triangles, mut hubs) = (Vec::new(), Vec::new());
    for edges in polygons {
        let mut ring: Vec<u32> = Vec::new();
        for &(ends, axis, group) in &edges {
            let stops = stops.at(group);
            let [from, to] =
                ends.map(|end| stops.partition_point(|&stop| order(axis, stop, end).is_lt()));
            match stops.get(from..to) {
                Some(onward) => ring.extend(onward),
                None => ring.extend(stops.get(to + 1..=from).unwrap_or_default().iter().rev()),
            }
        }
        let Some(&first) = ring.first() else { continue };
        let mut hub = first as usize;
        if ring.len() > edges.len() {
            // A fan from a corner would have triangles of no area along its edges.
            hub = rows.len() + hubs.len();
            let share = |vertex: u32| raw::divide(*rows.at(vertex), ring.len() as f64);
            hubs.push(ring.iter().fold(*rows.at(first), |mean, &vertex| {
                raw::add(mean, raw::sub(share(vertex), share(first)))
            }));
        }
        let fan = ring
            .iter()
            .zip(ring.iter().cycle().skip(1))
            .map(|(&a, &b)| [hub, a as usize, b as usize]);
        triangles.extend(fan.filter(|&[hub, a, b]| hub != a && a != b && b != hub));
    }
    let vertices = rows
        .iter()
        .chain(&hubs)
        .map(|&row| P::from_row(row))
        .collect::<Result<_, _>>()?;
    Ok(Mesh {
        vertices,
        triangles,
    })
}
