//! Timestamps, and histories against a sorted map.

use std::collections::BTreeMap;

use trueframe::Error;
use trueframe::prelude::*;
use trueframe::timeline::{ClockOffset, History, Timestamp};

use super::{Boot, at};
use crate::support::{close, for_all};

frame!(Gps);

#[test]
fn timestamps_keep_every_nanosecond_or_say_why_not() {
    assert_eq!(
        at(5).offset_by(seconds(-1_000_000.000_000_001)),
        Ok(at(-999_999_999_999_996))
    );
    assert_eq!(
        at(i64::MIN).offset_by(seconds(1e10)),
        Ok(at(776_627_963_145_224_192))
    );
    assert_eq!(
        [1e-9, 1e300].map(|span| at(i64::MAX).offset_by(seconds(span))),
        [Err(Error::Overflow); 2]
    );
    assert_eq!(
        Timestamp::<Boot>::from_milliseconds(i64::MAX / 1000),
        Err(Error::Overflow)
    );
    close(
        (at(i64::MIN) - at(i64::MAX)).in_seconds(),
        -18_446_744_073.709_55,
        1e-5,
    );
    assert_eq!(at(-5).to_string(), "-0.000000005 s on Boot");

    let offset = ClockOffset::between(at(i64::MIN), Timestamp::<Gps>::from_nanoseconds(i64::MAX));
    assert_eq!(offset.apply(at(i64::MIN + 1)), Err(Error::Overflow));
    assert_eq!(
        offset.then(offset.inverse()),
        Ok(ClockOffset::between(at(7), at(7)))
    );
}

#[test]
fn law_a_history_is_the_newest_samples_of_a_sorted_map() {
    for_all(300, |rng| {
        let (mut history, mut model) = (
            History::<f64, Boot, 7>::new(nanoseconds(6.0)).unwrap(),
            BTreeMap::new(),
        );
        assert_eq!(history.at(at(0)), Err(Error::Empty));
        for step in 0..30 {
            let (time, value) = (step * 3 + rng.i64(-25..5), rng.f64());
            let replaced = model.insert(time, value).map(|old| (time, old));
            let dropped =
                replaced.or_else(|| (model.len() > 7).then(|| model.pop_first().unwrap()));
            assert_eq!(
                history.insert(at(time), value),
                Ok(dropped.map(|(time, value)| (at(time), value)))
            );
            assert!(
                history
                    .iter()
                    .eq(model.iter().map(|(&time, &value)| (at(time), value)))
            );

            let asked = step * 3 + rng.i64(-30..8);
            let expected = match (
                model.range(..=asked).next_back(),
                model.range(asked..).next(),
            ) {
                (None, next) => Err(Error::TooEarly {
                    nanoseconds: next.unwrap().0.abs_diff(asked),
                }),
                (Some((last, _)), None) => Err(Error::TooLate {
                    nanoseconds: last.abs_diff(asked),
                }),
                (Some((a, _)), Some((b, _))) if b - a > 6 => Err(Error::InGap {
                    nanoseconds: a.abs_diff(*b),
                    limit: 6,
                }),
                (Some((a, x)), Some((b, y))) => {
                    Ok(x + (y - x) * (asked - a) as f64 / (b - a).max(1) as f64)
                }
            };
            assert_eq!(history.at(at(asked)).err(), expected.err());
            close(
                history.at(at(asked)).unwrap_or(0.0),
                expected.unwrap_or(0.0),
                1e-15,
            );
        }
    });
}

#[test]
fn headings_go_the_short_way_and_bad_samples_stay_out() -> Result<(), Error> {
    let mut headings = History::<_, Boot, 2>::new(days(1e9))?;
    headings.insert(at(i64::MIN), degrees(350.0))?;
    headings.insert(at(i64::MAX), degrees(20.0))?;
    assert_eq!(
        headings.insert(at(0), degrees(f64::NAN)),
        Err(Error::NotFinite)
    );
    close(headings.at(at(0))?.wrap_signed().in_degrees(), 5.0, 1e-12);

    assert_eq!(
        History::<f64, Boot, 0>::new(seconds(1.0)),
        Err(Error::ZeroLimit)
    );
    assert_eq!(
        History::<f64, Boot, 1>::new(seconds(-1.0)),
        Err(Error::Negative)
    );
    Ok(())
}
