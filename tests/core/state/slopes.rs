//! Automatic Jacobians against finite differences.

use num_traits::Float;
use trueframe::Error;
use trueframe::prelude::*;
use trueframe::state::{Dual, Jacobian, constant, jacobian};

use super::{Body, Everything, Map, Track, everything, rows_close};
use crate::support::{all_close, close, for_all};

/// Mixes every part into others, through many of the crate's functions.
fn tangle<T: ConstReal>(s: Everything<T>) -> Result<Everything<T>, Error> {
    let (dt, third) = (seconds(s.scale.cos()), T::from(0.3).unwrap());
    let nose: Direction3<Map, T> = s.turn.apply(Direction3::X);
    let ahead = s
        .pose
        .apply(Point3::ORIGIN + Direction3::<Body, T>::FORWARD * meters(s.scale));
    let tensor = Matrix::IDENTITY * T::from(30.0).unwrap() + nose.cross_matrix() * s.scale;
    Ok(Everything {
        scale: nose.angle_to(ahead - Point3::ORIGIN)?.sin() + s.joints.length().in_radians(),
        heading: s.track.velocity.bearing()? + s.turn.to_attitude().pitch + s.heading,
        track: Track {
            position: s.flat.apply(
                s.flat
                    .inverse()
                    .apply(ahead.truncate())
                    .midpoint(Point2::ORIGIN),
            ),
            velocity: s.track.velocity.rotate_by(s.heading)?
                + (s.track.position - Point2::ORIGIN) / seconds(third),
        },
        pose: Isometry3::new(
            s.pose.rotation().integrate(s.spin, dt)?,
            tensor.solve(ahead.to_vector())?.to_point(),
        ),
        flat: Isometry2::new(
            s.dial.integrate(s.spin.z(), dt)?,
            s.track.position + s.track.velocity * dt,
        ),
        turn: s.turn.interpolate(s.pose.rotation(), third)?,
        dial: s
            .flat
            .rotation()
            .then(Rotation2::<Map, Map, T>::from_angle(s.joints.x())?),
        spin: s.turn.inverse().apply(s.pose.apply(s.spin)),
        joints: s.joints * s.scale,
    })
}

/// The errors as the manual defines them, written without the crate's own walk.
fn moved(s: Everything, e: [f64; 27]) -> Everything {
    let turn = |at: usize| {
        Rotation3::<Map, Map>::from_rotation_vector(Vector3::from_raw([
            e[at],
            e[at + 1],
            e[at + 2],
        ]))
        .unwrap()
    };
    let dial = |at: usize| Rotation2::<Map, Map>::from_angle(radians(e[at])).unwrap();
    fn step<const D: usize, F: Frame, U: Unit>(numbers: &[f64]) -> VectorN<D, F, U> {
        Vector::from_raw(*numbers.first_chunk().unwrap())
    }
    Everything {
        scale: s.scale + e[0],
        heading: s.heading + radians(e[1]),
        track: Track {
            position: s.track.position + step::<2, Map, Length>(&e[2..]),
            velocity: s.track.velocity + step::<2, Map, Velocity>(&e[4..]),
        },
        pose: Isometry3::new(
            s.pose.rotation().then(turn(6)),
            s.pose.origin() + step::<3, Map, Length>(&e[9..]),
        ),
        flat: Isometry2::new(
            s.flat.rotation().then(dial(12)),
            s.flat.origin() + step::<2, Map, Length>(&e[13..]),
        ),
        turn: s.turn.then(turn(15)),
        dial: s.dial.then(dial(18)),
        spin: s.spin + step::<3, Body, AngularVelocity>(&e[19..]),
        joints: s.joints + step::<5, Body, Angle>(&e[22..]),
    }
}

fn between(a: Everything, b: Everything) -> Vec<f64> {
    let turn = |a: Rotation3<Body, Map>, b| {
        a.inverse()
            .then::<Rotation3<Body, Map>>(b)
            .to_rotation_vector()
            .into_raw()
    };
    let dial = |a: Rotation2<Body, Map>, b| {
        [a.inverse()
            .then::<Rotation2<Body, Map>>(b)
            .angle()
            .in_radians()]
    };
    [
        &[b.scale - a.scale, (b.heading - a.heading).in_radians()][..],
        &(b.track.position - a.track.position).into_raw(),
        &(b.track.velocity - a.track.velocity).into_raw(),
        &turn(a.pose.rotation(), b.pose.rotation()),
        &(b.pose.origin() - a.pose.origin()).into_raw(),
        &dial(a.flat.rotation(), b.flat.rotation()),
        &(b.flat.origin() - a.flat.origin()).into_raw(),
        &turn(a.turn, b.turn),
        &dial(a.dial, b.dial),
        &(b.spin - a.spin).into_raw(),
        &(b.joints - a.joints).into_raw(),
    ]
    .concat()
}

#[test]
fn law_automatic_jacobians_match_finite_differences() {
    for_all(30, |rng| {
        let at = everything(rng);
        let found = jacobian(at, tangle).unwrap().into_raw();
        for input in 0..27 {
            let after = |size| {
                tangle(moved(
                    at,
                    std::array::from_fn(|i| if i == input { size } else { 0.0 }),
                ))
                .unwrap()
            };
            let change = between(after(-1e-6), after(1e-6));
            all_close(
                found.map(|row| row[input]),
                std::array::from_fn(|i| change[i] / 2e-6),
                1e-6,
            );
        }
    });
}

#[test]
fn law_then_is_the_chain_rule() {
    for_all(10, |rng| {
        let at = everything(rng);
        let chained = jacobian(at, tangle)
            .unwrap()
            .then(jacobian(tangle(at).unwrap(), tangle).unwrap());
        rows_close(
            chained.into_raw(),
            jacobian(at, |s| tangle(tangle(s)?)).unwrap().into_raw(),
            1e-10,
        );
        rows_close(
            jacobian(at, Ok).unwrap().into_raw(),
            Jacobian::<Everything, _>::identity().into_raw(),
            1e-15,
        );
    });
}

#[test]
fn every_function_of_a_dual_number_has_its_value_and_slope() {
    macro_rules! check {
        ($x:ident at $at:expr; $($function:expr),+) => {$({
            fn function<T: Float>($x: T) -> T {
                $function
            }
            let model = |x: Dual| {
                close(num_traits::ToPrimitive::to_f64(&function(x)).unwrap(), function($at), 1e-14);
                Ok(function(x))
            };
            let expected = (function($at + 1e-6) - function($at - 1e-6)) / 2e-6;
            let slope = jacobian($at, model).unwrap().apply(1.0);
            assert!((slope - expected).abs() < 1e-8, "{}: {slope}, not {expected}", stringify!($function));
        })+};
    }
    check!(x at 0.6_f64; x.floor(), x.ceil(), x.round(), x.trunc(), x.fract(), x.signum(), (-x).abs(), x.abs(), x.recip(),
        x.sqrt(), x.cbrt(), x.exp(), x.exp2(), x.exp_m1(), x.ln(), x.log2(), x.log10(), x.ln_1p(), x.sin(), x.cos(),
        x.tan(), x.asin(), x.acos(), x.atan(), x.sinh(), x.cosh(), x.tanh(), x.asinh(), x.recip().acosh(), x.atanh(),
        x.sin_cos().0 * x + x.sin_cos().1, x.mul_add(x, x), (-x).powi(3), x.powi(-2), x.powf(x), x.log(x + x + x),
        x.max(x * x), x.min(x * x), x.abs_sub(x * x), x.hypot(x * x), x.atan2(-x * x), x % (x * x * x), x / x.cos(),
        x.to_degrees().to_radians());
}

#[test]
fn a_slope_that_does_not_exist_is_an_error() {
    let rest = Vector2::<Map, Velocity>::ZERO;
    assert_eq!(
        jacobian(rest, |v| Ok(v.length())).err(),
        Some(Error::NoSlope)
    );
    assert_eq!(jacobian(0.0, |x| Ok(x.sqrt())).err(), Some(Error::NoSlope));
    assert_eq!(
        jacobian(-1.0, |x| Ok(x.sqrt())).err(),
        Some(Error::NotFinite)
    );

    // These do exist.
    assert_eq!(
        jacobian(rest, |v| Ok(v.times_length())).unwrap().into_raw(),
        [[0.0; 2]; 2]
    );
    assert_eq!(
        jacobian(rest, |v| Ok(v.x() + constant(rest).length()))
            .unwrap()
            .into_raw(),
        [[1.0, 0.0]]
    );
}

#[test]
fn a_block_is_written_and_read_at_its_parts() {
    let block = Matrix::from_raw([[1.0, 2.0], [3.0, 4.0]]);
    let slopes = Jacobian::<Track, Track>::identity().with(Track::velocity, Track::position, block);
    assert_eq!(
        slopes.into_raw(),
        [
            [1.0, 0.0, 0.0, 0.0],
            [0.0, 1.0, 0.0, 0.0],
            [1.0, 2.0, 1.0, 0.0],
            [3.0, 4.0, 0.0, 1.0]
        ]
    );
    assert_eq!(slopes.block(Track::velocity, Track::position), block);
    assert_ne!(slopes, Jacobian::identity());
    let cleared = slopes.with(Track::velocity, Track::position, block * 0.0);
    assert_eq!(cleared, Jacobian::identity());
}
