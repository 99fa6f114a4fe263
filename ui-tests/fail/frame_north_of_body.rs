use trueframe::prelude::*;

frame!(Field: Ned);
frame!(Body: Frd);

fn main() {
    let arm = Body::vector([0.5, 0.0, 0.0].map(meters));
    let attitude = Rotation3::<Body, Field>::identity();
    let _ = arm.north();
    // fix: let _ = attitude.apply(arm).north();
}
