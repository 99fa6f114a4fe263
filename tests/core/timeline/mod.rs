//! Tests of `src/timeline`.

mod histories;
mod trees;
mod values;

use trueframe::timeline::Timestamp;

trueframe::frame!(Boot);

fn at(nanoseconds: i64) -> Timestamp<Boot> {
    Timestamp::from_nanoseconds(nanoseconds)
}
