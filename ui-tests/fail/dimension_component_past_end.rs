use trueframe::prelude::*;

frame!(Field: Ned);

fn main() {
    let step = Field::vector([3.0, 4.0, 0.0].map(meters));
    let _ = step.component::<3>();
    // fix: let _ = step.component::<2>();
}
