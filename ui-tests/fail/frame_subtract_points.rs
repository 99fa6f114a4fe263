use trueframe::prelude::*;

frame!(Field: Ned);
frame!(Body: Frd);

fn main() {
    let target = Field::point([30.0, 40.0, 0.0].map(meters));
    let antenna = Body::point([0.2, 0.0, -0.1].map(meters));
    let body_to_field = Isometry3::<Body, Field>::identity();
    let _ = target - antenna;
    // fix: let _ = target - body_to_field.apply(antenna);
}
