//! What `bytemuck` may make, and what it must not.
#![cfg(feature = "bytemuck")]

use bytemuck::{AnyBitPattern, CheckedBitPattern, Pod, TransparentWrapper, Zeroable};
use static_assertions::assert_not_impl_any;
use trueframe::prelude::*;
use trueframe::shape::GreatCircle;

frame!(
    #[derive(Pod, Zeroable)]
    Map
);
frame!(Plain);

macro_rules! cannot_be_forged {
    ($($type:ty: $numbers:ty),+ $(,)?) => {$(
        assert_not_impl_any!($type: Zeroable, Pod, AnyBitPattern, CheckedBitPattern, TransparentWrapper<$numbers>);
    )+};
}

cannot_be_forged! {
    Direction1<Map>: [f64; 1],
    Direction2<Unframed, f32>: [f32; 2],
    Direction3<Map>: [f64; 3],
    Rotation2<Map, Map>: [f64; 2],
    Rotation3<Map, Map, f32>: [f32; 4],
    Isometry3<Map, Map>: [f64; 7],
    Axis3<Map>: [f64; 6],
    Plane3<Map>: [f64; 6],
    GreatCircle<Map>: [f64; 3],
    SketchPlane<Unframed, Map>: [f64; 9],
}

#[test]
fn zeroed_values_are_zero() {
    assert_eq!(Point3::<Plain>::zeroed(), Point3::ORIGIN);
    assert_eq!(VectorN::<40, Map, Force, f32>::zeroed(), VectorN::ZERO);
    assert_eq!(Quantity::<Time>::zeroed(), seconds(0.0));
}

#[test]
fn quantities_are_read_in_place() {
    let ranges = [1.5_f32, -2.0].map(meters);
    let bytes: &[u8] = bytemuck::cast_slice::<f32, _>(Quantity::peel_slice(&ranges));
    assert_eq!(bytes[4..], (-2.0_f32).to_ne_bytes());

    let back = Quantity::<Length, f32>::wrap_slice(bytemuck::cast_slice(bytes));
    assert_eq!(back, ranges);
    assert_eq!(back.as_ptr(), ranges.as_ptr());
}

#[test]
fn points_and_vectors_are_read_in_place() {
    let numbers = [1.0_f32, 2.0, 3.0, 4.0, 5.0, 6.0];
    let points: &[Point3<Map, Length, f32>] = bytemuck::cast_slice(&numbers);
    assert_eq!(points[1], Map::point([4.0, 5.0, 6.0].map(meters)));
    assert_eq!(bytemuck::cast_slice::<_, f32>(points), numbers);

    let rates: &[Vector2<Unframed, Quotient<Pixels, Length>, f32>] = bytemuck::cast_slice(&numbers);
    assert_eq!(rates[2].into_raw(), [5.0, 6.0]);
    assert_eq!(bytemuck::cast::<_, f64>(seconds(2.0_f64)), 2.0);
}
