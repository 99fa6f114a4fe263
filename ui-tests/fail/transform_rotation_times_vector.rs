use trueframe::prelude::*;

frame!(Field: Ned);
frame!(Body: Frd);

fn main() {
    let attitude = Rotation3::<Body, Field>::identity();
    let v = Body::vector([1.0, 2.0, 3.0].map(meters));
    let _ = attitude * v;
    // fix: let _ = attitude.apply(v);
}
