use trueframe::prelude::*;

frame!(Map);

fn main() {
    let here = Map::point([0.0, 0.0].map(meters));
    let _ = here.is_within(here, 0.01);
    // fix: let _ = here.is_within(here, centimeters(1.0));
}
