//! What opens from JSON or postcard holds its type's invariants, and comes back equal from both.
//!
//! The first byte chooses the type and the format.
#![no_main]

mod corpus;

use std::fmt::Debug;

use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value;
use trueframe::batch::PointCloud;
use trueframe::camera::{CameraModel, Distortion, Intrinsics};
use trueframe::geodetic::{AboveSeaLevel, Geodesic, Geodetic, Hemisphere, LookAngles, Utm};
use trueframe::grid::{BottomUp, Cell, Grid, GridBox, Placement, Step};
use trueframe::motion::*;
use trueframe::prelude::*;
use trueframe::region::{Location, Set, Space};
use trueframe::shape::GreatCircle;
use trueframe::state::{Covariance, Estimate, Jacobian, RandomWalk, WhiteNoise};
use trueframe::timeline::{ClockOffset, History, PoseHistory, Timestamp};

frame!(Map: Enu);
frame!(Lens: Camera);
frame!(Other);

const SAMPLES: [&str; 12] = [
    include_str!("../../../tests/stored/0.1.json"),
    include_str!("../../../tests/stored/0.2.json"),
    include_str!("../../../tests/stored/bottom-up-placement.json"),
    include_str!("../../../tests/stored/regions/arcs.json"),
    include_str!("../../../tests/stored/regions/corner.json"),
    include_str!("../../../tests/stored/regions/intervals.json"),
    include_str!("../../../tests/stored/regions/long-digits.json"),
    include_str!("../../../tests/stored/regions/octant.json"),
    include_str!("../../../tests/stored/regions/polygon.json"),
    include_str!("../../../tests/stored/regions/wedge.json"),
    include_str!("../../../tests/stored/regions/whole.json"),
    include_str!("../seeds/stored.json"),
];

#[derive(Clone, Copy)]
enum Format {
    Json,
    Postcard,
}

const FORMATS: [Format; 2] = [Format::Json, Format::Postcard];

/// Checks the value, if it opens, and returns it as postcard.
type Reader = fn(Format, &[u8]) -> Option<Vec<u8>>;

/// Takes each type with what must hold for a value of it.
macro_rules! readers {
    ($($type:ty => $holds:expr,)+) => {
        &[$(|format, bytes| check::<$type>(format, bytes, $holds)),+]
    };
}

const READERS: &[Reader] = readers! {
    Quantity<Velocity> => any,
    Point3<Map> => any,
    Vector2<Map, Force, f32> => any,
    VectorN<5, Map, Unitless, i32> => any,
    PointCloud<2, f64, Map> => |cloud| cloud.iter().count() == cloud.len(),
    Direction3<Map> => |way| is_unit(way.into_raw()),
    Direction2<Map, f32> => |way| (way.into_raw()[0].hypot(way.into_raw()[1]) - 1.0).abs() < 1e-6,
    Rotation2<Other, Map> => |turn| turn.to_matrix().into_iter().all(is_unit),
    Rotation3<Other, Map> => |&turn| is_rigid(turn),
    Isometry2<Other, Map> => |pose| pose.rotation().to_matrix().into_iter().all(is_unit),
    Isometry3<Other, Map> => |pose| is_rigid(pose.rotation()),
    Matrix<2, 3, Other, Map> => any,
    Affine2<Other, Map> => any,

    Segment2<Map> => is_finite,
    Axis3<Map> => |axis| is_finite(axis) && is_unit(axis.direction().into_raw()),
    Ray2<Map> => |ray| is_finite(ray) && is_unit(ray.direction().into_raw()),
    Plane3<Map> => |plane| is_finite(plane) && is_unit(plane.normal().into_raw()),
    Bounds2<Map> => |bounds| is_finite(bounds) && bounds.contains(bounds.center()) == Ok(true),
    Bounds2<Map, Unitless, i32> => |bounds| bounds.contains(bounds.min()) == Ok(true),
    GreatCircle<Map> => |circle| is_unit(circle.pole().into_raw()),
    SketchPlane<Other, Map> => |sketch| {
        let [x, y] = sketch.axes().map(Vector::into_raw);
        is_finite(sketch) && is_unit(x) && is_unit(y) && dot(x, y).abs() < ROUNDING
    },

    Geodetic => |&place| is_on_earth(place),
    LookAngles => |look| {
        look.bearing().is_none_or(|bearing| (0.0..=360.0).contains(&bearing.in_degrees()))
            && look.elevation().abs() <= degrees(90.0)
            && (0.0..f64::INFINITY).contains(&look.range().in_meters())
    },
    Geodesic => |route| (0.0..20_004_000.0).contains(&route.length().in_meters()),
    AboveSeaLevel => any,
    Hemisphere => any,
    Utm => |utm| is_finite(utm) && (1..=60).contains(&utm.zone()) && is_on_earth(utm.to_geodetic()),

    Intrinsics<Other> => any,
    Distortion => any,
    CameraModel<Lens, Other> => |camera| {
        let pixel = camera.project(Lens::point([0.1, 0.2, 1.0].map(meters)));
        let ray = camera.ray(Other::point([300.0, 200.0].map(pixels)));
        is_finite(camera)
            && pixel.into_iter().flatten().all(|pixel| is_finite(&pixel))
            && ray.into_iter().all(|ray| is_unit(ray.direction().into_raw()))
    },

    Cell => any,
    Step => any,
    GridBox => |cells| cells.contains(cells.top_left()) && cells.cell_count() > 0,
    Placement<Map> => |placement| {
        let cell = placement.grid_box().bottom_right();
        placement.center_of(cell).and_then(|center| placement.cell_at(center)) == Some(cell)
    },
    Placement<Map, Length, f64, BottomUp> => |placement| {
        let cell = placement.grid_box().top_left();
        placement.center_of(cell).and_then(|center| placement.cell_at(center)) == Some(cell)
    },
    Grid<u8> => |grid| {
        grid.as_slice().len() == grid.height() * grid.width()
            && grid.get(grid.grid_box().bottom_right()) == grid.as_slice().last()
    },

    Covariance<Point3<Map>> => |spread| is_finite(&spread.into_raw()),
    Estimate<Point2<Map>> => |estimate| is_finite(&(estimate.mean(), estimate.covariance().into_raw())),
    Jacobian<Point2<Map>, Quantity<Length>> => any,
    RandomWalk<Quantity<Length>> => |walk| walk.over(seconds(1.0)).is_ok(),
    WhiteNoise<Quantity<Velocity>> => |noise| noise.over(seconds(1.0)).is_ok(),

    MovingPoint<Map> => any,
    AcceleratingPoint<Map> => any,
    Twist<Map> => any,
    Twist2<Map> => any,
    Wrench<Map> => any,
    BodyMomentum<Map> => any,
    BodyAcceleration<Map> => any,
    Motion<Other, Map> => |motion| is_rigid(motion.pose().rotation()),
    AcceleratingMotion<Other, Map> => |moving| is_rigid(moving.motion().pose().rotation()),
    Inertia<Map> => |body| is_finite(body) && body.mass() >= kilograms(0.0),

    Timestamp<Other> => any,
    ClockOffset<Other, Map> => any,
    History<f64, Other, 4> => |history| {
        history.iter().is_sorted_by(|a, b| a.0 < b.0)
            && history.iter().all(|(time, value)| history.at(time) == Ok(value))
    },
    PoseHistory<Other, Map, Other, 2> => |history| {
        let between = history.at(Timestamp::from_nanoseconds(15));
        between.into_iter().all(|pose| is_rigid(pose.rotation()))
    },

    Set<Point1<Map>> => |region| answers(region, Point1::ORIGIN),
    Set<Point2<Map>> => |region| answers(region, Point2::ORIGIN),
    Set<Point2<Map, Length, f32>> => |region| answers(region, Point2::ORIGIN),
    Set<Point3<Map>> => |region| answers(region, Point3::ORIGIN),
    Set<Direction2<Map>> => |region| answers(region, Direction2::X),
    Set<Direction3<Map>> => |region| answers(region, Direction3::X),
};

const ROUNDING: f64 = 1e-14;

/// For a type that takes any numbers.
fn any<Stored>(_: &Stored) -> bool {
    true
}

/// JSON has `null` for NaN and infinity.
fn is_finite(value: &impl Serialize) -> bool {
    let text = serde_json::to_string(value).unwrap();
    !text.replace("\"bearing\":null", "").contains("null")
}

fn dot<const D: usize>(a: [f64; D], b: [f64; D]) -> f64 {
    a.into_iter().zip(b).map(|(a, b)| a * b).sum()
}

fn is_unit<const D: usize>(numbers: [f64; D]) -> bool {
    (dot(numbers, numbers) - 1.0).abs() < ROUNDING
}

fn is_rigid(turn: Rotation3<Other, Map>) -> bool {
    let Quaternion { w, x, y, z } = turn.to_quaternion();
    is_unit([w, x, y, z])
}

fn is_on_earth(place: Geodetic) -> bool {
    is_finite(&place)
        && place.latitude().abs() <= degrees(90.0)
        && place.longitude().abs() <= degrees(180.0)
}

fn answers<P: Space>(region: &Set<P>, probe: P) -> bool {
    let rest = region.complement();
    let opposite = match region.locate(probe).unwrap() {
        Location::Inside => Location::Outside,
        Location::Outside => Location::Inside,
        on_the_boundary => on_the_boundary,
    };
    let _ = (region.centroid(), region.project_to_boundary(probe));
    rest.locate(probe) == Ok(opposite)
        && region.union(&rest).is_ok_and(|all| all.is_whole())
        && region.size().partial_cmp(&rest.size()).is_some()
}

fn check<Stored: Serialize + DeserializeOwned + PartialEq + Debug>(
    format: Format,
    bytes: &[u8],
    holds: fn(&Stored) -> bool,
) -> Option<Vec<u8>> {
    let value: Stored = match format {
        Format::Json => serde_json::from_slice(bytes).ok()?,
        Format::Postcard => postcard::from_bytes(bytes).ok()?,
    };
    assert!(holds(&value), "{value:?}");

    let packed = postcard::to_allocvec(&value).unwrap();
    let unpacked: Stored = postcard::from_bytes(&packed).unwrap();
    if is_finite(&value) {
        assert_eq!(unpacked, value);
        let text = serde_json::to_vec(&value).unwrap();
        assert_eq!(serde_json::from_slice::<Stored>(&text).unwrap(), value);
    } else {
        // NaN equals nothing, so the bits are compared.
        assert_eq!(postcard::to_allocvec(&unpacked).unwrap(), packed);
    }
    Some(packed)
}

/// The value and all that is nested in it, as JSON.
fn parts(value: &Value) -> Vec<String> {
    let fields = value.as_object().into_iter().flat_map(|map| map.values());
    let items = value.as_array().into_iter().flatten();
    let nested = fields.chain(items).flat_map(parts);
    nested.chain([value.to_string()]).collect()
}

/// Gives each type the longest parts of the samples that open as it, in both formats.
fn seed() {
    let samples = SAMPLES.map(|text| parts(&serde_json::from_str(text).unwrap()));
    let mut samples = samples.concat();
    samples.sort_by_key(|text| std::cmp::Reverse(text.len()));
    for (index, reader) in READERS.iter().enumerate() {
        let open = |text: &String| Some((text.clone(), reader(Format::Json, text.as_bytes())?));
        let opened: Vec<_> = samples.iter().filter_map(open).take(6).collect();
        assert!(!opened.is_empty(), "reader {index} needs a sample");
        for (text, packed) in opened {
            corpus::seed(2 * index, text.as_bytes());
            corpus::seed(2 * index + 1, &packed);
        }
    }
}

libfuzzer_sys::fuzz_target!(init: seed(), |input: &[u8]| {
    if let [choice, bytes @ ..] = input {
        let choice = usize::from(*choice);
        READERS[choice / 2 % READERS.len()](FORMATS[choice % 2], bytes);
    }
});
