use trueframe::prelude::*;

fn main() {
    let _: Quantity<Frequency> = rpm(60.0);
    // fix: let _: Quantity<Frequency> = rpm(60.0) / degrees(360.0);
}
