use trueframe::prelude::*;

frame!(Field: Ned);

fn main() {
    let step = Field::vector([3.0, 4.0, 0.0].map(meters));
    let wind = Field::vector([5.0, 0.0, 0.0].map(meters_per_second));
    let _ = step * wind;
    // fix: let _ = step.dot(wind);
}
