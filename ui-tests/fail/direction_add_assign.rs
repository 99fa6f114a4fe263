use trueframe::prelude::*;

frame!(Field: Ned);

fn main() {
    let mut heading = Direction3::<Field>::NORTH;
    heading += Direction3::<Field>::EAST;
    // fix: heading = (heading + Direction3::<Field>::EAST).direction().unwrap();
}
