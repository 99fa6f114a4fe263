use trueframe::prelude::*;

frame!(Map);

fn main() {
    let up = Direction3::<Map>::Z;
    let _ = up.with_x(1.0);
    // fix: let _ = up.to_vector().with_x(1.0).direction();
}
