//! The laws of moving frames and rigid bodies.

use trueframe::Error;
use trueframe::motion::{BodyAcceleration, Inertia, Motion, MovingPoint, Twist, Twist2, Wrench};
use trueframe::prelude::*;
use trueframe::state::{constant, jacobian};

use crate::support::{Rng, all_close, close, for_all, uniform};

frame!(Body);
frame!(World);

fn any<F: Frame, U: Unit>(rng: &mut Rng) -> Vector3<F, U> {
    Vector3::from_raw(uniform(rng, 1.5))
}

fn pose(rng: &mut Rng) -> Isometry3<Body, World> {
    Isometry3::new(
        Rotation3::from_rotation_vector(any(rng)).unwrap(),
        any(rng).to_point(),
    )
}

fn twist(rng: &mut Rng) -> Twist<Body> {
    Twist {
        linear: any(rng),
        angular: any(rng),
    }
}

#[test]
fn law_a_body_behaves_as_its_particles_do() {
    for_all(200, |rng| {
        let particles = [(); 5].map(|()| {
            (
                kilograms(0.1 + rng.f64()),
                any::<Body, Length>(rng).to_point(),
            )
        });
        let body: Inertia<Body> = particles
            .iter()
            .map(|&(mass, at)| Inertia::point(mass, at).unwrap())
            .sum();
        let (moving, place) = (twist(rng), pose(rng));
        let gain = BodyAcceleration {
            linear: any(rng),
            angular: any(rng),
        };

        let (mut energy, mut angular, mut wrench) = (joules(0.0), Vector3::ZERO, Wrench::default());
        for (mass, at) in particles {
            let (velocity, arm) = (moving.velocity_at(at), at.to_vector());
            energy += mass * velocity.length_squared() / 2.0;
            angular += (velocity * mass).angular_momentum_at(arm);
            let acceleration = gain.linear
                + gain.angular.rate_of(arm)
                + moving.angular.rate_of(moving.angular.rate_of(arm));
            wrench += Wrench::from_force_at(acceleration * mass, at);
        }
        close(
            body.kinetic_energy(moving).in_joules(),
            energy.in_joules(),
            1e-12,
        );
        all_close(
            body.momentum(moving).angular.into_raw(),
            angular.into_raw(),
            1e-12,
        );
        all_close(
            body.wrench_for(gain, moving.angular).torque.into_raw(),
            wrench.torque.into_raw(),
            1e-12,
        );
        let back = body.acceleration_under(wrench, moving.angular).unwrap();
        all_close(back.linear.into_raw(), gain.linear.into_raw(), 1e-11);
        all_close(back.angular.into_raw(), gain.angular.into_raw(), 1e-11);

        let (there, moving_there) = (place.apply(body), place.apply(moving));
        close(
            there.kinetic_energy(moving_there).in_joules(),
            energy.in_joules(),
            1e-12,
        );
        close(
            place.apply(wrench).power(moving_there).in_watts(),
            wrench.power(moving).in_watts(),
            1e-11,
        );
        all_close(
            there.momentum(moving_there).angular.into_raw(),
            place.apply(body.momentum(moving)).angular.into_raw(),
            1e-12,
        );
    });
}

#[test]
fn solids_have_their_textbook_moments() -> Result<(), Error> {
    let moments = |body: Inertia<Body>| {
        body.tensor()
            .diagonal()
            .map(|x| x.in_kilogram_square_meters())
    };
    let mass = kilograms(12.0);
    all_close(
        moments(Inertia::solid_box(
            mass,
            Body::vector([1.0, 2.0, 3.0].map(meters)),
        )?),
        [13.0, 10.0, 5.0],
        1e-14,
    );
    all_close(
        moments(Inertia::solid_cylinder(
            mass,
            meters(1.0),
            Direction3::Y * meters(2.0),
        )?),
        [7.0, 6.0, 7.0],
        1e-14,
    );
    all_close(
        moments(Inertia::solid_ball(mass, meters(5.0))?),
        [120.0; 3],
        1e-13,
    );
    assert_eq!(
        Inertia::<Body>::solid_ball(mass, meters(-1.0)),
        Err(Error::Negative)
    );
    assert_eq!(
        Inertia::<Body>::solid_ball(mass, meters(1e200)),
        Err(Error::Overflow)
    );

    let rod =
        Inertia::solid_cylinder(mass, meters(0.0), Body::vector([1.0, 2.0, 3.0].map(meters)))?;
    assert_eq!(
        rod.acceleration_under(Wrench::default(), Vector3::ZERO),
        Err(Error::Singular)
    );
    Ok(())
}

#[test]
fn an_inertia_that_no_body_has_is_refused() {
    let make = |mass, moments: [f64; 3]| {
        Inertia::<Body>::new(
            kilograms(mass),
            Point3::ORIGIN,
            Matrix::from_diagonal(moments.map(kilogram_square_meters)),
        )
    };
    assert!(make(1.0, [0.333, 0.333, 0.667]).is_ok());
    for (mass, moments) in [
        (1.0, [1.0, 1.0, 2.02]),
        (1.0, [-0.1, 1.0, 1.0]),
        (1.0, [-1.0; 3]),
        (0.0, [1.0; 3]),
    ] {
        assert_eq!(make(mass, moments), Err(Error::ImpossibleInertia));
    }
    assert_eq!(make(1.0, [f64::NAN, 1.0, 1.0]), Err(Error::NotFinite));
    assert_eq!(make(1.0, [-0.001, 1.0, 1.0]), make(1.0, [0.0, 1.0, 1.0]));
    assert_eq!(make(1.0, [-1e-9, 1e-3, 1e-3]), make(1.0, [0.0, 1e-3, 1e-3]));
    let nothing = make(0.0, [0.0; 3]).unwrap();
    assert_eq!(nothing + nothing, nothing);
}

#[test]
fn law_a_motion_gives_the_slope_of_its_poses() {
    for_all(200, |rng| {
        let (start, steady) = (pose(rng), twist(rng));
        let rider = MovingPoint::<Body> {
            position: any(rng).to_point(),
            velocity: any(rng),
        };
        let place = |time| {
            start
                .integrate(steady, time)
                .unwrap()
                .apply(rider.position + rider.velocity * time)
        };
        let slope = (place(seconds(1e-6)) - place(seconds(-1e-6))) / seconds(2e-6);

        let motion = Motion::from_twist(start, steady);
        let seen = motion.apply(rider);
        all_close(seen.velocity.into_raw(), slope.into_raw(), 1e-8);
        all_close(
            motion.inverse().apply(seen).velocity.into_raw(),
            rider.velocity.into_raw(),
            1e-13,
        );
        let sliding = Twist {
            linear: rider.velocity,
            ..Twist::default()
        };
        all_close(
            motion.apply(sliding).velocity_at(seen.position).into_raw(),
            slope.into_raw(),
            1e-8,
        );
    });
}

#[test]
fn the_inner_wheel_of_a_left_turn_is_the_slower() {
    let turning = Twist2 {
        linear: Direction2::<Body>::X * meters_per_second(1.0),
        angular: radians_per_second(0.5),
    };
    let left_front = Point2::from_raw([2.0, 0.5]);
    assert_eq!(turning.velocity_at(left_front).into_raw(), [0.75, 1.0]);
}

#[test]
fn law_an_arc_in_the_plane_is_a_circle_at_every_angle() {
    for_all(500, |rng| {
        let angle = 3.1 * rng.f64().powi(rng.i32(1..12)) + 1e-12;
        let wheels = Twist2 {
            linear: Direction2::<Body>::X * meters_per_second(1.0),
            angular: radians_per_second(angle),
        };
        let end = Isometry2::IDENTITY.integrate(wheels, seconds(1.0)).unwrap();
        all_close(
            end.origin().into_raw(),
            [
                angle.sin() / angle,
                2.0 * (angle / 2.0).sin().powi(2) / angle,
            ],
            1e-15,
        );
        let back = Isometry2::IDENTITY.twist_to(end, seconds(2.0)).unwrap();
        all_close(
            back.linear
                .extend(meters_per_second(back.angular.into_raw()))
                .into_raw(),
            [0.5, 0.0, angle / 2.0],
            1e-15,
        );
        // A steady twist is the same wherever on its own arc it is seen from.
        all_close(end.apply(wheels).linear.into_raw(), [1.0, 0.0], 1e-15);
    });
    let here = Isometry3::<Body, Body>::IDENTITY;
    assert_eq!(here.twist_to(here, seconds(0.0)), Err(Error::ZeroSpan));
    assert_eq!(
        here.integrate(Twist::default(), seconds(f64::NAN)),
        Err(Error::NotFinite)
    );
}

#[test]
fn law_a_twist_is_a_state_and_its_arc_has_slopes_even_at_rest() {
    for_all(20, |rng| {
        let (start, at) = (pose(rng), twist(rng) * f64::from(rng.u8(..3)) * 0.3);
        let there_and_back = jacobian(at, |twist| {
            let (start, time) = (constant(start), constant(seconds(1.0)));
            start.twist_to(start.integrate(twist, time)?, time)
        });
        for (row, found) in there_and_back.unwrap().into_raw().into_iter().enumerate() {
            all_close(
                found,
                std::array::from_fn(|column| f64::from(column == row)),
                1e-13,
            );
        }
        let speeds = jacobian(at, |twist| Ok(constant(start).apply(twist))).unwrap();
        all_close(
            speeds.block(Twist::angular, Twist::angular).into_raw()[0],
            start.rotation().to_matrix()[0],
            1e-15,
        );
    });
}

#[test]
fn law_angular_velocity_to_undoes_integrate() {
    for_all(100, |rng| {
        let (start, rate, time) = (pose(rng).rotation(), any(rng), seconds(0.5));
        let end = start.integrate(rate, time).unwrap();
        all_close(
            start.angular_velocity_to(end, time).unwrap().into_raw(),
            rate.into_raw(),
            1e-13,
        );
        assert_eq!(
            start.angular_velocity_to(end, seconds(0.0)),
            Err(Error::ZeroSpan)
        );
        assert_eq!(
            start.angular_velocity_to(end, seconds(f64::NAN)),
            Err(Error::NotFinite)
        );

        let flat = Rotation2::<Body, World>::from_angle(degrees(170.0)).unwrap();
        let end = flat.integrate(rate.x(), time).unwrap();
        close(
            flat.angular_velocity_to(end, time).unwrap().into_raw(),
            rate.x().into_raw(),
            1e-13,
        );
    });
}

#[test]
fn a_tumbling_body_falls_on_a_parabola_and_keeps_its_angular_momentum() -> Result<(), Error> {
    let mut body = Inertia::solid_box(kilograms(1.0), Body::vector([0.1, 0.2, 0.3].map(meters)))?;
    body += Inertia::point(kilograms(1.0), Point3::ORIGIN)?;
    assert_eq!(body.mass(), kilograms(2.0));

    let gravity = World::vector([0.0, 0.0, 10.0].map(meters_per_second_squared));
    let start = Motion::new(
        Isometry3::identity(),
        World::vector([3.0, 0.0, 0.0].map(meters_per_second)),
        Body::vector([1.0, 2.0, 3.0].map(radians_per_second)),
    );
    let mut motion = start;
    for _ in 0..1000 {
        let weight = body.weight(motion.pose().inverse().apply(gravity));
        let acceleration = body.acceleration_under(weight, motion.angular_velocity())?;
        motion = motion.integrate(acceleration, milliseconds(1.0))?;
    }
    all_close(motion.pose().origin().into_raw(), [3.0, 0.0, 5.0], 1e-11);
    let [before, after] =
        [start, motion].map(|at| at.pose().apply(body.momentum(at.twist()).angular));
    assert!((after - before).length() < before.length() * 0.002);
    Ok(())
}

#[test]
fn a_step_is_exact_about_one_axis_and_refuses_what_is_not_finite() {
    let rest = Motion::<Body, World>::fixed(Isometry3::identity());
    let push = |linear: f64| BodyAcceleration {
        linear: Direction3::X * meters_per_second_squared(linear),
        angular: Direction3::Z * radians_per_second_squared(0.5),
    };
    let later = rest.integrate(push(0.0), seconds(2.0)).unwrap();
    all_close(
        later.pose().rotation().to_rotation_vector().into_raw(),
        [0.0, 0.0, 1.0],
        1e-15,
    );
    assert_eq!(later.angular_velocity().z(), radians_per_second(1.0));

    assert_eq!(
        rest.integrate(push(f64::NAN), seconds(1.0)),
        Err(Error::NotFinite)
    );
    assert_eq!(
        rest.integrate(push(1.0), seconds(f64::INFINITY)),
        Err(Error::NotFinite)
    );
    assert_eq!(
        rest.integrate(push(f64::MAX), seconds(9.0)),
        Err(Error::Overflow)
    );
}
