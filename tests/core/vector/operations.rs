//! The wider vector operations. Many numbers are those of the worked examples in the manuals of
//! elm-geometry, SG and hgeometry.

use std::cmp::Ordering;
use std::collections::{BTreeSet, HashSet};
use std::f64::consts::{FRAC_1_SQRT_2, SQRT_2};

use crate::support::{all_close, close, for_all, uniform};
use trueframe::Error;
use trueframe::prelude::*;
use trueframe::vector::Key;

frame!(World);
frame!(Local);

fn flat(xy: [f64; 2]) -> Vector2<World> {
    World::vector(xy.map(meters))
}

fn solid(xyz: [f64; 3]) -> Vector3<World> {
    World::vector(xyz.map(meters))
}

#[test]
fn vectors_are_made_and_taken_apart() {
    type Pair = Vector2<World, Unitless, i32>;

    assert_eq!(World::vector((2, 3)).to_tuple(), (2, 3));
    assert_eq!(
        World::point((2.0, 3.0, 1.0))
            .map(feet)
            .map(Quantity::in_inches)
            .cast::<i32>()
            .unwrap()
            .to_tuple(),
        (24, 36, 12)
    );
    assert_eq!(
        solid([2.0, 3.0, 1.0])
            .to_array()
            .map(Quantity::in_centimeters),
        [200.0, 300.0, 100.0]
    );
    assert_eq!(Pair::try_from_slice(&[1, 2]), Ok(World::vector([1, 2])));
    assert_eq!(
        Pair::try_from_slice(&[1, 2, 3]),
        Err(Error::WrongLength {
            expected: 2,
            found: 3
        })
    );
    assert_eq!(
        [&[1][..], &[1, 2, 3]].map(Pair::from_slice_resized),
        [[1, 0], [1, 2]].map(World::vector)
    );
    assert_eq!(
        point([1, 2, 3]).with_x(10).with_y(3).with_z(4),
        point([10, 3, 4])
    );
    assert_eq!(point([1, 2, 3]).resize(), point([1, 2, 3, 0, 0]));
    assert_eq!(
        point([1, 5]).zip_map(vector([3, 2]), i32::max),
        point([3, 5])
    );
    assert_eq!(point([1, 2]).to_vector().to_point(), point([1, 2]));
    assert_eq!(
        Direction2::<World>::Y.extend(2.0),
        World::vector([0.0, 1.0, 2.0])
    );
}

#[test]
fn casts_round_to_nearest_or_say_why_not() -> Result<(), Error> {
    assert_eq!(
        vector([0.49, 0.5, -1.7]).cast::<i8>(),
        Ok(vector([0, 1, -2]))
    );
    assert_eq!(
        vector([i64::MAX]).cast::<i128>(),
        Ok(vector([i128::from(i64::MAX)]))
    );
    assert_eq!(vector([127.5]).cast::<i8>(), Err(Error::Overflow));
    assert_eq!(vector([128]).cast::<i8>(), Err(Error::Overflow));
    assert_eq!(vector([f64::NAN]).cast::<i32>(), Err(Error::NotFinite));
    assert_eq!(
        meters(f64::INFINITY).cast::<f32>(),
        Ok(meters(f32::INFINITY))
    );

    let widened = World::direction([1.0_f32, 2.0, 3.0])?.cast::<f64>()?;
    close(widened.length(), 1.0, 3e-16);
    let pose = Isometry2::new(
        Rotation2::<Local, World, f32>::from_angle(radians(0.5))?,
        World::point([1.0, 2.0]),
    );
    let wide = pose.cast::<f64>()?;
    close(wide.rotation().angle().in_radians(), 0.5, 1e-7);
    close(wide.apply(Local::vector([3.0, 4.0])).length(), 5.0, 2e-15);
    let turn = Rotation3::<Local, World>::from_axis_angle(Direction3::Y, radians(0.5))?;
    close(
        turn.cast::<f32>()?
            .cast::<f64>()?
            .angle_to(turn)
            .in_radians(),
        0.0,
        1e-7,
    );
    Ok(())
}

#[test]
fn polar_and_spherical_forms_convert_both_ways() -> Result<(), Error> {
    all_close(
        Vector2::<World>::from_polar(meters(2.0), degrees(135.0))?.into_raw(),
        [-SQRT_2, SQRT_2],
        3e-16,
    );
    assert_eq!(
        flat([1.0, 1.0]).to_polar(),
        Ok((meters(SQRT_2), degrees(45.0)))
    );
    assert_eq!(flat([-1.0, -0.0]).polar_angle(), Ok(degrees(180.0)));
    assert_eq!(flat([0.0, 0.0]).to_polar(), Err(Error::ZeroLength));

    let angles = AzimuthElevation {
        azimuth: degrees(120.0),
        elevation: degrees(-30.0),
    };
    let beam = Vector3::<World>::from_spherical(meters(4.0), angles)?;
    all_close(beam.into_raw(), [-(3_f64.sqrt()), 3.0, -2.0], 1e-15);
    let (length, back) = beam.to_spherical()?;
    all_close(
        [
            length.in_meters(),
            back.azimuth.in_degrees(),
            back.elevation.in_degrees(),
        ],
        [4.0, 120.0, -30.0],
        1e-13,
    );

    assert_eq!(solid([0.0, 0.0, 2.0]).azimuth(), Err(Error::ZeroLength));
    assert_eq!(solid([0.0, 0.0, 2.0]).elevation(), Ok(degrees(90.0)));
    assert_eq!(solid([1.0, 0.0, f64::NAN]).azimuth(), Err(Error::NotFinite));
    let over = AzimuthElevation {
        elevation: degrees(91.0),
        ..angles
    };
    assert_eq!(
        Direction3::<World>::from_angles(over),
        Err(Error::ElevationOutOfRange)
    );
    assert_eq!(
        Direction2::<World>::from_angle(degrees(f64::INFINITY)),
        Err(Error::NotFinite)
    );
    Ok(())
}

#[test]
fn norms_and_distances() {
    let (a, b) = (point([1, 1, 1]), point([3, 0, -1]));

    assert_eq!(
        [
            a.distance_l1_to(b),
            a.distance_linf_to(b),
            a.distance_squared_to(b)
        ],
        [5, 2, 9]
    );
    assert_eq!(
        [
            (b - a).checked_length_l1(),
            (b - a).checked_length_linf(),
            (b - a).checked_length_squared()
        ],
        [5, 2, 9].map(Some)
    );
    assert_eq!(
        [
            vector([100_i8, -100]).checked_length_l1(),
            vector([i8::MIN, 0]).checked_length_linf()
        ],
        [None; 2]
    );
    assert_eq!(vector([12_i8]).checked_length_squared(), None);
    assert_eq!(solid([2.0, 1.0, 2.0]).length(), meters(3.0));
    assert_eq!(
        flat([0.0, -2.0]).length_and_direction(),
        Ok((meters(2.0), -Direction2::Y))
    );
    assert!(vector([f64::NAN, 5.0]).length_linf().is_nan());
}

#[test]
fn products_and_components() {
    assert_eq!(flat([1.0, 2.0]).dot(flat([3.0, 4.0])), square_meters(11.0));
    assert_eq!(
        solid([1.0, 0.0, 2.0]).dot(solid([3.0, 4.0, 5.0])),
        square_meters(13.0)
    );
    assert_eq!(
        [
            flat([2.0, 0.0]).cross(flat([0.0, 3.0])),
            flat([0.0, 3.0]).cross(flat([2.0, 0.0]))
        ],
        [6.0, -6.0].map(square_meters)
    );
    assert_eq!(vector([2, 1]).checked_cross(vector([4, 5])), Some(6));
    assert_eq!(
        solid([2.0, 0.0, 0.0]).cross(solid([0.0, 3.0, 0.0])).z(),
        square_meters(6.0)
    );
    assert_eq!(
        solid([1.0, 2.0, 3.0]).components_in([Direction3::Z, -Direction3::X]),
        [3.0, -1.0].map(meters)
    );
    assert_eq!(
        flat([2.0, 3.0]).projection_in(-Direction2::Y),
        flat([0.0, 3.0])
    );
}

#[test]
fn rates_change_the_unit() {
    let on_screen = |xyz: [f64; 3]| World::vector(xyz.map(pixels));

    assert_eq!(
        solid([6.0, 8.0, 4.0]) / seconds(2.0),
        World::vector([3.0, 4.0, 2.0].map(meters_per_second))
    );
    assert_eq!(
        on_screen([200.0, 50.0, 100.0]) / seconds(1.0) * seconds(0.1),
        on_screen([20.0, 5.0, 10.0])
    );
    assert_eq!(
        solid([2.0, 3.0, 1.0]) * (pixels(100.0) / meters(1.0)),
        on_screen([200.0, 300.0, 100.0])
    );
    assert_eq!(
        on_screen([200.0, 300.0, 100.0]) / (pixels(50.0) / meters(1.0)),
        solid([4.0, 6.0, 2.0])
    );
}

#[test]
fn nearness_takes_a_tolerance_with_a_unit() {
    let (a, b) = (solid([2.0, 1.0, 3.0]), solid([2.0002, 0.9999, 3.0001]));

    assert_eq!(
        [millimeters(1.0), micrometers(1.0)].map(|t| a.is_within(b, t)),
        [Ok(true), Ok(false)]
    );
    assert_eq!(
        [1e-3, 1e-6].map(|t| vector([1.0, 2.0]).is_within(vector([0.9999, 2.0002]), t)),
        [Ok(true), Ok(false)]
    );
    assert_eq!(a.is_within(a, meters(0.0)), Ok(true));
    assert_eq!(a.is_within(b, meters(-1.0)), Err(Error::Negative));
    assert_eq!(
        a.is_within(b * f64::NAN, meters(1.0)),
        Err(Error::NotFinite)
    );
    assert_eq!(
        [1.0, 1e-6].map(|t| a.same_direction_as(b / seconds(9.0), degrees(t))),
        [Ok(true), Ok(false)]
    );
    assert_eq!(
        a.same_direction_as(a * 0.0, degrees(1.0)),
        Err(Error::ZeroLength)
    );
    assert_eq!(
        a.same_direction_as(a, degrees(f64::NAN)),
        Err(Error::NotFinite)
    );
}

#[test]
fn order_and_keys_agree_with_equality_and_join_the_nans() {
    let (nan, infinity) = (f64::NAN, f64::INFINITY);
    let points = [
        [nan, 1.0],
        [1.0, 2.0],
        [0.0, 5.0],
        [2.0, -nan],
        [-0.0, 5.0],
        [1.0, infinity],
    ]
    .map(point);
    let sorted: Vec<_> = BTreeSet::from(points.map(Key))
        .into_iter()
        .map(|key| key.0)
        .collect();

    assert_eq!(sorted[..3], [points[2], points[1], points[5]]);
    assert_eq!((sorted.len(), HashSet::from(points.map(Key)).len()), (4, 4));
    assert_ne!(points[0], points[0]);
    assert_eq!(points[1].lexicographic_cmp(points[5]), Ok(Ordering::Less));
    for (a, b) in [(points[1], points[3]), (points[3], points[1])] {
        assert_eq!(a.lexicographic_cmp(b), Err(Error::NotFinite));
    }
    assert_eq!(
        [[1.0, 1.0], [infinity, 1.0], [infinity, nan]].map(|xy| point(xy).is_infinite()),
        [false, true, false]
    );
}

#[test]
fn combinations_and_means() -> Result<(), Error> {
    let (start, end) = (solid([1.0, 2.0, 4.0]), solid([1.0, 3.0, 8.0]));
    assert_eq!(
        [0.25, -0.5, 1.25].map(|t| start.lerp(end, t).z()),
        [5.0, 2.0, 9.0].map(meters)
    );
    assert_eq!(
        [0.25, -0.5].map(|t| flat([0.0, 0.0]).lerp(flat([8.0, 12.0]), t)),
        [[2.0, 3.0], [-4.0, -6.0]].map(flat)
    );
    assert_eq!(
        solid([0.0, 3.0, 4.0]).with_length(meters(25.0))?,
        solid([0.0, 15.0, 20.0])
    );
    assert_eq!(
        solid([3.0, 0.0, 4.0]).normalize_or_zero(),
        World::vector([0.6, 0.0, 0.8])
    );
    assert_eq!(flat([0.0, 0.0]).normalize_or_zero(), Vector2::ZERO);
    assert!(flat([f64::INFINITY, 0.0]).normalize_or_zero().is_nan());

    assert_eq!(
        Vector2::mean([flat([-3.0, 0.0]), flat([5.0, 0.0])])?,
        flat([1.0, 0.0])
    );
    assert_eq!(
        Vector1::mean([[3e16], [3.0], [-3e16]].map(vector))?,
        vector([1.0])
    );
    assert_eq!(Vector2::<World>::mean([]), Err(Error::Empty));
    assert_eq!(Vector1::mean([vector([f64::MAX]); 2]), Err(Error::Overflow));
    let thirds =
        [10.0, 130.0, 250.0].map(|angle| Direction2::<World>::from_angle(degrees(angle)).unwrap());
    assert_eq!(Direction2::mean(thirds), Err(Error::ZeroLength));
    close(
        Direction2::mean([thirds[0], thirds[1]])?
            .polar_angle()?
            .in_degrees(),
        70.0,
        1e-13,
    );

    let weigh = |weights: [f64; 2]| {
        Point1::weighted_mean(weights.into_iter().zip([point([1e-200]), point([5e-200])]))
    };
    close(weigh([1e-200, 3e-200])?.x(), 4e-200, 1e-215);
    assert_eq!(
        [[0.0, 0.0], [2.0, -1.0], [f64::NAN, 1.0]].map(weigh),
        [Error::Empty, Error::Negative, Error::NotFinite].map(Err)
    );
    Ok(())
}

#[test]
fn turning_within_a_frame() -> Result<(), Error> {
    assert_eq!(
        [[1.0, 0.0], [0.0, 2.0]].map(|xy| flat(xy).rotate_counter_clockwise()),
        [[0.0, 1.0], [-2.0, 0.0]].map(flat)
    );
    assert_eq!(flat([3.0, 1.0]).rotate_clockwise(), flat([1.0, -3.0]));
    all_close(
        flat([1.0, 1.0]).rotate_by(degrees(45.0))?.into_raw(),
        [0.0, SQRT_2],
        3e-16,
    );
    all_close(
        solid([2.0, 0.0, 1.0])
            .rotate_around(Direction3::X, degrees(90.0))?
            .into_raw(),
        [2.0, -1.0, 0.0],
        1e-15,
    );
    all_close(
        solid([2.0, 0.0, 1.0])
            .rotate_around(Direction3::Z, degrees(45.0))?
            .into_raw(),
        [SQRT_2, SQRT_2, 1.0],
        1e-15,
    );
    all_close(
        Isometry2::rotation_around(point([1.0, 1.0]), degrees(90.0))?
            .apply(point([3.0, 1.0]))
            .into_raw(),
        [1.0, 3.0],
        1e-15,
    );
    Ok(())
}

#[test]
fn components_in_a_turned_frame() -> Result<(), Error> {
    let turned = |angle| Rotation3::<Local, World>::from_axis_angle(Direction3::Z, degrees(angle));
    let root_3 = 3_f64.sqrt();

    all_close(
        turned(30.0)?
            .apply(Local::vector([2.0, 0.0, 3.0]))
            .into_raw(),
        [root_3, 1.0, 3.0],
        1e-15,
    );
    all_close(
        turned(30.0)?
            .inverse()
            .apply(solid([2.0, 0.0, 3.0]))
            .into_raw(),
        [root_3, -1.0, 3.0],
        1e-15,
    );
    let speed = turned(45.0)?.apply(Local::vector([1.0, 0.0, 2.0].map(feet_per_second)));
    all_close(
        speed.to_array().map(Quantity::in_feet_per_second),
        [FRAC_1_SQRT_2, FRAC_1_SQRT_2, 2.0],
        1e-15,
    );
    Ok(())
}

#[test]
fn a_basis_is_orthonormal_and_right_handed() {
    for_all(1000, |rng| {
        let components = uniform::<3>(rng, 1.0).map(|x| if rng.bool() { x } else { x * 1e-200 });
        let axis = World::direction(components).unwrap();
        let [x, y, z] = axis.orthonormal_basis();

        assert_eq!((x, z), (axis.perpendicular(), axis));
        all_close(
            [x.dot(y), y.dot(z), z.dot(x), x.length(), x.cross(y).dot(z)],
            [0.0, 0.0, 0.0, 1.0, 1.0],
            1e-15,
        );
    });
}

#[test]
fn directions_interpolate_along_their_arc() {
    for_all(1000, |rng| {
        let [a, b] = [(); 2].map(|()| World::direction(uniform::<4>(rng, 1.0)).unwrap());
        let (t, whole) = (rng.f64(), a.angle_to(b).unwrap());
        let between = a.interpolate(b, t).unwrap();

        assert_eq!(
            [
                a.interpolate(b, 0.0),
                a.interpolate(b, 1.0),
                a.interpolate(a, t)
            ],
            [a, b, a].map(Ok)
        );
        close(
            (a.angle_to(between).unwrap() - whole * t).in_radians(),
            0.0,
            2e-15,
        );
        close(
            (b.angle_to(between).unwrap() - whole * (1.0 - t)).in_radians(),
            0.0,
            2e-15,
        );
        assert_eq!(a.interpolate(-a, t), Err(Error::OppositeDirections));
        assert_eq!(a.interpolate(b, f64::NAN), Err(Error::NotFinite));
    });
}
