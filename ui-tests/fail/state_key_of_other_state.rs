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

trueframe::state! {
    struct Echo {
        range: Quantity<Length>,
    }
}

fn step(filter: Estimate<Track>) -> Result<(), trueframe::Error> {
    let _ = filter.covariance().part(Echo::range);
    // fix: let _ = filter.covariance().part(Track::position);
    Ok(())
}

fn main() {}
