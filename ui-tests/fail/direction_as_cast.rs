use trueframe::prelude::*;

frame!(Field: Ned);

fn main() {
    let step = Field::vector([3.0, 4.0, 0.0].map(meters));
    let _ = step as Direction3<Field>;
    // fix: let _ = step.direction();
}
