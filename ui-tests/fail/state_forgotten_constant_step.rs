use trueframe::prelude::*;
use trueframe::state::*;

frame!(Base: Flu);
frame!(Map: Enu);

fn turn(heading: Rotation2<Base, Map, Dual>, rate: Quantity<AngularVelocity, Dual>) {
    let _ = heading.integrate(rate, seconds(0.1_f64));
    // fix: let _ = heading.integrate(rate, constant(seconds(0.1_f64)));
}

fn main() {}
