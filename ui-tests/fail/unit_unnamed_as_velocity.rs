use trueframe::prelude::*;

fn main() {
    let _: Quantity<Velocity> = meters(8.0) * seconds(2.0);
    // fix: let _: Quantity<Velocity> = meters(8.0) / seconds(2.0);
}
