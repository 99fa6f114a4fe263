use trueframe::prelude::*;

frame!(Field: Ned);

fn main() {
    let flat = Field::vector([3.0, 4.0].map(meters));
    let _ = flat.z();
    // fix: let _ = flat.y();
}
