//! Tests of `src/scalar`.

mod number_types;
mod slopes;
mod unusual_floats;

#[test]
fn a_literal_is_rounded_to_its_number_type() {
    use trueframe::scalar::real;
    assert_eq!((real::<f32>(0.1), real::<f64>(0.1)), (0.1_f32, 0.1_f64));
}
