use trueframe::prelude::*;

frame!(Field: Ned);
frame!(Body: Frd);

fn main() {
    let level = Attitude {
        heading: degrees(0.0),
        pitch: degrees(0.0),
        roll: degrees(0.0),
    };
    let north = Direction3::<Field>::NORTH;
    let _: Direction3<Body> = Rotation3::from_attitude(level).unwrap().apply(north);
    // fix: let _: Direction3<Body> = Rotation3::<Body, Field>::from_attitude(level).unwrap().inverse().apply(north);
}
