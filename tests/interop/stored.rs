//! The files in `stored/`, which every release must open. Add files; never change one.
#![cfg(all(feature = "serde", feature = "alloc"))]

use serde::{Deserialize, Serialize};
use serde_json::Value;
use trueframe::batch::PointCloud;
use trueframe::geodetic::{Bearing, Elevation, Geodetic, Latitude, Longitude, LookAngles};
use trueframe::grid::{BottomUp, Cell, Grid, GridBox, Placement, Step};
use trueframe::prelude::*;
use trueframe::shape::GreatCircle;

frame!(Body);
frame!(Map: Enu);

const JSON: &str = include_str!("../stored/0.1.json");
const POSTCARD: &[u8] = include_bytes!("../stored/0.1.postcard");

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Samples {
    speed: Quantity<Velocity>,
    point: Point3<Map>,
    single: Vector2<Map, Force, f32>,
    whole: VectorN<5, Map, Unitless, i32>,
    direction: Direction3<Map>,
    heading: Rotation2<Body, Map>,
    attitude: Rotation3<Body, Map>,
    flat_pose: Isometry2<Body, Map>,
    pose: Isometry3<Body, Map>,
    matrix: Matrix<2, 3, Body, Map>,
    affine: Affine2<Body, Map>,
    segment: Segment2<Map>,
    axis: Axis3<Map>,
    plane: Plane3<Map>,
    bounds: Bounds2<Map>,
    equator: GreatCircle<Map>,
    sketch: SketchPlane<Body, Map>,
    place: Geodetic,
    look: LookAngles,
    vertical: LookAngles,
    cell: Cell,
    step: Step,
    cells: GridBox,
    placement: Placement<Map>,
    grid: Grid<u8>,
    cloud: PointCloud<2, f64, Map>,
}

fn samples() -> Result<Samples, trueframe::Error> {
    let point = Map::point([1.5, -2.0, 0.1].map(meters));
    let [near, far] = [[3.0, 4.0], [5.0, 7.0]].map(Point2::from_raw);
    let direction = Direction3::try_from_raw([0.6, 0.0, -0.8])?;
    let heading = Rotation2::between(Direction2::X, Direction2::try_from_raw([0.6, 0.8])?);
    let [w, x, y, z] = [0.1, 0.3, -0.3, 0.9];
    let attitude = Rotation3::from_quaternion(Quaternion { w, x, y, z })?;
    let cells = GridBox::new(Cell::new(-1, 2), Cell::new(5, 300))?;
    Ok(Samples {
        speed: meters_per_second(12.5),
        point,
        single: Map::vector([0.1, -2.5].map(newtons)),
        whole: Map::vector([1, -2, 3, -4, 500]),
        direction,
        heading,
        attitude,
        flat_pose: Isometry2::new(heading, near),
        pose: Isometry3::new(attitude, point),
        matrix: Matrix::from_rows([[1.0, 2.0, 3.0], [4.0, 5.0, 6.0]]),
        affine: Affine2::new(Matrix::from_rows([[1.0, 2.0], [5.0, 6.0]]), near),
        segment: Segment2::new(near, far)?,
        axis: Axis3::through(point, direction)?,
        plane: Plane3::through(point, direction)?,
        bounds: Bounds2::new(near, far)?,
        equator: GreatCircle::from_pole(direction),
        sketch: SketchPlane::new(point, direction, Direction3::Y)?,
        place: Geodetic::new(
            Latitude(radians(0.75)),
            Longitude(radians(-2.25)),
            meters(120.0),
        )?,
        look: LookAngles::new(
            Bearing(radians(4.0)),
            Elevation(radians(0.25)),
            meters(900.0),
        )?,
        vertical: LookAngles::from_vector(Map::vector([0.0, 0.0, -30.0].map(meters)))?,
        cell: Cell::new(-1, 2),
        step: Step::new(3, -4),
        cells,
        placement: Placement::new(near, meters(0.05), cells)?,
        grid: Grid::from_vec(2, 3, vec![1, 2, 3, 4, 5, 6])?,
        cloud: [near, far, near].into_iter().collect(),
    })
}

#[test]
fn the_stored_files_open() {
    assert_eq!(
        serde_json::from_str::<Samples>(JSON).unwrap(),
        samples().unwrap()
    );
    assert_eq!(
        postcard::from_bytes::<Samples>(POSTCARD).unwrap(),
        samples().unwrap()
    );
}

#[test]
fn the_same_files_are_written() {
    let samples = samples().unwrap();
    let compact: String = JSON.split_whitespace().collect();
    assert_eq!(serde_json::to_string(&samples).unwrap(), compact);
    assert_eq!(postcard::to_allocvec(&samples).unwrap(), POSTCARD);
}

#[test]
fn every_form_names_a_field_that_is_unknown_or_missing() {
    let stored: Value = serde_json::from_str(JSON).unwrap();
    for (name, value) in stored.as_object().unwrap() {
        let Some(fields) = value.as_object() else {
            continue;
        };
        let refusal = |fields| {
            let mut edited = stored.clone();
            edited[name] = Value::Object(fields);
            serde_json::from_value::<Samples>(edited)
                .unwrap_err()
                .to_string()
        };

        let mut more = fields.clone();
        more.insert("frame".into(), "Map".into());
        assert!(refusal(more).starts_with("unknown field `frame`"), "{name}");

        for field in fields.keys() {
            let mut fewer = fields.clone();
            fewer.remove(field);
            assert_eq!(refusal(fewer), format!("missing field `{field}`"));
        }
    }
}

#[test]
fn a_file_that_is_cut_short_is_refused() {
    for length in 0..POSTCARD.len() {
        assert!(postcard::from_bytes::<Samples>(&POSTCARD[..length]).is_err());
    }
}

#[test]
fn a_bottom_up_placement_opens_as_that_alone() -> Result<(), trueframe::Error> {
    type Upward = Placement<Map, Length, f64, BottomUp>;
    let text = include_str!("../stored/bottom-up-placement.json");
    let cells = GridBox::new(Cell::new(0, 0), Cell::new(3, 5))?;
    let origin = Map::point([-10.0, 2.5].map(meters));
    let placement = Placement::bottom_up(origin, meters(0.05), cells)?;
    assert_eq!(serde_json::from_str::<Upward>(text).unwrap(), placement);
    assert_eq!(serde_json::to_string(&placement).unwrap(), text.trim());
    let bytes = postcard::to_allocvec(&placement).unwrap();
    assert_eq!(postcard::from_bytes::<Upward>(&bytes), Ok(placement));

    assert!(serde_json::from_str::<Placement<Map>>(text).is_err());
    let top_down = serde_json::to_string(&samples()?.placement).unwrap();
    assert!(serde_json::from_str::<Upward>(&top_down).is_err());
    Ok(())
}

#[test]
fn a_region_with_numbers_in_strings_opens() -> Result<(), trueframe::Error> {
    use trueframe::region::IntervalSet;
    let text = include_str!("../stored/regions/long-digits.json");
    let interval: IntervalSet<Unframed, Unitless> =
        IntervalSet::new(point([0.1 + 0.2]), point([2.5]))?;
    assert_eq!(interval, serde_json::from_str(text).unwrap());
    Ok(())
}
