use trueframe::prelude::*;

frame!(Body: Frd);

fn main() {
    let gain = Matrix::<3, 3, Body, Body>::IDENTITY;
    let v = Body::vector([1.0, 2.0, 3.0].map(meters));
    let _ = gain * v;
    // fix: let _ = gain.apply(v);
}
