use trueframe::Error;
use trueframe::camera::CameraModel;
use trueframe::prelude::*;

frame!(Lens: Camera);
frame!(Image);

type Pixel = Point2<Image, Pixels>;

fn model(camera: CameraModel<Lens, Image>, mark: Point3<Lens>) -> Result<Pixel, Error> {
    camera.project(mark)
    // fix: camera.project(mark)?.ok_or(Error::OutOfView)
}

fn main() {}
