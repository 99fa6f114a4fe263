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

fn step(slopes: Jacobian<Track, Track>) -> Result<(), trueframe::Error> {
    let block = Matrix::IDENTITY;
    let _ = slopes.with(Track::position, Track::velocity, block);
    // fix: let _ = slopes.with(Track::position, Track::velocity, block * seconds(0.1));
    Ok(())
}

fn main() {}
