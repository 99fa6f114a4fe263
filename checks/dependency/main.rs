//! A user's first program. `run` builds it away from the checkout.

use trueframe::geodetic::{Geodetic, Latitude, Longitude};
use trueframe::prelude::*;

frame!(Local: Ned);

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let home = Geodetic::new(
        Latitude(degrees(47.0)),
        Longitude(degrees(8.0)),
        meters(400.0),
    )?;
    let climb = Local::vector([0.0, 0.0, -5.0].map(meters_per_second));
    let mut track = [Point3::<Local>::ORIGIN];
    Isometry3::from_origin((climb * seconds(20.0)).to_point()).apply_in_place(&mut track);

    let there = Geodetic::from_ecef(home.local_frame::<Local>().apply(track[0]))?;
    println!("{there:.3}");
    Ok(())
}
