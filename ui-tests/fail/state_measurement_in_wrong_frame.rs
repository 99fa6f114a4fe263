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

fn step(
    mut filter: Estimate<Track>,
    seen: Estimate<Vector3<Body, Velocity>>,
    turn: Rotation3<Field, Body>,
) -> Result<(), trueframe::Error> {
    filter.update(seen, |track| Ok(track.velocity))?;
    // fix: filter.update(seen, |track| Ok(constant(turn).apply(track.velocity)))?;
    Ok(())
}

fn main() {}
