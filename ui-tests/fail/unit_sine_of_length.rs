use trueframe::prelude::*;

fn main() {
    let _ = meters(1.0_f64).sin();
    // fix: let _ = radians(1.0_f64).sin();
}
