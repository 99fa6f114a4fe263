use trueframe::prelude::*;

frame!(Field: Ned);

fn main() {
    let home = Field::point([0.0, 0.0, 0.0].map(meters));
    let target = Field::point([30.0, 40.0, 0.0].map(meters));
    let step = Field::vector([3.0, 4.0, 0.0].map(meters));
    let _ = step.dot(target);
    // fix: let _ = step.dot(target - home);
}
