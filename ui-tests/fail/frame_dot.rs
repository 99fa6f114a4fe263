use trueframe::prelude::*;

frame!(Field: Ned);
frame!(Body: Frd);

fn main() {
    let wind = Field::vector([5.0, 0.0, 0.0].map(meters_per_second));
    let thrust = Body::vector([0.0, 10.0, 0.0].map(newtons));
    let attitude = Rotation3::<Body, Field>::identity();
    let _ = wind.dot(thrust);
    // fix: let _ = wind.dot(attitude.apply(thrust));
}
