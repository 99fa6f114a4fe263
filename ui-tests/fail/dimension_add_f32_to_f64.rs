use trueframe::prelude::*;

frame!(Field: Ned);

fn main() {
    let single = Field::vector([3.0_f32, 4.0, 0.0].map(meters));
    let double = Field::vector([3.0_f64, 4.0, 0.0].map(meters));
    let _ = double + single;
    // fix: let _ = double + Vector3::<Field>::from_raw(single.into_raw().map(f64::from));
}
