use trueframe::prelude::*;

fn main() {
    let _ = knots(130.0) > feet(120.0);
    // fix: let _ = knots(130.0) > feet(120.0) / seconds(1.0);
}
