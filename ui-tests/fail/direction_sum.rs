use std::iter::Sum;

use trueframe::prelude::*;

frame!(Field: Ned);

fn main() {
    let heading = Direction3::<Field>::NORTH;
    let _: Direction3<Field> = Sum::sum([heading, heading].into_iter());
    // fix: let _: Vector3<Field, Unitless> = Sum::sum([heading * 1.0; 2].into_iter());
}
