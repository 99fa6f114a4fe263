use trueframe::prelude::*;
use trueframe::state::*;

fn spread(slope: Jacobian<Quantity<Angle>, Quantity<Length>>) {
    let _ = slope.apply(meters(0.1));
    // fix: let _ = slope.apply(degrees(0.1));
}

fn main() {}
