use trueframe::prelude::*;

frame!(Field: Ned);
frame!(Body: Frd);
frame!(Lidar);

fn main() {
    let echo = Lidar::point([10.0, 0.0, 2.0].map(meters));
    let body_to_field = Isometry3::<Body, Field>::identity();
    let lidar_to_body = Isometry3::<Lidar, Body>::identity();
    let _ = body_to_field.apply(echo);
    // fix: let _ = lidar_to_body.then(body_to_field).apply(echo);
}
