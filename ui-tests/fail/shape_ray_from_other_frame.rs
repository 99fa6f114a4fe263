use trueframe::prelude::*;

frame!(Body: Frd);
frame!(Field: Ned);

fn main() {
    let sight = Ray3::<Body>::new(Point3::ORIGIN, Direction3::X).unwrap();
    let pose = Isometry3::<Field, Body>::from_origin(Point3::ORIGIN);
    let _ = pose.apply(sight);
    // fix: let _ = pose.inverse().apply(sight);
}
