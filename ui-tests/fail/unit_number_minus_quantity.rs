use trueframe::prelude::*;

fn main() {
    let _ = 90.0 - degrees(30.0);
    // fix: let _ = degrees(90.0) - degrees(30.0);
}
