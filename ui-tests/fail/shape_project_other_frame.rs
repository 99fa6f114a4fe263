use trueframe::prelude::*;

frame!(Map);
frame!(Body);

fn main() {
    let deck: Plane3<Map> = Plane3::through(Point3::ORIGIN, Direction3::Z).unwrap();
    let _ = deck.project(Body::point([1.0; 3].map(meters)));
    // fix: let _ = deck.project(Map::point([1.0; 3].map(meters)));
}
