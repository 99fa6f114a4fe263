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

fn step(mut filter: Estimate<Track>) -> Result<(), trueframe::Error> {
    let dt = seconds(0.1);
    filter.propagate(|mut track| {
        let step = track.velocity * dt;
        // fix: let step = track.velocity * constant(dt);
        track.position += step;
        Ok(track)
    })?;
    Ok(())
}

fn main() {}
