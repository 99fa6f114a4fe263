use trueframe::prelude::*;

frame!(Map);

fn main() {
    let deck: Plane3<Map> = Plane3::through(Point3::ORIGIN, Direction3::Z).unwrap();
    let shadow = deck.project(Direction3::<Map>::X);
    let _: Direction3<Map> = shadow;
    // fix: let _: Direction3<Map> = shadow.direction().unwrap();
}
