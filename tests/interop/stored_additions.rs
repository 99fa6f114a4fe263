//! The samples of the forms that 0.2 added, which every later release must open.
#![cfg(feature = "serde")]

use serde::{Deserialize, Serialize};
use trueframe::camera::{CameraModel, Distortion};
use trueframe::geodetic::{AboveSeaLevel, Geodesic, Utm};
use trueframe::motion::*;
use trueframe::prelude::*;
use trueframe::state::{Estimate, Jacobian, RandomWalk, WhiteNoise};
use trueframe::timeline::{ClockOffset, History, Timestamp};

use crate::support::close;

frame!(Body: Frd);
frame!(Map: Enu);
frame!(Lens: Camera);
frame!(Image);
frame!(Boot);
frame!(Gps);

const JSON: &str = include_str!("../stored/0.2.json");
const POSTCARD: &[u8] = include_bytes!("../stored/0.2.postcard");

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Samples {
    ray: Ray2<Map>,
    estimate: Estimate<Point2<Map>>,
    jacobian: Jacobian<Point2<Map>, Quantity<Length>>,
    walk: RandomWalk<Quantity<Length>>,
    hiss: WhiteNoise<Quantity<Velocity>>,
    moving: MovingPoint<Map>,
    accelerating: AcceleratingPoint<Map>,
    twist: Twist<Body>,
    flat_twist: Twist2<Body>,
    wrench: Wrench<Body>,
    momentum: BodyMomentum<Body>,
    acceleration: BodyAcceleration<Body>,
    motion: AcceleratingMotion<Body, Map>,
    inertia: Inertia<Body>,
    instant: Timestamp<Gps>,
    offset: ClockOffset<Boot, Gps>,
    history: History<f64, Boot, 4>,
    leg: Geodesic,
    altitude: AboveSeaLevel,
    utm: Utm,
    camera: CameraModel<Lens, Image>,
}

fn opened() -> [Samples; 2] {
    [
        serde_json::from_str(JSON).unwrap(),
        postcard::from_bytes(POSTCARD).unwrap(),
    ]
}

#[test]
fn the_same_files_are_written() {
    let compact: String = JSON.split_whitespace().collect();
    for samples in opened() {
        assert_eq!(serde_json::to_string(&samples).unwrap(), compact);
        assert_eq!(postcard::to_allocvec(&samples).unwrap(), POSTCARD);
    }
}

#[test]
fn the_numbers_keep_their_meanings() -> Result<(), trueframe::Error> {
    for samples in opened() {
        let covariance = samples.estimate.covariance().into_raw();
        assert_eq!(covariance, [[25.0, 8.0], [8.0, 4.0]]);
        assert_eq!(samples.walk.over(seconds(16.0))?.into_raw(), [[1.0]]);
        assert_eq!(samples.hiss.over(seconds(0.25))?.into_raw(), [[1.0]]);
        let spin = samples.motion.motion().angular_velocity();
        assert_eq!(spin, Body::vector([0.1, 0.2, 0.3].map(radians_per_second)));
        assert_eq!(samples.inertia.center_of_mass().forward(), meters(0.5));
        assert_eq!(samples.instant.in_nanoseconds(), 1_700_000_000_123_456_789);
        let boot = Timestamp::from_nanoseconds(15);
        assert_eq!(samples.offset.apply(boot)?.in_nanoseconds(), 1010);
        assert_eq!(samples.history.at(boot)?, 1.0);
        close(samples.leg.length().in_meters(), 6_378_137.0 / 2.0, 1e-8);
        let longitude = samples.utm.to_geodetic().longitude();
        close(longitude.in_degrees(), 3.0, 1e-14);
        let lens = samples.camera.distortion();
        assert!(matches!(
            lens,
            Distortion::RadialTangential {
                k3: 0.0625,
                p2: -0.002,
                ..
            }
        ));
    }
    Ok(())
}
