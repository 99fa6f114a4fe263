use trueframe::prelude::*;

fn main() {
    let _ = meters(1.5_f64) * 2;
    // fix: let _ = meters(1.5_f64) * 2.0;
}
