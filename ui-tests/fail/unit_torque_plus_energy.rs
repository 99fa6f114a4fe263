use trueframe::prelude::*;

fn main() {
    let _ = newton_meters(10.0) + joules(1.0);
    // fix: let _ = newton_meters(10.0) * degrees(90.0) + joules(1.0);
}
