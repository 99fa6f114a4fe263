use trueframe::prelude::*;

frame!(Field: Ned);

#[rustfmt::skip]
fn main() {
    let heading = Direction3::<Field>::NORTH;
    let _ = Direction3::<Field> { raw: [0.6, 0.8, 0.0], ..heading };
    // fix: let _ = Direction3::<Field>::try_from_raw([0.6, 0.8, 0.0]);
}
