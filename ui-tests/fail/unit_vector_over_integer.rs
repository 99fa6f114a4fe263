use trueframe::prelude::*;

frame!(Field: Ned);

fn main() {
    let double = Field::vector([3.0_f64, 4.0, 0.0].map(meters));
    let _ = double / 2;
    // fix: let _ = double / 2.0;
}
