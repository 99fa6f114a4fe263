use trueframe::camera::CameraModel;
use trueframe::prelude::*;
use trueframe::state::*;

frame!(Lens: Camera);
frame!(Image);

fn see(camera: CameraModel<Lens, Image, Dual>, mark: Estimate<Point3<Lens>>) {
    let _ = mark.map(|mark| camera.project(mark));
    // fix: let _ = mark.map(|mark| camera.project(mark)?.ok_or(trueframe::Error::OutOfView));
}

fn main() {}
