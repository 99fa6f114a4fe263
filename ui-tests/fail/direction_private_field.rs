use trueframe::prelude::*;

frame!(Field: Ned);

fn main() {
    let mut heading = Direction3::<Field>::NORTH;
    heading.raw[0] = 2.0;
    // fix: heading = Direction3::try_from_raw([0.6, 0.8, 0.0]).unwrap();
}
