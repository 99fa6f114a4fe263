use trueframe::prelude::*;

frame!(Field: Ned);
frame!(Body: Frd);

fn main() {
    let attitude = Rotation3::<Body, Field>::identity();
    let gain = Matrix::<3, 3, Body, Body>::IDENTITY;
    let _ = gain + attitude.apply(gain);
    // fix: let _ = attitude.apply(gain) + attitude.apply(gain);
}
