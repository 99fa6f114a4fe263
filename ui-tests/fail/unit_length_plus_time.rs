use trueframe::prelude::*;

fn main() {
    let _ = meters(1.0) + seconds(1.0);
    // fix: let _ = meters(1.0) + knots(5.0) * seconds(1.0);
}
