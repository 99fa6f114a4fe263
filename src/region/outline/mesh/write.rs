//! The boundary as a mesh without cracks.
//!
//! One facet's edge may run past the corners of its neighbours, and rounding would open a crack
//! there. So edges that no other matches are grouped by the exact line that they lie on, and each
//! takes in the corners of its group that are between its ends.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;

use super::{Mesh, key};
use crate::Error;
use crate::region::Space;
use crate::region::bsp::{Line, Row, Solid, Table, loose_edges};
use crate::vector::raw;

/// For a boundary that is finite.
pub fn write_mesh<P: Space>(Solid { pool, facets, .. }: &Solid<P::Kind>) -> Result<Mesh<P>, Error> {
    let (mut rows, mut known): (Table<Row>, _) = (Table::new(), BTreeMap::new());
    let (mut lines, mut stops): (_, Table<Vec<u32>>) = (BTreeMap::new(), Table::new());
    let mut names: Table<Option<u32>> = Table(alloc::vec![None; pool.vertex_count()]);
    let mut loose = loose_edges(pool, facets).into_iter().peekable();
    // The ends of each edge, and for a loose one its line's axis and group.
    let mut edges: Vec<([u32; 2], Option<(usize, u32)>)> = Vec::new();
    for (&facet, number) in facets.iter().zip(0..) {
        for vertex in pool.outward_vertices(facet) {
            if names.at(vertex).is_none() {
                let row = P::from_row(pool.rounded(vertex))?.to_row();
                *names.at_mut(vertex) =
                    Some(*known.entry(key(row)).or_insert_with(|| rows.add(row)));
            }
        }
        for index in 0..facet.count {
            let vertices = pool.outward_edge(facet, index);
            let ends = vertices.map(|vertex| names.at(vertex).unwrap_or_default());
            let line = loose.next_if_eq(&(number, index)).map(|_| {
                let line @ (axis, _) = Line::through(pool, vertices).key();
                let group = *lines.entry(line).or_insert_with(|| stops.add(Vec::new()));
                stops.at_mut(group).extend(ends);
                (axis, group)
            });
            edges.push((ends, line));
        }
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
    let (mut rest, mut ring) = (edges.as_slice(), Vec::<u32>::new());
    for facet in facets.iter() {
        let (edges, later) = rest
            .split_at_checked(facet.count as usize)
            .unwrap_or_default();
        rest = later;
        ring.clear();
        for &(ends @ [start, end], line) in edges {
            let Some((axis, group)) = line else {
                ring.extend((start != end).then_some(start));
                continue;
            };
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
