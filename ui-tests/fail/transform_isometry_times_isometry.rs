use trueframe::prelude::*;

frame!(Body: Frd);

fn main() {
    let step = Isometry3::<Body, Body>::IDENTITY;
    let _ = step * step;
    // fix: let _ = step.then(step);
}
