use trueframe::prelude::*;

frame!(Field: Ned);

fn main() {
    let mut wind = Field::vector([5.0, 0.0, 0.0].map(meters_per_second));
    wind *= seconds(2.0);
    // fix: wind *= 2.0;
}
