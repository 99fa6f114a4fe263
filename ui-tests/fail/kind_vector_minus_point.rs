use trueframe::prelude::*;

frame!(Field: Ned);

fn main() {
    let home = Field::point([0.0, 0.0, 0.0].map(meters));
    let step = Field::vector([3.0, 4.0, 0.0].map(meters));
    let _ = step - home;
    // fix: let _ = home - step;
}
