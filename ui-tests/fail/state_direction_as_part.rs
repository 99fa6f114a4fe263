use trueframe::prelude::*;
use trueframe::state::*;

frame!(Body: Frd);

fn step(_: Estimate<Direction3<Body>>) {}
// fix: fn step(_: Estimate<Vector3<Body, Unitless>>) {}

fn main() {}
