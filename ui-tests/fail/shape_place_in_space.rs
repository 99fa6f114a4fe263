use trueframe::prelude::*;

frame!(Map);
frame!(Body);

fn main() {
    let wall: SketchPlane<Body, Map> =
        SketchPlane::new(Point3::ORIGIN, Direction3::Y, Direction3::Z).unwrap();
    let _ = wall.place(Map::point([1.0; 2].map(meters)));
    // fix: let _ = wall.place(Body::point([1.0; 2].map(meters)));
}
