//! What `defmt` puts on the wire. The format strings stay on the host, so they are not in it.
#![cfg(feature = "defmt")]

use std::cell::RefCell;

use defmt::Format;
use static_assertions::assert_impl_all;
use trueframe::Error;
use trueframe::geodetic::{Geodetic, Latitude, Longitude, LookAngles};
use trueframe::grid::{BottomUp, Cell, GridBox, Placement, Step};
use trueframe::prelude::*;
use trueframe::shape::GreatCircle;
use trueframe::state::{Covariance, Estimate, Jacobian};

frame!(Body);
frame!(Map);

assert_impl_all!(Placement<Map, Length, f32, BottomUp>: Format);
assert_impl_all!((LookAngles, Placement<Map>, Step, GreatCircle<Map>): Format);
assert_impl_all!((Axis3<Map>, Segment2<Map>, SketchPlane<Body, Map>): Format);
assert_impl_all!((Attitude, Mounting, trueframe::transform::Euler): Format);
assert_impl_all!((YawPitchRoll, AzimuthElevation, Affine2<Body, Map>): Format);

thread_local!(static WIRE: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) });

#[defmt::global_logger]
struct Recorder;

// SAFETY: each thread writes to its own buffer, so there is nothing to lock.
unsafe impl defmt::Logger for Recorder {
    fn acquire() {}
    unsafe fn flush() {}
    unsafe fn release() {}
    unsafe fn write(bytes: &[u8]) {
        WIRE.with_borrow_mut(|wire| wire.extend(bytes));
    }
}

defmt::timestamp!("");

/// Checks that the parts are sent in this order.
#[track_caller]
fn sends(value: impl Format, parts: &[&[u8]]) {
    defmt::println!("{}", value);
    let wire = WIRE.take();
    let mut rest = wire.as_slice();
    for part in parts {
        let start = rest.windows(part.len()).position(|bytes| bytes == *part);
        rest = &rest[start.unwrap_or_else(|| panic!("no {part:?} in {wire:?}")) + part.len()..];
    }
}

fn bits(number: f64) -> [u8; 8] {
    number.to_le_bytes()
}

#[test]
fn numbers_go_as_their_bits_with_unit_and_frame() {
    sends(kilometers(1.5), &[&bits(1500.0), b" m"]);
    sends(
        kilograms(3.0) / seconds(2.0),
        &[&bits(1.5), "kg·s^-1".as_bytes()],
    );
    sends(
        Map::vector([0.1_f32, -2.0].map(newtons)),
        &[
            b"Relative",
            &0.1_f32.to_le_bytes(),
            &(-2.0_f32).to_le_bytes(),
            b" N",
            b"Map",
        ],
    );
}

#[test]
fn compound_values_send_their_parts_in_order() -> Result<(), Error> {
    let [w, x, y, z] = [0.1, 0.3, -0.3, 0.9];
    let attitude = Rotation3::<Body, Map>::from_quaternion(Quaternion { w, x, y, z })?;
    let [low, high] = [5.0, 6.0].map(|n| Map::point([n; 3].map(meters)));
    sends(
        Isometry3::new(attitude, low),
        &[
            b"Body",
            b"Map",
            &bits(w),
            &bits(x),
            &bits(y),
            &bits(z),
            &bits(5.0),
        ],
    );

    let turn = Rotation2::<Body, Map>::from_angle(radians(0.5))?;
    sends(
        turn,
        &[&bits(radians(0.5).cos()), &bits(radians(0.5).sin())],
    );
    sends(
        Matrix::<1, 2, Body, Map>::from_rows([[1.0, 2.0]]),
        &[b"Body", b"Map", &bits(1.0), &bits(2.0)],
    );
    sends(Bounds3::new(low, high)?, &[&bits(5.0), &bits(6.0)]);
    sends(
        Plane3::through(low, Direction3::Z)?,
        &[&bits(5.0), b"Normalized", &bits(1.0)],
    );

    let place = Geodetic::new(Latitude(radians(0.5)), Longitude(radians(2.0)), meters(7.0))?;
    sends(place, &[&bits(0.5), &bits(2.0), &bits(7.0)]);
    sends(
        GridBox::from(Cell::new(70, 80)),
        &[&70_i32.to_le_bytes(), &80_i32.to_le_bytes()],
    );
    let height = Estimate::new(meters(7.0), Covariance::isotropic(meters(3.0))?)?;
    sends(height, &[&bits(7.0), b" m", &bits(3.0)]);
    sends(
        Jacobian::<Point2<Map>, f64>::from_raw([[1.0, 2.0]]),
        &[&bits(1.0), &bits(2.0)],
    );
    sends(Error::TooLarge { limit: 1234 }, &[&1234_u32.to_le_bytes()]);
    Ok(())
}
