use trueframe::prelude::*;

fn main() {
    let _ = celsius(2.0) + celsius(1.0);
    // fix: let _ = celsius(2.0) - celsius(1.0);
}
