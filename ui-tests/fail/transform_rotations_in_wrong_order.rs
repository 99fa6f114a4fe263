use trueframe::prelude::*;

frame!(Field: Ned);
frame!(Body: Frd);
frame!(Lidar);

fn main() {
    let attitude = Rotation3::<Body, Field>::identity();
    let mount = Rotation3::<Lidar, Body>::identity();
    let _ = attitude.then(mount);
    // fix: let _ = mount.then(attitude);
}
