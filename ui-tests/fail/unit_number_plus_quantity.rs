use trueframe::prelude::*;

fn main() {
    let _ = 1.0 + meters(1.0);
    // fix: let _ = meters(1.0) + meters(1.0);
}
