use trueframe::prelude::*;

frame!(Field: Ned);

fn main() {
    let home = Field::point([0.0, 0.0, 0.0].map(meters));
    let target = Field::point([30.0, 40.0, 0.0].map(meters));
    let _ = target.length();
    // fix: let _ = target.distance_to(home);
}
