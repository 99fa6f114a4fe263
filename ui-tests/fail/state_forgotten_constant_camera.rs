use trueframe::camera::CameraModel;
use trueframe::prelude::*;
use trueframe::state::*;

frame!(Lens: Camera);
frame!(Image);

fn see(camera: CameraModel<Lens, Image>, mark: Point3<Lens, Length, Dual>) {
    let _ = camera.project(mark);
    // fix: let _ = constant(camera).project(mark);
}

fn main() {}
