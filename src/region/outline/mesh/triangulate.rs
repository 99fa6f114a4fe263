//! Cuts a face into triangles, which are planar whatever rounding did to the face.

use alloc::vec::Vec;
use core::cmp::Ordering;

use crate::Error;
use crate::error::require;
use crate::predicates::turn;
use crate::region::bsp::{Flat, Kind, Pool, Table, longest_axis};
use crate::vector::raw;

/// How far a vertex may be from the plane of its face, as a part of the face's size.
const PLANAR_TOLERANCE: f64 = 1e-3;

/// A vertex of what is left of the face, seen along its normal.
#[derive(Clone, Copy)]
struct Link {
    vertex: u32,
    at: [f64; 2],
    before: u32,
    after: u32,
    is_cut: bool,
}

pub fn triangulate(
    pool: &Pool<Flat<3>>,
    (face, ring): (usize, &[u32]),
    rounding: f64,
    mut emit: impl FnMut([u32; 3]),
) -> Result<(), Error> {
    if let &[a, b, c] = ring {
        emit([a, b, c]);
        return Ok(());
    }
    let places: Vec<[f64; 3]> = ring
        .iter()
        .map(|&vertex| Flat::<3>::place(pool.rounded(vertex)))
        .collect();
    let view = View::of(&places, rounding).ok_or(Error::NotPlanar { face })?;
    let count = ring.len() as u32;
    let links = ring
        .iter()
        .zip(&places)
        .zip(0..)
        .map(|((&vertex, &place), index)| Link {
            vertex,
            at: view.axes.map(|axis| raw::at(place, axis)),
            before: (index + count - 1) % count,
            after: (index + 1) % count,
            is_cut: false,
        });
    let mut links: Table<Link> = links.collect();
    let corner = |links: &Table<Link>, index: u32| {
        [links.at(index).before, index, links.at(index).after].map(|index| *links.at(index))
    };
    let bend = |[a, b, c]: [Link; 3]| turn(a.at, b.at, c.at);
    // If any vertex is in an ear, one of these is.
    let dents: Vec<u32> = (0..count)
        .filter(|&index| bend(corner(&links, index)).is_le())
        .collect();

    let (mut index, mut left, mut misses) = (0, count, 0);
    while left >= 3 {
        pool.spend(dents.len() + 1);
        pool.check_limits()?;
        let ear @ [a, b, c] = corner(&links, index);
        let is_blocked = |dent: &Link| {
            !dent.is_cut
                && ear.iter().all(|own| own.at != dent.at)
                && [[a, b], [b, c], [c, a]]
                    .iter()
                    .all(|[from, to]| turn(from.at, to.at, dent.at).is_ge())
        };
        // After a round without an ear, a straight corner will do. After two, the face is tangled.
        require(
            misses < 2 * left || view.is_sliver,
            Error::TangledFace { face },
        )?;
        let is_ear = misses >= 2 * left
            || match bend(ear) {
                Ordering::Greater => !dents.iter().any(|&dent| is_blocked(links.at(dent))),
                Ordering::Equal => misses >= left || a.at == b.at || b.at == c.at,
                Ordering::Less => false,
            };
        if is_ear {
            emit(ear.map(|link| link.vertex));
            links.at_mut(b.before).after = b.after;
            links.at_mut(b.after).before = b.before;
            links.at_mut(index).is_cut = true;
            // Skipping a vertex gives rounds of ever larger triangles, and not a fan of thin ones.
            (index, left, misses) = (c.after, left - 1, 0);
        } else {
            (index, misses) = (b.after, misses + 1);
        }
    }
    Ok(())
}

/// The two axes in which a face runs counter-clockwise.
struct View {
    axes: [usize; 2],
    /// It is so thin that it has no plane to speak of.
    is_sliver: bool,
}

impl View {
    /// `None` if the face is far from planar.
    #[inline]
    fn of(places: &[[f64; 3]], rounding: f64) -> Option<Self> {
        let greatest =
            |values: &mut dyn Iterator<Item = f64>| values.fold(f64::MIN_POSITIVE, f64::max);
        let first = raw::scale(*places.first()?, 0.5);
        let halves = places
            .iter()
            .map(|&place| raw::sub(raw::scale(place, 0.5), first));
        let size = greatest(&mut halves.clone().map(raw::largest));
        let steps = halves.map(|step| raw::divide(step, size));
        let reach = greatest(&mut places.iter().copied().map(raw::largest));
        let tolerance = PLANAR_TOLERANCE + 4.0 * rounding * (reach / size);

        let by_length = |a: &[f64; 3], b: &[f64; 3]| raw::length(*a).total_cmp(&raw::length(*b));
        let longest = steps.clone().max_by(by_length)?;
        let widest = steps
            .clone()
            .map(|step| raw::cross(longest, step))
            .max_by(by_length)?;
        let normal = raw::normalize(widest).unwrap_or_default();
        if steps
            .clone()
            .any(|step| raw::dot(step, normal).abs() > tolerance * raw::length(longest))
        {
            return None;
        }
        let axis = longest_axis(normal);
        let area: f64 = steps
            .clone()
            .zip(steps.skip(1))
            .map(|(a, b)| raw::at(raw::cross(a, b), axis))
            .sum();
        let axes = if area < 0.0 { [2, 1] } else { [1, 2] }.map(|step| (axis + step) % 3);
        Some(Self {
            axes,
            is_sliver: raw::length(widest) <= 16.0 * rounding * (1.0 + reach / size),
        })
    }
}
