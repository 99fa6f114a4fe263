//! Loose triangles, against the exact volumes of the meshes that they were made from.

use std::array::from_fn;
use std::iter;

use crate::support::solids::{Polyhedra, Surface, Xyz, cross, length, minus, turned};
use crate::support::{Rng, close, for_all, uniform};
use trueframe::Error;
use trueframe::prelude::*;
use trueframe::region::{MAX_NODES, PolyhedronSet, Region};

type Soup = Vec<[Xyz; 3]>;

fn build(soup: &[[Xyz; 3]], reach: f64) -> Result<Polyhedra, Error> {
    Polyhedra::from_triangles(soup.iter().map(|corners| corners.map(point)), reach)
}

fn cube(low: f64, high: f64) -> Soup {
    Surface::cuboid([low; 3], [high; 3]).triangles().collect()
}

/// With whole coordinates, and a volume that is not zero.
fn tetrahedron(rng: &mut Rng) -> Surface {
    let corners = [[0.0; 3], [9.0, 0.0, 0.0], [0.0, 9.0, 0.0], [0.0, 0.0, 9.0]];
    Surface {
        vertices: corners
            .map(|xyz| xyz.map(|x| x + f64::from(rng.i8(-1..=1))))
            .into(),
        faces: [[0, 2, 1], [0, 1, 3], [1, 2, 3], [0, 3, 2]]
            .map(Vec::from)
            .into(),
    }
}

/// Splits triangles, and not their neighbours, at quarters of an edge. Nothing is rounded.
fn with_t_junctions(mesh: &Surface, rng: &mut Rng) -> Soup {
    let mut soup: Soup = mesh.triangles().collect();
    for _ in 0..rng.usize(1..9) {
        let mut corners = soup.swap_remove(rng.usize(..soup.len()));
        corners.rotate_left(rng.usize(..3));
        let ([a, b, c], share) = (corners, f64::from(rng.u8(1..4)) / 4.0);
        let stop = from_fn(|i| a[i] + share * (b[i] - a[i]));
        soup.extend([[a, stop, c], [stop, b, c]]);
    }
    rng.shuffle(&mut soup);
    soup
}

fn shaken(soup: Soup, rng: &mut Rng, by: f64) -> Soup {
    let mut shake = |corner: Xyz| minus(corner, uniform(rng, by));
    soup.into_iter()
        .map(|corners| corners.map(&mut shake))
        .collect()
}

#[test]
fn each_corner_moves_to_the_first_survivor_within_reach() {
    for_all(60, |rng| {
        let (mesh, reach) = (tetrahedron(rng), 0.3 + 0.4 * rng.f64());
        let soup = shaken(mesh.triangles().collect(), rng, 0.2);
        let mut survivors: Vec<Xyz> = Vec::new();
        let mut weld = |corner: Xyz| {
            let near = survivors
                .iter()
                .position(|&other| length(minus(corner, other)) <= reach);
            near.unwrap_or_else(|| {
                survivors.push(corner);
                survivors.len() - 1
            })
        };
        let faces = soup
            .iter()
            .map(|corners| corners.map(&mut weld).into())
            .collect();
        let expected = Surface {
            faces,
            vertices: survivors,
        }
        .build();
        // With a survivor too many, a T-junction may or may not close the crack.
        if expected.is_ok() {
            assert_eq!(build(&soup, reach), expected);
        }
    });
}

#[test]
fn a_chain_of_close_corners_is_not_welded_end_to_end() -> Result<(), Error> {
    // Each step is within reach. The third corner is out of the first's, and so it survives.
    let chain = [-1.5, -0.75, 0.0].map(|x| [[x, 0.0, 0.0]; 3]);
    let soup = [&chain[..], &cube(0.0, 8.0)].concat();
    assert_eq!(build(&soup, 1.0)?, build(&cube(0.0, 8.0), 0.0)?);
    assert!(build(&soup, 1.5)?.size() > 512.0);
    Ok(())
}

#[test]
fn the_first_survivor_wins_over_a_nearer_one() -> Result<(), Error> {
    let [first, nearer] = [-0.75, 0.5].map(|x| [[x, 0.0, 0.0]; 3]);
    let size = |survivors: [[Xyz; 3]; 2]| {
        build(&[&survivors[..], &cube(0.0, 8.0)].concat(), 1.0).map(|solid| solid.size())
    };
    assert!(size([first, nearer])? > 512.0 && size([nearer, first])? < 512.0);
    Ok(())
}

#[test]
fn exact_t_junctions_change_nothing_at_any_scale() {
    for_all(60, |rng| {
        let scale = 2_f64.powi(*rng.choice(&[0, 0, 0, 0, -1000, 1019]).unwrap());
        let mesh = tetrahedron(rng).map(|xyz| xyz.map(|x| x * scale));
        assert_eq!(
            build(&with_t_junctions(&mesh, rng), 0.0),
            Ok(mesh.build().unwrap())
        );
    });
}

#[test]
fn t_junctions_within_reach_keep_the_volume() {
    for_all(40, |rng| {
        let mesh = tetrahedron(rng);
        let soup = with_t_junctions(&mesh, rng)
            .into_iter()
            .map(|corners| corners.map(turned));
        // Now no corner is quite on its edge, or quite on its twin.
        let soup = shaken(soup.collect(), rng, 1e-8);
        close(
            build(&soup, 1e-7).unwrap().size(),
            mesh.volume_and_centroid().0,
            1e-5,
        );
        assert!(matches!(build(&soup, 1e-11), Err(Error::OpenEdge { .. })));
    });
}

#[test]
fn a_hole_is_reported_at_an_edge_of_its_rim() {
    for_all(100, |rng| {
        let mut soup = with_t_junctions(&tetrahedron(rng), rng);
        let [a, b, c] = soup.pop().unwrap();
        // One that collapses still counts.
        soup.insert(0, [a, a, b]);
        let Err(Error::OpenEdge { face, edge }) = build(&soup, 0.0) else {
            panic!("{soup:?}")
        };
        let [from, to] = edge.map(|corner| soup[face][corner]);
        let is_in_line = |end: Xyz| cross(minus(to, from), minus(end, from)) == [0.0; 3];
        assert!(face > 0 && edge[1] == (edge[0] + 1) % 3);
        assert_eq!(
            [a, b, c].into_iter().filter(|&end| is_in_line(end)).count(),
            2
        );
    });
}

#[test]
fn a_shell_that_is_inside_out_is_named_as_given() {
    let mut soup = vec![[[9.0; 3]; 3]; 20];
    soup.extend(cube(0.0, 1.0).into_iter().map(|[a, b, c]| [c, b, a]));
    assert!(matches!(
        build(&soup, 0.0),
        Err(Error::InsideOut { face: 20..32 })
    ));
}

#[test]
fn triangles_without_area_change_nothing() -> Result<(), Error> {
    let [a, b, m] = [[0.0; 3], [2.0, 0.0, 0.0], [1.0, 0.0, 0.0]];
    let flat = [[a, a, a], [a, b, [1e-9, 0.0, 0.0]], [a, m, b]];
    let soup = [&cube(0.0, 2.0)[..], &flat].concat();
    assert_eq!(build(&soup, 1e-6)?, build(&cube(0.0, 2.0), 0.0)?);
    assert!(build(&flat, 1e-6)?.is_empty() && build(&[], 0.0)?.is_empty());
    Ok(())
}

#[test]
fn shells_that_overlap_are_united_in_f32_too() -> Result<(), Error> {
    let soup = [cube(0.0, 2.0), cube(1.0, 3.0)].concat();
    let narrow = soup
        .iter()
        .map(|corners| corners.map(|xyz| point(xyz.map(|x| x as f32))));
    assert_eq!(PolyhedronSet::from_triangles(narrow, 1e-4)?.size(), 15.0);
    Ok(())
}

#[test]
fn bad_numbers_are_named() {
    let mut soup = cube(0.0, 1.0);
    assert_eq!(build(&soup, -1e-300), Err(Error::Negative));
    assert_eq!(build(&soup, f64::NAN), Err(Error::NotFinite));
    assert_eq!(build(&soup, f64::INFINITY), Err(Error::NotFinite));
    soup[5][2][1] = f64::INFINITY;
    assert_eq!(build(&soup, 0.0), Err(Error::NotFiniteItem { index: 5 }));
}

#[test]
fn input_that_promises_too_much_is_not_read() {
    fn unread<T>() -> impl Iterator<Item = T> {
        iter::repeat_with(|| panic!("it was read")).take(MAX_NODES + 1)
    }
    let refused = Err(Error::TooLarge { limit: MAX_NODES });
    assert_eq!(Polyhedra::from_triangles(unread::<[_; 3]>(), 0.0), refused);
    assert_eq!(Polyhedra::from_mesh(&[], unread::<[usize; 3]>()), refused);
}

#[test]
fn a_large_soup_with_no_paired_edge_is_searched_within_the_limit() {
    // Trying each corner on each edge would take six times the steps that are allowed.
    let soup = Surface::bumpy_ball(50).triangles().collect();
    let soup = shaken(soup, &mut Rng::with_seed(1), 1e-6);
    assert!(matches!(build(&soup, 1e-12), Err(Error::OpenEdge { .. })));
}
