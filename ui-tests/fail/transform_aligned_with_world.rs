use trueframe::prelude::*;

frame!(Field: Ned);
frame!(Body: Frd);

fn main() {
    let level = Attitude {
        heading: degrees(0.0),
        pitch: degrees(0.0),
        roll: degrees(0.0),
    };
    let _ = Isometry3::<Body, Field>::aligned_at(Point3::ORIGIN);
    // fix: let _ = Isometry3::<Body, Field>::new(Rotation3::from_attitude(level).unwrap(), Point3::ORIGIN);
}
