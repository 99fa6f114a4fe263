use trueframe::prelude::*;

fn limit(thrust: Quantity<Force>) {
    let _ = thrust.clamp(newtons(0.0), newtons(8.0));
    // fix: let _ = thrust.clamp_to(newtons(0.0), newtons(8.0));
}

fn main() {}
