use trueframe::prelude::*;

frame!(Map);
frame!(Body);

fn main() {
    let deck: Plane3<Map> = Plane3::through(Point3::ORIGIN, Direction3::Z).unwrap();
    let pose = Isometry3::<Body, Map>::identity();
    let _ = pose.apply(deck);
    // fix: let _ = pose.inverse().apply(deck);
}
