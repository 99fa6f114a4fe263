use trueframe::prelude::*;

frame!(Body);

fn half<T: Real>(arm: Vector3<Body, Length, T>) {
    let _ = arm / 2.0;
    // fix: let _ = arm / trueframe::scalar::real::<T>(2.0);
}

fn main() {}
