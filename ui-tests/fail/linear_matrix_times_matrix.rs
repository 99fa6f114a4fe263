use trueframe::prelude::*;

frame!(Body: Frd);

fn main() {
    let gain = Matrix::<3, 3, Body, Body>::IDENTITY;
    let _ = gain * gain;
    // fix: let _ = gain.then(gain);
}
