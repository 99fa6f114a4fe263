use trueframe::prelude::*;

frame!(Field: Ned);

fn main() {
    let step = Field::vector([3.0, 4.0, 0.0].map(meters));
    let _: Direction3<Field> = step.into();
    // fix: let _: Direction3<Field> = step.direction().unwrap();
}
