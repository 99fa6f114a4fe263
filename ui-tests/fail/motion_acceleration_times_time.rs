use trueframe::motion::*;
use trueframe::prelude::*;

frame!(Body: Frd);
frame!(Field: Ned);

fn step(motion: Motion<Body, Field>, acceleration: BodyAcceleration<Body>) {
    let _ = motion.twist() + acceleration * seconds(0.01);
    // fix: let _ = motion.integrate(acceleration, seconds(0.01));
}

fn main() {}
