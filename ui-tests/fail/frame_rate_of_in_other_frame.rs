use trueframe::prelude::*;

frame!(Body: Frd);

fn main() {
    let spin = Body::vector([0.0, 0.0, 1.0].map(radians_per_second));
    let arm = vector([9.0, 0.0, 0.0].map(meters));
    let _ = spin.rate_of(arm);
    // fix: let _ = spin.rate_of(Body::vector(arm.to_array()));
}
