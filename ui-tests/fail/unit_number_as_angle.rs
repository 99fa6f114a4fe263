use trueframe::prelude::*;

frame!(Field: Ned);
frame!(Body: Frd);

fn main() {
    let _ = Rotation2::<Body, Field>::from_angle(90.0);
    // fix: let _ = Rotation2::<Body, Field>::from_angle(degrees(90.0));
}
