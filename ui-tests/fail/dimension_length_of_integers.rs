use trueframe::prelude::*;

fn main() {
    let step = vector([3_i32, 4]);
    let _ = step.length();
    // fix: let _ = step.cast::<f64>().unwrap().length();
}
