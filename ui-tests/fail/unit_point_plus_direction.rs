use trueframe::prelude::*;

frame!(Field: Ned);

fn main() {
    let home = Field::point([0.0, 0.0, 0.0].map(meters));
    let heading = Direction3::<Field>::NORTH;
    let _ = home + heading;
    // fix: let _ = home + heading * meters(1.0);
}
