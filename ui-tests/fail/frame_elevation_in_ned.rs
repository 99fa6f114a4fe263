use trueframe::prelude::*;

frame!(Field: Ned);

fn main() {
    let target = Field::vector([3.0, 4.0, -5.0].map(meters));
    let _ = target.elevation();
    // fix: let _ = trueframe::geodetic::LookAngles::from_vector(target);
}
