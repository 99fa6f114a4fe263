use trueframe::prelude::*;

frame!(Field: Ned);
frame!(Body: Frd);

fn main() {
    let _: Rotation3<Body, Field> = Rotation3::IDENTITY;
    // fix: let _: Rotation3<Body, Body> = Rotation3::IDENTITY;
}
