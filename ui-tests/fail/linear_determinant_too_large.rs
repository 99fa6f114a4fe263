use trueframe::prelude::*;

frame!(Body: Frd);

fn main() {
    let spread = Matrix::<7, 7, Body, Body, Length>::zero();
    let _ = spread.determinant();
    // fix: let _ = (spread / meters(1.0)).determinant();
}
