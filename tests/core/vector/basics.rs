//! Vectors and frames: operators, lengths, directions and how they print.

use std::f64::consts::FRAC_1_SQRT_2;

use crate::support::{all_close, close, for_all, uniform};
use trueframe::Error;
use trueframe::prelude::*;

frame!(Field: Ned);
frame!(Map: Enu);
frame!(Body: Frd);
frame!(Robot: Flu);
frame!(Lens: Camera);

#[test]
fn operators_work_component_by_component() {
    let (p, v) = (point([10, 20]), vector([3, -4]));

    assert_eq!(p + v, point([13, 16]));
    assert_eq!(v + p, point([13, 16]));
    assert_eq!(p - v, point([7, 24]));
    assert_eq!(v - vector([1, 1]), vector([2, -5]));
    assert_eq!(
        [v * 2, 2 * v, -v, v * 6 / 2].map(Vector::into_raw),
        [[6, -8], [6, -8], [-3, 4], [9, -12]]
    );
    assert_eq!(
        [v, v, v].iter().sum::<Vector<2, i32, Relative>>(),
        vector([9, -12])
    );
    assert_eq!(
        vector([1, 2, 3]).cross(vector([4, 5, 7])),
        vector([-1, 5, -3])
    );
    assert_eq!(vector([0; 0]).dot(vector([0; 0])), 0);
}

#[test]
fn assigning_operators_match_the_plain_ones() {
    let (mut p, mut v) = (point([1.0, 2.0]), vector([4.0, 8.0]));
    p += v;
    v *= 3.0;
    v /= 2.0;
    v += vector([1.0, 1.0]);
    p -= v;

    assert_eq!((p, v), (point([-2.0, -3.0]), vector([7.0, 13.0])));
}

#[test]
fn sums_and_multiples_of_directions_are_vectors() {
    let (x, y) = (Direction2::<Map>::X, Direction2::Y);

    assert_eq!(x + y, Map::vector([1.0, 1.0]));
    assert_eq!(x - y * 2.0, Map::vector([1.0, -2.0]));
    assert_eq!(meters(2.0) * -y, Map::vector([0.0, -2.0].map(meters)));
    assert_eq!(x / seconds(4.0), Map::vector([0.25, 0.0].map(hertz)));
}

#[test]
fn checked_twins_agree_with_wider_integers() {
    for_all(5000, |rng| {
        let limit = [3, 12, 127][rng.usize(..3)];
        let [a, b] = [(); 2].map(|()| [(); 3].map(|()| rng.i8(-limit - 1..=limit)));
        let (u, v, k) = (vector(a), vector(b), b[0]);
        let (wide_u, wide_v, wide_k) = (
            vector(a.map(i32::from)),
            vector(b.map(i32::from)),
            i32::from(k),
        );
        let narrow = |wide: Vector<3, i32, Relative>| {
            let [x, y, z] = wide.into_raw().map(|n| i8::try_from(n).ok());
            Some(vector([x?, y?, z?]))
        };

        assert_eq!(u.checked_add(v), narrow(wide_u + wide_v));
        assert_eq!(u.checked_sub(v), narrow(wide_u - wide_v));
        assert_eq!(u.checked_mul(k), narrow(wide_u * wide_k));
        assert_eq!(
            u.checked_div(k),
            (k != 0).then(|| narrow(wide_u / wide_k)).flatten()
        );
        assert_eq!(u.checked_neg(), narrow(-wide_u));
        if limit == 3 || u.checked_dot(v).is_some() {
            assert_eq!(u.checked_dot(v).map(i32::from), Some(wide_u.dot(wide_v)));
        }
        if limit == 3 || u.checked_cross(v).is_some() {
            assert_eq!(u.checked_cross(v), narrow(wide_u.cross(wide_v)));
        }
    });
    assert_eq!(vector([100_i8, 100]).checked_dot(vector([1, 1])), None);
    assert_eq!(
        vector([100_i8, 100, 0]).checked_cross(vector([-1, 1, 0])),
        None
    );
}

#[test]
fn components_are_read_by_name_and_index() {
    let v = vector([1, 2, 3, 4].map(pixels));

    assert_eq!([v.x(), v.y(), v.z(), v.component::<3>()], v.to_array());
    assert_eq!((v.get(1), v.get(4)), (Some(pixels(2)), None));
}

#[test]
fn constants_serve_in_const_items() {
    const HOME: Point3<Field> = Point3::ORIGIN;
    const STILL: Vector2<Field, Pixels, i32> = Vector2::ZERO;
    const AXES: [Direction3<Field, f32>; 3] = [Direction3::X, Direction3::Y, Direction3::Z];
    const MAST: Point2<Body> =
        Point2::from_quantities([meters(1.0), trueframe::units::const_f64::feet(10.0)]);

    assert_eq!((HOME.into_raw(), STILL.into_raw()), ([0.0; 3], [0; 2]));
    assert_eq!(
        AXES.map(Vector::into_raw),
        [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]]
    );
    assert_eq!(MAST.into_raw(), [1.0, 3.048]);
}

#[test]
fn lengths_and_directions_survive_the_ends_of_the_range() -> Result<(), Error> {
    all_close(
        vector([1e-200, 1e-200]).direction()?.into_raw(),
        [FRAC_1_SQRT_2; 2],
        2e-16,
    );
    close(
        vector([1e200, 1e200]).length(),
        1.414213562373095e200,
        2e184,
    );
    assert_eq!(vector([0.0, 5e-324]).length(), 5e-324);
    assert_eq!(vector([3e38_f32, 0.0]).direction()?, Direction2::X);
    assert_eq!(vector([f64::INFINITY, 1.0]).length(), f64::INFINITY);
    assert!(vector([f64::NAN, 1.0]).length().is_nan());
    assert_eq!(
        point([-f64::MAX, 0.0]).direction_to(point([f64::MAX, 0.0]))?,
        Direction2::X
    );
    Ok(())
}

#[test]
fn what_has_no_direction_is_an_error() {
    let here = point([1.0, 2.0]);

    assert_eq!(here.direction_to(here), Err(Error::ZeroLength));
    assert_eq!(
        here.direction_to(point([f64::NAN, 0.0])),
        Err(Error::NotFinite)
    );
    assert_eq!(Map::direction([f64::INFINITY, 0.0]), Err(Error::NotFinite));
    assert_eq!(
        Direction2::<Map>::try_from_raw([0.0, 0.0]),
        Err(Error::ZeroLength)
    );
    assert_eq!(
        Direction2::<Map>::try_from_raw([0.0, f64::NAN]),
        Err(Error::NotFinite)
    );
    for length in [0.9989, 1.0011, 1e300] {
        assert_eq!(
            Direction2::<Map>::try_from_raw([length, 0.0]),
            Err(Error::NotUnitLength)
        );
    }
    for length in [0.9991, 1.0 + 1e-14, 1.0009] {
        assert_eq!(
            Direction2::<Map>::try_from_raw([length, 0.0]),
            Ok(Direction2::X)
        );
    }
}

#[test]
fn a_direction_is_accepted_back_bit_for_bit() {
    for_all(5000, |rng| {
        let direction = Map::direction(uniform::<3>(rng, 9.0)).unwrap();
        assert_eq!(
            Direction3::try_from_raw(direction.into_raw()),
            Ok(direction)
        );
    });
}

#[test]
fn interpolation_returns_its_ends_and_never_overflows_between_them() {
    for_all(1000, |rng| {
        let (a, b) = (
            point(uniform::<2>(rng, 1e9)),
            point(uniform::<2>(rng, 1e-9)),
        );
        assert_eq!(
            [a.lerp(b, 0.0), a.lerp(b, 1.0), a.lerp(a, rng.f64())],
            [a, b, a]
        );
    });
    let (low, high) = (point([-f64::MAX]), point([f64::MAX]));
    assert_eq!(
        [0.0, 0.5, 1.0].map(|t| low.lerp(high, t)),
        [low, point([0.0]), high]
    );
    assert_eq!(high.midpoint(high), high);
    assert_eq!(point([5e-324]).midpoint(point([5e-324])), point([5e-324]));
    assert_eq!(
        point([1.0, 2.0]).midpoint(point([2.0, 6.0])),
        point([1.5, 4.0])
    );
}

#[test]
fn printing_shows_frame_and_unit_and_honours_precision() {
    let velocity = Field::vector([1.0, -2.55].map(meters_per_second));

    assert_eq!(format!("{velocity}"), "(1, -2.55) m/s in Field");
    assert_eq!(
        format!("{velocity:+.3?}"),
        "Relative(+1.000, -2.550) m/s in Field"
    );
    assert_eq!(format!("{:?}", point([1, 2])), "Position(1, 2)");
    assert_eq!(
        format!("{:?}", Direction2::<Map>::Y),
        "Normalized(0.0, 1.0) in Map"
    );
}

#[test]
fn conventions_name_the_same_physical_axes() {
    let (north, east, up) = (1.0, 2.0, 3.0);
    let ned = Field::vector(Ned {
        north,
        east,
        down: -up,
    });
    let enu = Map::vector(Enu { east, north, up });
    assert_eq!(
        (ned.into_raw(), enu.into_raw()),
        ([1.0, 2.0, -3.0], [2.0, 1.0, 3.0])
    );
    assert_eq!(
        [
            ned.north(),
            ned.south(),
            ned.east(),
            ned.west(),
            ned.up(),
            ned.down()
        ],
        [1.0, -1.0, 2.0, -2.0, 3.0, -3.0]
    );
    assert_eq!(
        [
            enu.north(),
            enu.south(),
            enu.east(),
            enu.west(),
            enu.up(),
            enu.down()
        ],
        [1.0, -1.0, 2.0, -2.0, 3.0, -3.0]
    );

    let (forward, right, down) = (1.0, 2.0, 3.0);
    let frd = Body::point(Frd {
        forward,
        right,
        down,
    });
    let flu = Robot::point(Flu {
        forward,
        left: -right,
        up: -down,
    });
    let camera = Lens::point(Camera {
        right,
        down,
        forward,
    });
    assert_eq!(
        [frd.into_raw(), flu.into_raw(), camera.into_raw()],
        [[1.0, 2.0, 3.0], [1.0, -2.0, -3.0], [2.0, 3.0, 1.0]]
    );
    assert_eq!(
        [
            frd.forward(),
            frd.backward(),
            frd.right(),
            frd.left(),
            frd.down()
        ],
        [1.0, -1.0, 2.0, -2.0, 3.0]
    );
    assert_eq!([flu.forward(), flu.right(), flu.down()], [1.0, 2.0, 3.0]);
    assert_eq!(
        [camera.forward(), camera.right(), camera.down()],
        [1.0, 2.0, 3.0]
    );

    assert_eq!(Direction3::<Field>::UP, -Direction3::Z);
    assert_eq!(Direction3::<Map>::NORTH, Direction3::Y);
    assert_eq!(Direction3::<Lens, f32>::LEFT, -Direction3::X);
}

#[test]
fn a_failed_component_stays_out_of_the_others() {
    assert_eq!(Map::vector([1.0, f64::NAN, f64::INFINITY]).east(), 1.0);
}
