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

fn step(mut filter: Estimate<Track>, walk: RandomWalk<Track>) -> Result<(), trueframe::Error> {
    filter.add_noise(walk)?;
    // fix: filter.add_noise(walk.over(seconds(0.1))?)?;
    Ok(())
}

fn main() {}
