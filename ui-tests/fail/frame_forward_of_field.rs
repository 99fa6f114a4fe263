use trueframe::prelude::*;

frame!(Field: Ned);
frame!(Body: Frd);

fn main() {
    let wind = Field::vector([5.0, 0.0, 0.0].map(meters_per_second));
    let attitude = Rotation3::<Body, Field>::identity();
    let _ = wind.forward();
    // fix: let _ = attitude.inverse().apply(wind).forward();
}
