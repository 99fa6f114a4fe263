use trueframe::prelude::*;

frame!(Field: Ned);
frame!(Body: Frd);

fn main() {
    let home = Field::point([0.0, 0.0, 0.0].map(meters));
    let antenna = Body::point([0.2, 0.0, -0.1].map(meters));
    let attitude = Rotation3::<Body, Field>::identity();
    let _ = attitude.apply(antenna);
    // fix: let _ = Isometry3::new(attitude, home).apply(antenna);
}
