use trueframe::prelude::*;

frame!(Map);
frame!(Body);

fn main() {
    let shear: Matrix<2, 2, Body, Map> = Matrix::from_rows([[1.0, 2.0], [0.0, 1.0]]);
    let _ = shear.then(shear);
    // fix: let _ = shear.then(shear.transpose());
}
