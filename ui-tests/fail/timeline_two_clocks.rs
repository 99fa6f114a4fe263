use trueframe::prelude::*;
use trueframe::timeline::{ClockOffset, Timestamp};

frame!(Boot);
frame!(Gps);

fn age(now: Timestamp<Boot>, fix: Timestamp<Gps>, offset: ClockOffset<Gps, Boot>) {
    let _ = now - fix;
    // fix: let _ = offset.apply(fix).map(|fix| now - fix);
}

fn main() {}
