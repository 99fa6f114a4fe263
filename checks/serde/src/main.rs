//! Reads back what the crate writes, through a serde_json that rounds.

#[path = "../../../tests/support/storable.rs"]
mod storable;

use serde_json::Value;
use storable::{Format, Storable};

fn read_back<X: Storable>(value: &X) -> X {
    let text = serde_json::to_string(value).unwrap();
    serde_json::from_str(&text).unwrap_or_else(|error| panic!("{error}: {text}"))
}

fn is_near(a: &Value, b: &Value) -> bool {
    match (a, b) {
        (Value::Array(a), Value::Array(b)) => {
            a.len() == b.len() && a.iter().zip(b).all(|(a, b)| is_near(a, b))
        }
        (Value::Object(a), Value::Object(b)) => a.iter().all(|(key, a)| is_near(a, &b[key])),
        _ => match a.as_f64().zip(b.as_f64()) {
            Some((a, b)) => (a - b).abs() <= 8.0 * f64::EPSILON * a.abs(),
            None => a == b,
        },
    }
}

struct Json;

impl Format for Json {
    fn fixed(value: impl Storable) {
        let [a, b] = [&value, &read_back(&value)].map(|x| serde_json::to_value(x).unwrap());
        assert!(is_near(&a, &b), "{a} came back as {b}");
    }

    fn list(value: impl Storable) {
        Self::fixed(value);
    }

    fn region(value: impl Storable) {
        assert_eq!(read_back(&value), value);
    }
}

fn main() -> Result<(), trueframe::Error> {
    let mut rng = fastrand::Rng::with_seed(1);
    let changed = (0..1000)
        .map(|_| rng.f64())
        .filter(|x| read_back(x) != *x)
        .count();
    assert!(
        changed > 0,
        "this serde_json does not round, so it proves nothing"
    );
    for _ in 0..2000 {
        storable::values::<Json>(&mut rng)?;
    }
    for _ in 0..20 {
        storable::regions::<Json>(&mut rng)?;
    }
    println!("serde: all came back through a reader that changes {changed} numbers in 1000");
    Ok(())
}
