use trueframe::Error;
use trueframe::geodetic::{Bearing, Ecef, Elevation, Geodetic, Latitude, Longitude, LookAngles};
use trueframe::prelude::*;

use super::{Map, World};
use crate::Io;
use crate::draw::Draw;

fn place([latitude, longitude, height]: [f64; 3]) -> Result<Geodetic, Error> {
    Geodetic::new(
        Latitude(radians(latitude)),
        Longitude(radians(longitude)),
        meters(height),
    )
}

fn look([bearing, elevation, range]: [f64; 3]) -> Result<LookAngles, Error> {
    LookAngles::new(
        Bearing(radians(bearing)),
        Elevation(radians(elevation)),
        meters(range),
    )
}

impl Draw for Geodetic {
    fn draw(io: &mut Io<'_>) -> Self {
        io.valid(place)
    }
}

impl Draw for LookAngles {
    fn draw(io: &mut Io<'_>) -> Self {
        io.valid(look)
    }
}

pub fn all(io: &mut Io<'_>) {
    let ([here, there], [sight, other]): ([Geodetic; 2], [LookAngles; 2]) = io.draw();
    let (point, step): (Point3<Ecef>, Vector3<Map>) = io.draw();
    calls! { io;
        place(point.into_raw());
        look(point.into_raw());
        (here.to_ecef(), here.direction());
        Geodetic::from_ecef(point);
        Geodetic::from_ecef(here.to_ecef() + point.to_vector());
        (here.local_frame::<World>(), here.local_frame::<Map>());
        LookAngles::from_vector(step);
        (sight.to_vector::<World>(), sight.to_vector::<Map>());
        [here == there, sight == other];
    }
}
