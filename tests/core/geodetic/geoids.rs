//! Geoid grids: the real EGM96, and small simulated ones with faults.

use trueframe::Error;
use trueframe::geodetic::{AboveSeaLevel, Geoid, Latitude, Longitude};
use trueframe::prelude::*;

use super::earth::place;
use crate::support::{close, data, for_all, read_table};

#[test]
#[ignore = "needs the data sets at TRUEFRAME_DATA"]
fn egm96_agrees_in_both_formats() -> Result<(), Error> {
    let [gtx, pgm] = ["egm96_15.gtx", "egm96-2deg.pgm"]
        .map(|name| std::fs::read(data(&format!("geoid/{name}"))).unwrap());
    for (geoid, file, count) in [
        (Geoid::from_gtx(&gtx)?, "geoid/heights.csv", 400),
        (Geoid::from_pgm(&pgm)?, "geoid/heights-2deg.csv", 200),
    ] {
        assert_eq!(read_table(file).len(), count);
        for [latitude, longitude, expected] in read_table(file).iter().map(|row| row.numbers(1)) {
            close(
                geoid.undulation(place(latitude, longitude))?.in_meters(),
                expected,
                1e-9,
            );
        }
    }
    Ok(())
}

/// From 46.1° to 46.2° N, and from 350.1° to 350.3° E.
fn regional() -> Vec<u8> {
    let header = [46.1, 350.1, 0.1, 0.1].map(f64::to_be_bytes);
    let nodes = [10.0, 20.0, 30.0, 50.0, 60.0, -88.8888].map(f32::to_be_bytes);
    [
        header.as_flattened(),
        [2, 3].map(i32::to_be_bytes).as_flattened(),
        nodes.as_flattened(),
    ]
    .concat()
}

fn global() -> Vec<u8> {
    // The first node starts with a space.
    [
        &b"P5\n# Offset -1.08e2\n# Scale 0.003\n2   3\n65535\n"[..],
        [0x2000, 0x2000, 36_000, 46_000, 0, 0]
            .map(u16::to_be_bytes)
            .as_flattened(),
    ]
    .concat()
}

#[test]
fn a_regional_grid_has_edges_and_missing_nodes() {
    let bytes = regional();
    let at = |north, east| {
        Geoid::from_gtx(&bytes)?
            .undulation(place(north, east))
            .map(|height| height.in_meters())
    };
    close(at(46.125, -9.85).unwrap(), 25.0, 1e-9);
    assert_eq!(
        [at(46.1, -9.9), at(46.2, -9.8), at(46.1, -9.7)],
        [10.0, 60.0, 30.0].map(Ok)
    );
    assert_eq!(
        at(46.15, -9.75),
        Err(Error::MissingNode { row: 1, column: 2 })
    );
    assert_eq!(
        [
            at(46.0999, -9.8),
            at(46.2001, -9.8),
            at(46.1, -9.9001),
            at(46.1, -9.6999)
        ],
        [Err(Error::OffTheGrid); 4]
    );
}

#[test]
fn the_sea_stands_above_the_ellipsoid_by_the_undulation() -> Result<(), Error> {
    let bytes = regional();
    let (geoid, height) = (Geoid::from_gtx(&bytes)?, AboveSeaLevel(meters(400.0)));
    let fix = geoid.place(Latitude(degrees(46.2)), Longitude(degrees(-9.8)), height)?;
    assert_eq!(fix.height(), meters(460.0));
    assert_eq!(geoid.height_of(fix)?, height);
    Ok(())
}

#[test]
fn a_global_grid_wraps() {
    let bytes = global();
    let at = |north, east| {
        Geoid::from_pgm(&bytes)
            .unwrap()
            .undulation(place(north, east))
            .unwrap()
            .in_meters()
    };
    for (found, expected) in [
        (at(0.0, -45.0), 7.5),
        (at(90.0, 10.0), -83.424),
        (at(-45.0, 180.0), -39.0),
    ] {
        close(found, expected, 1e-12);
    }
}

#[test]
fn a_short_or_malformed_file_is_an_error() {
    let (gtx, pgm) = (regional(), global());
    assert!((0..gtx.len()).all(|length| Geoid::from_gtx(&gtx[..length]).is_err()));
    assert!((0..pgm.len()).all(|length| Geoid::from_pgm(&pgm[..length]).is_err()));
    assert_eq!(
        Geoid::from_gtx(&gtx[..60]).err(),
        Some(Error::WrongLength {
            expected: 64,
            found: 60
        })
    );
    assert_eq!(
        Geoid::from_pgm(&gtx).err(),
        Some(Error::MalformedGeoid { byte: 0 })
    );
    assert_eq!(
        Geoid::from_pgm(b"P5\n# Offset 1\n# Scale x\n").err(),
        Some(Error::MalformedGeoid { byte: 14 })
    );
    assert_eq!(
        Geoid::from_pgm(b"P5\n# Offset 1\n2 3\n65535\n").err(),
        Some(Error::MalformedGeoid { byte: 14 })
    );
}

#[test]
fn a_header_is_refused_at_the_number_that_is_out_of_range() {
    for (byte, number) in [
        (0, -92.0),
        (0, 91.0),
        (8, -362.0),
        (8, 361.0),
        (16, 0.0),
        (24, 361.0),
    ] {
        let mut bytes = regional();
        bytes[byte..byte + 8].copy_from_slice(&f64::to_be_bytes(number));
        assert_eq!(
            Geoid::from_gtx(&bytes).err(),
            Some(Error::MalformedGeoid { byte })
        );
    }

    // 441 rows of 0.1° from 46.1° end a step past the pole, which is allowed.
    for (byte, count) in [(32, 1), (32, 442), (36, 3603)] {
        let mut bytes = regional();
        bytes[byte..byte + 4].copy_from_slice(&i32::to_be_bytes(count));
        assert_eq!(
            Geoid::from_gtx(&bytes).err(),
            Some(Error::MalformedGeoid { byte })
        );
    }

    for (header, byte) in [
        ("# Offset 1e999\n", 3),
        ("# Offset -.\n", 3),
        ("# Scale 0\n", 3),
        ("# Offset 1\n# Scale 1\n0 3", 24),
        ("# Offset 1\n# Scale 1\n3 3", 24),
        ("# Offset 1\n# Scale 1\n2 1", 26),
        ("# Offset 1\n# Scale 1\n2 4", 26),
        ("# Offset 1\n# Scale 1\n2 3 255", 28),
    ] {
        assert_eq!(
            Geoid::from_pgm(format!("P5\n{header}").as_bytes()).err(),
            Some(Error::MalformedGeoid { byte }),
            "{header}"
        );
    }
    let whole = global();
    assert_eq!(
        Geoid::from_pgm(&whole[..whole.len() - 1]).err(),
        Some(Error::WrongLength {
            expected: whole.len(),
            found: whole.len() - 1
        })
    );
}

#[test]
fn law_a_damaged_file_gives_an_error_or_a_height_in_range() {
    for_all(5000, |rng| {
        let mut bytes = if rng.bool() { regional() } else { global() };
        let index = rng.usize(..bytes.len());
        bytes[index] = rng.u8(..);
        let found = Geoid::from_gtx(&bytes)
            .or(Geoid::from_pgm(&bytes))
            .and_then(|geoid| geoid.undulation(place(46.12, -9.88)));
        assert!(found.map_or(true, |height| height.in_meters().abs() <= 1000.0));
    });
}
