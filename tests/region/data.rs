//! Polygon sets against two libraries' overlay cases and the countries of the world.

use std::ops::Range;

use crate::support::exact::{Exact, exact};
use crate::support::rings::{
    Polygons, Ring, exact_area, fill, rectangle, rings_of, rounded, signed_area,
};
use crate::support::{close, data, read_json};
use dashu_int::ops::Abs;
use serde_json::Value;
use trueframe::Error;
use trueframe::prelude::*;
use trueframe::region::{FillRule, Location, Region};

/// The error allowed in an area, as a share of the exact one.
const ACCURACY: f64 = 1e-13;

#[derive(Clone, Copy, Debug)]
enum Operation {
    Union,
    Intersection,
    Difference,
    Xor,
}

impl Operation {
    fn named(name: &str) -> Vec<Self> {
        match name {
            "union" => vec![Self::Union],
            "intersection" => vec![Self::Intersection],
            "difference" | "diff" | "diff_ba" => vec![Self::Difference],
            "xor" => vec![Self::Xor],
            "all" => vec![Self::Union, Self::Intersection, Self::Difference, Self::Xor],
            _ => panic!("unknown operation {name}"),
        }
    }

    fn of_sets(self, sets: impl Iterator<Item = Polygons>) -> Polygons {
        let operation = match self {
            Self::Union => Polygons::union,
            Self::Intersection => Polygons::intersection,
            Self::Difference => Polygons::difference,
            Self::Xor => Polygons::symmetric_difference,
        };
        (sets.reduce(|a, b| operation(&a, &b).unwrap())).unwrap_or_else(Polygons::empty)
    }

    fn of_truths(self, truths: impl Iterator<Item = bool>) -> bool {
        let operation = |a: bool, b: bool| match self {
            Self::Union => a || b,
            Self::Intersection => a && b,
            Self::Difference => a && !b,
            Self::Xor => a != b,
        };
        truths.reduce(operation).unwrap_or(false)
    }
}

/// How a library reads its input, as a formula that both the crate and the oracle can work out.
enum Formula {
    EvenOdd(Range<usize>),
    NonZero(usize),
    Combined(Operation, Vec<Formula>),
}

impl Formula {
    /// Martinez: the even-odd rule over all the rings of a feature.
    fn even_odd(feature: &Value, rings: &mut Vec<Ring>) -> Self {
        let first = rings.len();
        rings.extend(polygons(feature).concat());
        Self::EvenOdd(first..rings.len())
    }

    /// Polygon-clipping: each ring is filled by itself, and holes cut only their own polygon.
    fn non_zero(feature: &Value, rings: &mut Vec<Ring>) -> Self {
        let parts = polygons(feature).into_iter().map(|polygon| {
            let first = rings.len();
            rings.extend(polygon);
            let filled = (first..rings.len()).map(Self::NonZero);
            Self::Combined(Operation::Difference, filled.collect())
        });
        Self::Combined(Operation::Union, parts.collect())
    }

    fn set(&self, rings: &[Ring]) -> Polygons {
        match self {
            Self::EvenOdd(range) => fill(&rings[range.clone()], FillRule::EvenOdd),
            Self::NonZero(ring) => fill(&rings[*ring..=*ring], FillRule::NonZero),
            Self::Combined(operation, parts) => {
                operation.of_sets(parts.iter().map(|part| part.set(rings)))
            }
        }
    }

    fn holds(&self, counts: &[i32]) -> bool {
        match self {
            Self::EvenOdd(range) => counts[range.clone()].iter().sum::<i32>() % 2 != 0,
            Self::NonZero(ring) => counts[*ring] != 0,
            Self::Combined(operation, parts) => {
                operation.of_truths(parts.iter().map(|part| part.holds(counts)))
            }
        }
    }
}

fn polygons(feature: &Value) -> Vec<Vec<Ring>> {
    let coordinates = feature["geometry"]["coordinates"].clone();
    match feature["geometry"]["type"].as_str().unwrap() {
        "Polygon" => vec![serde_json::from_value(coordinates).unwrap()],
        "MultiPolygon" => serde_json::from_value(coordinates).unwrap(),
        other => panic!("unknown geometry {other}"),
    }
}

fn features(file: &str) -> Vec<Value> {
    read_json(file)["features"].as_array().unwrap().clone()
}

fn names_in(folder: &str) -> Vec<String> {
    let mut names: Vec<_> = (std::fs::read_dir(data(folder)).unwrap())
        .map(|entry| entry.unwrap().file_name().into_string().unwrap())
        .collect();
    names.sort();
    names
}

/// The most that moving every vertex by a few ulps can change an area.
fn rounding_allowance(rings: &[Ring]) -> f64 {
    let reach = (rings.iter().flatten().flatten()).fold(0.0, |most: f64, x| most.max(x.abs()));
    let steps = rings
        .iter()
        .flat_map(|ring| ring.iter().zip(ring.iter().cycle().skip(1)));
    let length: f64 = steps.map(|(a, b)| (a[0] - b[0]).hypot(a[1] - b[1])).sum();
    4.0 * f64::EPSILON * reach * length
}

/// Holds the set and its rings to the exact area, and returns both.
fn settle(name: &str, formula: &Formula, rings: &[Ring]) -> (Polygons, f64) {
    let truth = rounded(&exact_area(rings, |counts| formula.holds(counts)));
    let set = formula.set(rings);
    let size = set.size();
    assert!(
        (size - truth).abs() <= ACCURACY * truth,
        "{name}: the area is {truth:e}, not {size:e}"
    );
    assert_eq!(set.is_empty(), truth == 0.0, "{name}");

    let outlined = (rings_of(&set).iter()).fold(Exact::ZERO, |sum, ring| sum + signed_area(ring));
    assert!(
        (rounded(&outlined) - truth).abs() <= rounding_allowance(rings),
        "{name}: the rings enclose {:e}, not {truth:e}",
        rounded(&outlined)
    );
    (set, truth)
}

/// Settles a case, and says whether the published answer is right to within its rounding.
fn published_answer_agrees(name: &str, formula: &Formula, rings: &[Ring], answer: &Value) -> bool {
    let (_, truth) = settle(name, formula, rings);
    let mut published = Exact::ZERO;
    for polygon in polygons(answer) {
        for (index, ring) in polygon.iter().enumerate() {
            published += signed_area(ring).abs() * exact(if index == 0 { 1.0 } else { -1.0 });
        }
    }
    (rounded(&published) - truth).abs() <= rounding_allowance(rings)
}

#[test]
fn the_oracle_finds_areas_known_by_hand() {
    let squares = [rectangle([0.0; 2], [2.0; 2]), rectangle([1.0; 2], [4.0; 2])];
    assert_eq!(exact_area(&squares, |n| n[0] + n[1] > 0), exact(12.0));
    assert_eq!(exact_area(&squares, |n| n[0] + n[1] == 2), exact(1.0));

    // The lobes meet at (2/3, 2/3).
    let bow = [vec![[0.0, 0.0], [2.0, 2.0], [2.0, 0.0], [0.0, 1.0]]];
    assert_eq!(exact_area(&bow, |n| n[0] == 1) * exact(3.0), exact(1.0));
    assert_eq!(exact_area(&bow, |n| n[0] == -1) * exact(3.0), exact(4.0));
}

#[test]
#[ignore = "needs the data sets at TRUEFRAME_DATA"]
fn every_martinez_case_has_its_exact_area() {
    let (mut cases, mut disputed) = (0, Vec::new());
    for file in names_in("overlay-martinez") {
        let Some(case) = file.strip_suffix(".geojson") else {
            continue;
        };
        cases += 1;
        let features = features(&format!("overlay-martinez/{file}"));
        for answer in &features[2..] {
            let operation = answer["properties"]["operation"].as_str().unwrap();
            let order = if operation == "diff_ba" {
                [1, 0]
            } else {
                [0, 1]
            };
            let mut rings = Vec::new();
            let operands = order.map(|i| Formula::even_odd(&features[i], &mut rings));
            let formula = Formula::Combined(Operation::named(operation)[0], operands.into());
            let name = format!("{case} {operation}");
            if !published_answer_agrees(&name, &formula, &rings, answer) {
                disputed.push(name);
            }
        }
    }
    assert_eq!(cases, 32);
    // The file itself marks these two answers as wrong: the library needs closed rings.
    assert_eq!(disputed, ["issue76 union", "issue76 diff"]);
}

#[test]
#[ignore = "needs the data sets at TRUEFRAME_DATA"]
fn every_polygon_clipping_case_has_its_exact_area() {
    let (mut cases, mut disputed) = (0, Vec::new());
    for case in names_in("overlay-polygon-clipping") {
        let folder = format!("overlay-polygon-clipping/{case}");
        if !data(&folder).is_dir() {
            continue;
        }
        cases += 1;
        let arguments = features(&format!("{folder}/args.geojson"));
        for file in names_in(&folder).iter().filter(|&f| f != "args.geojson") {
            let answer = read_json(&format!("{folder}/{file}"));
            for operation in Operation::named(file.trim_end_matches(".geojson")) {
                let mut rings = Vec::new();
                let operands = arguments.iter().map(|a| Formula::non_zero(a, &mut rings));
                let formula = Formula::Combined(operation, operands.collect());
                let name = format!("{case} {operation:?}");
                if !published_answer_agrees(&name, &formula, &rings, &answer) {
                    disputed.push(name);
                }
            }
        }
    }
    assert_eq!(cases, 87);
    assert_eq!(disputed, [""; 0]);
}

fn countries() -> Vec<Value> {
    let countries = features("natural-earth/ne_110m_admin_0_countries.geojson");
    assert_eq!(countries.len(), 177);
    countries
}

#[test]
#[ignore = "needs the data sets at TRUEFRAME_DATA"]
fn every_country_has_its_area() {
    let listed = read_json("natural-earth/computed.json");
    for country in countries() {
        let name = country["properties"]["ADMIN"].as_str().unwrap();
        let mut rings = Vec::new();
        let (set, _) = settle(name, &Formula::even_odd(&country, &mut rings), &rings);
        // Sudan's ring crosses itself, so only the exact area is to be trusted.
        if name != "Sudan" {
            let area = listed[name]["planar_area_deg2"].as_f64().unwrap();
            close(set.size(), area, 1e-12 * area);
        }
    }
}

#[test]
#[ignore = "needs the data sets at TRUEFRAME_DATA"]
fn the_countries_unite_into_one_region() -> Result<(), Error> {
    let mut rings = Vec::new();
    let parts: Vec<_> = (countries().iter())
        .map(|country| Formula::even_odd(country, &mut rings))
        .collect();
    let sets: Vec<_> = parts.iter().map(|part| part.set(&rings)).collect();
    let formula = Formula::Combined(Operation::Union, parts);
    let (land, _) = settle("the land", &formula, &rings);

    assert!(land.is_bounded());
    assert!(sets.iter().all(|country| land.is_superset(country)));
    let (paris, lesotho, atlantic) = ([2.35, 48.86], [28.2, -29.6], [-30.0, 30.0]);
    assert_eq!(land.locate(point(paris))?, Location::Inside);
    assert_eq!(land.locate(point(lesotho))?, Location::Inside);
    assert_eq!(land.locate(point(atlantic))?, Location::Outside);
    // The border of Egypt and Libya runs along 25° E, and must be gone.
    assert_eq!(land.locate(point([25.0, 26.0]))?, Location::Inside);
    Ok(())
}
