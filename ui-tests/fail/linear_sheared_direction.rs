use trueframe::prelude::*;

frame!(Map);
frame!(Body);

fn main() {
    let shear: Matrix<2, 2, Body, Map> = Matrix::from_rows([[1.0, 2.0], [0.0, 1.0]]);
    let sheared = shear.apply(Direction2::<Body>::Y);
    let _: Direction2<Map> = sheared;
    // fix: let _: Direction2<Map> = sheared.direction().unwrap();
}
