use trueframe::prelude::*;

frame!(Lens: Camera);
frame!(Base: Flu);

fn ahead() {
    let _ = <Direction2<Lens> as BodyDirections>::FORWARD;
    // fix: let _ = <Direction2<Base> as BodyDirections>::FORWARD;
}

fn main() {}
