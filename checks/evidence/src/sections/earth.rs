use core::hint::black_box;

use trueframe::geodetic::{
    AboveSeaLevel, Bearing, Geodetic, Geoid, Hemisphere, Latitude, Longitude, Utm, UtmGrid,
    ring_area,
};
use trueframe::prelude::*;

use super::{Map, World};
use crate::record::{Each, Record};
use crate::{Io, Sink};

impl Record for Utm {
    fn record(self, sink: &mut dyn Sink) {
        (
            u32::from(self.zone()),
            self.hemisphere() == Hemisphere::North,
        )
            .record(sink);
        (
            [self.easting(), self.northing(), self.height()],
            self.to_geodetic(),
        )
            .record(sink);
        (self.convergence(), self.scale()).record(sink);
    }
}

pub fn all(io: &mut Io<'_>) {
    let places @ [here, there, _]: [Geodetic; 3] = io.draw();
    let (angle, length): (Quantity<Angle>, Quantity<Length>) = io.draw();
    let (zone, step): (u16, Vector2<UtmGrid>) = io.draw();
    let (route, zone) = (black_box(here.geodesic_to(there)), (zone % 62) as u8);
    calls! { io;
        ([route.start(), route.end()], (route.length(), [route.initial_bearing(), route.final_bearing()]));
        [here.travel(Bearing(angle), length), route.point_at(length)];
        route.points(length).map(|points| Each(points.take(3)));
        [route.coordinate_of(places[2]), route.distance_to(places[2])];
        (ring_area(places), here.on_map::<Map>(there));
        (here.gravity::<World>(), here.earth_rate::<Map>());
        Utm::from_geodetic(here).and_then(|utm| utm.offset_by(step)?.offset_to(utm));
        [Utm::from_geodetic(here), Utm::from_geodetic_in(here, zone, Hemisphere::South), Utm::new(zone, Hemisphere::North, step, length)];
    }
    geoids(io, here, length);
}

/// Small simulated files, each with one byte changed or none.
fn geoids(io: &mut Io<'_>, here: Geodetic, length: Quantity<Length>) {
    let mut pgm = *b"P5\n# Offset -108\n# Scale 0.003\n2 3\n65535\nabcdefghijkl";
    let mut gtx = [0x41; 56];
    let header = [-90.0, -180.0, 180.0, 180.0].map(f64::to_be_bytes);
    let counts = [2, 2].map(i32::to_be_bytes);
    for (slot, &byte) in gtx
        .iter_mut()
        .zip(header.as_flattened().iter().chain(counts.as_flattened()))
    {
        *slot = byte;
    }
    let [index, byte]: [u16; 2] = io.draw();
    for file in [&mut pgm[..], &mut gtx] {
        if let Some(slot) = file.get_mut(usize::from(index % 128)) {
            *slot = byte as u8;
        }
    }
    let (latitude, longitude) = (Latitude(here.latitude()), Longitude(here.longitude()));
    for geoid in [
        Geoid::constant(length),
        Geoid::from_pgm(black_box(&pgm[..])),
        Geoid::from_gtx(black_box(&gtx[..])),
    ] {
        // The sizes in an error depend on the width of `usize`.
        calls! { io;
            geoid.ok().map(|geoid| (geoid.undulation(here), geoid.height_of(here).map(|height| height.0)));
            geoid.ok().map(|geoid| geoid.place(latitude, longitude, AboveSeaLevel(length)));
        }
    }
}
