use trueframe::prelude::*;

frame!(Field: Ned);

fn main() {
    let home = Field::point([0.0, 0.0, 0.0].map(meters));
    let mut target = Field::point([30.0, 40.0, 0.0].map(meters));
    target -= home;
    // fix: target -= home - Point3::<Field>::ORIGIN;
}
