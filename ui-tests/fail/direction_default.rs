use trueframe::prelude::*;

frame!(Field: Ned);

fn main() {
    let _: Direction3<Field> = Default::default();
    // fix: let _: Direction3<Field> = Direction3::X;
}
