use trueframe::prelude::*;

frame!(Field: Ned);
frame!(Body: Frd);

fn main() {
    let ahead = Mounting {
        pan: degrees(0.0),
        tilt: degrees(0.0),
        roll: degrees(0.0),
    };
    let _ = Rotation3::<Body, Field>::from_mounting(ahead);
    // fix: let _ = Rotation3::<Body, Body>::from_mounting(ahead);
}
