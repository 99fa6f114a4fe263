use trueframe::prelude::*;

frame!(Field: Ned);
frame!(Body: Frd);
frame!(Lidar);

fn main() {
    let body_to_field = Isometry3::<Body, Field>::identity();
    let lidar_to_body = Isometry3::<Lidar, Body>::identity();
    let _ = body_to_field.then(lidar_to_body);
    // fix: let _ = lidar_to_body.then(body_to_field);
}
