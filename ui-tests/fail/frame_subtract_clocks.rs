use trueframe::prelude::*;

frame!(GpsClock);
frame!(BootClock);

fn main() {
    let takeoff = GpsClock::point([seconds(70.0)]);
    let landing = GpsClock::point([seconds(190.0)]);
    let booted = BootClock::point([seconds(3.0)]);
    let _ = landing - booted;
    // fix: let _ = landing - takeoff;
}
