//! Moving frames and rigid bodies.

use trueframe::motion::{
    AcceleratingMotion, AcceleratingPoint, BodyAcceleration, Inertia, Motion, MovingPoint, Twist,
    Twist2, Wrench,
};
use trueframe::prelude::*;
use trueframe::scalar::real;

use super::{Body, Sensor, World};
use crate::Io;

pub fn all(io: &mut Io<'_>) {
    frames(io);
    screws(io);
    bodies(io);
    single(io);
}

#[inline(never)]
fn frames(io: &mut Io<'_>) {
    let (body, mount): (Motion<Body, World>, Isometry3<Sensor, Body>) = io.draw();
    let (position, twist): (Point3<Body>, Twist<Body>) = io.draw();
    let speeding = body.accelerating(io.draw(), io.draw());
    calls! { io;
        body.apply(MovingPoint::fixed(position));
        body.apply(position);
        body.apply(twist);
        Motion::fixed(mount).then(body).inverse();
        Motion::from_twist(body.pose(), twist).twist();
        speeding.apply(AcceleratingPoint::fixed(position)).acceleration;
        speeding.body_acceleration();
        body.integrate(speeding.body_acceleration(), seconds(real::<f64>(0.25)));
        {
            let back = AcceleratingMotion::fixed(mount).then(speeding).inverse();
            ((back.pose(), back.motion()), (back.acceleration(), back.angular_acceleration()))
        };
    }
}

#[inline(never)]
fn screws(io: &mut Io<'_>) {
    let ([pose, other], twist): ([Isometry3<Body, World>; 2], Twist<Body>) = io.draw();
    let [flat, flat_other]: [Isometry2<Body, World>; 2] = io.draw();
    let wheels = Twist2::<Body> {
        linear: io.draw(),
        angular: io.draw(),
    };
    let ((point, flat_point), dt): ((Point3<Body>, _), Quantity<Time>) = io.draw();
    let wrench = Wrench::<Body>::from_force_at(io.draw(), io.draw());
    calls! { io;
        pose.integrate(twist, dt);
        pose.twist_to(other, dt);
        flat.integrate(wheels, dt);
        flat.twist_to(flat_other, dt).map(|arc| (arc.linear, arc.angular));
        pose.rotation().angular_velocity_to(other.rotation(), dt);
        flat.rotation().angular_velocity_to(flat_other.rotation(), dt);
        (flat.extend(point.z()), flat_other.rotation().extend());
        pose.apply(twist - twist * 0.25);
        pose.apply(wrench + wrench);
        (twist.velocity_at(point), wheels.velocity_at(flat_point));
        (wrench.torque_about(point), wrench.power(twist));
    }
}

#[inline(never)]
fn bodies(io: &mut Io<'_>) {
    let (pose, twist): (Isometry3<Body, Body>, Twist<Body>) = io.draw();
    let ([mass, radius], size): ([f64; 2], [f64; 3]) = io.draw();
    let (mass, radius) = (kilograms(mass.abs()), meters(radius.abs()));
    let size = Body::vector(size.map(|side| meters(side.abs())));
    let (point, gravity): (Point3<Body>, _) = io.draw();
    let change = BodyAcceleration {
        linear: io.draw(),
        angular: io.draw(),
    };
    let solid = Inertia::solid_box(mass, size).unwrap_or_default();
    let body = pose.apply(solid) + Inertia::point(mass, point).unwrap_or_default();
    let momentum = body.momentum(twist);
    calls! { io;
        Inertia::new(body.mass(), body.center_of_mass(), body.tensor()).map(Inertia::tensor);
        Inertia::solid_cylinder(mass, radius, size).map(Inertia::tensor);
        Inertia::solid_ball(mass, radius).map(|ball| ball.tensor_about(point));
        ((momentum.linear, momentum.angular), body.kinetic_energy(twist));
        body.wrench_for(change, twist.angular);
        body.acceleration_under(body.weight(gravity), twist.angular);
    }
}

#[inline(never)]
fn single(io: &mut Io<'_>) {
    let (body, twist): (Motion<Body, World, f32>, Twist<Body, f32>) = io.draw();
    let (position, dt): (_, Quantity<Time, f32>) = io.draw();
    calls! { io;
        body.inverse().apply(MovingPoint::<World, f32>::fixed(position));
        body.pose().integrate(twist, dt).and_then(|next| body.pose().twist_to(next, dt));
    }
}
