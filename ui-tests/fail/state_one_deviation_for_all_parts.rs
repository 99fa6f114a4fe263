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
    let _ = Covariance::<Track>::isotropic(meters(1.0))?;
    // fix: let _ = Covariance::<Point3<Field>>::isotropic(meters(1.0))?;
    Ok(())
}

fn main() {}
