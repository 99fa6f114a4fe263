//! Regions from NaN, infinities, subnormals and the ends of the range.

use crate::support::hostile::{Hostile, refuses_or_answers};
use trueframe::prelude::*;
use trueframe::region::*;
use trueframe::scalar::Ieee;
use trueframe::{Error, points};

/// Every query, and a law that rounding cannot excuse.
fn examine<P: Space>(
    a: &Set<P>,
    b: &Set<P>,
    at: P,
    tolerance: P::Distance,
) -> Result<String, Error> {
    let (both, only) = (a.intersection(b)?, a.difference(b)?);
    assert!(both.union(&only)? == *a && b.is_superset(&both));
    assert!(Set::from_tree(both.tree())? == both);
    a.locate_within(at, tolerance)?;
    Ok(format!(
        "{:?}",
        (
            both.size(),
            only.boundary_size(),
            only.centroid(),
            a.project_to_boundary(at)
        )
    ))
}

#[test]
fn intervals_refuse_or_answer() {
    refuses_or_answers(2000, |any| {
        let mut window =
            || IntervalSet::new(point([any.finite::<f64>()]), point([any.finite::<f64>()]));
        let (a, b) = (window()?.union(&window()?)?, window()?);
        examine(&a.close_gaps(any.number())?, &b, any.point(), any.number())
    });
}

#[test]
fn arcs_refuse_or_answer() {
    refuses_or_answers(2000, |any| {
        let mut sector = || ArcSet::<Unframed, f32>::new(any.angle(), any.angle());
        let (a, b) = (sector()?, sector()?);
        examine(
            &any.rotation::<2, f32>().apply(&a)?,
            &b,
            any.direction(),
            any.angle(),
        )
    });
}

#[test]
fn polygons_refuse_or_answer() {
    refuses_or_answers(600, |any| {
        let a = PolygonSet::from_ring(any.points::<5, 2, f64>())?;
        let b = PolygonSet::half_space(Cut::from_points(any.points())?);
        let pose = Isometry::new(any.rotation(), point([any.finite::<f64>(), any.finite()]));
        let crossing = a.first_crossing(Segment::new(any.point(), any.point())?);
        let extras = (a.to_rings(), pose.apply(&a), pose.apply(&b), crossing);
        Ok((examine(&a, &b, any.point(), any.number())?, extras))
    });
}

#[test]
fn polyhedra_refuse_or_answer() {
    let tetrahedron = |any: &mut Hostile| {
        PolyhedronSet::from_mesh(
            &any.points::<4, 3, f64>(),
            [[0, 2, 1], [0, 1, 3], [1, 2, 3], [0, 3, 2]],
        )
    };
    refuses_or_answers(60, |any| {
        let (a, b) = (
            tetrahedron(any)?,
            PolyhedronSet::from_bounds(points::bounding_box(any.points::<2, 3, f64>())?)?,
        );
        let crossing = a.first_ray_crossing(Axis::through(any.point(), any.direction())?);
        Ok((
            examine(&a, &b, any.point(), any.number())?,
            b.difference(&a)?.to_mesh(),
            crossing,
        ))
    });
}

#[test]
fn spherical_polygons_refuse_or_answer() {
    refuses_or_answers(300, |any| {
        let mut ring =
            || SphericalPolygonSet::from_ring([(); 4].map(|()| any.direction::<3, f64>()));
        let (a, b) = (ring()?, ring()?);
        Ok((
            examine(&a, &b, any.direction(), any.angle())?,
            a.to_rings(),
            any.rotation::<3, f64>().apply(&a),
        ))
    });
}

fn soup<T: Ieee>(any: &mut Hostile) -> Result<String, Error> {
    let [a, b, c, d, near_a] = any.points::<5, 3, T>();
    let first = if any.count(1) == 0 { a } else { near_a };
    let soup = [[a, c, b], [first, b, d], [b, c, d], [a, d, c], [near_a; 3]];
    let solid = PolyhedronSet::from_triangles(soup, any.number::<T>())?;
    let mesh = solid.to_mesh()?;
    let corners: Vec<Point3<Unframed, Length, T>> = (mesh.vertices.iter())
        .map(|vertex| Point3::from_raw(vertex.into_raw()))
        .collect();
    let inertia = PolyhedronSet::from_mesh(&corners, mesh.triangles)?
        .inertia(Quantity::from_raw(any.finite()));
    Ok(format!("{:?} {inertia:?}", solid.size()))
}

#[test]
fn loose_triangles_refuse_or_answer() {
    refuses_or_answers(300, soup::<f64>);
    refuses_or_answers(300, soup::<f32>);
}
