use trueframe::prelude::*;

fn main() {
    let mut range = meters(50.0);
    range *= seconds(2.0);
    // fix: range *= 2.0;
}
