use trueframe::prelude::*;

frame!(Map);

fn main() {
    let _ = Direction2::<Map>::from_slice_resized(&[3.0]);
    // fix: let _ = Vector2::<Map, Unitless>::from_slice_resized(&[3.0]);
}
