use trueframe::prelude::*;

frame!(Field: Ned);
frame!(Body: Frd);

fn main() {
    let target = Field::point([30.0, 40.0, 0.0].map(meters));
    let body_to_field = Isometry3::<Body, Field>::identity();
    let _ = body_to_field.apply(target);
    // fix: let _ = body_to_field.inverse().apply(target);
}
