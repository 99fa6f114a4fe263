use trueframe::prelude::*;

fn main() {
    let volume = meters(2.0) * meters(2.0) * meters(2.0);
    let _ = volume * volume * volume * volume * meters(1.0);
    // fix: let _ = volume * volume * volume * volume / meters(1.0);
}
