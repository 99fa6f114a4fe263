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

fn velocity(track: Track<Dual>) -> Result<Vector3<Field, Velocity, Dual>, trueframe::Error> {
    Ok(track.velocity)
}

fn step(
    mut filter: Estimate<Track>,
    seen: Estimate<Vector3<Body, Velocity>>,
    turn: Rotation3<Field, Body>,
) -> Result<(), trueframe::Error> {
    filter.update(seen, |track| velocity(track))?;
    // fix: filter.update(seen, |track| Ok(constant(turn).apply(track.velocity)))?;
    Ok(())
}

fn main() {}
