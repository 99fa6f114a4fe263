//! What the `csv` crate writes, it reads back.
#![cfg(all(feature = "serde", feature = "alloc"))]

use crate::support::for_all;
use crate::support::storable::{self, Format, Storable};
use trueframe::prelude::*;
use trueframe::region::IntervalSet;

fn read<X: Storable>(text: &str, has_headers: bool) -> csv::Result<X> {
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(has_headers)
        .from_reader(text.as_bytes());
    reader.deserialize().next().unwrap()
}

fn comes_back<X: Storable>(row: X, has_headers: bool) -> String {
    let mut writer = csv::WriterBuilder::new()
        .has_headers(has_headers)
        .from_writer(Vec::new());
    writer.serialize(&row).unwrap();
    let text = String::from_utf8(writer.into_inner().unwrap()).unwrap();
    assert_eq!(read::<X>(&text, has_headers).unwrap(), row, "{text}");
    text
}

struct Csv;

impl Format for Csv {
    fn fixed(value: impl Storable) {
        comes_back((1_u8, value, 2.5, String::from("last")), false);
    }

    fn list(value: impl Storable) {
        comes_back((1_u8, value), false);
    }

    fn region(value: impl Storable) {
        Self::list(value);
    }
}

#[test]
fn every_value_comes_back_among_other_fields() {
    for_all(100, |rng| storable::values::<Csv>(rng).unwrap());
}

#[test]
fn every_region_comes_back_at_the_end_of_a_row() {
    for_all(3, |rng| storable::regions::<Csv>(rng).unwrap());
}

#[test]
fn a_row_holds_the_bare_numbers() {
    #[derive(Debug, PartialEq, serde::Serialize, serde::Deserialize)]
    struct Fix {
        position: Point2<Unframed>,
        time: Quantity<Time>,
    }
    let (position, time) = (Point2::from_raw([1.5, -2.0]), seconds(7.0));
    assert_eq!(comes_back(Fix { position, time }, false), "1.5,-2.0,7.0\n");
    let level = Rotation3::<Unframed, Unframed>::identity();
    assert_eq!(comes_back(level, true), "w,x,y,z\n1.0,0.0,0.0,0.0\n");
}

#[test]
fn a_spoilt_row_is_refused() {
    assert!(read::<Point3<Unframed>>("1,2", false).is_err());
    let interval = |text| read::<IntervalSet<Unframed>>(text, false);
    assert!(interval("false,1,1,true,2.5,1,false").is_ok());
    for spoilt in [
        "false,1,1",
        "false,true",
        "false,0,1,1,1,true,2.5,1,false",
        "false,1,1,true,2.5,1,false,9",
    ] {
        assert!(
            interval(spoilt)
                .unwrap_err()
                .to_string()
                .contains("malformed"),
            "{spoilt}"
        );
    }
}
