use trueframe::prelude::*;

fn main() {
    let _ = knots(130.0) > 120.0;
    // fix: let _ = knots(130.0) > knots(120.0);
}
