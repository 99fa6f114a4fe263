use trueframe::prelude::*;

fn main() {
    let _ = meters(4.0).sqrt();
    // fix: let _ = (meters(4.0) * meters(1.0)).sqrt();
}
