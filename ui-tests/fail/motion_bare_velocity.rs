use trueframe::motion::*;
use trueframe::prelude::*;

frame!(Road: Enu);
frame!(Car: Flu);

fn seen(car: Motion<Car, Road>, position: Point3<Car>, velocity: Vector3<Car, Velocity>) {
    let _ = car.apply(velocity);
    // fix: let _ = car.apply(MovingPoint { position, velocity });
}

fn main() {}
