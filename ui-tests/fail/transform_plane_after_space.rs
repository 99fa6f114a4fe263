use trueframe::prelude::*;

frame!(Lens: Camera);
frame!(Base: Flu);
frame!(Map: Enu);

fn chain(mount: Isometry3<Lens, Base>, rover: Isometry2<Base, Map>) {
    let _ = mount.then(rover);
    // fix: let _ = mount.then(rover.extend(meters(0.0)));
}

fn main() {}
