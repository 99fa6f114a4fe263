use trueframe::prelude::*;

frame!(Field: Ned);

fn main() {
    let step = Field::vector([3.0, 4.0, 0.0].map(meters));
    let flat = Field::vector([3.0, 4.0].map(meters));
    let _ = step + flat;
    // fix: let _ = vector([step.x(), step.y()]).assume_frame::<Field>() + flat;
}
