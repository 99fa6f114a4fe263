//! Counting, comparing and printing timestamps, offsets and histories.

use trueframe::Error;
use trueframe::prelude::*;
use trueframe::timeline::{ClockOffset, History, Timestamp};

frame!(Boot);
frame!(Gps);

const fn at(nanoseconds: i64) -> Timestamp<Boot> {
    Timestamp::from_nanoseconds(nanoseconds)
}

#[test]
fn timestamps_count_compare_and_print() -> Result<(), Error> {
    assert_eq!(Timestamp::from_microseconds(7)?, at(7000));
    assert!(at(-1) < at(2));
    assert_ne!(format!("{:?}", at(1)), format!("{:?}", at(2)));
    assert_eq!(at(0).to_string(), "0.000000000 s on Boot");
    let offset = |from, to| ClockOffset::between(at(from), Timestamp::<Gps>::from_nanoseconds(to));
    assert_eq!(offset(1, 5), offset(1, 5));
    assert_ne!(offset(1, 5), offset(1, 6));
    Ok(())
}

#[test]
fn histories_count_and_compare_their_samples() -> Result<(), Error> {
    let empty = |gap| History::<f64, Boot, 4>::new(seconds(gap));
    let mut history = empty(1.0)?;
    assert!(history.is_empty());
    assert_eq!(history, empty(1.0)?);
    assert_ne!(history, empty(2.0)?);
    history.insert(at(3), 0.5)?;
    assert_eq!((history.len(), history.is_empty()), (1, false));
    assert_ne!(history, empty(1.0)?);
    Ok(())
}
