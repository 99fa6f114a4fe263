use trueframe::prelude::*;

frame!(Field: Ned);

fn main() {
    let home = Field::point([0.0, 0.0, 0.0].map(meters));
    let wind = Field::vector([5.0, 0.0, 0.0].map(meters_per_second));
    let _ = home + wind;
    // fix: let _ = home + wind * seconds(1.0);
}
