use trueframe::prelude::*;

frame!(Field: Ned);

fn main() {
    let _ = Direction3::<Field>::from_raw([0.6, 0.8, 0.0]);
    // fix: let _ = Direction3::<Field>::try_from_raw([0.6, 0.8, 0.0]);
}
