use trueframe::prelude::*;

fn main() {
    let step = vector([1.0, 2.0, 3.0, 4.0]);
    let _ = step.cross(step);
    // fix: let _ = step.truncate().cross(step.truncate());
}
