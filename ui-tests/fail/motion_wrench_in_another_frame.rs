use trueframe::motion::Wrench;
use trueframe::prelude::*;

frame!(Wrist);
frame!(Tool);

fn load(own: Wrench<Wrist>, grip: Wrench<Tool>, mount: Isometry3<Tool, Wrist>) {
    let _ = own + grip;
    // fix: let _ = own + mount.apply(grip);
}

fn main() {}
