use trueframe::prelude::*;

frame!(Field: Ned);

#[rustfmt::skip]
fn main() {
    let _ = Field::vector(Enu { east: 1.0, north: 2.0, up: 3.0 });
    // fix: let _ = Field::vector(Ned { north: 2.0, east: 1.0, down: -3.0 });
}
