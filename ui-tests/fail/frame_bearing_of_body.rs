use trueframe::prelude::*;

frame!(Body: Frd);

fn main() {
    let velocity = Body::vector([9.0, 0.0, 0.0].map(knots));
    let _ = velocity.bearing();
    // fix: let _ = velocity.forward();
}
