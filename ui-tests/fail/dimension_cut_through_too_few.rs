use trueframe::prelude::*;
use trueframe::region::Cut;

fn main() {
    let (a, b) = (point([0.0, 0.0]), point([1.0, 0.0]));
    let _ = Cut::from_points([a]);
    // fix: let _ = Cut::from_points([a, b]);
}
