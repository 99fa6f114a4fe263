//! The stored form of regions. Every later release must open the files in `stored/regions`.
#![cfg(all(feature = "serde", feature = "alloc"))]

use crate::support::hostile::Hostile;
use crate::support::{Rng, for_all, uniform};
use serde_json::{Value, json};
use trueframe::prelude::*;
use trueframe::region::*;
use trueframe::{Error, points};

type Polygons = PolygonSet<Unframed, Unitless>;

#[track_caller]
fn comes_back<P: Space>(region: &Set<P>) {
    let text = serde_json::to_string(region).unwrap();
    let back: Set<P> = serde_json::from_str(&text).unwrap();
    assert!(back == *region, "{text}");
    assert_eq!(serde_json::to_string(&back).unwrap(), text);
    let bytes = postcard::to_allocvec(region).unwrap();
    assert!(postcard::from_bytes::<Set<P>>(&bytes).unwrap() == *region);
}

fn results_come_back<P: Space>(
    cases: usize,
    draw: impl Fn(&mut Rng) -> Result<[Set<P>; 2], Error>,
) {
    comes_back(&Set::<P>::empty());
    comes_back(&Set::<P>::whole());
    for_all(cases, |rng| {
        let [a, b] = draw(rng).unwrap();
        [
            a.complement(),
            a.union(&b).unwrap(),
            a.difference(&b).unwrap(),
            b,
        ]
        .iter()
        .for_each(comes_back);
    });
}

#[test]
fn every_region_comes_back_exactly() {
    results_come_back(50, |rng| {
        let [x, y] = uniform(rng, 9.0);
        Ok([
            IntervalSet::new(point([x]), point([x + 3.0]))?,
            Set::half_space(Cut::from_points([point([y])])?.reverse()),
        ])
    });
    results_come_back(50, |rng| {
        let [x, y, z] = uniform(rng, 3.0).map(|angle| radians(angle as f32));
        Ok([
            ArcSet::<Unframed, f32>::new(x, y)?,
            Set::half_space(trueframe::shape::LimitAngle::new(z)?),
        ])
    });
    results_come_back(50, |rng| {
        let any = &mut Hostile::new(rng);
        let ring = [(); 5].map(|()| point([any.finite::<f64>(), any.finite()]));
        Ok([
            PolygonSet::from_ring(ring)?,
            Set::half_space(Plane::through(ring[0], any.direction())?),
        ])
    });
    results_come_back(6, |rng| {
        let mut draw = || point(uniform::<3>(rng, 1.0));
        let bounds = points::bounding_box([draw(), draw()])?;
        Ok([
            PolyhedronSet::from_bounds(bounds)?,
            Set::half_space(Cut::from_points([bounds.center(), draw(), draw()])?),
        ])
    });
    results_come_back(30, |rng| {
        let ring = [(); 4].map(|()| Unframed::direction(uniform::<3>(rng, 1.0)).unwrap());
        Ok([
            SphericalPolygonSet::from_ring(ring)?,
            Set::half_space(trueframe::shape::GreatCircle::from_pole(ring[0])),
        ])
    });
}

#[track_caller]
fn opens_as<P: Space>(name: &str, expected: &Set<P>) {
    let path = format!(
        "{}/tests/stored/regions/{name}.json",
        env!("CARGO_MANIFEST_DIR")
    );
    let stored: Set<P> = serde_json::from_str(&std::fs::read_to_string(path).unwrap()).unwrap();
    assert_eq!(stored, *expected);
}

/// The files were written from the documented form, not by the crate.
#[test]
fn the_stored_files_open() -> Result<(), Error> {
    let [x, y, z] = [Direction3::<Unframed>::X, Direction3::Y, Direction3::Z];
    opens_as(
        "intervals",
        &IntervalSet::from_intervals(
            [(1.0, 2.5), (8.0, f64::INFINITY)].map(|(a, b)| (point([a]), point([b]))),
        )?,
    );
    opens_as(
        "arcs",
        &ArcSet::<Unframed>::new(degrees(270.0), degrees(0.0))?,
    );
    opens_as(
        "polygon",
        &PolygonSet::from_ring([[0.0, 0.0], [2.0, 0.0], [0.0, 3.0]].map(point))?,
    );
    opens_as(
        "wedge",
        &PolygonSet::from_half_spaces(
            [-Direction2::X, -Direction2::Y]
                .map(|out| Line2::through(point([0.0, 0.0]), out).unwrap()),
        )?,
    );
    opens_as(
        "corner",
        &PolyhedronSet::from_half_spaces(
            [-x, -y, -z].map(|out| Plane3::through(point([0.0; 3]), out).unwrap()),
        )?,
    );
    opens_as("octant", &SphericalPolygonSet::from_ring([x, y, z])?);
    opens_as("whole", &Polygons::whole());
    Ok(())
}

#[test]
fn a_spoilt_form_is_refused_with_its_cause() {
    let good: Value = serde_json::from_str(include_str!("../stored/regions/wedge.json")).unwrap();
    let cause = |pointer: &str, value: Value| {
        let mut spoilt = good.clone();
        *spoilt.pointer_mut(pointer).unwrap() = value;
        serde_json::from_value::<Polygons>(spoilt)
            .unwrap_err()
            .to_string()
    };
    let malformed = Error::MalformedPiece { piece: 1 }.to_string();
    assert_eq!(cause("/boundary/1/through/0", json!([0, 0])), malformed);
    assert_eq!(cause("/boundary/1/through/0", json!([0, 0, 2])), malformed);
    assert_eq!(
        cause("/boundary/1/through", json!([[1, 1, 1], [1, 1, 1]])),
        malformed
    );
    assert_eq!(cause("/boundary/1/bounds", json!([])), malformed);
    assert_eq!(
        cause("/boundary/1/bounds/0", json!([[1, 0, 0], [1, 0, 0]])),
        malformed
    );
    assert!(cause("/whole", json!(true)).contains("malformed"));
    assert!(cause("/boundary/1/reversed", json!(false)).contains("does not enclose"));
    assert!(cause("/boundary", json!([good["boundary"][0]])).contains("does not enclose"));
    assert!(cause("/boundary/1/through/0", json!([0, 0, 1, 0, 0])).contains("limit"));
}
