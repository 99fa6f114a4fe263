use trueframe::prelude::*;
use trueframe::state::*;

fn pull(torque: Quantity<Torque, Dual>, radius: Quantity<Length>) {
    let _ = torque.force_at(radius);
    // fix: let _ = torque.force_at(constant(radius));
}

fn main() {}
