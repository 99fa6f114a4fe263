//! Regions with enough pieces for a deep index, on lattices where pieces and cuts coincide.

use std::array::from_fn;

use crate::support::rings::{Polygons, Ring, exact_area, fill, polygon, rounded};
use crate::support::solids::{Polyhedra, Surface, Xyz, turned};
use crate::support::{Rng, close, for_all};
use trueframe::prelude::*;
use trueframe::region::{FillRule, Location, Node, Region};

const SIDE: u8 = 6;

type Block = [[u8; 3]; 2];

fn blocks(rng: &mut Rng) -> Vec<Block> {
    let block = |_| {
        let low = from_fn(|_| rng.u8(..SIDE));
        [low, low.map(|x| rng.u8(x + 1..=SIDE.min(x + 3)))]
    };
    (0..8).map(block).collect()
}

fn holds(blocks: &[Block], cell: [u8; 3]) -> bool {
    (blocks.iter()).any(|[low, high]| (0..3).all(|i| (low[i]..high[i]).contains(&cell[i])))
}

/// Each block is a shell of one mesh.
fn solid(blocks: &[Block], place: fn(Xyz) -> Xyz) -> Polyhedra {
    let shell = |&block: &Block| {
        let [low, high] = block.map(|corner| corner.map(f64::from));
        Surface::cuboid(low, high)
    };
    let shells = blocks.iter().map(shell).reduce(Surface::with).unwrap();
    shells.map(place).build().unwrap()
}

fn cells(side: u8) -> impl Iterator<Item = [u8; 3]> {
    (0..side).flat_map(move |x| (0..side).flat_map(move |y| (0..side).map(move |z| [x, y, z])))
}

#[test]
fn blocks_combine_cell_by_cell_even_where_rounding_has_parted_their_faces() {
    let mut places = [|xyz| xyz, turned as fn(Xyz) -> Xyz].into_iter().cycle();
    for_all(6, |rng| {
        let (a, b, place) = (blocks(rng), blocks(rng), places.next().unwrap());
        let either = solid(&a, place).symmetric_difference(&solid(&b, place));
        let (either, mut count) = (either.unwrap(), 0.0);
        for cell in cells(SIDE) {
            let is_inside = holds(&a, cell) != holds(&b, cell);
            let middle = point(place(cell.map(|x| f64::from(x) + 0.5)));
            assert_eq!(either.locate(middle) == Ok(Location::Inside), is_inside);
            count += f64::from(is_inside);
        }
        close(either.size(), count, 1e-12);
    });
}

#[test]
fn a_corner_of_the_lattice_is_on_the_boundary_if_the_cells_around_it_differ() {
    for_all(10, |rng| {
        let blocks = blocks(rng);
        let set = solid(&blocks, |xyz| xyz);
        for corner in cells(SIDE + 1) {
            let around = cells(2).map(|back| from_fn(|i| corner[i].wrapping_sub(back[i])));
            let expected = match around.filter(|&cell| holds(&blocks, cell)).count() {
                0 => Location::Outside,
                8 => Location::Inside,
                _ => Location::Boundary,
            };
            assert_eq!(set.locate(point(corner.map(f64::from))), Ok(expected));
        }
    });
}

fn scribble(rng: &mut Rng) -> Ring {
    let vertex = |_| from_fn(|_| f64::from(rng.u8(..SIDE)) / 10.0);
    (0..20).map(vertex).collect()
}

#[test]
fn scribbles_have_their_exact_areas() {
    for_all(4, |rng| {
        let rings = [scribble(rng), scribble(rng)];
        let [a, b] = rings.each_ref().map(|ring| polygon(ring));
        let either = a.symmetric_difference(&b).unwrap();
        assert_eq!(either, fill(&rings, FillRule::EvenOdd));
        let area = exact_area(&rings, |turns| turns.iter().sum::<i32>() % 2 != 0);
        close(either.size(), rounded(&area), 1e-14);
    });
}

#[test]
fn depth_is_that_of_the_tree_and_the_tree_is_the_region() {
    for_all(6, |rng| {
        let set = polygon(&scribble(rng));
        let (mut waiting, mut deepest) = (vec![0], 0);
        for node in set.tree() {
            let depth = waiting.pop().unwrap();
            deepest = deepest.max(depth);
            if let Node::Cut(_) = node {
                waiting.extend([depth + 1; 2]);
            }
        }
        assert_eq!(set.depth(), deepest);
        assert_eq!(Polygons::from_tree(set.tree()).unwrap(), set);
    });
}

#[test]
fn long_thin_faces_at_an_angle_cross_as_they_do_upright() {
    let angles = (0..60).map(|i| std::f64::consts::TAU * f64::from(i) / 60.0);
    let disc: Ring = angles.map(|angle| [angle.cos(), angle.sin()]).collect();
    let rod = Surface::extruded(&disc, [-3.0, 3.0]).fanned();
    let [a, b] = [|xyz| xyz, (|[x, y, z]| [x, -z, y]) as fn(Xyz) -> Xyz]
        .map(|place| rod.clone().map(place).map(turned).build().unwrap());
    // Each slice of what they share is a square, whose side is linear between two vertices.
    let slab = |ends: &[[f64; 2]; 2]| {
        let [[x, y], [next_x, next_y]] = *ends;
        (x - next_x) * 4.0 * (y * y + y * next_y + next_y * next_y) / 3.0
    };
    let shared: f64 = disc[..=30].array_windows().map(slab).sum();
    close(a.intersection(&b).unwrap().size(), shared, 1e-12);
}
