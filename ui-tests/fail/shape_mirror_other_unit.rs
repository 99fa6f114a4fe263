use trueframe::prelude::*;

frame!(Map);

fn main() {
    let deck: Plane3<Map> = Plane3::through(Point3::ORIGIN, Direction3::Z).unwrap();
    let _ = deck.mirror(Map::point([1.0; 3].map(pixels)));
    // fix: let _ = deck.mirror(Map::point([1.0; 3].map(meters)));
}
