use trueframe::prelude::*;

frame!(Body: Frd);

fn main() {
    let arm = Body::vector([0.5, 0.0, 0.0].map(meters));
    let thrust = Body::vector([0.0, 10.0, 0.0].map(newtons));
    let _: Vector3<Body, Torque> = arm.cross(thrust);
    // fix: let _: Vector3<Body, Torque> = thrust.moment_at(arm);
}
