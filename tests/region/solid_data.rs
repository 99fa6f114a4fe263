//! Regions of space and of the sphere against published meshes and the countries of the world.

use std::str::FromStr;

use crate::support::rings::{Ring, rounded, signed_area};
use crate::support::solids::{Polyhedra, Surface, Xyz, cross, inner, length, minus};
use crate::support::{all_close, close, read_json, read_text};
use serde_json::Value;
use trueframe::Error;
use trueframe::geodetic::{Ecef, Geodetic, Latitude, Longitude};
use trueframe::prelude::*;
use trueframe::region::{Location, Region, SphericalPolygonSet};

fn numbers<T: FromStr<Err: std::fmt::Debug>>(line: &str) -> Vec<T> {
    // In OBJ, texture and normal indices follow a slash.
    let parse = |word: &str| word.split('/').next().unwrap().parse().unwrap();
    line.split_whitespace().map(parse).collect()
}

fn place(line: &str) -> Xyz {
    *numbers(line).first_chunk().unwrap()
}

/// The body of an OFF or PLY file: vertices, and then faces that start with their lengths.
fn listed(body: &str, vertices: usize) -> Surface {
    let mut lines = body.lines().filter(|line| !line.trim().is_empty());
    Surface {
        vertices: lines.by_ref().take(vertices).map(place).collect(),
        faces: lines.map(|line| numbers(line).split_off(1)).collect(),
    }
}

fn ball(name: &str) -> Surface {
    let text = read_text(&format!("meshes-trimesh/{name}.off"));
    let parts: Vec<_> = text.splitn(3, '\n').collect();
    listed(parts[2], numbers(parts[1])[0])
}

fn pentomino(variant: &str) -> Surface {
    let text = read_text(&format!("meshes-apache/pentomino-N{variant}.ply"));
    let (header, body) = text.split_once("end_header").unwrap();
    let count = header
        .lines()
        .find_map(|line| line.strip_prefix("element vertex"));
    listed(body, numbers(count.unwrap())[0])
}

fn obj(name: &str) -> Surface {
    let text = read_text(&format!("meshes-apache/{name}.obj"));
    let tagged = |tag| text.lines().filter_map(move |line| line.strip_prefix(tag));
    let face = |line| numbers(line).iter().map(|i: &usize| i - 1).collect();
    Surface {
        vertices: tagged("v ").map(place).collect(),
        faces: tagged("f ").map(face).collect(),
    }
}

fn stl(file: &str) -> Surface {
    let triangles = crate::cad_data::triangles(&format!("meshes-trimesh/{file}"));
    Surface {
        vertices: triangles.concat(),
        faces: (0..triangles.len())
            .map(|i| (3 * i..3 * i + 3).collect())
            .collect(),
    }
}

/// Moves each vertex onto the first one within `reach`.
fn welded(mesh: Surface, reach: f64) -> Surface {
    let all = mesh.vertices.clone();
    mesh.map(|vertex| {
        *all.iter()
            .find(|&&other| length(minus(vertex, other)) <= reach)
            .unwrap()
    })
}

/// Adds to each edge the vertices within `reach` of it.
fn stitched(mut mesh: Surface, reach: f64) -> Surface {
    let along_edge = |(&from, &to): (&usize, &usize)| {
        let offset = |i: usize| minus(mesh.vertices[i], mesh.vertices[from]);
        let progress = |i| inner(offset(i), offset(to)) / inner(offset(to), offset(to));
        let is_near = |i| length(cross(offset(i), offset(to))) <= reach * length(offset(to));
        let mut stops: Vec<_> = (0..mesh.vertices.len())
            .filter(|&i| (0.0..1.0).contains(&progress(i)) && is_near(i))
            .collect();
        stops.sort_by(|&i, &j| progress(i).total_cmp(&progress(j)));
        stops.dedup_by_key(|i| mesh.vertices[*i]);
        stops
    };
    for face in &mut mesh.faces {
        *face = face
            .iter()
            .zip(face.iter().cycle().skip(1))
            .flat_map(along_edge)
            .collect();
    }
    mesh
}

fn number(value: &Value) -> f64 {
    value.as_f64().unwrap()
}

#[test]
#[ignore = "needs the data sets at TRUEFRAME_DATA"]
fn the_two_balls_combine_to_the_published_volumes() -> Result<(), Error> {
    let [volumes, computed] =
        ["boolean", "computed"].map(|name| read_json(&format!("meshes-trimesh/{name}.json")));
    let [a, b] = ["ballA", "ballB"].map(|name| {
        let mesh = ball(name);
        assert_eq!(mesh.faces.len(), 3796);
        let (set, computed) = (mesh.build().unwrap(), &computed[format!("{name}.off")]);
        close(set.size(), number(&computed["volume"]), 1e-9);
        close(set.boundary_size(), number(&computed["area"]), 1e-9);
        set
    });
    let shared = a.intersection(&b)?;
    let results = [
        ("union", &a.union(&b)?),
        ("intersection", &shared),
        ("difference", &a.difference(&b)?),
        ("a", &a),
        ("b", &b),
    ];
    for (name, set) in results {
        // Relative, since the published figures disagree among themselves by 1.5e-6.
        let published = number(&volumes[name]);
        close(set.size(), published, 1e-6 * published);
    }
    let [union, _, difference, ..] = results.map(|(_, set)| set.size());
    close(union + shared.size(), a.size() + b.size(), 1e-11);
    close(difference + shared.size(), a.size(), 1e-11);
    close(Surface::of(&shared).build()?.size(), shared.size(), 1e-11);
    Ok(())
}

#[test]
#[ignore = "needs the data sets at TRUEFRAME_DATA"]
fn the_pentomino_and_the_cube_have_their_published_sizes() -> Result<(), Error> {
    let set = pentomino("").build()?;
    assert_eq!([set.size(), set.boundary_size()], [5.0, 22.0]);
    // The mean of the centres of its five cubes.
    all_close(set.centroid()?.into_raw(), [1.1, 1.9, 0.5], 1e-15);
    assert_eq!(Surface::of(&set).build()?, set);
    let cube = obj("cube").build()?;
    assert_eq!([cube.size(), cube.boundary_size()], [1.0, 6.0]);
    Ok(())
}

#[test]
#[ignore = "needs the data sets at TRUEFRAME_DATA"]
fn spoilt_pentominoes_are_refused_with_their_causes() {
    let mesh = pentomino("-hole");
    let Err(Error::OpenEdge { face, edge }) = mesh.build() else {
        panic!("{:?}", mesh.build())
    };
    assert!(
        edge.iter()
            .all(|end| [0, 1, 9, 8].contains(end) && mesh.faces[face].contains(end))
    );

    let mesh = pentomino("-bad-orientation");
    let Err(Error::MisorientedEdge { face, edge }) = mesh.build() else {
        panic!("{:?}", mesh.build())
    };
    assert!(
        edge.iter()
            .all(|end| mesh.faces[3].contains(end) && mesh.faces[face].contains(end))
    );

    // The moved vertex stays in the planes of its two walls.
    assert_eq!(
        pentomino("-out-of-plane").build(),
        Err(Error::NotPlanar { face: 2 })
    );
}

#[test]
#[ignore = "needs the data sets at TRUEFRAME_DATA"]
fn the_pentomino_with_repeated_vertices_is_inside_out() -> Result<(), Error> {
    let mesh = pentomino("-too-close");
    assert_eq!(mesh.volume_and_centroid().0, -5.0);
    assert!(matches!(mesh.build(), Err(Error::InsideOut { .. })));
    let set = mesh.reversed().build()?;
    assert_eq!([set.size(), set.boundary_size()], [5.0, 22.0]);
    Ok(())
}

#[test]
#[ignore = "needs the data sets at TRUEFRAME_DATA"]
fn the_carved_cube_is_open_until_its_t_junctions_are_stitched() -> Result<(), Error> {
    let mesh = obj("cube-minus-sphere");
    assert!(matches!(mesh.build(), Err(Error::OpenEdge { .. })));
    let soup = mesh.triangles().map(|corners| corners.map(point));
    let mended = Polyhedra::from_triangles(soup, 2e-6)?;
    close(mended.size(), 0.11509505362599505, 1e-6);
    let set = stitched(mesh, 2e-6).build()?;
    close(set.size(), 0.11509505362599505, 1e-6);
    close(set.boundary_size(), 4.585561662505128, 1e-5);
    all_close(set.centroid()?.into_raw(), [0.0; 3], 1e-6);
    Ok(())
}

#[test]
#[ignore = "needs the data sets at TRUEFRAME_DATA"]
fn cad_parts_are_open_until_their_seams_are_welded() -> Result<(), Error> {
    let computed = read_json("meshes-trimesh/computed.json");
    for part in read_json("meshes-trimesh/mass_properties.json")
        .as_array()
        .unwrap()
    {
        let file = part["filename"].as_str().unwrap();
        assert!(matches!(stl(file).build(), Err(Error::OpenEdge { .. })));
        let set = welded(stl(file), 1e-6).build()?;
        let sizes = [set.size(), set.boundary_size()];
        all_close(
            sizes,
            ["volume", "area"].map(|key| number(&computed[file][key])),
            1e-6,
        );
        // The published figures are of the curved parts, which the meshes only approach.
        close(
            sizes[0] * number(&part["density"]) / number(&part["mass"]),
            1.0,
            2e-3,
        );
        close(sizes[1] / number(&part["area"]), 1.0, 2e-3);
        let centre = [0, 1, 2].map(|axis| number(&part["center_mass"][axis]));
        all_close(set.centroid()?.into_raw(), centre, 2e-3);
    }
    Ok(())
}

fn direction([east, north]: [f64; 2]) -> Direction3<Ecef> {
    let place = Geodetic::new(
        Latitude(degrees(north)),
        Longitude(degrees(east)),
        meters(0.0),
    );
    place.unwrap().direction()
}

fn countries() -> Vec<(String, SphericalPolygonSet<Ecef>)> {
    let world = read_json("natural-earth/ne_110m_admin_0_countries.geojson");
    let country = |feature: &Value| {
        let coordinates = feature["geometry"]["coordinates"].clone();
        let polygons: Vec<Vec<Ring>> = match feature["geometry"]["type"].as_str() {
            Some("Polygon") => vec![serde_json::from_value(coordinates).unwrap()],
            _ => serde_json::from_value(coordinates).unwrap(),
        };
        // The file tells outlines from holes by their order, and not by the way they run.
        let rings = polygons
            .into_iter()
            .flat_map(|rings| rings.into_iter().enumerate());
        let rings = rings.map(|(index, mut ring)| {
            if (rounded(&signed_area(&ring)) > 0.0) != (index == 0) {
                ring.reverse();
            }
            ring.into_iter().map(direction)
        });
        let name = feature["properties"]["ADMIN"].as_str().unwrap().to_owned();
        (name, SphericalPolygonSet::from_rings(rings).unwrap())
    };
    world["features"]
        .as_array()
        .unwrap()
        .iter()
        .map(country)
        .collect()
}

#[test]
#[ignore = "needs the data sets at TRUEFRAME_DATA"]
fn every_valid_country_has_its_area_on_the_sphere() -> Result<(), Error> {
    let (computed, mut checked) = (read_json("natural-earth/computed.json"), 0);
    for (name, set) in countries() {
        if computed[&name]["valid"] == true {
            let expected = number(&computed[&name]["sphere_area_sr"]);
            for set in [SphericalPolygonSet::from_rings(set.to_rings()?)?, set] {
                let area = set.size().in_steradians();
                assert!(
                    (area / expected - 1.0).abs() <= 1e-9,
                    "{name}: {area} for {expected}"
                );
            }
            checked += 1;
        }
    }
    assert_eq!(checked, 176);
    Ok(())
}

#[test]
#[ignore = "needs the data sets at TRUEFRAME_DATA"]
fn places_on_slits_and_in_holes_belong_to_one_country() {
    let countries = countries();
    for (place, expected) in [
        ([0.0, -90.0], "Antarctica"),
        ([180.0, -87.0], "Antarctica"),
        ([179.9, 67.0], "Russia"),
        ([-179.9, 67.0], "Russia"),
        ([178.0, -17.8], "Fiji"),
        ([28.2, -29.6], "Lesotho"),
    ] {
        let holders = countries
            .iter()
            .filter(|(_, set)| set.locate(direction(place)) != Ok(Location::Outside));
        assert_eq!(
            holders.map(|(name, _)| name).collect::<Vec<_>>(),
            [expected]
        );
    }
}
