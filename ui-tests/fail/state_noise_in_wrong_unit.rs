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
    filter.add_noise_to(Track::velocity, Covariance::isotropic(meters(1.0))?)?;
    // fix: filter.add_noise_to(Track::velocity, Covariance::isotropic(knots(1.0))?)?;
    Ok(())
}

fn main() {}
