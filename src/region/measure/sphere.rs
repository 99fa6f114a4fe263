//! The sphere: sums of signed triangles that share one apex.

use core::f64::consts::PI;

use super::{resultant, total};
use crate::Error;
use crate::region::bsp::{Kind, Solid, angle_between};
use crate::scalar::math::{atan2, sin};
use crate::vector::raw;

type Place = [f64; 3];

/// The edges, with the inside on their left.
fn edges<K: Kind>(solid: &Solid<K>) -> impl Iterator<Item = [Place; 2]> + Clone {
    solid.facets.iter().map(|&facet| {
        let [start, end] = solid.pool.arc_ends(facet);
        if facet.is_flipped {
            [end, start]
        } else {
            [start, end]
        }
    })
}

/// A triangle loses digits when an edge passes near the opposite of the apex. A vertex keeps the
/// digits of a small region, so it is tried first.
fn apex<K: Kind>(solid: &Solid<K>) -> Place {
    const ENOUGH: f64 = 0.25;
    let vertex = edges(solid).map(|[start, _]| start).take(1);
    let spread = (0..27_u8).filter_map(|index| {
        let grid = [index % 3, index / 3 % 3, index / 9].map(|step| f64::from(step) - 1.0);
        raw::normalize(raw::add(grid, [0.11, 0.23, 0.05])).ok()
    });
    let mut best = (-1.0, raw::basis(2));
    for candidate in vertex.chain(spread) {
        let nearest = solid.nearest(raw::resize(raw::neg(candidate)), ENOUGH);
        match nearest.ok().flatten() {
            None => return candidate,
            Some((clearance, _)) if clearance > best.0 => best = (clearance, candidate),
            Some(_) => {}
        }
    }
    best.1
}

pub fn size<K: Kind>(solid: &Solid<K>) -> f64 {
    let apex = apex(solid);
    // Van Oosterom and Strackee's solid angle. The triangles leave out the apex's opposite.
    let triangle = |a: Place, b: Place| {
        let volume = raw::dot(apex, raw::cross_accurate(raw::sub(a, apex), raw::sub(b, a)));
        2.0 * atan2(volume, raw::dot(raw::add(a, apex), raw::add(b, apex)))
    };
    let triangles = solid
        .facets
        .iter()
        .zip(edges(solid))
        .map(|(facet, [a, b])| {
            if raw::dot(a, b) > 0.0 {
                return triangle(a, b);
            }
            // Ends that are nearly opposite say little of the way between them, but the wall knows it.
            let middle = raw::cross(raw::sub(a, b), solid.pool.wall(facet.outward()).normal());
            let middle = raw::normalize(middle).unwrap_or(a);
            triangle(a, middle) + triangle(middle, b)
        });
    let around_opposite = solid
        .holds_beside(raw::resize(raw::neg(apex)))
        .then_some(4.0 * PI);
    total(triangles.chain(around_opposite)).clamp(0.0, 4.0 * PI)
}

/// The integral of the direction is half the sum of each edge's angle times its inward normal. That
/// is split into the part of the chord, taken about a vertex so that small regions keep their
/// digits, and the small rest.
pub fn centroid<K: Kind>(solid: &Solid<K>) -> Result<Place, Error> {
    let [apex, _] = edges(solid).next().ok_or(Error::ZeroLength)?;
    let across = raw::perpendicular(apex);
    let basis = [across, raw::cross(apex, across), apex];
    let local = move |point: Place| {
        let [x, y, z] = raw::matrix_times(basis, raw::sub(point, apex));
        // Near the apex the height follows from the other two better than it can be measured.
        [
            x,
            y,
            if z > -0.5 {
                -(x * x + y * y) / (2.0 + z)
            } else {
                z
            },
        ]
    };
    let terms = solid
        .facets
        .iter()
        .zip(edges(solid))
        .flat_map(move |(facet, [a, b])| {
            let (angle, outward) = (
                angle_between(a, b),
                solid.pool.wall(facet.outward()).normal(),
            );
            let beyond_chord = if angle < 1e-2 {
                angle * angle * angle / 6.0 * (1.0 - angle * angle / 20.0)
            } else {
                angle - sin(angle)
            };
            [
                raw::cross(local(a), local(b)),
                raw::scale(raw::matrix_times(basis, outward), -beyond_chord),
            ]
        });
    resultant(terms).map(|sum| raw::matrix_times(raw::transpose(basis), sum))
}
