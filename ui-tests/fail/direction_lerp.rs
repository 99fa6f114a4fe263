use trueframe::prelude::*;

frame!(Field: Ned);

fn main() {
    let heading = Direction3::<Field>::NORTH;
    let _ = heading.lerp(Direction3::EAST, 0.5);
    // fix: let _ = (heading * 0.5 + Direction3::<Field>::EAST * 0.5).direction();
}
