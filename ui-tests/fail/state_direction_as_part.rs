use trueframe::prelude::*;
use trueframe::state::*;

frame!(Field: Ned);
frame!(Body: Frd);

trueframe::state! {
    struct Track {
        position: Point3<Field>,
        velocity: Vector3<Field, Velocity>,
    }
}

fn step() -> Result<(), trueframe::Error> {
    let _: Option<Estimate<Direction3<Body>>> = None;
    // fix: let _: Option<Estimate<Vector3<Body, Unitless>>> = None;
    Ok(())
}

fn main() {}
