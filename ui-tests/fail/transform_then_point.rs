use trueframe::prelude::*;

frame!(Field: Ned);
frame!(Body: Frd);

fn main() {
    let antenna = Body::point([0.2, 0.0, -0.1].map(meters));
    let body_to_field = Isometry3::<Body, Field>::identity();
    let _ = body_to_field.then(antenna);
    // fix: let _ = body_to_field.apply(antenna);
}
