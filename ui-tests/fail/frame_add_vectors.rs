use trueframe::prelude::*;

frame!(Field: Ned);
frame!(Body: Frd);

fn main() {
    let step = Field::vector([3.0, 4.0, 0.0].map(meters));
    let arm = Body::vector([0.5, 0.0, 0.0].map(meters));
    let attitude = Rotation3::<Body, Field>::identity();
    let _ = step + arm;
    // fix: let _ = step + attitude.apply(arm);
}
