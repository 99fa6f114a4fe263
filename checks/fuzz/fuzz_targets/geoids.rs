//! Any bytes are refused, or give an error or a plausible height at any place.
#![no_main]

use trueframe::geodetic::{Geodetic, Geoid, Latitude, Longitude};
use trueframe::prelude::*;

/// Random bytes seldom make a header, so each input is also tried after a part of a valid one.
const PGM: &[u8] = b"P5\n# Offset -108\n# Scale 0.003\n2 3\n65535\n";

libfuzzer_sys::fuzz_target!(|input: (i8, i8, u8, &[u8])| {
    let (north, east, kept, bytes) = input;
    let (north, east) = (
        degrees(f64::from(north.clamp(-90, 90))),
        degrees(f64::from(east) * 1.5),
    );
    let place = Geodetic::new(Latitude(north), Longitude(east), meters(0.0)).unwrap();
    let gtx = [
        [-90.0, -180.0, 180.0, 180.0]
            .map(f64::to_be_bytes)
            .as_flattened(),
        &[0, 0, 0, 2, 0, 0, 0, 2],
    ]
    .concat();
    for header in [PGM, &gtx] {
        let file = [&header[..header.len().min(kept.into())], bytes].concat();
        for geoid in [Geoid::from_gtx(&file), Geoid::from_pgm(&file)]
            .into_iter()
            .flatten()
        {
            assert!(
                geoid
                    .undulation(place)
                    .map_or(true, |height| height.abs() < meters(1000.001))
            );
        }
    }
});
