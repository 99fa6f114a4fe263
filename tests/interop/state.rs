//! Estimates through serde and nalgebra.
#![cfg(all(feature = "serde", feature = "nalgebra"))]

use trueframe::Error;
use trueframe::prelude::*;
use trueframe::state::{Covariance, Estimate, Jacobian};

frame!(Map: Enu);

trueframe::state! {
    #[derive(Default, serde::Serialize, serde::Deserialize)]
    #[serde(deny_unknown_fields)]
    struct Cart {
        #[serde(rename = "at")]
        position: Point1<Map>,
        speed: Quantity<Velocity>,
    }
}

const STORED: &str =
    r#"{"mean":{"at":[0.0],"speed":0.0},"covariance":{"factor":{"rows":[[3.0,4.0],[0.0,2.0]]}}}"#;

#[test]
fn an_estimate_is_stored_with_its_factor_and_checked_on_reading() {
    let read = |text: &str| serde_json::from_str::<Estimate<Cart>>(text);
    let cart = read(STORED).unwrap();
    assert_eq!(cart.covariance().into_raw(), [[25.0, 8.0], [8.0, 4.0]]);
    assert_eq!(serde_json::to_string(&cart).unwrap(), STORED);

    let refusal = |old, new| read(&STORED.replace(old, new)).unwrap_err().to_string();
    assert!(refusal("[0.0,2.0]", "[4.0,2.0]").contains("below its diagonal"));
    assert!(refusal("3.0", "1e200").contains("too large"));
    let not_finite = postcard::to_allocvec(&([f64::NAN, 0.0], cart.covariance())).unwrap();
    assert!(postcard::from_bytes::<Estimate<Cart>>(&not_finite).is_err());
}

#[test]
fn nalgebra_gets_the_same_rows_and_cannot_bring_an_indefinite_matrix() {
    let theirs = nalgebra::Matrix2::new(25.0, 8.0, 8.0, 4.0);
    let ours = Covariance::<Cart>::try_from(theirs).unwrap();
    assert!((nalgebra::Matrix2::from(ours) - theirs).norm() < 1e-14);
    assert_eq!(
        Covariance::<Cart>::try_from(-theirs),
        Err(Error::Indefinite)
    );

    let step = nalgebra::Matrix2::new(1.0, 0.5, 0.0, 1.0);
    let slopes = Jacobian::<Cart, Cart>::from(step);
    assert_eq!(
        slopes.block(Cart::position, Cart::speed).to_rows(),
        [[seconds(0.5)]]
    );
    assert_eq!(nalgebra::Matrix2::from(slopes), step);
}
