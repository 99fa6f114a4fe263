use std::iter::Sum;

use trueframe::prelude::*;

frame!(Field: Ned);

fn main() {
    let home = Field::point([0.0, 0.0, 0.0].map(meters));
    let target = Field::point([30.0, 40.0, 0.0].map(meters));
    let _: Point3<Field> = Sum::sum([home, target].into_iter());
    // fix: let _: Vector3<Field> = Sum::sum([target - home].into_iter());
}
