use trueframe::prelude::*;

frame!(Base: Flu);
frame!(Field: Ned);
frame!(Map: Enu);

fn lift(in_field: Isometry2<Base, Field>, in_map: Isometry2<Base, Map>) {
    let _ = in_field.extend(meters(0.0));
    // fix: let _ = in_map.extend(meters(0.0));
}

fn main() {}
