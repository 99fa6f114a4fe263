use trueframe::prelude::*;

frame!(GpsClock);

fn main() {
    let takeoff = GpsClock::point([seconds(70.0)]);
    let landing = GpsClock::point([seconds(190.0)]);
    let _ = takeoff + landing;
    // fix: let _ = landing - takeoff;
}
