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

fn step(filter: Estimate<Track>, radar: Point3<Field>) -> Result<(), trueframe::Error> {
    let _ = filter.map(|track| Ok(track.position - radar))?;
    // fix: let _ = filter.map(|track| Ok(track.position - constant(radar)))?;
    Ok(())
}

fn main() {}
