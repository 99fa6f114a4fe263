use trueframe::prelude::*;

frame!(Field: Ned);

fn main() {
    let mut home = Field::point([0.0, 0.0, 0.0].map(meters));
    let target = Field::point([30.0, 40.0, 0.0].map(meters));
    home += target;
    // fix: home += target - Point3::<Field>::ORIGIN;
}
