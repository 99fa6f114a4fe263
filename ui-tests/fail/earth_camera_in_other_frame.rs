use trueframe::camera::CameraModel;
use trueframe::prelude::*;

frame!(Body: Frd);
frame!(Lens: Camera);
frame!(Image);

fn see(camera: CameraModel<Lens, Image>, mount: Isometry3<Body, Lens>, target: Point3<Body>) {
    let _ = camera.project(target);
    // fix: let _ = camera.project(mount.apply(target));
}

fn main() {}
