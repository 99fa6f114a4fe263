use trueframe::prelude::*;

frame!(Field: Ned);

fn main() {
    let mut heading = Direction3::<Field>::NORTH;
    heading *= 2.0;
    // fix: heading = (heading * 2.0).direction().unwrap();
}
