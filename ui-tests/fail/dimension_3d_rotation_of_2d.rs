use trueframe::prelude::*;

frame!(Field: Ned);
frame!(Body: Frd);

fn main() {
    let step = Field::vector([3.0, 4.0, 0.0].map(meters));
    let flat = Field::vector([3.0, 4.0].map(meters));
    let attitude = Rotation3::<Body, Field>::identity();
    let _ = attitude.inverse().apply(flat);
    // fix: let _ = attitude.inverse().apply(step);
}
