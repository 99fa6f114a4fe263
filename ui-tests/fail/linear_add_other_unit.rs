use trueframe::prelude::*;

frame!(Body: Frd);

fn main() {
    let gain = Matrix::<3, 3, Body, Body>::IDENTITY;
    let _ = gain + gain * seconds(1.0);
    // fix: let _ = gain + gain * 1.0;
}
