use trueframe::prelude::*;

frame!(Body: Frd);

fn main() {
    let spin = Body::vector([0.0, 0.0, 1.0].map(radians_per_second));
    let velocity = Body::vector([9.0, 0.0, 0.0].map(meters_per_second));
    let felt = Body::vector([0.0, 0.0, -1.0].map(gees));
    let _ = felt + spin.cross(velocity);
    // fix: let _ = felt + spin.rate_of(velocity);
}
