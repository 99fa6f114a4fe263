//! Seeded values of each type that has a stored form, for the checks of several formats.

use std::fmt::Debug;

use fastrand::Rng;
use serde::Serialize;
use serde::de::DeserializeOwned;
use trueframe::Error;
use trueframe::batch::PointCloud;
use trueframe::camera::{CameraModel, Distortion, Intrinsics};
use trueframe::geodetic::{
    AboveSeaLevel, Bearing, Elevation, Geodetic, Latitude, Longitude, LookAngles, Utm,
};
use trueframe::grid::{Cell, Grid, GridBox, Placement, Step};
use trueframe::motion::{
    AcceleratingPoint, BodyAcceleration, Inertia, Motion, MovingPoint, Twist2, Wrench,
};
use trueframe::prelude::*;
use trueframe::region::*;
use trueframe::shape::GreatCircle;
use trueframe::state::{Covariance, Estimate, Jacobian, RandomWalk, WhiteNoise};
use trueframe::timeline::{ClockOffset, PoseHistory, Timestamp};

frame!(Map: Enu);
frame!(Sketch);
frame!(Lens: Camera);

pub trait Storable: Serialize + DeserializeOwned + PartialEq + Debug {}
impl<X: Serialize + DeserializeOwned + PartialEq + Debug> Storable for X {}

/// What a format must do with each kind of value.
pub trait Format {
    /// A value with a fixed count of numbers.
    fn fixed(value: impl Storable);
    fn list(value: impl Storable);
    fn region(value: impl Storable);
}

fn numbers<const D: usize>(rng: &mut Rng) -> [f64; D] {
    [(); D].map(|()| 2.0 * rng.f64() - 1.0)
}

fn earth_and_cameras<F: Format>(rng: &mut Rng) -> Result<(), Error> {
    let mut place = || {
        let [a, b, c] = numbers(rng);
        Geodetic::new(
            Latitude(degrees(80.0 * a)),
            Longitude(degrees(180.0 * b)),
            meters(c),
        )
    };
    let (start, end) = (place()?, place()?);
    F::fixed((
        start.geodesic_to(end),
        Utm::from_geodetic(end)?,
        AboveSeaLevel(end.height()),
    ));

    let [k1, k2, k3, k4, k5, k6, p1, p2] = numbers(rng).map(|n| n / 100.0);
    let intrinsics = Intrinsics {
        focal_length: Sketch::vector(numbers(rng).map(|n| pixels(500.0 + n))),
        principal_point: Sketch::point(numbers(rng).map(pixels)),
    };
    for distortion in [
        Distortion::Pinhole,
        Distortion::RadialTangential { k1, k2, p1, p2, k3 },
        Distortion::Rational {
            k1,
            k2,
            p1,
            p2,
            k3,
            k4,
            k5,
            k6,
        },
        Distortion::Equidistant { k1, k2, k3, k4 },
    ] {
        F::fixed(CameraModel::<Lens, Sketch>::new(intrinsics, distortion)?);
    }
    Ok(())
}

pub fn values<F: Format>(rng: &mut Rng) -> Result<(), Error> {
    earth_and_cameras::<F>(rng)?;
    let scale = 10_f64.powi(rng.i32(-300..300));
    let far = numbers::<3>(rng).map(|n| n * scale);
    let origin = Point3::<Map>::from_raw(far);
    let flat = Point2::<Map>::from_raw(numbers(rng));
    let way = Map::direction(numbers::<3>(rng))?;
    let [a, b, c] = numbers(rng);
    let turn = Rotation3::<Map, Map>::from_axis_angle(way, radians(3.0 * a))?;
    let flat_turn = Rotation2::<Map, Map>::from_angle(radians(3.0 * a))?;

    F::fixed((meters(a), origin, way, seconds(b), turn, flat_turn, flat));
    F::fixed((
        Isometry3::new(turn, origin),
        Isometry2::new(flat_turn, flat),
    ));
    F::fixed(Matrix::<2, 3, Map, Map>::from_rows([far, [a, b, c]]));
    F::fixed(trueframe::transform::Affine::from(Isometry3::new(
        turn, origin,
    )));
    F::fixed((Axis3::through(origin, way)?, Plane3::through(origin, way)?));
    F::fixed(Ray3::new(origin, way)?);
    F::fixed(GreatCircle::from_pole(way));
    let [x, y] = [Direction3::X, Direction3::Y].map(|axis| turn.apply(axis));
    F::fixed(SketchPlane::<Sketch, Map>::new(origin, x, y)?);
    let next = Point3::from_raw(far.map(f64::next_up));
    F::fixed((Bounds3::new(origin, next)?, Segment3::new(origin, next)?));

    // At the ends of the ranges and just within, where one more bit is refused or wraps round.
    let inward = rng.u64(..8);
    let near = |end: f64| radians(f64::from_bits(end.to_radians().to_bits() - inward));
    let up = near(90_f64.copysign(a));
    F::fixed(Geodetic::new(
        Latitude(up),
        Longitude(near(180_f64.copysign(b))),
        meters(c),
    )?);
    F::fixed(LookAngles::new(
        Bearing(near(360.0)),
        Elevation(up),
        meters(scale),
    )?);
    F::fixed(LookAngles::from_vector(Map::vector(
        [0.0, 0.0, a].map(meters),
    ))?);
    F::fixed(meters(f64::from_bits(f64::MAX.to_bits() - inward)));

    let slopes = Jacobian::<Point3<Map>, Point2<Map>>::from_raw([numbers(rng), [a, b, c]]);
    let spread = slopes.apply(Covariance::isotropic(meters(scale.cbrt()))?);
    F::fixed((slopes, spread, Estimate::new(flat, spread)?));
    F::fixed((
        RandomWalk::new(spread, seconds(1.5 + a))?,
        WhiteNoise::new(spread, hertz(1.5 + b))?,
    ));

    let grid = Grid::from_vec(2, 3, numbers::<6>(rng).to_vec())?;
    let (cells, size): (GridBox, _) = (grid.grid_box(), meters(1.5 + a));
    F::fixed((Cell::new(-1, 2), Step::DOWN, cells));
    F::fixed((
        Placement::new(flat, size, cells)?,
        Placement::bottom_up(flat, size, cells)?,
    ));
    F::list(grid);
    F::list(
        [origin, next]
            .into_iter()
            .collect::<PointCloud<3, f64, Map, Length>>(),
    );
    moving::<F>(rng, Isometry3::new(turn, Point3::from_raw([a, b, c])))
}

fn moving<F: Format>(rng: &mut Rng, pose: Isometry3<Map, Map>) -> Result<(), Error> {
    let [a, b, c] = [(); 3].map(|()| numbers::<3>(rng));
    let (position, velocity) = (Point3::<Map>::from_raw(a), Vector3::from_raw(b));
    let (acceleration, angular) = (Vector3::from_raw(c), Vector3::from_raw(a));
    let motion = Motion::new(pose, velocity, Vector3::from_raw(c));
    F::fixed((motion, motion.accelerating(acceleration, angular)));
    F::fixed((
        MovingPoint { position, velocity },
        AcceleratingPoint {
            position,
            velocity,
            acceleration,
        },
        BodyAcceleration {
            linear: acceleration,
            angular,
        },
    ));
    let wheels = Twist2::<Map> {
        linear: Vector2::from_raw(numbers(rng)),
        angular: radians_per_second(rng.f64()),
    };
    let wrench = Wrench::from_force_at(Vector3::from_raw(b), position);
    F::fixed((motion.twist(), wheels, wrench));

    // A plate and a rod are at the edge of what a body can be, and rounding takes them past it.
    let mass = kilograms(rng.f64() + 0.1);
    let plate = pose.apply(Inertia::solid_box(
        mass,
        Map::vector([0.3, rng.f64(), 0.0].map(meters)),
    )?);
    let rod = Inertia::point(mass, position)? + Inertia::point(mass, pose.origin())?;
    F::fixed((
        plate,
        rod,
        Inertia::<Map>::default(),
        plate.momentum(motion.twist()),
    ));

    let [early, late] = [(); 2].map(|()| Timestamp::<Sketch>::from_nanoseconds(rng.i64(..)));
    F::fixed((early, ClockOffset::between(early, late)));
    let mut history = PoseHistory::<Map, Map, Sketch, 2>::new(seconds(rng.f64()))?;
    history.insert(early, pose)?;
    history.insert(late, pose.inverse())?;
    F::list(history);
    Ok(())
}

fn results<F: Format, P: Space>(a: Set<P>, b: Set<P>) -> Result<(), Error> {
    let all = [
        a.union(&b)?,
        b.difference(&a)?,
        a.complement(),
        Set::whole(),
        Set::empty(),
    ];
    all.into_iter().for_each(F::region);
    Ok(())
}

pub fn regions<F: Format>(rng: &mut Rng) -> Result<(), Error> {
    let x = numbers::<1>(rng)[0] * 10_f64.powi(rng.i32(-300..300));
    let thin = |x: f64| IntervalSet::new(point([x]), point([x.next_up()]));
    results::<F, _>(thin(x)?, thin(x.next_up().next_up())?)?;
    let [a, b, c] = numbers(rng).map(|n| radians(3.0 * n));
    results::<F, _>(ArcSet::<Map>::new(a, b)?, ArcSet::new(b, c)?)?;

    // These touch along part of an edge, and one changed bit would part them.
    for d in [0.7000000000000001, rng.f64() + 0.1] {
        results::<F, _>(
            PolygonSet::from_ring([[0.0, 0.0], [2.0 * d, 0.6], [0.0, 40.0]].map(point))?,
            PolygonSet::from_ring([[0.0, 0.0], [d, -40.0], [d, 0.3]].map(point))?,
        )?;
    }
    let mut draw = || point(numbers::<3>(rng));
    let bounds = trueframe::points::bounding_box([draw(), draw()])?;
    let cut = Cut::from_points([bounds.center(), draw(), draw()])?;
    results::<F, _>(PolyhedronSet::from_bounds(bounds)?, Set::half_space(cut))?;
    let ring = [(); 4].map(|()| Map::direction(numbers::<3>(rng)).unwrap());
    let half = Set::half_space(GreatCircle::from_pole(ring[0]));
    results::<F, _>(SphericalPolygonSet::from_ring(ring)?, half)
}
